import { prefixAt } from '../../../../core/features/completion';
import { itemBefore, type Placed } from '../../../../core/syntax/item';
import type { SyntaxNode } from '../../../../core/syntax/node';
import { shift, textOf, type Span } from '../../../../core/text/span';
import { typeSpanning } from '../../checker/queries';
import { indentAt, layoutOf, type Site } from '../../reading/lines';
import type { FuseUnit, Item } from '../../model';
import { isSuite } from '../../reading/nodes';
import type { Type } from '../../types/type';

/** Where completion is asked for. */
export interface Cursor {
  readonly unit: FuseUnit;
  readonly offset: number;
  /** The part of a word before the offset. */
  readonly word: Span;
  readonly typed: string;
  readonly placed: Placed<Item> | undefined;
  /** The nodes around the word, innermost first. */
  readonly around: readonly SyntaxNode[];
  /** The token before the word on its logical line. There is none where a line begins. */
  readonly previous: Site | undefined;
}

function nodesAround(root: SyntaxNode, offset: number): SyntaxNode[] {
  // What ends at the offset holds it, as the word is typed on at its end. What starts there does not.
  const holds = ({ start, end }: SyntaxNode): boolean => start < offset && offset <= end;
  const path: SyntaxNode[] = [];
  for (let node = holds(root) ? root : undefined; node; node = node.children.findLast(holds)) path.push(node);
  return path.reverse();
}

function tokenBefore({ node, text }: Item, offset: number): Site | undefined {
  const line = layoutOf(node).lines.findLast(({ tokens }) => (tokens[0]?.node.start ?? 0) < offset);
  if (!line || (offset > line.span.end && indentAt(text, offset))) return undefined;
  return line.tokens.findLast(({ node: token }) => token.start < token.end && token.start < offset);
}

export function cursorAt(unit: FuseUnit, offset: number): Cursor {
  const word = prefixAt(unit.text, offset, /\w/);
  const before = itemBefore(unit.model.items, offset);
  const placed = before && offset <= before.end ? before : undefined;
  return {
    unit,
    offset,
    word,
    typed: textOf(unit.text, word),
    placed,
    around: placed ? nodesAround(placed.item.node, offset - placed.start) : [],
    previous: placed && tokenBefore(placed.item, word.start - placed.start),
  };
}

export const suiteAround = ({ around }: Cursor): SyntaxNode | undefined => around.find(isSuite);

export const typeOfNode = ({ unit, placed }: Cursor, node: SyntaxNode | undefined): Type | undefined =>
  node && placed && typeSpanning(unit, shift(node, placed.start));
