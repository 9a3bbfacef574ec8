import { defineRule, didYouMean, type Problem } from '../../../core/diagnostics/rule';
import { span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { removeWord } from '../reading/quoting';
import {
  isTooLong,
  LONGEST_COMMAND,
  TRUE_FLAG_VALUE,
  type Flag,
  type Invocation,
} from '../reading/invocation';
import { FLAGS } from '../vocabulary/verbs';
import { oneOf } from './advice';

const FALSE_FLAG_VALUE = /^(?:0|f|F|false|False|FALSE)$/;

const isLiteral = ({ word }: Flag): boolean => word.parts.every(({ kind }) => kind !== 'expansion');

const badFlag = defineRule({
  code: 'REQ_BAD_FLAG',
  severity: 'error',
  docs: {
    summary: 'req does not know a flag in front of the verb.',
    why: 'req has four flags: `--dry-run`, `--help`, `--version` and `--tui`. All else is said with clauses.',
    bad: 'req --dryrun read https://example.com',
    good: 'req --dry-run read https://example.com',
  },
  *check({ flags }: Invocation): Iterable<Problem> {
    for (const { word, name, value = 'true' } of flags.filter(isLiteral)) {
      // req prints its usage as soon as it meets `-h`.
      if (/^--?h(?:=|$)/.test(word.text)) return;
      const at = span(word.start, word.end);
      if (!FLAGS.has(name)) {
        const known = [...FLAGS.keys()].map((flag) => `--${flag}`);
        const { hint, fixes } = didYouMean(word.text, at, known);
        yield {
          span: at,
          message: `req has no flag ${quote(word.text)}.${hint || ` It takes ${oneOf(known)}.`}`,
          fixes,
        };
      } else if (!TRUE_FLAG_VALUE.test(value) && !FALSE_FLAG_VALUE.test(value)) {
        yield {
          span: at,
          message: `\`--${name}\` takes \`true\`, \`false\` or no value, not ${quote(value)}.`,
        };
      }
    }
  },
});

const misleadingFlag = defineRule({
  code: 'REQ_MISLEADING_FLAG',
  severity: 'warning',
  docs: {
    summary: 'A flag does not do what it seems to.',
    why: '`-v` prints the version in place of sending the request, and `session` commands ignore `--dry-run`.',
    bad: 'req read https://example.com -v',
    good: 'req read https://example.com',
  },
  *check({ flags, glued, special, command }: Invocation): Iterable<Problem> {
    const clearsLogin = !special && /^session\s+clear\s/.test(glued.text);
    for (const { word, name } of flags) {
      const at = span(word.start, word.end);
      if (word.text === '-v' && name === 'version') {
        yield {
          span: at,
          message: '`-v` does not mean verbose: req prints its version and sends nothing. Remove it.',
          fixes: [{ title: 'Remove `-v`', safety: 'unsafe', edits: [removeWord(command.source, word)] }],
        };
      } else if (clearsLogin && name === 'dry-run') {
        const message =
          '`session` ignores `--dry-run`, so the login is really deleted. To look first, use `session show`.';
        yield { span: at, message };
      }
    }
  },
});

const nothingToExplain = defineRule({
  code: 'REQ_NOTHING_TO_EXPLAIN',
  severity: 'error',
  docs: {
    summary: '`explain` is not followed by a command.',
    why: '`explain` prints the plan of the command after it, written without `req`.',
    bad: 'req explain',
    good: "req explain 'read https://example.com'",
  },
  *check({ special, glued, isAnswered }: Invocation): Iterable<Problem> {
    if (special?.text !== 'explain' || glued.words.length > 0 || isAnswered) return;
    yield {
      span: span(special.start, special.end),
      message: "`explain` needs a command, as in `req explain 'read https://example.com'`.",
    };
  },
});

const tooLong = defineRule({
  code: 'REQ_TOO_LONG',
  severity: 'warning',
  docs: {
    summary: 'A command is too long to be checked.',
    why: `Quintet checks commands of up to ${LONGEST_COMMAND} words and as many expansions. A long body is better kept in a file.`,
    bad: `req send https://example.com with=${'$a'.repeat(LONGEST_COMMAND + 1)}`,
    good: 'req send https://example.com with=@-',
  },
  *check(invocation: Invocation): Iterable<Problem> {
    if (!isTooLong(invocation)) return;
    const { start, end } = invocation.command.name;
    yield {
      span: span(start, end),
      message: `This command was not checked: it has over ${LONGEST_COMMAND} words or expansions.`,
    };
  },
});

export const invocationRules = [badFlag, misleadingFlag, nothingToExplain, tooLong];
