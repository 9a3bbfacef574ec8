import type { NameKind } from '../../../core/features/names';
import type { Span } from '../../../core/text/span';
import type { Builtin } from '../vocabulary/builtins/builtin';
import type { Address } from '../modules/address';
import type { Type } from '../types/type';

export type Origin =
  | { readonly kind: 'declared'; readonly address: Address }
  /** Declared in the item at hand, and seen nowhere else. `span` counts from the item's start. */
  | { readonly kind: 'local'; readonly span: Span }
  /** Declared nowhere: a builtin, a tag, `self`. */
  | { readonly kind: 'builtin'; readonly builtin: Builtin };

/** Anything that a name can stand for. */
export interface Definition {
  readonly name: string;
  readonly kind: NameKind;
  /** Of its value. For the name of a type, that type. */
  readonly type: Type;
  readonly origin: Origin;
  /** The word that declares it, such as `let` or `config`. */
  readonly keyword?: string;
}

export interface Reference {
  readonly span: Span;
  readonly definition: Definition;
  readonly role: 'declaration' | 'write' | 'read';
}

export const declaredAt = (address: Address): Origin => ({ kind: 'declared', address });

export const addressOf = ({ origin }: Definition): Address | undefined =>
  origin.kind === 'declared' ? origin.address : undefined;

export const builtinOf = (definition: Definition | undefined): Builtin | undefined =>
  definition?.origin.kind === 'builtin' ? definition.origin.builtin : undefined;

export function defineBuiltin(builtin: Builtin, kind: NameKind): Definition {
  return { name: builtin.name, kind, type: builtin.type, origin: { kind: 'builtin', builtin } };
}
