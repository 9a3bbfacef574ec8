import { itemBefore, type Placed } from '../../../core/syntax/item';
import { touches } from '../../../core/text/span';
import type { KaishUnit } from '../model';
import type { Command, Item, Node, Word } from '../syntax';
import { ancestorsOf, visitsOf } from '../reading/walk';

/** An offset of a script, seen from the item that it is in or after. */
export interface Cursor {
  readonly unit: KaishUnit;
  readonly placed: Placed<Item>;
  /** From the start of the item. */
  readonly offset: number;
  /** The nodes that it touches, innermost first. Of two neighbours, the later counts. */
  readonly nodes: readonly Node[];
}

function cursorWhere(
  unit: KaishUnit,
  at: number,
  isThere: (node: Node, offset: number) => boolean,
): Cursor | undefined {
  const placed = itemBefore(unit.model.items, at);
  if (!placed) return undefined;
  const offset = at - placed.start;
  const visit = visitsOf(placed.item).findLast(({ node }) => isThere(node, offset));
  return { unit, placed, offset, nodes: visit ? [visit.node, ...ancestorsOf(visit)] : [] };
}

/** For the character at the offset, as a pointer picks it. */
export const cursorOn = (unit: KaishUnit, at: number): Cursor | undefined =>
  cursorWhere(unit, at, ({ span }, offset) => span.start <= offset && offset < span.end);

/** For the text that is being typed: the nodes are those of the last character before it that is no blank. */
export function cursorAfter(unit: KaishUnit, at: number): Cursor | undefined {
  const cursor = cursorOn(unit, endOfTextBefore(unit.text, at) - 1);
  return cursor && { ...cursor, offset: at - cursor.placed.start };
}

/** Goes back over blanks and line continuations. */
export function endOfTextBefore(text: string, offset: number): number {
  for (let end = offset; ; end--) {
    const character = text.charAt(end - 1);
    if (character === ' ' || character === '\t') continue;
    const continuation = character === '\n' && /\\[ \t]*\r?\n$/.exec(text.slice(Math.max(0, end - 20), end));
    if (!continuation) return end;
    end -= continuation[0].length - 1;
  }
}

/** A place among the arguments of a command. */
export interface ArgumentSlot {
  readonly command: Command;
  /** Undefined where a new one would start. */
  readonly word: Word | undefined;
}

export function argumentSlotAt({ nodes, offset }: Cursor): ArgumentSlot | undefined {
  const hasEnded = (node: Node): boolean =>
    'closer' in node && node.closer !== undefined && node.span.end <= offset;
  const command = nodes.find(
    (node) => ['command', 'block', 'redirect', 'substitution'].includes(node.kind) && !hasEnded(node),
  );
  if (command?.kind !== 'command' || !command.name || offset <= command.name.span.end) return undefined;
  return {
    command,
    word: command.arguments.findLast(({ span }) => span.start < offset && touches(span, offset)),
  };
}

/** The model has no nodes for comments, so this looks at the line's text after its last word. */
export function isInComment({ unit: { text }, placed, offset, nodes }: Cursor): boolean {
  if (['word', 'string', 'heredoc', 'variable', 'arithmetic'].includes(nodes[0]?.kind ?? '')) return false;
  const at = placed.start + offset;
  const lastWord = visitsOf(placed.item).reduce(
    (end, { node }) => (node.kind === 'word' && node.span.end <= offset ? Math.max(end, node.span.end) : end),
    0,
  );
  return text.slice(Math.max(text.lastIndexOf('\n', at - 1), placed.start + lastWord), at).includes('#');
}
