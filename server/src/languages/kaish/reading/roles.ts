import { isSign } from './pieces';
import type { Piece, PieceKind, Word } from '../syntax';

const WORD_KEYWORDS = 'then elif else fi in do done esac set true false'.split(' ');
const NEVER_KEYS = 'true false string int float bool'.split(' ');
const FLAGS: readonly PieceKind[] = ['shortFlag', 'longFlag', 'plusFlag'];
const UNREADABLE: readonly PieceKind[] = ['stray', 'badFloat', 'badFlag', 'backquotes', 'parentheses'];

export const JUMP_KEYWORDS = ['break', 'continue', 'return', 'exit'];

export const isFlag = (piece: Piece): boolean => FLAGS.includes(piece.kind);

export const isUnreadable = (piece: Piece): boolean => UNREADABLE.includes(piece.kind);

/** The kind of a word that is one piece. */
export const kindOf = ({ pieces }: Word): PieceKind | undefined =>
  pieces.length === 1 ? pieces[0]?.kind : undefined;

/** Whether a piece can be a value, an item or an operand. */
export function isOperand(piece: Piece): boolean {
  if (piece.kind === 'keyword') return WORD_KEYWORDS.includes(piece.text);
  if (piece.kind === 'operator') return isSign(piece, '.', '..', ',', ':');
  return !isFlag(piece) && !isUnreadable(piece);
}

export const isCommandName = (piece: Piece): boolean =>
  ['name', 'absolutePath', 'herePath'].includes(piece.kind) ||
  ['true', 'false', ':', '.'].includes(piece.text);

/** Whether the pieces start with `key=` or `--key=`, and go on. */
export const startsPair = ([key, equals, value]: readonly Piece[]): boolean =>
  value !== undefined &&
  isSign(equals, '=') &&
  (key?.kind === 'name' ||
    key?.kind === 'longFlag' ||
    (key?.kind === 'keyword' && !NEVER_KEYS.includes(key.text)));

/** Whether the pieces are exactly one argument. */
export function isArgument(pieces: readonly Piece[]): boolean {
  const last = pieces.at(-1);
  if (!last) return false;
  if (pieces.length > 1) return pieces.length === 3 && startsPair(pieces) && isOperand(last);
  return (
    isOperand(last) ||
    last.kind === 'shortFlag' ||
    last.kind === 'longFlag' ||
    isSign(last, '=', '==', '!=', '!', '--')
  );
}

/** A short flag and `--` may touch anything, and stay arguments of their own. Undefined if one is no argument. */
export function splitArguments(pieces: readonly Piece[]): Piece[][] | undefined {
  const groups: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.kind === 'shortFlag' || isSign(piece, '--')) groups.push([piece], []);
    else groups.at(-1)?.push(piece);
  }
  const filled = groups.filter((group) => group.length > 0);
  return filled.every(isArgument) ? filled : undefined;
}

/** Whether the pieces can be read as a command's name and its arguments. */
export const isCommandLine = ([name, ...rest]: readonly Piece[]): boolean =>
  name !== undefined && isCommandName(name) && splitArguments(rest) !== undefined;

/** A `#` opens a comment only after white space and a few operators. */
export const touchesText = (text: string, hash: number): boolean => /[^\s;|&<>(]/.test(text.charAt(hash - 1));

const EMOJI = '[\\u{1F000}-\\u{1FAFF}\\u2600-\\u27BF\\u2B00-\\u2BFF]';
const GOOD_CHARACTER = new RegExp(
  `(?:\\u200D|\\uFE0E|\\uFE0F)(?<=${EMOJI}.{1,2})|${EMOJI}|(?![\\u200C\\u200D]|\\uFE0E|\\uFE0F)\\p{XID_Continue}`,
  'gu',
);

/** The characters that a variable's name cannot hold. */
export const badCharactersIn = (name: string): string =>
  /^\w*$/.test(name) ? '' : name.replace(GOOD_CHARACTER, '');
