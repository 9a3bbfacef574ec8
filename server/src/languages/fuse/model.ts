import type { Placed } from '../../core/syntax/item';
import type { SyntaxNode } from '../../core/syntax/node';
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

export interface Model {
  readonly items: readonly Placed<Item>[];
  /** The same object through all edits of one text, so that it can key what outlives them. */
  readonly lineage: object;
}

export type FuseUnit = Unit<Model>;

export const assemble = (
  items: readonly Placed<Item>[],
  _text: string,
  previous: Model | undefined,
): Model => ({ items, lineage: previous?.lineage ?? {} });
