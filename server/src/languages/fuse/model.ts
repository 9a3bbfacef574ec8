import type { SyntaxNode } from '../../core/syntax/node';
import type { Items } from '../../core/syntax/sieve';
import type { Span } from '../../core/text/span';
import type { Unit } from '../../core/unit';
import type { Declaration } from './syntax';

/** One top-level node. */
export interface Item {
  /** The text that all its spans count in. */
  readonly text: string;
  /** For what needs every token: syntax rules, and finding out what stands at the cursor. */
  readonly node: SyntaxNode;
  /** A comment has none, and neither has a line that starts no declaration. */
  readonly declaration: Declaration | undefined;
  /** The logical lines that hold a syntax error. Nothing else is reported on them. */
  readonly brokenLines: readonly Span[];
}

export type Model = Items<Item>;

export type FuseUnit = Unit<Model>;
