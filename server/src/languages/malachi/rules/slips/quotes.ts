// Slips around strings and regex literals.
import { changeTo } from '../../../../core/diagnostics/rule';
import { cover, insert, remove, replace, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import type { Part } from '../../syntax';
import { fix, is, type Explanation, type Misplaced } from './explanation';

const isAttached = ({ previous, found }: Misplaced): boolean => previous.span.end === found.span.start;

/** Text in the wrong quotes reads as the name of a filter, or as junk among arguments. */
const wouldBeString = ({ previous, found, following }: Misplaced): readonly Part[] =>
  is(previous, 'filterName') ? [previous, found, ...following] : [found, ...following];

export const curlyQuotes: Explanation = (slip) => {
  const parts = wouldBeString(slip);
  const [first] = parts;
  if (!first || !/^[“”‘’]/.test(first.text)) return undefined;
  const last = parts.find(({ text, span: { end } }) => end > first.span.start + 1 && /[“”‘’]$/.test(text));
  const marks = [first.span.start, ...(last ? [last.span.end - 1] : [])];
  return {
    span: cover(first.span, (last ?? first).span),
    message: 'Curly quotes do not make a string. Use straight quotes.',
    fixes: fix('Use straight quotes', 'unsafe', ...marks.map((at) => replace(span(at, at + 1), '"'))),
  };
};

export const escapedQuotes: Explanation = (slip) => {
  const [first] = wouldBeString(slip);
  if (!first || !/^\\["'`]/.test(first.text)) return undefined;
  const plain = /^\\(["'`])(.*)\\\1$/.exec(first.text);
  return {
    span: first.span,
    message: 'The quotes around a string take no backslashes. Remove them.',
    fixes: plain ? [changeTo(first.span, `${plain[1]}${plain[2]}${plain[1]}`, 'safe')] : [],
  };
};

export const regexFlags: Explanation = (slip) => {
  const { previous, found, following } = slip;
  if (previous.kind !== 'regex' || !isAttached(slip) || !/^[dgimsuxy]+$/.test(found.text)) return undefined;
  if (following[0]?.text.startsWith('/')) return undefined;
  const flags = found.text.replace(/[^imsx]/g, '');
  const inline = flags && `(?${flags})`;
  const title = inline ? `Start the regex with ${quote(inline)}` : `Remove ${quote(found.text)}`;
  return {
    span: found.span,
    message: `A regex takes no flags after its closing slash. ${title}${inline && ' instead'}.`,
    fixes: fix(title, 'safe', insert(previous.span.start + 1, inline), remove(found.span)),
  };
};

export const earlyDelimiter: Explanation = (slip) => {
  const { previous, found, following } = slip;
  const delimiter = previous.text.charAt(0);
  if (!is(previous, 'string', 'argument', 'regex') || !isAttached(slip)) return undefined;
  if (![found, ...following].some((part) => is(part, 'unclosed') && part.text.startsWith(delimiter)))
    return undefined;
  const at = previous.span.end - 1;
  const ended =
    previous.kind === 'regex' ? 'slash ends the regex, even inside `[...]`' : 'quote ends the string';
  return {
    span: span(at, at + 1),
    message: `This ${ended}. Write ${quote(`\\${delimiter}`)} to make it a part of it.`,
    fixes: fix('Escape it', 'unsafe', insert(at, '\\')),
  };
};

export const unclosedQuote: Explanation = ({ found }) => {
  if (found.kind !== 'unclosed') return undefined;
  const delimiter = found.text.charAt(0);
  // The token runs to the end of its line, over the closers that were meant to follow it.
  const length =
    1 + found.text.slice(1).search(delimiter === '/' ? />(?![^\s\]}])|[,;]?$/ : /(?:\) ?)?>|\)?[,;]?$/);
  const end = found.span.start + length;
  const isEscaped = found.text.slice(1, length).endsWith(`\\${delimiter}`);
  const hint = isEscaped ? ', as a backslash escapes its last character' : '';
  return {
    span: span(found.span.start, end),
    message: `This ${delimiter === '/' ? 'regex' : 'string'} is never closed${hint}. End it with ${quote(delimiter)}.`,
    fixes: fix(`Add ${quote(delimiter)}`, 'unsafe', insert(end, delimiter)),
  };
};

export const emptyRegex: Explanation = ({ found }) =>
  found.text === '//'
    ? { span: found.span, message: 'A regex cannot be empty. Write one between the slashes, or remove them.' }
    : undefined;
