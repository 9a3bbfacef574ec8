import type { Fix } from '../../../core/diagnostics/rule';
import { nearestName } from '../../../core/text/suggest';
import { listOf, quote } from '../../../core/text/wording';
import { changeExcerpt, innerQuotes, removeExcerpt } from '../reading/quoting';
import type { Excerpt } from '../reading/excerpt';
import { toEndOfWord } from '../reading/pieces';
import { isUrl } from '../reading/request';
import { CLAUSES, CORE_KEYS, CURL_OPTIONS, FOREIGN_KEYS } from '../vocabulary/clauses';
import { LISTS } from '../vocabulary/lists';

/** The last sentence of a message, and the fixes that go with it. */
export interface Advice {
  readonly advice: string;
  readonly fixes: readonly Fix[];
}

export const oneOf = (names: Iterable<string>, suffix = ''): string =>
  listOf(
    Array.from(names, (name) => quote(name + suffix)),
    'or',
  );

/** Advice that is the title of its one fix. */
export const advise = (fix: Fix): Advice => ({ advice: `${fix.title}.`, fixes: [fix] });

export const adviseChange = (written: Excerpt, text: string, title?: string): Advice =>
  advise(changeExcerpt(written, text, 'unsafe', title));

export const adviseInnerQuotes = (value: Excerpt): Advice =>
  adviseChange(value, innerQuotes(value.text), 'Put the value in inner quotes');

/** Suggests the name that was most likely meant, or else lists them all. */
export function adviseName(written: Excerpt, names: Iterable<string>, suffix = '', synonym?: string): Advice {
  const candidates = [...names];
  const nearest = candidates.find((name) => name === synonym) ?? nearestName(written.text, candidates);
  if (nearest === undefined) return { advice: `Write ${oneOf(candidates, suffix)}.`, fixes: [] };
  const safety = nearest.toLowerCase() === written.text.toLowerCase() ? 'safe' : 'unsafe';
  return {
    advice: `Did you mean ${quote(nearest + suffix)}?`,
    fixes: [changeExcerpt(written, nearest, safety)],
  };
}

/** For a clause whose key req does not take where it stands. */
export function adviseKey(clause: Excerpt): Advice {
  const key = clause.cut('=')?.[0] ?? clause;
  const term = CLAUSES.get(key.text);
  const instead = term?.instead ?? FOREIGN_KEYS.get(key.text);
  if (instead === undefined)
    return term ? { advice: 'Remove it.', fixes: [removeExcerpt(clause)] } : adviseName(key, CORE_KEYS, '=');
  if (LISTS.has(instead)) return { advice: `Use \`${instead}=\` for this.`, fixes: [] };
  return adviseName(key, CORE_KEYS, '=', instead);
}

/** For a word where a clause should be. `next` is the word after it. */
export function adviseStray(word: Excerpt, next: Excerpt | undefined): Advice {
  const start = word.text === 'insecure' ? 'insecure=true' : CURL_OPTIONS.get(word.text);
  if (start !== undefined && !/[= ]$/.test(start)) return adviseChange(word, start);
  if (start !== undefined && next) {
    const argument = toEndOfWord(next);
    return adviseChange(word.through(argument), start + argument.text);
  }
  if (CORE_KEYS.includes(word.text)) {
    if (next && !next.text.includes('='))
      return adviseChange(word.through(next), `${word.text}=${next.text}`);
    return { advice: `Write ${quote(`${word.text}=VALUE`)}, with no blanks around the \`=\`.`, fixes: [] };
  }
  const advice = isUrl(word) ? 'A command takes one URL.' : 'Clauses are written `key=value`.';
  return { advice, fixes: [removeExcerpt(word)] };
}
