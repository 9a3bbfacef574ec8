import { changeTo, defineRule, type Finding } from '../../../../core/diagnostics/rule';
import { shift, span, textOf } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { CLASSIC_ONLY, REFUSED_BY_SHELL, RELEASE } from '../../dialect';
import { isSign } from '../../reading/pieces';
import { isFlag, isOperand, isUnreadable } from '../../reading/roles';
import type { Piece, Word } from '../../syntax';
import { touchingHash } from '../unexpected';
import { bashHabit, braceExpansion, judgeBraces, judgeParentheses, subshell } from './brackets';
import { requote } from './requote';

export const backquotes = defineRule({
  code: 'KAISH_BACKQUOTES',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A command is substituted with backquotes.',
    why: 'kaish has only the `$(...)` form. In a string, backquotes are plain text, so a string that is all in backquotes draws a Warning.',
    bad: 'today=`date`',
    good: 'today=$(date)',
  },
});

const needsQuotes = defineRule({
  code: 'KAISH_NEEDS_QUOTES',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'Text that kaish cannot take as a word has no quotes.',
    why: 'Outside quotes, kaish knows only names, numbers, paths, globs and a few more shapes. It has no backslash escapes there, and a keyword or a flag is not a value.',
    bad: 'echo disk at 93%',
    good: 'echo disk at "93%"',
  },
});

export const pasting = defineRule({
  code: 'KAISH_PASTING',
  severity: REFUSED_BY_SHELL,
  isSyntax: true,
  docs: {
    summary: 'Pieces of a word touch, and kaish does not paste them together.',
    why: 'Bash joins all that touches into one word. kaish cuts text into pieces, such as a variable and a path, and refuses pieces that touch. One pair of double quotes around them all makes one word.',
    bad: 'cat $dir/notes.txt',
    good: 'cat "$dir/notes.txt"',
  },
});

const hugeNumber = defineRule({
  code: 'KAISH_HUGE_NUMBER',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: 'A whole number does not fit in 64 bits.',
    why: 'Bare digits are a number. Quote them to keep them as text.',
    bad: 'id=123456789012345678901234',
    good: 'id="123456789012345678901234"',
  },
});

export const listAsArgument = defineRule({
  code: 'KAISH_LIST_AS_ARGUMENT',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A list or record is written where only a word can stand.',
    why: 'A list or record is written after the `=` of an assignment, after `in` in a test, or inside another. Pass it to a command through a variable.',
    bad: 'echo [1 2 3]',
    good: 'numbers=[1 2 3]\necho $numbers',
  },
});

export const pieceRules = [
  listAsArgument,
  backquotes,
  needsQuotes,
  pasting,
  hugeNumber,
  subshell,
  braceExpansion,
];

export function quoteIt(word: Word, reason: string, rule = needsQuotes): Finding {
  const { text, fixes } = requote(word);
  return { rule, span: (word.pair?.value ?? word).span, message: `${reason} Write ${quote(text)}.`, fixes };
}

function judgeStrayCharacter(word: Word, piece: Piece): Finding {
  const at = piece.span;
  const next = word.text.charAt(at.end - word.span.start);
  if (piece.text === '#')
    return {
      ...quoteIt(word, 'This `#` starts no comment, and is no part of a word.', touchingHash),
      span: at,
    };
  if (piece.text === '$' && next === '*') {
    const both = span(at.start, at.end + 1);
    return {
      rule: needsQuotes,
      span: both,
      message: 'kaish has no `$*`. Write `$@` for all arguments.',
      fixes: [changeTo(both, '$@', 'unsafe')],
    };
  }
  if (piece.text === '$' && /[!-]/.test(next))
    return {
      rule: needsQuotes,
      span: span(at.start, at.end + 1),
      message: `kaish has no \`$${next}\`. ${next === '!' ? '`jobs` lists the background jobs' : '`set -o` lists the options'}.`,
    };
  if (piece.text === '$' && next === "'")
    return quoteIt(word, "kaish has no `$'...'`: double quotes know the escapes.");
  if (/^\\(?:\s|$)/.test(word.text))
    return {
      rule: needsQuotes,
      span: at,
      message: 'A backslash continues a line only as its last character. Move what follows it.',
    };
  const reason =
    piece.text === '\\'
      ? 'A backslash escapes nothing outside quotes in kaish.'
      : `kaish cannot read ${quote(piece.text)} outside quotes.`;
  return { ...quoteIt(word, reason), span: at };
}

const isHuge = ({ kind, text }: Piece): boolean =>
  kind === 'int' &&
  text.length > 18 &&
  (text.length > 1000 || BigInt.asIntN(64, BigInt(text)) !== BigInt(text));

/** What is wrong with a word wherever it stands. */
export function judgePieces(word: Word): Finding | undefined {
  const piece =
    word.pieces.find(({ kind }) => kind === 'backquotes' || kind === 'parentheses') ??
    word.pieces.find(isUnreadable);
  if (!piece)
    return word.pieces.some(isHuge)
      ? quoteIt(word, 'This number does not fit in 64 bits.', hugeNumber)
      : undefined;
  switch (piece.kind) {
    case 'backquotes': {
      const text = `$(${piece.text.slice(1).replace(/`$/, '')})`;
      const fixes = [changeTo(piece.span, text, /^`[^\\]*`$/.test(piece.text) ? 'safe' : 'unsafe')];
      return {
        rule: backquotes,
        span: piece.span,
        message: `kaish has no backquotes. Write ${quote(text)}.`,
        fixes,
      };
    }
    case 'parentheses':
      return judgeParentheses(word, piece) ?? quoteIt(word, 'Parentheses are no part of a word.');
    case 'badFloat':
      return (
        judgeBraces(word) ??
        quoteIt(word, `kaish takes ${quote(piece.text)} for a number that lacks a digit at its dot.`)
      );
    case 'badFlag':
      return quoteIt(word, 'A flag holds only ASCII letters, digits and `-`.');
    default:
      return judgeStrayCharacter(word, piece);
  }
}

function judgeLonePiece(word: Word, piece: Piece): Finding {
  if (piece.kind === 'keyword') return quoteIt(word, `${quote(piece.text)} is a keyword, even here.`);
  return quoteIt(
    word,
    isFlag(piece)
      ? `kaish takes ${quote(piece.text)} for a flag, which cannot stand here.`
      : `${quote(piece.text)} is not a word.`,
  );
}

/** For a word whose pieces can all be read, but not where they stand. */
export function judgeMisfit(whole: Word): Finding {
  const word = whole.pair?.value ?? whole;
  const [first, second] = word.pieces;
  if (first && !second) return judgeLonePiece(word, first);
  const braces = judgeBraces(word);
  if (braces) return braces;
  if (isSign(first, '[') && !word.text.includes(']'))
    return {
      rule: listAsArgument,
      span: word.span,
      message: 'A list cannot stand here. Assign it to a variable first, or quote it if it is text.',
    };
  if (isSign(first, '{') && /^\{[^}]*:$|^\{"[^"]*":[^}]*$/.test(word.text))
    return {
      rule: listAsArgument,
      span: word.span,
      message: 'A record cannot stand here. Assign it to a variable first, or quote it if it is text.',
    };
  if (/^\$[A-Za-z_]\w*(?:\[[\w$:-]+\])+$/.test(word.text))
    return bashHabit(pasting, word, 'subscript after a bare `$name`', `\${${word.text.slice(1)}}`);
  const pieces = [first, second].map((piece) =>
    quote(piece ? textOf(word.text, shift(piece.span, -word.span.start)) : ''),
  );
  const finding = quoteIt(
    word,
    `kaish reads ${pieces.join(' and ')} as separate pieces, and does not paste them together.`,
    pasting,
  );
  if (!/^--[A-Za-z][\w-]*_[\w-]*(?:=|$)/.test(word.text)) return finding;
  return { ...quoteIt(word, `A flag cannot hold \`_\` in ${RELEASE}.`, pasting), severity: CLASSIC_ONLY };
}

/** For a place that takes exactly one value. */
export function judgeOperand(word: Word): Finding[] {
  const unreadable = judgePieces(word);
  if (unreadable) return [unreadable];
  return word.pieces.length === 1 && word.pieces.every(isOperand) ? [] : [judgeMisfit(word)];
}
