import type { Place } from '../unit';

export type NameKind =
  | 'module'
  | 'type'
  | 'enum'
  | 'variant'
  | 'interface'
  | 'typeParameter'
  | 'function'
  | 'method'
  | 'field'
  | 'variable'
  | 'constant'
  | 'parameter'
  | 'option'
  | 'route'
  | 'service'
  | 'test';

/** A thing that names refer to. Definition, references, highlights and rename are built on it. */
export interface Entity {
  /** Equal for all occurrences of one thing: within the unit, or in any file if `isShared`. */
  readonly key: string;
  readonly name: string;
  readonly kind: NameKind;
  /** Where its name is declared. Empty for a builtin. */
  readonly declarations: readonly Place[];
  /** Other files can refer to it. */
  readonly isShared?: boolean;
  /** Why it cannot be renamed, as a sentence. */
  readonly fixedBecause?: string;
}

export interface Occurrence extends Place {
  readonly entity: Entity;
  readonly role: 'declaration' | 'write' | 'read';
  /** What replaces the span in a rename, where that is not simply the new name. */
  readonly renamed?: (name: string) => string;
}
