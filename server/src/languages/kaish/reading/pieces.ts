import { fitted } from '../../../core/lists';
import { span } from '../../../core/text/span';
import type { Part, Piece, PieceKind } from '../syntax';
import { isReserved } from '../vocabulary/keywords';

/** Any character beyond ASCII counts as a letter. */
const LETTER = '[A-Za-z_\\x80-\\uffff]';
const WORDY = '\\w\\x80-\\uffff';

const SIGN_WORD =
  /-(?:-[^\sA-Za-z()|&;<>]|[^\sA-Za-z\d()|&;<>-])[^\s()|&;<>]*|\+[^\sA-Za-z()|&;<>][^\s()|&;<>]*/y;

/** The longest match wins, and of two that are as long, the first. */
const SHAPES: readonly (readonly [PieceKind, RegExp])[] = (
  [
    ['name', `${LETTER}[${WORDY}.@#-]*`],
    ['int', '-?\\d+'],
    ['float', '-?\\d+\\.\\d+'],
    ['badFloat', '\\.\\d+|\\d+\\.'],
    [
      'digitWord',
      `\\d+${LETTER}[${WORDY}.#-]*|\\d+(?:\\.\\d+)?(?:-[${WORDY}.]+)+|-\\d+${LETTER}[${WORDY}.-]*`,
    ],
    ['dotWord', `\\.${LETTER}[${WORDY}.#-]*`],
    ['atWord', `@[${WORDY}./@-]*`],
    ['absolutePath', `/[${WORDY}./+#-]*`],
    ['herePath', `\\./[${WORDY}./#-]+`],
    ['relativePath', `\\.\\./[${WORDY}./#-]+|${LETTER}[${WORDY}.#-]*/[${WORDY}./#-]*`],
    ['homePath', `~[${WORDY}./+#-]*`],
    ['shortFlag', '-[A-Za-z][A-Za-z\\d-]*:*'],
    ['longFlag', '--[A-Za-z][A-Za-z\\d-]*'],
    ['plusFlag', '\\+[A-Za-z][A-Za-z\\d]*'],
    ['badFlag', '(?:--?[A-Za-z][A-Za-z\\d-]*|\\+[A-Za-z][A-Za-z\\d]*)[\\x80-\\uffff]+'],
    ['job', '%\\d+'],
    ['operator', '[=!][=~]?|--|\\.{1,3}|[<>]=?|&&|\\|\\||[[\\]{},:*?]'],
    ['signWord', '-'],
  ] as const
).map(([kind, shape]) => [kind, new RegExp(shape, 'y')]);

const PLAIN_NAME = /^[A-Za-z_][\w.-]*$/;

function matchAt(shape: RegExp, text: string, offset: number): string {
  shape.lastIndex = offset;
  return shape.test(text) ? text.slice(offset, shape.lastIndex) : '';
}

function pieceOf(kind: PieceKind, text: string, start: number): Piece {
  const isKeyword = kind === 'name' && isReserved(text);
  return { kind: isKeyword ? 'keyword' : kind, text, span: span(start, start + text.length) };
}

function barePieceAt(text: string, offset: number, origin: number): Piece {
  let [kind, longest]: [PieceKind, string] = ['signWord', matchAt(SIGN_WORD, text, offset)];
  for (const [candidate, shape] of SHAPES) {
    const match = matchAt(shape, text, offset);
    if (match.length > longest.length) [kind, longest] = [candidate, match];
  }
  return pieceOf(longest ? kind : 'stray', longest || text.charAt(offset), origin + offset);
}

/** The pieces of a word that starts at `origin`, before any are joined. */
export function cut(text: string, origin: number, parts: readonly Part[] = []): readonly Piece[] {
  if (PLAIN_NAME.test(text)) return [pieceOf('name', text, origin)];
  const only = parts[0];
  if (only?.span.start === origin && only.span.end === origin + text.length)
    return [{ kind: only.kind, text, span: only.span }];
  const pieces: Piece[] = [];
  for (let offset = 0, next = 0; offset < text.length;) {
    const part = parts[next];
    if (!part || origin + offset < part.span.start) {
      const piece = barePieceAt(text, offset, origin);
      pieces.push(piece);
      offset += piece.text.length;
      continue;
    }
    next++;
    const end = part.span.end - origin;
    if (end <= offset) continue;
    // A sign word takes quotes as text, and so may end in the middle of a string.
    const kind = origin + offset === part.span.start ? part.kind : 'stray';
    pieces.push(pieceOf(kind, text.slice(offset, end), origin + offset));
    offset = end;
  }
  return fitted(pieces);
}

/** Where a word stands, as far as joining cares. In a value, brackets and commas are structure. */
export type Position = 'argument' | 'value' | 'recordValue';

const NAME_LIKE: readonly PieceKind[] = ['name', 'int', 'digitWord', 'dotWord', 'atWord', 'absolutePath'];
const PATHS: readonly PieceKind[] = ['herePath', 'relativePath', 'homePath'];

export const isSign = (piece: Piece | undefined, ...signs: string[]): boolean =>
  piece?.kind === 'operator' && signs.includes(piece.text);

const joinsAtColon = (piece: Piece): boolean =>
  NAME_LIKE.includes(piece.kind) || piece.kind === 'float' || isSign(piece, ':');

const joinsInGlob = (piece: Piece): boolean =>
  NAME_LIKE.includes(piece.kind) ||
  PATHS.includes(piece.kind) ||
  isSign(piece, '*', '?', '.', '..', '[', ']', '{', '}', '!', ',');

function joinRuns(
  pieces: readonly Piece[],
  joins: (piece: Piece) => boolean,
  kindOf: (run: readonly Piece[]) => PieceKind | undefined,
): Piece[] {
  const runs: Piece[][] = [];
  let run: Piece[] | undefined;
  for (const piece of pieces) {
    if (!joins(piece)) run = undefined;
    if (run) run.push(piece);
    else runs.push([piece]);
    if (joins(piece)) run = runs.at(-1);
  }
  return runs.flatMap((members) => {
    const [first] = members;
    const kind = kindOf(members);
    if (!first || !kind) return members;
    const text = members.map((piece) => piece.text).join('');
    return { kind, text, span: span(first.span.start, first.span.start + text.length) };
  });
}

const has = (run: readonly Piece[], ...signs: string[]): boolean =>
  run.some((piece) => isSign(piece, ...signs));

function hasFreeComma(run: readonly Piece[]): boolean {
  let depth = 0;
  return run.some((piece) => {
    depth += Number(isSign(piece, '[', '{')) - Number(depth > 0 && isSign(piece, ']', '}'));
    return depth === 0 && isSign(piece, ',');
  });
}

function kindOfGlobRun(run: readonly Piece[], position: Position): PieceKind | undefined {
  if (has(run, '[') && has(run, ']')) return position === 'argument' ? 'glob' : undefined;
  if (has(run, '*', '?')) return 'glob';
  return position === 'argument' && run.length > 1 && hasFreeComma(run) ? 'name' : undefined;
}

/** Joins `8080:80`, `*.{c,h}` and `1,3,7`. */
export function join(pieces: readonly Piece[], position: Position): readonly Piece[] {
  if (!pieces.some(({ kind }) => kind === 'operator')) return pieces;
  const named =
    position === 'recordValue'
      ? pieces
      : joinRuns(pieces, joinsAtColon, (run) => (run.length > 1 && has(run, ':') ? 'name' : undefined));
  return joinRuns(named, joinsInGlob, (run) => kindOfGlobRun(run, position));
}
