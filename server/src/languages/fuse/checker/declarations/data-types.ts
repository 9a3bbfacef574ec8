import { didYouMean } from '../../../../core/diagnostics/rule';
import { quote } from '../../../../core/text/wording';
import { lookupPath, type Meaning } from '../../modules/world';
import { deriveBase, deriveCycle, deriveField } from '../../rules/types';
import type { DerivedDeclaration, EnumDeclaration, StructDeclaration } from '../../syntax';
import type { Nominal } from '../../types/type';
import { requireNamesOf } from '../resolution/by-name';
import type { Context } from '../context';
import { followPath, isDeclared, nominalOf, whatIs } from '../resolution/declared-names';
import { declaredAt } from '../definition';
import { checkDefault } from './functions';
import { fieldsOf, isInDoubt, variantType } from '../resolution/members';
import { warnOfRepeats } from '../repeats';
import { importFix } from '../reporter';
import { resolveType } from '../resolution/written-types';

export function checkStruct(context: Context, { kind, name: owner, fields }: StructDeclaration): void {
  for (const field of fields) {
    const { text: name, span } = field.name;
    const type = resolveType(context, field.type);
    const origin = declaredAt({ module: context.module, name: owner.text, member: name });
    context.refer(span, { name, kind: 'field', type, origin }, 'declaration');
    checkDefault(context, field, type, kind === 'config');
  }
  warnOfRepeats(
    context,
    fields.map(({ name }) => name),
    'a field',
  );
}

export function checkEnum(context: Context, { name: owner, variants }: EnumDeclaration): void {
  const ownType: Nominal = { kind: 'enum', name: owner.text, module: context.module };
  for (const {
    name: { text: name, span },
    payload,
  } of variants) {
    const type = variantType(
      ownType,
      payload.map((node) => resolveType(context, node)),
    );
    const origin = declaredAt({ module: context.module, name: owner.text, member: name });
    context.refer(span, { name, kind: 'variant', type, origin }, 'declaration');
  }
  warnOfRepeats(
    context,
    variants.map(({ name }) => name),
    'a variant',
  );
}

function leadsBack({ world, module }: Context, { name }: DerivedDeclaration, base: Meaning): boolean {
  const visited = new Set<DerivedDeclaration>();
  let meaning: Meaning | undefined = base;
  while (isDeclared(meaning, 'derived') && !visited.has(meaning.node)) {
    if (meaning.module === module && meaning.node.name.text === name.text) return true;
    visited.add(meaning.node);
    meaning = lookupPath(world, meaning.module, meaning.node.base.text);
  }
  return false;
}

function reportBase(context: Context, { base }: DerivedDeclaration, meaning: Meaning | undefined): void {
  if (meaning)
    return context.report(
      deriveBase,
      base.span,
      `${whatIs(base.text, meaning)}, and only a \`type\` can stand before \`without\`.`,
    );
  context.report(deriveBase, base.span, `There is no type ${quote(base.text)} to derive from.`, {
    fixes: [importFix(base.text)],
    search: { name: base, among: 'structs' },
  });
}

export function checkDerived(context: Context, node: DerivedDeclaration): void {
  const { name, base, without } = node;
  const meaning = followPath(context, base.parts);
  const type = nominalOf(meaning);
  if (meaning?.kind === 'unresolved') return;
  if (!meaning || type?.kind !== 'struct') return reportBase(context, node, meaning);
  if (leadsBack(context, node, meaning))
    return context.report(
      deriveCycle,
      base.span,
      `${quote(name.text)} is derived from itself. Derive it from a type that lists its fields.`,
    );
  const fields = fieldsOf(context.world, type);
  for (const { text, span } of without) {
    const field = fields.find((candidate) => candidate.name === text);
    if (field) context.refer(span, field);
    else if (!isInDoubt(context.world, type)) {
      const { hint, fixes } = didYouMean(
        text,
        span,
        fields.map((candidate) => candidate.name),
      );
      context.report(
        deriveField,
        span,
        `${quote(base.text)} has no field ${quote(text)} to leave out.${hint}`,
        { fixes, declaredAt: type },
      );
    }
  }
  const kept = fields
    .filter((field) => !without.some(({ text }) => text === field.name))
    .map((field) => field.node);
  if (fields[0])
    requireNamesOf(
      context,
      fields[0].home.module,
      base.span,
      kept.map((field) => field.type),
      kept.flatMap(({ defaultValue }) => defaultValue ?? []),
    );
}
