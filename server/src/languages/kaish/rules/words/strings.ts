import { changeTo, defineRule, unsafeFix, type Finding, type Fix } from '../../../../core/diagnostics/rule';
import { encloses, insert, replace, shift, span, textOf } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { REFUSED_BY_SHELL } from '../../dialect';
import type { Quoted, Substitution, Token } from '../../syntax';
import { indentAt, type Checks, type Context } from '../check';
import { backquotes } from './pieces';
import { unreadableInTail } from './tail';
import { bashExpansion } from './variables';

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

/** Each costs a pass over the rest of its string. */
const MOST_TAILS = 20;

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

/** What is read after a `$(...)`, from its `)` on. Expansions have been read already, so any piece stands in for them. */
function tailAfter(substitution: Substitution, { expansions }: Quoted, end: number, text: string): string {
  let tail = ')';
  const origin = substitution.span.end - tail.length;
  for (const expansion of expansions) {
    const { start, end: expansionEnd } = expansion.span;
    if (start < substitution.span.end || (expansion.kind === 'variable' && !expansion.path)) continue;
    tail += text.slice(origin + tail.length, start) + '?'.repeat(expansionEnd - start);
  }
  return tail + text.slice(origin + tail.length, end);
}

function assignFirst(substitution: Substitution, { visit, text }: Context): Fix[] {
  let statement = visit;
  while (statement.parent && statement.parent.node.kind !== 'block') statement = statement.parent;
  const { start } = statement.node.span;
  const written = textOf(text, substitution.span);
  const name = `${/[A-Za-z_]\w*/.exec(written)?.[0] ?? 'command'}_output`;
  return unsafeFix(
    `Assign it to ${quote(name)} first`,
    insert(start, `${name}=${written}\n${indentAt(text, start)}`),
    replace(substitution.span, `\${${name}}`),
  );
}

function judgeTails(quoted: Quoted, context: Context): Finding[] {
  const { text } = context;
  if (!quoted.closer) return [];
  const substitutions = quoted.expansions.filter((expansion) => expansion.kind === 'substitution');
  for (const substitution of substitutions.slice(0, MOST_TAILS)) {
    const unreadable = unreadableInTail(tailAfter(substitution, quoted, quoted.closer.span.start, text));
    if (!unreadable) continue;
    const at = shift(unreadable, substitution.span.end - 1);
    const message = `After \`$(...)\`, kaish reads the rest of a string as code, and fails at ${quote(textOf(text, at))}. Assign the output to a variable first.`;
    return [{ rule: textAfterSubstitution, span: at, message, fixes: assignFirst(substitution, context) }];
  }
  return [];
}

/** Bash's `$*` and `$!`, which are plain text in a string. */
function judgeSpecials({ opener, expansions, span: whole }: Quoted, text: string): Finding[] {
  const match = opener.text === '"' ? /(?<![\w\\$])\$[*!]/.exec(textOf(text, whole)) : null;
  if (!match) return [];
  const at = shift(span(match.index, match.index + 2), whole.start);
  if (expansions.some((expansion) => encloses(expansion.span, at))) return [];
  const isArguments = match[0] === '$*';
  const advice = isArguments ? 'Write `$@` for all arguments.' : '`jobs` lists the background jobs.';
  return [
    {
      rule: bashExpansion,
      span: at,
      message: `kaish has no ${quote(match[0])}, so this stays plain text. ${advice}`,
      severity: 'warning',
      fixes: isArguments ? [changeTo(at, '$@', 'unsafe')] : [],
    },
  ];
}

/** Elsewhere in a string, backquotes are as likely to be meant as text. */
function judgeBackquoted({ span: whole }: Quoted, text: string): Finding[] {
  const command = /^"`([^`]+)`"$/.exec(textOf(text, whole))?.[1];
  if (command === undefined) return [];
  const mended = `"$(${command})"`;
  const message = `In a string, backquotes are plain text, and run nothing. Write ${quote(mended)}.`;
  return [
    {
      rule: backquotes,
      span: whole,
      message,
      severity: 'warning',
      fixes: [changeTo(whole, mended, 'unsafe')],
    },
  ];
}

export const stringChecks: Checks = {
  string: (quoted, context) => [
    ...quoted.escapes.flatMap(judgeEscape),
    ...judgeTails(quoted, context),
    ...judgeBackquoted(quoted, context.text),
    ...judgeSpecials(quoted, context.text),
  ],
};
