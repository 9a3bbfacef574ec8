import { collect } from '../../../core/lists';
import type { SyntaxNode } from '../../../core/syntax/node';
import { encloses, partitionPoint, span } from '../../../core/text/span';
import { cut, join, type Position } from '../reading/pieces';
import { isUnreadable, splitArguments, startsPair } from '../reading/roles';
import { decodeEscapes } from '../reading/strings';
import type { Entry, Part, Piece, Quoted, Value, Word } from '../syntax';
import { enclosureOf, tokenAt, tokenOf, type LowerStatement } from './context';
import { expansionsIn, lowerExpansion } from './expansions';

function lowerRawString(node: SyntaxNode): Quoted {
  const mark = node.type === 'escaped_string' ? '\\"' : "'";
  const isClosed = node.type !== 'unclosed_raw_string' && node.text.slice(mark.length).endsWith(mark);
  const closer = isClosed ? tokenAt(mark, node.end - mark.length) : undefined;
  return {
    kind: 'string',
    span: node.span,
    opener: tokenAt(mark, node.start),
    closer,
    expansions: [],
    escapes: [],
  };
}

function lowerPart(node: SyntaxNode, lowerStatement: LowerStatement): Part | undefined {
  switch (node.type) {
    case 'string':
      return {
        kind: 'string',
        ...enclosureOf(node),
        expansions: expansionsIn(node, 'string', lowerStatement),
        escapes: collect(node.children, (child) =>
          child.type === 'escape_sequence' ? tokenOf(child) : undefined,
        ),
      };
    case 'raw_string':
    case 'unclosed_raw_string':
    case 'escaped_string':
      return lowerRawString(node);
    case 'backquotes':
    case 'parentheses':
      return { kind: node.type, span: node.span };
    default:
      return lowerExpansion(node, 'code', lowerStatement);
  }
}

function valueOf(pieces: readonly Piece[], { 0: part }: readonly Part[]): string | undefined {
  const piece = pieces.length === 1 ? pieces[0] : undefined;
  if (!piece || piece.kind === 'glob' || isUnreadable(piece)) return undefined;
  if (!part || piece.kind === 'signWord') return piece.text;
  if (part.kind !== 'string' || !part.closer || part.expansions.length > 0) return undefined;
  const inside = piece.text.slice(part.opener.text.length, -part.closer.text.length);
  return part.escapes.length > 0 ? decodeEscapes(inside) : inside;
}

export function lowerWord(node: SyntaxNode, position: Position, lowerStatement: LowerStatement): Word {
  const { text } = node;
  const parts = collect(node.children, (child) => lowerPart(child, lowerStatement));
  const pieces = join(cut(text, node.start, parts), position);
  return { kind: 'word', text, span: node.span, parts, pieces, value: valueOf(pieces, parts) };
}

/** Some of a word's pieces, as a word of their own. */
function wordFrom(word: Word, pieces: readonly Piece[]): Word {
  const range = span(pieces[0]?.span.start ?? word.span.end, pieces.at(-1)?.span.end ?? word.span.end);
  const countBefore = (offset: number): number =>
    partitionPoint(word.parts, (part) => part.span.start < offset);
  const parts = word.parts
    .slice(countBefore(range.start), countBefore(range.end))
    .filter((part) => encloses(range, part.span));
  const text = word.text.slice(range.start - word.span.start, range.end - word.span.start);
  return { kind: 'word', text, span: range, parts, pieces, value: valueOf(pieces, parts) };
}

function withPair(word: Word): Word {
  const [key] = word.pieces;
  return key && startsPair(word.pieces)
    ? { ...word, pair: { key, value: wordFrom(word, word.pieces.slice(2)) } }
    : word;
}

/** A word that kaish refuses stays whole, to be reported and quoted as one. */
export function argumentsOf(word: Word): Word[] {
  if (word.pieces.length === 1) return [word];
  const groups = splitArguments(word.pieces);
  return (groups && groups.length > 1 ? groups.map((group) => wordFrom(word, group)) : [word]).map(withPair);
}

function lowerEntry(node: SyntaxNode, lowerStatement: LowerStatement): Entry {
  const value = node.field('value');
  return {
    key: lowerWord(node.field('key') ?? node, 'recordValue', lowerStatement),
    colon: node.child(':')?.span,
    value: value && lowerValue(value, 'recordValue', lowerStatement),
  };
}

export const isValue = ({ type }: SyntaxNode): boolean =>
  type === 'word' || type === 'list' || type === 'record';

export function lowerValue(node: SyntaxNode, position: Position, lowerStatement: LowerStatement): Value {
  if (node.type === 'list') {
    const items = node.children.filter(isValue).map((item) => lowerValue(item, 'value', lowerStatement));
    return { kind: 'list', ...enclosureOf(node), items };
  }
  if (node.type === 'record') {
    const pairs = node.children.filter(({ type }) => type === 'pair');
    return {
      kind: 'record',
      ...enclosureOf(node),
      entries: pairs.map((pair) => lowerEntry(pair, lowerStatement)),
    };
  }
  return lowerWord(node, position, lowerStatement);
}
