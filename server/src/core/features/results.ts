import type { Span } from '../text/span';
import type { Place } from '../unit';
import type { Markup } from './markup';
import type { NameKind } from './names';

export interface Hover {
  readonly span: Span;
  readonly markup: Markup;
}

export interface OutlineEntry {
  readonly name: string;
  readonly kind: NameKind;
  readonly detail?: string;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly children?: readonly OutlineEntry[];
}

export interface SignatureHelp {
  readonly label: string;
  /** Spans in `label`. */
  readonly parameters: readonly Span[];
  readonly activeParameter: number | undefined;
  readonly documentation?: Markup;
}

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
  readonly kind: 'type' | 'parameter' | 'note';
}

export interface Link {
  readonly span: Span;
  /** Absolute. */
  readonly path: string;
}

export type TokenKind = NameKind | 'keyword' | 'operator' | 'string' | 'number' | 'regexp' | 'comment';

export interface Token {
  readonly span: Span;
  readonly kind: TokenKind;
}

/** Something that calls or is called. `span` is all of its declaration. */
export interface Callable extends Place {
  /** The key of its `Entity`. */
  readonly key: string;
  readonly name: string;
  readonly kind: NameKind;
  readonly nameSpan: Span;
}
