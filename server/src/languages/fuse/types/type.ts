export const PRIMITIVE_NAMES = [
  'Int',
  'Float',
  'Bool',
  'String',
  'Bytes',
  'Html',
  'Id',
  'Email',
  'Error',
  'Unit',
] as const;
export type PrimitiveName = (typeof PRIMITIVE_NAMES)[number];

export interface Primitive {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
}

export interface Bounds {
  readonly low: number;
  readonly high: number;
}

export interface Refined {
  readonly kind: 'refined';
  /** Mostly a primitive, but a predicate can refine any type that has a name. */
  readonly base: Type;
  /** As written, without the parentheses. */
  readonly constraints: string;
  readonly bounds: Bounds | undefined;
  /** Of its `regex` constraints. */
  readonly patterns: readonly string[];
}

/** A declaration, by its name and the path of its module. */
export interface Named {
  readonly name: string;
  readonly module: string;
}

/** A declared `type`, `enum` or `config`. FUSE tells them apart by bare name alone. */
export interface Nominal extends Named {
  readonly kind: 'struct' | 'enum' | 'config';
}

/** An interface, and how a `where` clause spells it. */
export interface Bound extends Named {
  readonly written?: string;
}

export interface TypeParameter {
  readonly kind: 'parameter';
  readonly name: string;
  /** The interface of its `where` clause; `invalid` if that clause drew an Error. */
  readonly bound: Bound | 'invalid' | undefined;
}

export interface Parameter {
  /** Empty for a part of a variant. */
  readonly name: string;
  readonly type: Type;
  /** A call may leave it out. */
  readonly isOptional: boolean;
}

export interface Signature {
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  readonly result: Type;
  /** Its declaration is half-typed, so calls are not held against it. */
  readonly isBroken?: boolean;
}

export type Type =
  | Primitive
  | Refined
  | Nominal
  | TypeParameter
  /** A value that the compiler knows nothing about, such as decoded JSON. */
  | { readonly kind: 'unknown' }
  /** Whatever drew an Error. It fits everything, so that one mistake is reported once. */
  | { readonly kind: 'invalid' }
  | { readonly kind: 'list' | 'optional' | 'task' | 'box'; readonly content: Type }
  | { readonly kind: 'map'; readonly key: Type; readonly content: Type }
  | { readonly kind: 'result'; readonly content: Type; readonly failure: Type }
  | { readonly kind: 'function'; readonly signature: Signature }
  /** A builtin object such as `db`, or a value that only builtins make, such as a query. */
  | { readonly kind: 'builtin'; readonly name: string };

export const primitive = (name: PrimitiveName): Primitive => ({ kind: 'primitive', name });
export const listType = (content: Type): Type => ({ kind: 'list', content });
export const optionalType = (content: Type): Type => ({ kind: 'optional', content });
export const mapType = (key: Type, content: Type): Type => ({ kind: 'map', key, content });
export const resultType = (content: Type, failure: Type): Type => ({ kind: 'result', content, failure });

export const functionType = (parameters: readonly Parameter[], result: Type): Type => ({
  kind: 'function',
  signature: { typeParameters: [], parameters, result },
});

export const UNKNOWN: Type = { kind: 'unknown' };
export const INVALID: Type = { kind: 'invalid' };
export const INT = primitive('Int');
export const FLOAT = primitive('Float');
export const BOOL = primitive('Bool');
export const STRING = primitive('String');
export const BYTES = primitive('Bytes');
export const HTML = primitive('Html');
export const ERROR = primitive('Error');
export const UNIT = primitive('Unit');
export const NULL = optionalType(UNKNOWN);
export const STRING_MAP = mapType(STRING, STRING);
export const HTML_LIST = listType(HTML);

export const isPrimitiveName = (name: string): name is PrimitiveName =>
  (PRIMITIVE_NAMES as readonly string[]).includes(name);

export const isPrimitive = (type: Type, ...names: PrimitiveName[]): boolean =>
  type.kind === 'primitive' && names.includes(type.name);

export const isNominal = (type: Type): type is Nominal =>
  type.kind === 'struct' || type.kind === 'enum' || type.kind === 'config';

/** Nothing is known of it, so every use passes. */
export const isOpaque = (type: Type): boolean => type.kind === 'unknown' || type.kind === 'invalid';

export const unrefined = (type: Type): Type => (type.kind === 'refined' ? type.base : type);

export const unboxed = (type: Type): Type => (type.kind === 'box' ? unboxed(type.content) : type);

export const isNumber = (type: Type): boolean => isPrimitive(unrefined(type), 'Int', 'Float');

/** The types that a container is made of, in the order they are written. */
export function partsOf(type: Type): Type[] {
  if (type.kind === 'map') return [type.key, type.content];
  if (type.kind === 'result') return [type.content, type.failure];
  return 'content' in type ? [type.content] : [];
}

export const holdsInvalid = (type: Type): boolean =>
  type.kind === 'invalid' || partsOf(type).some(holdsInvalid);

/** The error types of a result: `A` and `B` of `T!A!B`. */
export function domainsOf(type: Type): Type[] {
  if (type.kind !== 'result') return [];
  const { failure } = type;
  return failure.kind === 'result' ? [failure.content, ...domainsOf(failure)] : [failure];
}
