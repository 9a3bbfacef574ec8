import { changeTo, didYouMean } from '../../../../core/diagnostics/rule';
import { cover, insert, replace, span, textOf } from '../../../../core/text/span';
import { count, quote } from '../../../../core/text/wording';
import { CONTAINERS, FOREIGN_TYPE_NAMES, PRIMITIVE_DOCS } from '../../vocabulary/builtins/type-names';
import { contentsOf } from '../../modules/contents';
import { STANDARD_ERRORS } from '../../modules/sources';
import { standardErrors } from '../../modules/standard-errors';
import { type Meaning } from '../../modules/world';
import { notImportedByName } from '../../rules/imports';
import { interfaceAsType } from '../../rules/interfaces';
import { ONLY_CLASSIC } from '../../rules/levels';
import { unknownType, wrongKind } from '../../rules/names';
import { missingErrorType } from '../../rules/results';
import { containerArguments } from '../../rules/types';
import type { Name, NamedType, Path, ResultType, TypeNode } from '../../syntax';
import {
  ERROR,
  INVALID,
  isPrimitiveName,
  listType,
  mapType,
  optionalType,
  primitive,
  PRIMITIVE_NAMES,
  resultType,
  type Type,
} from '../../types/type';
import { followPath, isDeclared, nominalOf, whatIs } from './declared-names';
import { defineBuiltin, type Definition } from '../definition';
import { refine } from './refinements';
import { importFix, type Reporter } from '../reporter';
import type { TypeScope } from './type-scope';

export function resolveType(scope: TypeScope, node: TypeNode): Type {
  switch (node.kind) {
    case 'invalid':
      return INVALID;
    case 'optional':
      return optionalType(resolveType(scope, node.content));
    case 'result':
      if (!node.error) scope.reporter?.report(...missingError(scope, node));
      return resultType(
        resolveType(scope, node.success),
        node.error ? resolveType(scope, node.error) : ERROR,
      );
    case 'named': {
      if (node.typeArguments) return resolveContainer(scope, node, node.typeArguments.entries);
      const base = resolveTypeName(scope, node.path);
      return node.constraints ? refine(scope, base, node.constraints, resolveType) : base;
    }
  }
}

function missingError({ world, module, item }: TypeScope, node: ResultType): Parameters<Reporter['report']> {
  const needs = world.lookup(module, 'NotFound') ? undefined : { import: 'NotFound', from: STANDARD_ERRORS };
  const written = textOf(item.text, node.span);
  return [
    missingErrorType,
    node.span,
    `Since FUSE 0.6.0 a result must name its error type, as in ${quote(`${written}NotFound`)}.`,
    {
      fixes: [
        {
          title: 'Fail with `NotFound`',
          safety: 'unsafe',
          edits: [insert(node.bang.end, 'NotFound')],
          needs,
        },
      ],
    },
  ];
}

export function defineBuiltinType(name: string): Definition | undefined {
  if (isPrimitiveName(name))
    return defineBuiltin({ name, type: primitive(name), doc: PRIMITIVE_DOCS[name] }, 'type');
  const container = CONTAINERS.get(name);
  if (!container) return undefined;
  const parameters = container.parameters.map((parameter): Type => ({
    kind: 'parameter',
    name: parameter,
    bound: undefined,
  }));
  return defineBuiltin({ name, type: buildContainer(name, parameters), doc: container.doc }, 'type');
}

export const BUILTIN_TYPE_NAMES = [...PRIMITIVE_NAMES, ...CONTAINERS.keys()];

function buildContainer(name: string, [first = INVALID, second = INVALID]: readonly Type[]): Type {
  if (name === 'List') return listType(first);
  if (name === 'Option') return optionalType(first);
  return name === 'Map' ? mapType(first, second) : resultType(first, second);
}

function resolveContainer(
  scope: TypeScope,
  { path, span: whole }: NamedType,
  written: readonly TypeNode[],
): Type {
  const parts = written.map((node) => resolveType(scope, node));
  const container = CONTAINERS.get(path.text);
  if (container?.parameters.length === parts.length) {
    const definition = scope.reporter && defineBuiltinType(path.text);
    if (definition) scope.reporter?.refer(path.span, definition);
    return buildContainer(path.text, parts);
  }
  if (resolveTypeName(scope, path).kind !== 'invalid')
    scope.reporter?.report(
      containerArguments,
      span(path.span.end, whole.end),
      `${quote(path.text)} takes no type arguments.`,
      {
        fixes: [changeTo(whole, path.text, 'unsafe')],
      },
    );
  return INVALID;
}

/** A type that is written without type arguments. */
export function resolveTypeName(scope: TypeScope, path: Path): Type {
  const { reporter } = scope;
  const known =
    scope.generics.get(path.text) ?? (isPrimitiveName(path.text) ? defineBuiltinType(path.text) : undefined);
  if (known) {
    reporter?.refer(path.span, known);
    return known.type;
  }
  const meaning = followPath(scope, path.parts);
  const nominal = nominalOf(meaning);
  if (reporter && !nominal && meaning?.kind !== 'unresolved' && path.text !== '') {
    if (meaning) reportNoType(reporter, path, meaning);
    else reportUnknownType(scope, reporter, path.parts);
  }
  if (nominal?.name.includes('.') && !nominal.name.startsWith('std.'))
    reporter?.report(
      unknownType,
      path.span,
      `FUSE 1.1.0 reads ${quote(path.text)} as a type of a module. Declare it without a dot.`,
      { severity: ONLY_CLASSIC },
    );
  return nominal ?? INVALID;
}

function reportNoType(reporter: Reporter, path: Path, meaning: Meaning): void {
  if (!isDeclared(meaning, 'interface'))
    reporter.report(wrongKind, path.span, `${whatIs(path.text, meaning)}, not a type.`);
  else
    reporter.report(
      interfaceAsType,
      path.span,
      `${whatIs(path.text, meaning)}, not a type. Take a type parameter \`T\`, and add ${quote(`where T: ${path.text}`)}.`,
    );
}

/** `std.Error.NotFound`, which classic FUSE lets a file use with no import. */
function reportStandardError({ world, module }: TypeScope, reporter: Reporter, whole: Name): boolean {
  const name = whole.text.slice(STANDARD_ERRORS.length + 1);
  if (!whole.text.startsWith(`${STANDARD_ERRORS}.`) || !contentsOf(standardErrors()).declares(name))
    return false;
  const known = world.lookup(module, name);
  const needs = known ? undefined : { import: name, from: STANDARD_ERRORS };
  const fix = {
    title: `Use ${quote(name)} of \`std.Error\``,
    safety: 'safe',
    edits: [replace(whole.span, name)],
    needs,
  } as const;
  reporter.report(
    notImportedByName,
    whole.span,
    `FUSE 1.1.0 does not know ${quote(whole.text)}. Import ${quote(name)} from \`"std.Error"\`, and use that name.`,
    { fixes: name !== 'Error' && (!known || known.module === STANDARD_ERRORS) ? [fix] : [] },
  );
  return true;
}

export function reportUnknownType(scope: TypeScope, reporter: Reporter, parts: readonly Name[]): void {
  const [first, second, third] = parts;
  if (!first) return;
  if (!second) return reportUnknownTypeName(scope, reporter, first);
  const whole = {
    text: parts.map(({ text }) => text).join('.'),
    span: cover(first.span, (parts.at(-1) ?? first).span),
  };
  if (reportStandardError(scope, reporter, whole)) return;
  const { world, module } = scope;
  const alias = world.lookup(module, first.text);
  if (third)
    reporter.report(
      unknownType,
      whole.span,
      `There is no type ${quote(whole.text)}. A type is written \`Name\` or \`Module.Name\`.`,
    );
  else if (alias?.kind === 'module') {
    const search = { name: second, among: 'exports', module: alias.module } as const;
    reporter.report(unknownType, second.span, `${quote(first.text)} has no type ${quote(second.text)}.`, {
      search,
    });
  } else
    reporter.report(unknownType, first.span, `No module is imported as ${quote(first.text)}.`, {
      search: { name: first, among: 'aliases' },
    });
}

function reportUnknownTypeName(
  { generics }: TypeScope,
  reporter: Reporter,
  { text, span: place }: Name,
): void {
  const container = CONTAINERS.get(text);
  const usual = FOREIGN_TYPE_NAMES.get(text.toLowerCase());
  if (container) {
    const { parameters } = container;
    const form = quote(`${text}<${parameters.join(', ')}>`);
    reporter.report(
      containerArguments,
      place,
      `${quote(text)} takes ${count(parameters.length, 'type argument')}: ${form}.`,
    );
  } else if (text === 'Self') {
    reporter.report(
      wrongKind,
      place,
      '`Self` has a meaning only in an `interface` or an `impl`. Name the type.',
    );
  } else if (usual) {
    const fixes = [importFix(text), changeTo(place, usual, 'unsafe')];
    reporter.report(unknownType, place, `There is no type ${quote(text)}. FUSE calls it ${quote(usual)}.`, {
      fixes,
    });
  } else {
    const { hint, fixes } = didYouMean(text, place, generics.keys());
    reporter.report(unknownType, place, `No type ${quote(text)} is declared or imported.${hint}`, {
      fixes: [importFix(text), ...fixes],
      search: hint ? undefined : { name: { text, span: place }, among: 'types' },
    });
  }
}
