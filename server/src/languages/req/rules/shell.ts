import { defineRule, type Fix, type Problem } from '../../../core/diagnostics/rule';
import { insert, remove, replace, span, textOf } from '../../../core/text/span';
import { nearestName } from '../../../core/text/suggest';
import { quote } from '../../../core/text/wording';
import { TOLERATED } from '../dialect';
import { clauseWord } from '../reading/quoting';
import { glue } from '../reading/glue';
import { keyOf } from '../reading/pieces';
import type { Command, Ending, Fault, Line, Word } from '../syntax';
import { LISTS } from '../vocabulary/lists';
import { VERBS } from '../vocabulary/verbs';

const closerOf = (opener: string): string => (opener.endsWith('(') ? ')' : opener === '${' ? '}' : opener);

const unclosed = defineRule({
  code: 'REQ_UNCLOSED',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A shell quote or substitution is never closed.',
    why: 'The shell waits for the closer, so the command never starts.',
    bad: "req read https://example.com include='header: Accept: text/csv",
    good: "req read https://example.com include='header: Accept: text/csv'",
  },
  *check({ faults }: Line): Iterable<Problem> {
    for (const fault of faults) {
      if (fault.kind !== 'unclosed') continue;
      const closer = closerOf(fault.opener);
      const [name, addition] =
        closer === '`' ? ['backquote', 'another'] : [quote(fault.opener), quote(closer)];
      const fix: Fix = { title: `Close the ${name}`, safety: 'unsafe', edits: [insert(fault.end, closer)] };
      yield {
        span: fault.span,
        message: `This ${name} is never closed. Add ${addition} where it should end.`,
        fixes: /['"}]/.test(closer) ? [fix] : [],
      };
    }
  },
});

const SYNTAX_MESSAGES: Record<Exclude<Fault['kind'], 'unclosed'>, string> = {
  heredoc:
    'This here-document runs to the end of the file. End it with a line that holds only its delimiter.',
  redirect: 'The shell reads this as a redirect, which needs a file name after it. If it is text, quote it.',
  parenthesis: 'The shell refuses a parenthesis here. Put the value that holds it in quotes.',
  unreadable: 'The shell cannot read this. Remove it, or put it in quotes.',
};

const shellSyntax = defineRule({
  code: 'REQ_SHELL_SYNTAX',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A character that the shell reserves stands unquoted.',
    why: 'Outside quotes, `(`, `)`, `<` and `>` belong to the shell, which refuses the line before req sees it.',
    bad: 'req read https://example.com expect=matches:(up|ready)',
    good: "req read https://example.com expect='matches:(up|ready)'",
  },
  *check({ faults }: Line): Iterable<Problem> {
    for (const { kind, span } of faults) {
      if (kind === 'unclosed') continue;
      yield { span, message: SYNTAX_MESSAGES[kind], severity: kind === 'heredoc' ? 'warning' : 'error' };
    }
  },
});

/** The rest of a query, as far as it needs no quotes of its own. */
const FURTHER_FIELDS = /^(?:&[\w%+=:,./-]+)*/;

function cutShort(command: Command, last: Word, { operator, start, end }: Ending, next: Word): Problem {
  const { text, words, expansions } = glue(command, [last, next]);
  const further = FURTHER_FIELDS.exec(command.source.slice(next.end))?.[0] ?? '';
  const joint = operator + (end < next.start ? ' ' : '');
  const joined = text.slice(0, words[0]?.end) + joint + text.slice(words[1]?.start) + further;
  const edits = [replace(span(last.start, next.end + further.length), clauseWord(joined, expansions))];
  return {
    span: span(start, end),
    message: `The shell ends the command at this ${quote(operator)}, so req never sees ${quote(next.text)}. Put it all in quotes.`,
    fixes: [{ title: `Put the ${quote(operator)} in quotes`, safety: 'unsafe', edits }],
  };
}

const unquotedAmpersand = defineRule({
  code: 'REQ_UNQUOTED_AMPERSAND',
  severity: 'warning',
  docs: {
    summary: 'An unquoted `&` cuts a URL or a value short.',
    why: 'The shell ends the command at `&` and runs it in the background. The rest never reaches req.',
    bad: 'req read https://example.com/items?page=2&size=50',
    good: "req read 'https://example.com/items?page=2&size=50'",
  },
  *check({ commands }: Line): Iterable<Problem> {
    for (const command of commands) {
      const { ending, words } = command;
      const last = words.at(-1);
      if (ending?.operator !== '&' || last?.end !== ending.start || ending.next?.start !== ending.end)
        continue;
      if (last.text.includes('?') || keyOf(ending.next)) yield cutShort(command, last, ending, ending.next);
    }
  },
});

const unquotedSemicolon = defineRule({
  code: 'REQ_UNQUOTED_SEMICOLON',
  severity: 'warning',
  docs: {
    summary: 'An unquoted `;` cuts a list short.',
    why: 'The shell ends the command at `;` and runs the rest as a command of its own.',
    bad: 'req read https://example.com include=param:page=2;param:size=50',
    good: "req read https://example.com include='param:page=2;param:size=50'",
  },
  *check({ commands }: Line): Iterable<Problem> {
    for (const command of commands) {
      const { ending, words } = command;
      const last = words.at(-1);
      const clause = words.findLast((word) => LISTS.has(keyOf(word)));
      if (ending?.operator !== ';' || !ending.next || !last || !clause) continue;
      const { next } = ending;
      const startsItem = LISTS.get(keyOf(clause))?.tags.has(/^(\w+):/.exec(next.text)?.[1] ?? '');
      const continuesValue = clause === last && next.start === ending.end && /^[a-z]+=(?!\$)/.test(next.text);
      if (startsItem || continuesValue)
        yield { ...cutShort(command, last, ending, next), severity: startsItem ? TOLERATED : 'warning' };
    }
  },
});

const brokenContinuation = defineRule({
  code: 'REQ_BROKEN_CONTINUATION',
  severity: 'warning',
  docs: {
    summary: 'A blank follows the backslash at the end of a line.',
    why: 'A backslash continues a command only if it is the last character of its line.',
    bad: 'req read https://example.com \\ \n  as=json',
    good: 'req read https://example.com \\\n  as=json',
  },
  *check({ commands }: Line): Iterable<Problem> {
    for (const { words, source } of commands) {
      const last = words.at(-1);
      if (!last || !/^\\[ \t]$/.test(textOf(source, last))) continue;
      yield {
        span: span(last.start, last.end),
        message:
          'A blank follows this backslash, so the command ends on this line. Remove all that follows it.',
        fixes: [
          { title: 'Remove the blank', safety: 'unsafe', edits: [remove(span(last.start + 1, last.end))] },
        ],
      };
    }
  },
});

const missingProgram = defineRule({
  code: 'REQ_MISSING_PROGRAM',
  severity: 'warning',
  docs: {
    summary: 'A command does not start with `req`.',
    why: 'Commands are written as they are typed in a shell, so each starts with the name of the program.',
    bad: 'read https://example.com',
    good: 'req read https://example.com',
  },
  *check({ other }: Line): Iterable<Problem> {
    if (!other) return;
    const { name, words } = other;
    const second = words[0]?.text ?? '';
    const lacksName = VERBS.has(name.text) && /^https?:\/\//.test(second);
    if (!lacksName && !(VERBS.has(second) && nearestName(name.text, ['req']))) return;
    const edit = lacksName ? insert(name.start, 'req ') : replace(name, 'req');
    yield {
      span: span(name.start, name.end),
      message: `The shell would run ${quote(name.text)} here. Start the command with \`req\`.`,
      fixes: [{ title: 'Start with `req`', safety: 'unsafe', edits: [edit] }],
    };
  },
});

export const shellRules = [
  unclosed,
  shellSyntax,
  unquotedAmpersand,
  unquotedSemicolon,
  brokenContinuation,
  missingProgram,
];
