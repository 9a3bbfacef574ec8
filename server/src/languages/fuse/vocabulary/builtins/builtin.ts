import { functionType, type Parameter, type Type } from '../../types/type';

/** A value that every file has, or a member of one. */
export interface Builtin {
  readonly name: string;
  readonly type: Type;
  /** One line of Markdown. */
  readonly doc: string;
  /** The compiler takes it for Unknown and passes any use, so its `type` only informs the user. */
  readonly isUntyped?: boolean;
  /** It takes any number of arguments. */
  readonly isVariadic?: boolean;
  /** The capability that a call needs. */
  readonly needs?: string;
  /** The release that brought it, when classic FUSE lacks it. */
  readonly since?: string;
  /** The release that took it away. */
  readonly removedIn?: string;
  /** It may not be called inside `spawn`. */
  readonly hasEffects?: boolean;
  /** The only texts that a parameter takes when the program runs, by its name. */
  readonly choices?: Readonly<Record<string, readonly string[]>>;
}

/** Parameter types by name. A name that ends in `?` may be left out. */
type Parameters = Readonly<Record<string, Type>>;

function listParameters(parameters: Parameters): Parameter[] {
  return Object.entries(parameters).map(([name, type]) => ({
    name: name.replace('?', ''),
    type,
    isOptional: name.endsWith('?'),
  }));
}

export function fn(name: string, parameters: Parameters, result: Type, doc: string): Builtin {
  return { name, type: functionType(listParameters(parameters), result), doc };
}

export const untypedFn: typeof fn = (...parts) => ({ ...fn(...parts), isUntyped: true });

export const value = (name: string, type: Type, doc: string): Builtin => ({ name, type, doc });

export const builtinType = (name: string): Type => ({ kind: 'builtin', name });

/** Gives all of the builtins the same traits. */
export const all = (traits: Partial<Builtin>, builtins: readonly Builtin[]): Builtin[] =>
  builtins.map((builtin) => ({ ...builtin, ...traits }));
