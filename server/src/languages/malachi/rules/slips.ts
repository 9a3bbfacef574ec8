// Words the first slip in a capture. The first explanation that fits is given.
import { changeTo, didYouMean, type Fix, type Problem } from '../../../core/diagnostics/rule';
import { cover, insert, remove, replace, span, type Edit } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import type { Part, PartKind } from '../syntax';
import { FILTERS, isModifier, NOT_IN_NAME, signatureOf } from '../vocabulary';
import type { Slip } from './order';

/** A slip that has a part to blame. */
type Misplaced = Slip & { readonly found: Part };
type Explanation = (slip: Misplaced) => Problem | undefined;

const AFTER_FILTER = '`,` and a filter, `;` and a pattern, or `>`';
const A_FILTER = 'a filter, such as `"text"`, `starts("-")` or `/regex/`';

const EXPECTED_AFTER: Partial<Record<PartKind, string>> = {
  '<': 'a name',
  name: 'a quantifier, `:` or `>`',
  quantifier: '`:` or `>`',
  ':': A_FILTER,
  filterComma: A_FILTER,
  ';': A_FILTER,
  '(': 'a quoted string or `)`',
  argumentComma: 'a quoted string or `)`',
  argument: '`,` or `)`',
};

const fix = (title: string, safety: Fix['safety'], ...edits: Edit[]): Fix[] => [{ title, safety, edits }];

const is = ({ kind }: Part, ...kinds: PartKind[]): boolean => kinds.includes(kind);

const isAttached = ({ previous, found }: Misplaced): boolean => previous.span.end === found.span.start;

const isInHead = (part: Part): boolean => is(part, '<', 'name', 'quantifier');

export const isInArguments = (part: Part): boolean => is(part, '(', 'argument', 'argumentComma');

const curlyQuotes: Explanation = ({ found, following }) => {
  if (!/^[“”‘’]/.test(found.text)) return undefined;
  const last = [found, ...following].find((part) =>
    /[“”‘’]$/.test(part === found ? part.text.slice(1) : part.text),
  );
  const marks = [found.span.start, ...(last ? [last.span.end - 1] : [])];
  return {
    span: cover(found.span, (last ?? found).span),
    message: 'Curly quotes do not make a string. Use straight quotes.',
    fixes: fix('Use straight quotes', 'unsafe', ...marks.map((at) => replace(span(at, at + 1), '"'))),
  };
};

const escapedQuote: Explanation = ({ found }) =>
  /^\\["'`]/.test(found.text)
    ? { span: found.span, message: 'The quotes around a string take no backslash. Remove the backslashes.' }
    : undefined;

const regexFlags: Explanation = (slip) => {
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

const earlyDelimiter: Explanation = (slip) => {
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

const unclosedQuote: Explanation = ({ found }) => {
  if (found.kind !== 'unclosed') return undefined;
  const delimiter = found.text.charAt(0);
  // The token runs to the end of its line, over the closers that were meant to follow it.
  const length =
    1 + found.text.slice(1).search(delimiter === '/' ? />(?![^\s\]}])|[,;]?$/ : /\)?>|\)?[,;]?$/);
  const end = found.span.start + length;
  const isEscaped = found.text.slice(1, length).endsWith(`\\${delimiter}`);
  const hint = isEscaped ? ', as a backslash escapes its last character' : '';
  return {
    span: span(found.span.start, end),
    message: `This ${delimiter === '/' ? 'regex' : 'string'} is never closed${hint}. End it with ${quote(delimiter)}.`,
    fixes: fix(`Add ${quote(delimiter)}`, 'unsafe', insert(end, delimiter)),
  };
};

const emptyRegex: Explanation = ({ found }) =>
  found.text === '//'
    ? { span: found.span, message: 'A regex cannot be empty. Write one between the slashes, or remove them.' }
    : undefined;

const badName: Explanation = ({ previous, found }) => {
  const character = NOT_IN_NAME.exec(found.text)?.[0];
  if (!is(previous, '<') || !is(found, 'name') || !character) return undefined;
  const name = found.text.split(NOT_IN_NAME).filter(Boolean).join('_');
  return {
    span: found.span,
    message: `A capture's name cannot hold ${quote(character)}. Use letters, digits, \`_\` and \`-\`.`,
    fixes: name ? [changeTo(found.span, name, 'unsafe')] : [],
  };
};

const quantifierFirst: Explanation = ({ capture, previous, found }) => {
  if (!is(previous, 'quantifier') || !is(found, 'name') || capture.parts[1] !== previous) return undefined;
  const target = cover(previous.span, found.span);
  return {
    span: previous.span,
    message: `The quantifier goes after the name: ${quote(found.text + previous.text)}.`,
    fixes: [changeTo(target, found.text + previous.text, 'safe')],
  };
};

const strayQuantifier: Explanation = ({ capture: { name, quantifier }, previous, found }) => {
  if (!is(found, 'quantifier') || isInArguments(previous)) return undefined;
  if (quantifier || !name) {
    const fixes = fix(`Remove ${quote(found.text)}`, 'unsafe', remove(found.span));
    return { span: found.span, message: 'A capture takes one quantifier, right after its name.', fixes };
  }
  return {
    span: found.span,
    message: `The quantifier goes right after the name: ${quote(name.text + found.text)}.`,
    fixes: fix('Move it after the name', 'unsafe', insert(name.span.end, found.text), remove(found.span)),
  };
};

const missingColon: Explanation = ({ previous, found, following }) => {
  const isFilter = is(found, 'string', 'regex') || (FILTERS.has(found.text) && following[0]?.text === '(');
  if (!isInHead(previous) || !isFilter) return undefined;
  const fixes = fix('Add `:`', 'safe', insert(previous.span.end, ':'));
  return { span: found.span, message: "A `:` must come between a capture's name and its filters.", fixes };
};

const spacedName: Explanation = ({ previous, found, following }) => {
  if (!is(previous, 'name') || !is(found, 'name') || following.at(-1)?.kind !== '>') return undefined;
  const joined = `${previous.text}_${found.text}`;
  return {
    span: found.span,
    message: `A capture's name is one word. Write ${quote(joined)}, or \`\\<\` if the \`<\` is plain text.`,
    fixes: [changeTo(cover(previous.span, found.span), joined, 'unsafe')],
  };
};

const spaceBeforeArguments: Explanation = ({ previous, found }) => {
  if (!is(previous, 'filterName') || !is(found, '(')) return undefined;
  const gap = span(previous.span.end, found.span.start);
  const message = `Nothing may stand between ${quote(previous.text)} and its \`(\`. Remove the space.`;
  return { span: gap, message, fixes: fix('Remove the space', 'safe', remove(gap)) };
};

const missingArguments: Explanation = ({ previous: { kind, text, span: target } }) => {
  if (kind !== 'filterName') return undefined;
  const term = FILTERS.get(text);
  if (term) {
    const message = `A filter needs parentheses: ${quote(signatureOf(text, term))}.`;
    return { span: target, message, fixes: isModifier(text) ? [changeTo(target, `${text}()`, 'safe')] : [] };
  }
  const { hint, fixes } = didYouMean(text, target, FILTERS.keys());
  const advice = hint || ' Put text in quotes. Captures have no types, so test a number with `/^\\d+$/`.';
  return {
    span: target,
    message: `${quote(text)} is not a filter.${advice}`,
    fixes: [...fixes, changeTo(target, `"${text}"`, 'unsafe')],
  };
};

const barForAlternative: Explanation = ({ previous, found }) => {
  if (!/^\|+$/.test(found.text) || !is(previous, 'string', 'regex', ')', 'argument')) return undefined;
  const separator = is(previous, 'argument') ? ',' : ';';
  return {
    span: found.span,
    message: `Alternatives are separated by ${quote(separator)} here, not by ${quote(found.text)}.`,
    fixes: [changeTo(span(previous.span.end, found.span.end), separator, 'safe')],
  };
};

const missingComma: Explanation = ({ previous, found, following }) => {
  const isFilter = is(found, 'string', 'regex') || FILTERS.has(found.text) || following[0]?.kind === '(';
  const isArgument = is(previous, 'argument') && is(found, 'argument');
  if (!isArgument && !(is(previous, 'string', 'regex', ')') && isFilter)) return undefined;
  const add = (separator: string, safety: Fix['safety']): Fix[] =>
    fix(`Add ${quote(separator)}`, safety, insert(previous.span.end, separator));
  return isArgument
    ? { span: found.span, message: 'A `,` must come between two arguments.', fixes: add(',', 'safe') }
    : {
        span: found.span,
        message: 'A `,` must come between two filters, or a `;` between two patterns.',
        fixes: [...add(',', 'unsafe'), ...add(';', 'unsafe')],
      };
};

const unclosedArguments: Explanation = ({ previous, found, following }) => {
  if (!isInArguments(previous) || !is(found, ';', '>')) return undefined;
  if (following.find(({ text }) => text === '(' || text === ')')?.text === ')') {
    const message = 'Arguments are separated by `,`, not by `;`.';
    return { span: found.span, message, fixes: [changeTo(found.span, ',', 'unsafe')] };
  }
  const fixes = fix('Add `)`', 'safe', insert(previous.span.end, ')'));
  return {
    span: found.span,
    message: `The filter's \`(\` is still open. Add \`)\` before ${quote(found.text)}.`,
    fixes,
  };
};

const extraSeparator: Explanation = ({ previous, found }) => {
  if (!/^[,;]$/.test(found.text) || !/^[,;:(]$/.test(previous.text)) return undefined;
  const fixes = fix(`Remove ${quote(found.text)}`, 'safe', remove(found.span));
  return { span: found.span, message: `Nothing stands before this ${quote(found.text)}. Remove it.`, fixes };
};

const unquotedArgument: Explanation = ({ previous, found }) => {
  if (!is(previous, '(', 'argumentComma')) return undefined;
  const content = is(found, 'regex') ? found.text.slice(1, -1) : found.text;
  const quoted = `"${content.replace(/[\\"]/g, '\\$&')}"`;
  const message = `A filter's arguments are quoted strings. Write ${quote(quoted)}.`;
  return { span: found.span, message, fixes: [changeTo(found.span, quoted, 'unsafe')] };
};

const EXPLANATIONS: readonly Explanation[] = [
  curlyQuotes,
  escapedQuote,
  regexFlags,
  earlyDelimiter,
  spaceBeforeArguments,
  missingArguments,
  unclosedQuote,
  emptyRegex,
  badName,
  quantifierFirst,
  strayQuantifier,
  missingColon,
  spacedName,
  barForAlternative,
  missingComma,
  unclosedArguments,
  extraSeparator,
  unquotedArgument,
];

export function explain(slip: Misplaced): Problem {
  for (const explanation of EXPLANATIONS) {
    const problem = explanation(slip);
    if (problem) return problem;
  }
  const { previous, found } = slip;
  const expected = EXPECTED_AFTER[previous.kind] ?? AFTER_FILTER;
  return { span: found.span, message: `Expected ${expected} here, not ${quote(found.text)}.` };
}
