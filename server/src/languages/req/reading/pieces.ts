import { itemBefore } from '../../../core/syntax/item';
import { span } from '../../../core/text/span';
import { CORE_KEYS } from '../vocabulary/clauses';
import { LISTS } from '../vocabulary/lists';
import { Excerpt } from './excerpt';
import type { GluedText } from './glue';

/** The key of a word that is shaped `key=...`, and otherwise the empty string. */
export const keyOf = ({ text }: { readonly text: string }): string =>
  /^[A-Za-z_][\w-]*(?==)/.exec(text)?.[0] ?? '';

/** A backslash and what follows it, or inner quotes and what they enclose. req never cuts inside one. */
const SHIELD = String.raw`\\.?|'[^'\\]*(?:\\.?[^'\\]*)*'?|"[^"\\]*(?:\\.?[^"\\]*)*"?`;
const SHIELDS = new RegExp(SHIELD, 'gs');
const LANDMARKS = new RegExp(
  `${SHIELD}|=|(?<blank>[ \\t\\n]+)(?=(?<key>[^\\S \\t\\n]*(?:${CORE_KEYS.join('|')})[^\\S \\t]*=)?)`,
  'gs',
);

/** As the tool cuts the text: at blanks, but once a piece has an `=`, only at a blank before a core key. */
export function piecesByBlanks(glued: GluedText): Excerpt[] {
  const all = Excerpt.of(glued).trim();
  const pieces: Excerpt[] = [];
  let start = 0;
  let hasEquals = false;
  for (const { index, 0: found, groups } of all.text.matchAll(LANDMARKS)) {
    if (found === '=') hasEquals = true;
    else if (groups?.blank && (!hasEquals || groups.key)) {
      pieces.push(all.slice(start, index));
      start = index + found.length;
      hasEquals = false;
    }
  }
  return all.text === '' ? [] : [...pieces, all.slice(start)];
}

/** As the specification has it: a shell word shaped `key=...` starts a clause, and other words continue it. */
export function piecesByWords(glued: GluedText): Excerpt[] {
  const words = wordsOf(glued);
  // `req explain "read ..."` has no words of the shell's to go by.
  if (/\s/.test(words[0]?.text ?? '')) return piecesByBlanks(glued);
  const runs: { first: Excerpt; last: Excerpt }[] = [];
  for (const word of words) {
    const run = runs.at(-1);
    if (run && keyOf(run.first) && (!keyOf(word) || listRunsOn(run.first, run.last, word))) run.last = word;
    else runs.push({ first: word, last: word });
  }
  return runs.map(({ first, last }) => first.through(last));
}

/** An unquoted list, as in `expect=status:200, contains:ok`, is meant to go on after a separator or a tag. */
export const listRunsOn = (clause: Excerpt, previous: Excerpt, word: Excerpt): boolean =>
  LISTS.has(keyOf(clause)) && /[,;:]/.test(previous.text.slice(-1)) && !CORE_KEYS.includes(keyOf(word));

/** The shell's words that are not blank. */
export function wordsOf(glued: GluedText): Excerpt[] {
  return glued.words.map((word) => Excerpt.of(glued, word).trim()).filter(({ text }) => text !== '');
}

/** From the start of a piece to the end of the shell's word in which it starts. */
export const toEndOfWord = ({ glued, range }: Excerpt): Excerpt =>
  Excerpt.of(glued, span(range.start, itemBefore(glued.words, range.start)?.end ?? range.end));

export function shieldsOf(glued: GluedText): Excerpt[] {
  const all = Excerpt.of(glued);
  return Array.from(all.text.matchAll(SHIELDS), ({ index, 0: found }) =>
    all.slice(index, index + found.length),
  );
}
