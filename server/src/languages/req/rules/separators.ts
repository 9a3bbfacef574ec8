// These rules find where the tool cuts a list differently from how it is meant.
import { defineRule, type Problem } from '../../../core/diagnostics/rule';
import { span } from '../../../core/text/span';
import { RELEASE, TOOL_TRAP } from '../dialect';
import { changeExcerpt, WORD_BREAK } from '../reading/quoting';
import type { Entry, Pair } from '../reading/clause';
import { Excerpt } from '../reading/excerpt';
import { clausesOf, type Readings, type Request } from '../reading/request';
import { endOfShellQuote, separatorsIn } from '../reading/separators';
import { LISTS, PART_KEYS } from '../vocabulary/lists';
import { adviseInnerQuotes } from './advice';

/** The checks and the pairs of parts: all that commas separate. */
const commaSeparated = (request: Request): (Entry | Pair)[] =>
  clausesOf(request, 'expect', 'attach').flatMap(({ key, entries }): readonly (Entry | Pair)[] =>
    key.text === 'expect' ? entries : entries.flatMap(({ pairs }) => pairs),
  );

const bareComma = defineRule({
  code: 'REQ_BARE_COMMA',
  severity: 'warning',
  docs: {
    summary: 'A comma inside a value splits it.',
    why: 'Only quotes that reach req protect a comma. The quotes of the shell do not, nor do the brackets of JSON or of a regex.',
    bad: 'req read https://example.com expect=contains:"paid, sent"',
    good: `req read https://example.com expect='contains:"paid, sent"'`,
  },
  *check({ meant }: Readings): Iterable<Problem> {
    for (const { whole, value } of commaSeparated(meant)) {
      const [comma] = separatorsIn(whole.text, ',');
      if (comma === undefined) continue;
      const isShellQuoted = endOfShellQuote(whole.slice(0, comma)) > 0;
      const { advice, fixes } = adviseInnerQuotes(value);
      yield {
        span: whole.slice(comma, comma + 1).span,
        message: `${RELEASE} ${isShellQuoted ? "never sees the shell's quotes, and " : ''}splits the value at this comma. ${advice}`,
        fixes,
        severity: isShellQuoted ? TOOL_TRAP : 'warning',
      };
    }
  },
});

const TAGS = [...LISTS.values()].flatMap(({ tags }) => [...tags.keys()]);
const LATER_ENTRY = new RegExp(`[,;] ?(?:(?:${TAGS.join('|')}):|(?:${[...PART_KEYS.keys()].join('|')})=)`);

const loneQuoteInList = defineRule({
  code: 'REQ_LONE_QUOTE_IN_LIST',
  severity: 'warning',
  docs: {
    summary: 'An apostrophe in a list swallows the entries after it.',
    why: 'In `expect=` and `attach=`, no separator counts after an odd number of quotes.',
    bad: `req read https://example.com expect="contains:it's, status:200"`,
    good: `req read https://example.com expect="status:200, contains:it's"`,
  },
  *check({ meant }: Readings): Iterable<Problem> {
    for (const { whole } of commaSeparated(meant)) {
      const marks = [...whole.text.matchAll(/\\.|['"]/gs)].filter(([found]) => found.length === 1);
      const index =
        marks.length % 2 === 1 ? (marks.find(([found]) => found === "'") ?? marks[0])?.index : undefined;
      if (index === undefined || !LATER_ENTRY.test(whole.text.slice(index))) continue;
      const mark = whole.slice(index, index + 1);
      const message = `req takes this ${mark.quoted} for an opening quote, and reads the rest of the list as one value. Put this entry last.`;
      yield { span: mark.span, message };
    }
  },
});

const basicAfterSemicolon = defineRule({
  code: 'REQ_BASIC_AFTER_SEMICOLON',
  severity: TOOL_TRAP,
  docs: {
    summary: '`basic:` follows another item in the same `include=`.',
    why: 'The tool starts a new item only at `header:`, `param:` and `cookie:`. The login is sent, in plain text, as part of the value before it.',
    bad: "req read https://example.com include='param: page=2; basic: ana:secret'",
    good: "req read https://example.com include='param: page=2' include='basic: ana:secret'",
  },
  *check({ meant }: Readings): Iterable<Problem> {
    for (const { entries, prefix } of clausesOf(meant, 'include')) {
      for (const [index, { tag, whole }] of entries.entries()) {
        const previous = entries[index - 1]?.whole;
        if (tag?.text !== 'basic' || !previous) continue;
        const gap = Excerpt.of(whole.glued, span(previous.range.end, whole.range.start));
        yield {
          span: tag.span,
          message: `${RELEASE} starts no item at \`basic:\`, and sends the login as part of the value before it. Give it an \`include=\` of its own.`,
          fixes: prefix && [
            changeExcerpt(gap, `${WORD_BREAK}include=`, 'safe', 'Give `basic:` an `include=` of its own'),
          ],
        };
      }
    }
  },
});

export const separatorRules = [bareComma, loneQuoteInList, basicAfterSemicolon];
