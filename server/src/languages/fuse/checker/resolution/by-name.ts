import type { Levels } from '../../../../core/diagnostics/severity';
import type { Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { namesIn } from '../../reading/expressions';
import { lookupPath } from '../../modules/world';
import { notImportedByName } from '../../rules/imports';
import type { Expression, TypeNode } from '../../syntax';
import type { Nominal } from '../../types/type';
import type { Context } from '../context';
import { importFix } from '../reporter';
import { BUILTIN_TYPE_NAMES } from './written-types';

// To look inside a type, the compiler wants its name, and the names in its fields, known in the file at hand.

function reportMissing(
  context: Context,
  span: Span,
  reason: string,
  name: string,
  from: string | undefined,
  severity?: Levels,
): void {
  const isFree = from !== undefined && !context.world.lookup(context.module, name);
  context.report(
    notImportedByName,
    span,
    `${reason}, FUSE 1.1.0 needs ${quote(name)} imported here by that name.`,
    {
      fixes: isFree ? [importFix(name, from)] : [],
      severity,
    },
  );
}

export function requireByName(context: Context, type: Nominal, span: Span, severity?: Levels): boolean {
  const known = context.world.lookup(context.module, type.name);
  if (known?.kind === 'declared' || known?.kind === 'unresolved') return true;
  reportMissing(context, span, `To look inside ${quote(type.name)}`, type.name, type.module, severity);
  return false;
}

function pathsIn(node: TypeNode | undefined): string[] {
  if (node?.kind === 'optional') return pathsIn(node.content);
  if (node?.kind === 'result') return [...pathsIn(node.success), ...pathsIn(node.error)];
  if (node?.kind !== 'named') return [];
  const predicates = node.constraints?.entries.flatMap(wordsIn) ?? [];
  return [node.path.text, ...(node.typeArguments?.entries.flatMap(pathsIn) ?? []), ...predicates];
}

const wordsIn = (expression: Expression): string[] => namesIn(expression).map(({ text }) => text);

/** Reports the first name in some fields or payloads of the module `home` that this file does not know. */
export function requireNamesOf(
  context: Context,
  home: string,
  span: Span,
  types: readonly TypeNode[],
  defaults: readonly Expression[] = [],
): void {
  const { world, module } = context;
  if (home === module) return;
  const paths = [...types.flatMap(pathsIn), ...defaults.flatMap(wordsIn)];
  const unknown = paths.filter(
    (path) =>
      !BUILTIN_TYPE_NAMES.includes(path) && lookupPath(world, home, path) && !lookupPath(world, module, path),
  );
  const [path] = unknown;
  if (path === undefined) return;
  const [name = ''] = path.split('.');
  const meaning = world.lookup(home, name);
  reportMissing(
    context,
    span,
    `As the declaration uses ${quote(path)}`,
    name,
    meaning?.kind === 'declared' ? meaning.module : undefined,
  );
}
