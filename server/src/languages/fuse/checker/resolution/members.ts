import { memoize } from '../../../../core/memoize';
import { builtinMembers } from '../../vocabulary/builtins';
import { implName } from '../../modules/contents';
import { receiverOf } from '../../modules/outward';
import { declaredIn, lookupPath, type Declared, type World } from '../../modules/world';
import type {
  Declaration,
  EnumDeclaration,
  Field,
  FunctionDeclaration,
  Name,
  StructDeclaration,
  TypeNode,
} from '../../syntax';
import { functionType, isNominal, type Named, type Nominal, type Type } from '../../types/type';
import type { Form } from '../statements/coverage';
import { isDeclared } from './declared-names';
import { declaredAt, defineBuiltin, type Definition } from '../definition';
import { resolveSignature } from './signatures';
import { scopeOf } from './type-scope';
import { resolveType } from './written-types';

// Each listing takes an optional `only`: the one name that is wanted, to spare resolving the others.

export interface TypedOwner {
  readonly kind: 'type' | 'value';
  readonly type: Type;
}

/** What stands before a dot. */
export type Owner = TypedOwner | { readonly kind: 'module'; readonly module: string };

export interface FieldDefinition extends Definition {
  readonly node: Field;
  /** The declaration that lists it: for a derived type, the one at the end of the chain. */
  readonly home: Declared<StructDeclaration>;
}

export interface VariantDefinition extends Definition {
  readonly payload: readonly Type[];
  /** As written, for a declared enum. */
  readonly written: readonly TypeNode[];
}

const named = <Node extends { name: Name }>(nodes: readonly Node[], only: string | undefined): Node[] =>
  nodes.filter(({ name }) => (only === undefined ? name.text !== '' : name.text === only));

/** Follows `without` to the type that lists the fields. Undefined if the chain is broken or circular. */
function fieldSource(
  world: World,
  type: Named,
): { home: Declared<StructDeclaration>; removed: Set<string> } | undefined {
  const removed = new Set<string>();
  const visited = new Set<Declaration>();
  let meaning = world.lookup(type.module, type.name);
  while (isDeclared(meaning, 'derived') && !visited.has(meaning.node)) {
    visited.add(meaning.node);
    for (const { text } of meaning.node.without) removed.add(text);
    meaning = lookupPath(world, meaning.module, meaning.node.base.text);
  }
  if (!isDeclared(meaning, 'type', 'config')) return undefined;
  return meaning.node.kind === 'config' && visited.size > 0 ? undefined : { home: meaning, removed };
}

/** Whether a mistake in its declaration leaves some of its members unknown. */
export function isInDoubt(world: World, type: Type): boolean {
  if (type.kind === 'parameter')
    return (
      type.bound === 'invalid' ||
      (type.bound !== undefined && isBroken(declaredIn(world, type.bound.module, type.bound.name)))
    );
  if (!isNominal(type)) return false;
  const own = declaredIn(world, type.module, type.name);
  return isBroken(own) || (type.kind !== 'enum' && isBroken(fieldSource(world, type)?.home));
}

const isBroken = (declared: Declared | undefined): boolean =>
  !declared || declared.item.brokenLines.length > 0;

export function fieldsOf(world: World, type: Type, only?: string): FieldDefinition[] {
  const source = (type.kind === 'struct' || type.kind === 'config') && fieldSource(world, type);
  if (!source) return [];
  const { home, removed } = source;
  const kept = named(home.node.fields, only).filter(({ name }) => !removed.has(name.text));
  return kept.map((node) => ({
    name: node.name.text,
    kind: 'field',
    type: resolveType(scopeOf(world, home), node.type),
    origin: declaredAt({ module: home.module, name: home.node.name.text, member: node.name.text }),
    node,
    home,
  }));
}

export function variantType(owner: Type, payload: readonly Type[]): Type {
  const parameters = payload.map((type) => ({ name: '', type, isOptional: false }));
  return payload.length === 0 ? owner : functionType(parameters, owner);
}

function builtinVariants(type: Type): VariantDefinition[] {
  const variant = (name: string, doc: string, ...payload: Type[]): VariantDefinition => ({
    ...defineBuiltin({ name, doc, type: variantType(type, payload) }, 'variant'),
    payload,
    written: [],
  });
  if (type.kind === 'optional')
    return [
      variant('Some', 'Matches an optional that holds a value.', type.content),
      variant('None', 'Matches `null`.'),
    ];
  if (type.kind !== 'result') return [];
  return [
    variant('Ok', 'Matches a result that succeeded.', type.content),
    variant('Err', 'Matches a result that failed.', type.failure),
  ];
}

/** Those of an enum, or the ones by which patterns take an optional or a result apart. */
export function variantsOf(world: World, type: Type, only?: string): VariantDefinition[] {
  if (type.kind !== 'enum') return builtinVariants(type).filter(({ name }) => name === (only ?? name));
  const home = declaredIn(world, type.module, type.name);
  if (!isDeclared(home, 'enum')) return [];
  return named(home.node.variants, only).map(({ name, payload: written }) => {
    const payload = written.map((node) => resolveType(scopeOf(world, home), node));
    const origin = declaredAt({ module: type.module, name: type.name, member: name.text });
    return { name: name.text, kind: 'variant', type: variantType(type, payload), origin, payload, written };
  });
}

/** The names and sizes of its variants, if the type has any. */
export function formsOf(world: World, type: Type): readonly Form[] | undefined {
  const home = type.kind === 'enum' ? declaredIn(world, type.module, type.name) : undefined;
  if (isDeclared(home, 'enum')) return formsOfEnum(home.node);
  const forms = builtinVariants(type).map(({ name, payload }) => ({ name, arity: payload.length }));
  return forms.length > 0 ? forms : undefined;
}

const formsOfEnum = memoize(({ variants }: EnumDeclaration) =>
  variants.map(({ name, payload }) => ({ name: name.text, arity: payload.length })),
);

export const defineSelfType = (type: Type): Definition =>
  defineBuiltin({ name: 'Self', type, doc: 'The type that implements the interface.' }, 'typeParameter');

function defineMethod(
  world: World,
  home: Declared<Declaration>,
  owner: string,
  node: FunctionDeclaration,
  self: Type,
): Definition {
  const { signature } = resolveSignature(
    scopeOf(world, home, new Map([['Self', defineSelfType(self)]])),
    node,
  );
  const origin = declaredAt({ module: home.module, name: owner, member: node.name.text });
  return {
    name: node.name.text,
    kind: 'method',
    keyword: 'fn',
    type: { kind: 'function', signature },
    origin,
  };
}

/** The members of an interface, as they are for the type that implements it. */
export function membersOfInterface(
  world: World,
  { module, name }: Named,
  self: Type,
  only?: string,
): Definition[] {
  const home = declaredIn(world, module, name);
  if (!isDeclared(home, 'interface')) return [];
  return named(home.node.members, only).map((node) => defineMethod(world, home, name, node, self));
}

function methodsOf(world: World, type: Nominal, receiver: 'type' | 'value', only?: string): Definition[] {
  return world.impls(type.name).flatMap((impl) =>
    named(impl.node.methods, only)
      .filter((method) => [receiver, 'either'].includes(receiverOf(impl.item, method)))
      .map((method) => defineMethod(world, impl, implName(impl.node), method, type)),
  );
}

/** Whether an impl is reported for lacking the method, or has a syntax error that may hide it. */
export function awaitsMethod(world: World, type: Nominal, name: string): boolean {
  return world.impls(type.name).some(({ module, node, item }) => {
    if (named(node.methods, name).length > 0) return false;
    const contract = lookupPath(world, module, node.interface.text);
    return (
      item.brokenLines.length > 0 ||
      (isDeclared(contract, 'interface') && named(contract.node.members, name).length > 0)
    );
  });
}

/** What may follow the dot. A field or variant comes before a method of its name. */
export function membersOf(world: World, owner: TypedOwner, only?: string): Definition[] {
  const { type } = owner;
  if (type.kind === 'parameter')
    return typeof type.bound === 'object' ? membersOfInterface(world, type.bound, type, only) : [];
  if (type.kind === 'builtin') {
    const builtins = [...builtinMembers(type.name).values()].filter(({ name }) => name === (only ?? name));
    return builtins.map((builtin) =>
      defineBuiltin(builtin, builtin.type.kind === 'function' ? 'method' : 'field'),
    );
  }
  if (!isNominal(type)) return [];
  const own = owner.kind === 'value' ? fieldsOf(world, type, only) : variantsOf(world, type, only);
  return only !== undefined && own.length > 0 ? own : [...own, ...methodsOf(world, type, owner.kind, only)];
}
