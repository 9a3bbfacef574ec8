import { didYouMean } from '../../../../core/diagnostics/rule';
import { quote } from '../../../../core/text/wording';
import type { Address } from '../../modules/address';
import { hasBrokenHeader } from '../../modules/outward';
import type { Meaning, World } from '../../modules/world';
import { duplicateTypeParameter, secondBound, unknownBound } from '../../rules/interfaces';
import { unknownType } from '../../rules/names';
import type { Bound, FunctionDeclaration, Name } from '../../syntax';
import {
  HTML,
  HTML_LIST,
  STRING_MAP,
  UNIT,
  type Parameter,
  type Signature,
  type TypeParameter,
} from '../../types/type';
import { defineName, followPath, isDeclared, whatIs } from './declared-names';
import { declaredAt, type Definition, type Origin } from '../definition';
import { repeatsIn } from '../repeats';
import { importFix } from '../reporter';
import { scopeOf, withGenerics, type TypeScope } from './type-scope';
import { resolveType } from './written-types';

/** What a component takes after the parameters that it declares. */
export const COMPONENT_PARAMETERS: readonly Parameter[] = [
  { name: 'attrs', type: STRING_MAP, isOptional: true },
  { name: 'children', type: HTML_LIST, isOptional: true },
];

/** Other code names the parameters of methods and components too, so these have an address. */
export function originOfParameter({ text, span }: Name, owner: Address | undefined): Origin {
  return owner ? declaredAt({ ...owner, parameter: text }) : { kind: 'local', span };
}

function resolveBound(scope: TypeScope, { interface: path }: Bound): TypeParameter['bound'] {
  const meaning = followPath(scope, path.parts);
  if (isDeclared(meaning, 'interface'))
    return { name: meaning.node.name.text, module: meaning.module, written: path.text };
  if (scope.reporter && meaning?.kind !== 'unresolved') {
    const problem = meaning
      ? `${whatIs(path.text, meaning)}, and only an interface can be a bound.`
      : `There is no interface ${quote(path.text)}.`;
    scope.reporter.report(unknownBound, path.span, problem, {
      fixes: [importFix(path.text)],
      search: { name: path, among: 'interfaces' },
    });
  }
  return 'invalid';
}

function reportGenericsMistakes(
  { reporter, generics }: TypeScope,
  { typeParameters, bounds }: FunctionDeclaration,
): void {
  for (const [later, related] of repeatsIn(typeParameters))
    reporter?.report(
      duplicateTypeParameter,
      later.span,
      `There is already a type parameter ${quote(later.text)}. Rename or remove this one.`,
      { related },
    );
  const names = typeParameters.map(({ text }) => text);
  for (const bound of bounds) {
    const { text, span } = bound.parameter;
    const definition = names.includes(text) && generics.get(text);
    if (definition) reporter?.refer(span, definition);
    if (!definition) {
      const { hint, fixes } = didYouMean(text, span, names);
      reporter?.report(
        unknownType,
        span,
        `There is no type parameter ${quote(text)}.${hint || ` Declare it after the name: ${quote(`<${text}>`)}.`}`,
        { fixes },
      );
    } else if (bounds.find(({ parameter }) => parameter.text === text) !== bound)
      reporter?.report(secondBound, bound.span, `${quote(text)} already has a bound, and can have only one.`);
  }
}

/** The scope inside a function, where its type parameters are known. */
function enterGenerics(outer: TypeScope, node: FunctionDeclaration, owner: Address | undefined): TypeScope {
  if (node.typeParameters.length === 0 && node.bounds.length === 0) return outer;
  const bounds = node.bounds.map((bound) => ({
    of: bound.parameter.text,
    bound: resolveBound(outer, bound),
  }));
  const hasStrayBound = bounds.some(({ of }) => !node.typeParameters.some(({ text }) => text === of));
  const definitions = node.typeParameters.map((name): Definition => {
    const [first, second] = bounds.filter(({ of }) => of === name.text);
    const bound = second || (!first && hasStrayBound) ? 'invalid' : first?.bound;
    const type = { kind: 'parameter', name: name.text, bound } as const;
    const definition = {
      name: name.text,
      kind: 'typeParameter',
      type,
      origin: originOfParameter(name, owner),
    } as const;
    outer.reporter?.refer(name.span, definition, 'declaration');
    return definition;
  });
  const scope = withGenerics(outer, definitions);
  if (scope.reporter) reportGenericsMistakes(scope, node);
  return scope;
}

export function resolveSignature(
  outer: TypeScope,
  node: FunctionDeclaration,
  owner?: Address,
): { signature: Signature; scope: TypeScope } {
  const scope = enterGenerics(outer, node, owner);
  const isComponent = node.kind === 'component';
  const parameters = node.parameters.map(({ name, type, defaultValue }) => ({
    name: name.text,
    type: resolveType(scope, type),
    isOptional: defaultValue !== undefined,
  }));
  const typeParameters = [...new Set(node.typeParameters.map(({ text }) => scope.generics.get(text)?.type))];
  const signature: Signature = {
    typeParameters: typeParameters.filter((type) => type?.kind === 'parameter'),
    parameters: isComponent ? [...parameters, ...COMPONENT_PARAMETERS] : parameters,
    result: node.result ? resolveType(scope, node.result) : isComponent ? HTML : UNIT,
    isBroken: hasBrokenHeader(scope.item, node),
  };
  return { signature, scope };
}

/** What a top-level name of `module` stands for. */
export function define(world: World, module: string, name: string, meaning: Meaning): Definition {
  const definition = defineName(module, name, meaning);
  if (!isDeclared(meaning, 'function', 'component')) return definition;
  const { signature } = resolveSignature(scopeOf(world, meaning), meaning.node);
  return { ...definition, type: { kind: 'function', signature } };
}
