// req glues its arguments together and cuts them up anew. These rules find where that changes the clauses.
import { defineRule, type Problem } from '../../../core/diagnostics/rule';
import { encloses, insert, partitionPoint, span, textOf, type Span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { levels, RELEASE, TOLERATED, TOOL_TRAP } from '../dialect';
import { changeExcerpt, removeExcerpt, WORD_BREAK } from '../reading/quoting';
import { isClause, type Clause } from '../reading/clause';
import { Excerpt } from '../reading/excerpt';
import { keyOf, listRunsOn, shieldsOf, wordsOf } from '../reading/pieces';
import { isUrl, type Readings, type Request } from '../reading/request';
import { CORE_KEYS, CURL_OPTIONS } from '../vocabulary/clauses';
import { advise, adviseChange, adviseInnerQuotes, adviseKey, adviseStray, type Advice } from './advice';

/** The excerpt that an offset of the glued text lies inside, past its first character. */
function around(sorted: readonly Excerpt[], offset: number): Excerpt | undefined {
  const found = sorted[partitionPoint(sorted, ({ range }) => range.start < offset) - 1];
  return found && offset < found.range.end ? found : undefined;
}

function clauseAround({ clauses }: Request, { range }: Excerpt): Clause | undefined {
  const clause = clauses[partitionPoint(clauses, ({ whole }) => whole.range.start <= range.start) - 1];
  return clause && range.start < clause.whole.range.end ? clause : undefined;
}

/** The text of `host` that comes before a later part of it. */
const before = (host: Excerpt, part: Excerpt): Excerpt =>
  Excerpt.of(host.glued, span(host.range.start, part.range.start));

/** The innermost value around some text that req would take inner quotes off. */
function quotableValue({ key, prefix, value, entries }: Clause, inner: Span): Excerpt | undefined {
  if (key.text === 'with') return prefix ? undefined : value;
  const entry = entries.find(({ whole }) => encloses(whole.range, inner));
  if (!entry) return undefined;
  if (entry.tag?.text === 'basic') return entry.argument;
  const holders = entry.tag?.text === 'part' ? entry.pairs : [entry];
  return holders.find((holder) => encloses(holder.value.range, inner))?.value;
}

function adviseSwallowed(word: Excerpt, next: Excerpt | undefined, host: Excerpt): Advice {
  if (isClause(word)) return adviseKey(word);
  const isMisspeltClause = CURL_OPTIONS.has(word.text) || CORE_KEYS.includes(word.text);
  if (isMisspeltClause || isUrl(word) || isUrl(host)) return adviseStray(word, next);
  const start = before(host, word).trim();
  if (start.text.endsWith('='))
    return adviseChange(start.through(word), start.text + word.text, 'Remove the blank after `=`');
  const quoted = changeExcerpt(host, host.text, 'unsafe', 'Put the value in quotes');
  return { advice: 'Remove it, or put the whole value in quotes.', fixes: [removeExcerpt(word), quoted] };
}

function swallowed(word: Excerpt, next: Excerpt | undefined, host: Excerpt): Problem {
  const { advice, fixes } = adviseSwallowed(word, next, host);
  const place = isUrl(host) ? 'the URL' : `the value of \`${keyOf(host)}=\``;
  const message = `${RELEASE} reads ${word.quoted} as part of ${place}. ${advice}`;
  return { span: word.span, message, fixes, severity: keyOf(word) ? TOLERATED : 'warning' };
}

const keyInUnquotedList = (word: Excerpt): Problem => ({
  span: word.span,
  message: `The specification reads ${quote(`${keyOf(word)}=`)} as a new clause, though ${RELEASE} does not. Put the whole list in quotes.`,
  severity: levels('error', 'off', 'off'),
});

const swallowedWord = defineRule({
  code: 'REQ_SWALLOWED_WORD',
  severity: 'warning',
  docs: {
    summary: 'A word becomes part of the value or the URL before it.',
    why: 'Once a word holds an `=`, req starts a new clause only at one of its twelve keys. Anything else is added to that word.',
    bad: 'req read https://example.com as=json timeout=5s',
    good: 'req read https://example.com as=json under=5s',
  },
  *check({ actual }: Readings): Iterable<Problem> {
    const { glued } = actual.invocation;
    const shields = shieldsOf(glued);
    const words = wordsOf(glued);
    // The piece whose further plain words need no report: it has had one, or is a list that runs on by design.
    let settled: Excerpt | undefined;
    for (const [index, word] of words.entries()) {
      const host = around(actual.pieces, word.range.start - 1);
      if (!host || !(keyOf(host) || isUrl(host)) || CORE_KEYS.includes(keyOf(word))) continue;
      const runsOn = listRunsOn(host, words[index - 1] ?? host, word);
      const isExcused = runsOn || settled === host || word.hasHole || around(shields, word.range.start);
      if (runsOn && keyOf(word)) yield keyInUnquotedList(word);
      else if (isClause(word) || !isExcused) yield swallowed(word, words[index + 1], host);
      settled = host;
    }
  },
});

function keepTogether(meant: Request, host: Excerpt, piece: Excerpt): Advice {
  const start = before(host, piece);
  const blank = start.slice(start.trim().text.length);
  const clause = clauseAround(meant, piece);
  if (isUrl(host) && !keyOf(piece)) return adviseChange(blank, '%20', 'Write `%20` for the blank');
  const value = clause && quotableValue(clause, blank.range);
  if (value) return adviseInnerQuotes(value);
  return clause?.list
    ? adviseChange(blank, '', 'Remove the blank')
    : adviseChange(blank, WORD_BREAK, 'Make two words of it');
}

const splitValue = defineRule({
  code: 'REQ_SPLIT_VALUE',
  severity: TOOL_TRAP,
  docs: {
    summary: 'req cuts a quoted value in two.',
    why: 'The shell removes its quotes before req looks, so a blank and a key such as `to=` start a new clause even inside them.',
    bad: "req read https://example.com include='param: via=rail'",
    good: "req read https://example.com include='param:via=rail'",
  },
  *check({ meant, actual }: Readings): Iterable<Problem> {
    const tailStart = meant.tail[0]?.range.start ?? Infinity;
    let reported: Excerpt | undefined;
    for (const piece of actual.pieces) {
      const host = around(meant.pieces, piece.range.start);
      // A word that is no clause is wrong as a whole.
      if (!host || host === reported || (host.range.start >= tailStart && !keyOf(host))) continue;
      reported = host;
      const key = keyOf(piece);
      const start = key ? piece.slice(0, key.length + 1) : piece;
      const { advice, fixes } = keepTogether(meant, host, piece);
      const message = `${RELEASE} never sees the shell's quotes, and starts a new ${key ? 'clause' : 'word'} at ${start.quoted}. ${advice}`;
      yield { span: start.span, message, fixes };
    }
  },
});

function disarmQuote(meant: Request, mark: Excerpt): Advice {
  const clause = clauseAround(meant, mark);
  if (!clause) return adviseChange(mark, `%${mark.text.charCodeAt(0).toString(16).toUpperCase()}`);
  const value = quotableValue(clause, mark.range);
  if (value) return adviseInnerQuotes(value);
  const { source, end } = meant.invocation.command;
  const edits = [...removeExcerpt(clause.whole).edits, insert(end, ` ${textOf(source, clause.whole.span)}`)];
  return advise({ title: `Move \`${clause.key.text}=\` to the end`, safety: 'unsafe', edits });
}

const loneQuote = defineRule({
  code: 'REQ_LONE_QUOTE',
  severity: TOOL_TRAP,
  docs: {
    summary: 'An apostrophe in a value swallows the clauses after it.',
    why: 'req takes every quote that reaches it for the start of a quoted text, and a backslash for an escape of the blank after it.',
    bad: `req send https://example.com with="it's ready" as=json`,
    good: `req send https://example.com as=json with="it's ready"`,
  },
  *check({ meant, actual }: Readings): Iterable<Problem> {
    const shields = shieldsOf(meant.invocation.glued);
    let reported: Excerpt | undefined;
    for (const piece of meant.pieces) {
      const { start } = piece.range;
      const shield = around(shields, start - 1);
      if (!shield || shield === reported || !around(actual.pieces, start)) continue;
      reported = shield;
      const mark = shield.slice(0, 1);
      const { advice, fixes } = disarmQuote(meant, mark);
      const role = mark.text === '\\' ? 'an escape' : 'an opening quote';
      const message = `${RELEASE} takes this ${mark.quoted} for ${role}, and so reads ${piece.quoted} as part of the same word. ${advice}`;
      yield { span: mark.span, message, fixes };
    }
  },
});

export const resplittingRules = [loneQuote, splitValue, swallowedWord];
