import { changeTo, defineRule, type Finding } from '../../../../core/diagnostics/rule';
import { shift, span, textOf } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { REFUSED_BY_SHELL } from '../../dialect';
import type { Quoted, Token } from '../../syntax';
import type { Checks } from '../check';
import { unreadableInTail } from './tail';

const badEscape = defineRule({
  code: 'KAISH_BAD_ESCAPE',
  severity: 'error',
  docs: {
    summary: '`\\u` is not followed by the four hex digits of a character.',
    why: 'In double quotes, `\\u` always starts an escape. Double the backslash, or use single quotes.',
    bad: 'cd "C:\\users"',
    good: 'cd "C:\\\\users"',
  },
});

const textAfterSubstitution = defineRule({
  code: 'KAISH_TEXT_AFTER_SUBSTITUTION',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: 'Text after a `$(...)` in a string cannot be read as code.',
    why: 'To find the end of a `$(...)`, kaish cuts all the rest of the string into pieces. If that fails, as at an apostrophe or a `%`, it claims that the `)` is missing. Assign the output to a variable first.',
    bad: 'echo "$(whoami)\'s home"',
    good: 'user=$(whoami)\necho "${user}\'s home"',
  },
});

export const stringRules = [badEscape, textAfterSubstitution];

function judgeEscape({ text, span: at }: Token): Finding[] {
  if (!text.startsWith('\\u') || (text.length === 6 && !/^..d[89a-f]/i.test(text))) return [];
  if (text.length === 6)
    return [
      {
        rule: badEscape,
        span: at,
        message: `${quote(text)} is half of a character. Write the character itself.`,
      },
    ];
  const message = '`\\u` needs four hex digits. Write `\\\\u` for a backslash and a `u`.';
  return [{ rule: badEscape, span: at, message, fixes: [changeTo(at, `\\${text}`, 'unsafe')] }];
}

function judgeTail({ expansions, closer }: Quoted, text: string): Finding[] {
  const first = expansions.find(({ kind }) => kind === 'substitution');
  if (!first || !closer) return [];
  let tail = ')';
  const origin = first.span.end - tail.length;
  for (const expansion of expansions) {
    if (expansion.span.start < first.span.end || (expansion.kind === 'variable' && !expansion.path)) continue;
    // It has been read already, so any piece of its length will do.
    tail +=
      text.slice(origin + tail.length, expansion.span.start) +
      '?'.repeat(expansion.span.end - expansion.span.start);
  }
  const unreadable = unreadableInTail(tail + textOf(text, span(origin + tail.length, closer.span.start)));
  if (!unreadable) return [];
  const at = shift(unreadable, origin);
  const message = `After \`$(...)\`, kaish reads the rest of a string as code, and fails at ${quote(textOf(text, at))}. Assign the output to a variable first.`;
  return [{ rule: textAfterSubstitution, span: at, message }];
}

export const stringChecks: Checks = {
  string: (quoted, { text }) => quoted.escapes.flatMap(judgeEscape).concat(judgeTail(quoted, text)),
};
