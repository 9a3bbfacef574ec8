import { defineRule, type Fix } from '../../../core/diagnostics/rule';
import { rustRegexFault, type RegexFault } from '../../../core/rust-regex';
import { applyEdits, insert, replace, type Span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import type { Argument, Filter } from '../syntax';

export const invalidRegex = defineRule({
  code: 'MALACHI_INVALID_REGEX',
  severity: 'error',
  docs: {
    summary: "Rust's `regex` crate refuses the regex.",
    why: "The literal looks like JavaScript's, but the rules are Rust's: there is no look-around and there are no backreferences, and a `{` that starts no count needs a backslash.",
    bad: '!host <name: /^[\\w-.]+$/>',
    good: '!host <name: /^[\\w.-]+$/>',
  },
  *check({ name, arguments: given }: Filter) {
    for (const argument of name === 'regex' ? given : []) {
      const { value, unknownEscapes } = argument;
      const fault = unknownEscapes.length === 0 && (rustRegexFault(value.text) ?? sizeFault(value.text));
      if (!fault) continue;
      yield {
        span: fault.span ? value.map.toOuter(fault.span) : argument.span,
        message: `The regex is not valid: ${fault.reason}.`,
        fixes: fault.span && fixesFor(argument, fault.span),
      };
    }
  },
});

/**
 * The crate runs here as 32-bit wasm, where a Unicode class compiles to little more than half of its size on
 * the machines that bots run on. With this in front, a regex meets the size limit just after it would there.
 */
const BALLAST = String.raw`\w{170}`;
/** Fewer repeats come nowhere near the limit. More may reach it with narrow classes, which shrink less. */
const [FEWEST_REPEATS, MOST_REPEATS] = [150, 5000];

function sizeFault(regex: string): RegexFault | undefined {
  const countsOf = (pattern: RegExp): number[] =>
    Array.from(regex.matchAll(pattern), ([, most]) => Number(most));
  const inClasses = countsOf(/(?<!\))\{(?:\d+,)?(\d+),?\}/g).reduce((sum, count) => sum + count, 1);
  const repeats = countsOf(/\)\{(?:\d+,)?(\d+),?\}/g).reduce((all, count) => all * count, inClasses);
  if (repeats < FEWEST_REPEATS || repeats > MOST_REPEATS || !/\\[wpd]/i.test(regex)) return undefined;
  const fault = rustRegexFault(BALLAST + regex);
  return fault?.span ? undefined : fault;
}

/** The usual causes are a character that was meant as plain text, and a count without its least. */
function fixesFor({ text, value }: Argument, { start, end }: Span): Fix[] {
  const regex = value.text;
  const brace = regex.lastIndexOf('{', start);
  const escapes = [start, end, brace]
    .filter((at, index, all) => all.indexOf(at) === index && /[-*+?()[{]/.test(regex.charAt(at)))
    .map((at) => ({ title: `Escape the ${quote(regex.charAt(at))}`, edit: insert(at, '\\') }));
  const least = regex.startsWith('{,', brace)
    ? [{ title: 'Count from 0', edit: insert(brace + 1, '0') }]
    : [];
  const spell = (added: string): string => (text.startsWith('/') ? added : added.replace('\\', '\\\\'));
  return [...least, ...escapes]
    .filter(({ edit }) => !rustRegexFault(applyEdits(regex, [edit])))
    .map(({ title, edit }) => ({
      title,
      safety: 'unsafe',
      edits: [replace(value.map.toOuter(edit.span), spell(edit.text))],
    }));
}
