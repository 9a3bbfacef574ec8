import type { MappedText } from '../../core/text/offset-map';
import type { Span } from '../../core/text/span';

export type Segment = Literal | Capture | Group;

export interface Word {
  readonly span: Span;
  readonly text: string;
}

export interface Literal extends Word {
  readonly kind: 'literal';
  /** With its escapes decoded. A backslash that escapes nothing is kept, but not before `{`. */
  readonly value: string;
  /** The part of `value` before the first stray backslash. */
  readonly valueBeforeStray: string;
  readonly strayBackslashes: readonly Word[];
  /** The first `<`, `[` or `{` that stands in it unescaped. */
  readonly opener: Word | undefined;
}

export type Quantifier = '?' | '*' | '+';

export interface Capture extends Word {
  readonly kind: 'capture';
  readonly name: Word | undefined;
  readonly quantifier: Quantifier | undefined;
  readonly patterns: readonly Pattern[];
  /** All that it is written with, from `<` on, in whatever order the text has. */
  readonly parts: readonly Part[];
}

export type PartKind =
  | '<'
  | '>'
  | ':'
  | ';'
  | '('
  | ')'
  | 'name'
  | 'quantifier'
  | 'filterName'
  | 'filterComma'
  | 'argument'
  | 'argumentComma'
  | 'string'
  | 'regex'
  | 'unclosed'
  | 'junk';

export interface Part extends Word {
  readonly kind: PartKind;
}

export interface Pattern {
  readonly filters: readonly Filter[];
}

export interface Filter {
  readonly span: Span;
  /** `eq` for a bare string, and `regex` for a regex literal. */
  readonly name: string;
  /** Undefined for those two shorthands. */
  readonly nameSpan: Span | undefined;
  readonly arguments: readonly Argument[];
}

/** A string or a regex literal. */
export interface Argument extends Word {
  readonly value: MappedText;
  readonly unknownEscapes: readonly Word[];
}

export interface Group extends Word {
  readonly kind: 'group';
  readonly isPriority: boolean;
  readonly captures: readonly Capture[];
  /** Each run of text between its captures. */
  readonly strays: readonly Word[];
  /** Of either kind, so it may be the wrong one. */
  readonly closer: Word | undefined;
}

export function capturesOf(segment: Segment): readonly Capture[] {
  if (segment.kind === 'literal') return [];
  return segment.kind === 'group' ? segment.captures : [segment];
}

export const filtersOf = ({ patterns }: Capture): Filter[] => patterns.flatMap(({ filters }) => filters);

export const hasFilter = ({ filters }: Pattern, name: string): boolean =>
  filters.some((filter) => filter.name === name);

/** Filters of one name pool their arguments. */
export const argumentsOf = ({ filters }: Pattern, name: string): Argument[] =>
  filters.flatMap((filter) => (filter.name === name ? filter.arguments : []));

export const isRequired = ({ quantifier }: Capture): boolean =>
  quantifier === undefined || quantifier === '+';

export const isList = ({ quantifier }: Capture): boolean => quantifier === '+' || quantifier === '*';

export const bracketsOf = ({ isPriority }: Group): readonly [string, string] =>
  isPriority ? ['[', ']'] : ['{', '}'];
