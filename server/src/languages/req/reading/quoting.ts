import type { Fix } from '../../../core/diagnostics/rule';
import { itemBefore } from '../../../core/syntax/item';
import { partitionPoint, remove, replace, span, type Edit, type Span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import type { Clause } from './clause';
import type { Excerpt } from './excerpt';
import { fillHoles, hasHole } from './holes';
import { keyOf } from './pieces';
import type { Quoting } from '../syntax';

/** In the text of a rewrite, this starts a new shell word. No argument can hold it. */
export const WORD_BREAK = '\0';

const GAP_AT_END = /(?:(?<!\\)[ \t]|\\\r?\n)$/;
const NEEDS_QUOTES = /[^\w@%+=:,./-]/;

/** One shell word that stands for `text`. Its holes become the expansions that they stand for. */
export function shellWord(text: string, expansions: readonly string[] = []): string {
  if (text !== '' && !NEEDS_QUOTES.test(text)) return text;
  if (!text.includes("'") && !hasHole(text)) return `'${text}'`;
  return `"${inDoubleQuotes(text, expansions)}"`;
}

function inDoubleQuotes(text: string, expansions: readonly string[]): string {
  // At a prompt, `!` recalls history even in double quotes.
  const escaped = text.replace(/["$`\\]/g, '\\$&').replaceAll('!', `"'!'"`);
  return fillHoles(escaped, expansions, (expansion, following) => {
    if (/^(?:\$'|[<>]\()/.test(expansion)) return `"${expansion}"`;
    return /^\$\w+$/.test(expansion) && /\w/.test(following) ? `\${${expansion.slice(1)}}` : expansion;
  });
}

/** Spells text to go inside these quotes. Undefined if it cannot stand there. */
export function spellIn(
  quoting: Quoting,
  text: string,
  expansions: readonly string[] = [],
): string | undefined {
  if (text.includes(WORD_BREAK)) return undefined;
  if (quoting === 'double') return inDoubleQuotes(text, expansions);
  const isBarred = quoting === 'none' ? NEEDS_QUOTES.test(text) : text.includes("'") || hasHole(text);
  return isBarred ? undefined : text;
}

/** Like `shellWord`, but a clause keeps its key outside the quotes. */
export function clauseWord(text: string, expansions: readonly string[] = []): string {
  const key = keyOf({ text });
  const start = key && `${key}=`;
  return start === text ? start : start + shellWord(text.slice(start.length), expansions);
}

/** Quotes that reach req, and keep it from cutting the text anywhere. */
export function innerQuotes(text: string): string {
  return `"${text.replace(/['"\\]/g, '\\$&')}"`;
}

/** The edits after which req is handed `text` in place of the excerpt, whatever the shell's quotes are there. */
function rewrite({ glued, range }: Excerpt, text: string): Edit[] {
  const part = itemBefore(glued.parts, range.start);
  if (part?.origin.kind === 'text' && range.end <= part.end) {
    const spelt = spellIn(part.origin.quoting, text, glued.expansions);
    const offset = part.origin.start - part.start;
    if (spelt !== undefined) return [replace(span(range.start + offset, range.end + offset), spelt)];
  }
  const [first, ...later] = wordsAround({ glued, range });
  if (!first) return [];
  const last = later.at(-1) ?? first;
  const whole = glued.text.slice(first.start, range.start) + text + glued.text.slice(range.end, last.end);
  const words = whole.split(WORD_BREAK).map((word) => clauseWord(word, glued.expansions));
  return [
    replace(first.origin, words.join(' ')),
    ...later.map(({ origin }) => removeWord(glued.source, origin)),
  ];
}

function wordsAround({
  glued: { words },
  range,
}: Pick<Excerpt, 'glued' | 'range'>): Excerpt['glued']['words'] {
  const first = partitionPoint(words, ({ end }) => end < range.start);
  return words.slice(
    first,
    partitionPoint(words, ({ start }) => start <= range.end),
  );
}

/** Removes a word with the blanks and continuations before it. */
export function removeWord(source: string, word: Span): Edit {
  let { start } = word;
  const gapBefore = (): number =>
    GAP_AT_END.exec(source.slice(Math.max(0, start - 3), start))?.[0].length ?? 0;
  while (gapBefore() > 0) start -= gapBefore();
  return remove(span(start, word.end));
}

/** Like the core's `changeTo`, for an excerpt. */
export function changeExcerpt(excerpt: Excerpt, text: string, safety: Fix['safety'], title?: string): Fix {
  const { expansions } = excerpt.glued;
  const shown = keyOf({ text })
    ? clauseWord(text, expansions)
    : fillHoles(text, expansions).replaceAll(WORD_BREAK, ' ');
  return { title: title ?? `Change to ${quote(shown)}`, safety, edits: rewrite(excerpt, text) };
}

export function removeExcerpt(excerpt: Excerpt): Fix {
  const { glued, range } = excerpt;
  const words = wordsAround(excerpt);
  const isWholeWords = words[0]?.start === range.start && words.at(-1)?.end === range.end;
  return {
    title: `Remove ${excerpt.quoted}`,
    safety: 'unsafe',
    edits: isWholeWords ? words.map(({ origin }) => removeWord(glued.source, origin)) : rewrite(excerpt, ''),
  };
}

/** Moves the entries of one list to the end of another. Undefined when inner quotes around either are in the way. */
export function mergeClauses(first: Clause, separator: string, second: Clause): Fix | undefined {
  if (!first.prefix || !second.prefix) return undefined;
  const edits = rewrite(first.value, first.value.text + separator + second.value.text);
  return {
    title: 'Merge the two clauses',
    safety: 'unsafe',
    edits: edits.concat(removeExcerpt(second.whole).edits),
  };
}
