// Line breaks stay where they are. Indents and the spaces between tokens are made uniform.
import type { SyntaxNode } from '../../../core/syntax/node';
import type { Span } from '../../../core/text/span';
import { layoutOf } from '../reading/lines';
import type { FuseUnit, Item } from '../model';
import { isComment, isSuite } from '../reading/nodes';

const INDENT = '  ';

/** A token or a comment. A string is one piece, whatever it holds. */
interface Piece {
  readonly node: SyntaxNode;
  readonly parent: string;
  /** How many blocks it is in. */
  readonly depth: number;
  readonly startsLine: boolean;
}

function piecesOf({ node: root }: Item): Piece[] {
  const lineStarts = new Set(layoutOf(root).lines.map((line) => line.span.start));
  const pieces: Piece[] = [];
  const visit = (node: SyntaxNode, parent: string, depth: number): void => {
    if (node.children.length > 0 && node.type !== 'string') {
      for (const child of node.children) visit(child, node.type, depth + Number(isSuite(node)));
    } else if (node.start < node.end) {
      pieces.push({ node, parent, depth, startsLine: lineStarts.has(node.start) });
    }
  };
  visit(root, '', 0);
  return pieces;
}

const isOpener = ({ node }: Piece): boolean => /^[([{]$/.test(node.type);
const isCloser = ({ node }: Piece): boolean => /^[)\]}]$/.test(node.type);
const isAngle = ({ node, parent }: Piece): boolean => /^[<>]$/.test(node.type) && parent.startsWith('type_');
const isNaming = ({ node, parent }: Piece): boolean =>
  node.type === '=' && (parent === 'named_argument' || parent === 'field_pattern');

/** Brackets that belong to what stands before them. */
const SUFFIXES = new Set(['arguments', 'parameters', 'payload', 'constraints', 'pattern_parts', 'subscript']);

function clingsToLeft(piece: Piece): boolean {
  const { type } = piece.node;
  if (isOpener(piece)) return SUFFIXES.has(piece.parent);
  if (type === '!') return piece.parent === 'result_type';
  return /^(?:[,:?]|\.\.?)$/.test(type) || isCloser(piece) || isAngle(piece) || isNaming(piece);
}

function clingsToRight(piece: Piece, next: Piece): boolean {
  const { type } = piece.node;
  if (piece.parent === 'unary_expression' && /^[-!]$/.test(type)) return true;
  if (type === '!') return next.node.type === 'identifier';
  return /^\.\.?$/.test(type) || isOpener(piece) || (type === '<' && isAngle(piece)) || isNaming(piece);
}

function isSpaced(left: Piece, right: Piece): boolean {
  const pair = `${left.node.type} ${right.node.type}`;
  // Without a space, the compiler would read the first two as one operator.
  if (pair === '? ?' || pair === '? !' || isComment(right.node)) return true;
  if (left.parent === 'import_list' && (isOpener(left) || isCloser(right))) return pair !== '{ }';
  return !clingsToRight(left, right) && !clingsToLeft(right);
}

/** Knows how far to indent a line that carries on a statement. */
class Wrapping {
  private statement = 0;
  private current = 0;
  /** For each open bracket, the level of the line that opened it. */
  private readonly open: number[] = [];

  levelOf(piece: Piece): number {
    if (piece.startsLine) return piece.depth;
    const around = this.open.at(-1);
    if (around !== undefined && isCloser(piece)) return around;
    // A line that starts with `(` or `[` must not be indented: the compiler would open a block.
    const isChained = /^(?:\.|\?!?)$/.test(piece.node.type);
    return (around === undefined ? this.statement : around + 1) + Number(isChained);
  }

  pass(piece: Piece, isFirstOnLine: boolean): void {
    if (isFirstOnLine) this.current = this.levelOf(piece);
    if (piece.startsLine) this.statement = piece.depth;
    if (isOpener(piece)) this.open.push(this.current);
    if (isCloser(piece)) this.current = this.open.pop() ?? this.current;
  }

  /** A comment inside a statement lines up with the code below it. */
  levelOfComment(comment: Piece, next: Piece | undefined): number {
    if (!next || next.startsLine) return comment.depth;
    return this.levelOf(next) + Number(isCloser(next));
  }
}

function lineBreaksIn(text: string, { start, end }: Span): number {
  return Math.min(2, text.slice(start, end).split('\n').length - 1);
}

function formatItem(item: Item, lineEnd: string): string {
  const pieces = piecesOf(item);
  const wrapping = new Wrapping();
  let result = '';
  let nextCode = 0;
  for (const [index, piece] of pieces.entries()) {
    const { node } = piece;
    const previous = pieces[index - 1];
    const breaks = previous ? lineBreaksIn(item.text, { start: previous.node.end, end: node.start }) : 0;
    while (nextCode < pieces.length && (nextCode < index || isComment(pieces[nextCode]?.node ?? node)))
      nextCode++;
    if (breaks > 0) {
      const level = isComment(node)
        ? wrapping.levelOfComment(piece, pieces[nextCode])
        : wrapping.levelOf(piece);
      result += lineEnd.repeat(breaks) + INDENT.repeat(level);
    } else if (previous && isSpaced(previous, piece)) result += ' ';
    wrapping.pass(piece, breaks > 0);
    result += node.type.endsWith('comment') ? node.text.trimEnd() : node.text;
  }
  return result;
}

export function format({ model, text }: FuseUnit, lineEnd: string): string {
  let result = '';
  let previous: { end: number; hasBlock: boolean } | undefined;
  for (const { item, start } of model.items) {
    if (previous) {
      const breaks = previous.hasBlock ? 2 : lineBreaksIn(text, { start: previous.end, end: start });
      result += lineEnd.repeat(Math.max(1, breaks));
    }
    result += formatItem(item, lineEnd);
    previous = { end: start + item.text.trimEnd().length, hasBlock: item.node.children.some(isSuite) };
  }
  return result && result + lineEnd;
}
