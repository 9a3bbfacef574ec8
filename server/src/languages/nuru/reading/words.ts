import type { Word } from '../syntax';

/** Nuru judges UTF-16 units one by one, so it refuses letters above U+FFFF. */
const FOREIGN_CHARACTER = /[^\p{L}\p{Nd}_-]|[\u{10000}-\u{10ffff}]/u;

/** The first character that no word may hold. */
export function foreignCharacterIn({ start, text }: Word): Word | undefined {
  const found = FOREIGN_CHARACTER.exec(text);
  if (!found) return undefined;
  return { start: start + found.index, end: start + found.index + found[0].length, text: found[0] };
}

/** A dash belongs to a word only between two of its other characters. */
export const hasLooseDash = (text: string): boolean => /^-|--|-$/.test(text);

export const isWord = (text: string): boolean =>
  text !== '' && !FOREIGN_CHARACTER.test(text) && !hasLooseDash(text);

export const startsWithDigit = (text: string): boolean => /^\p{Nd}/u.test(text);

/** A word that can also name a parameter or a type in C#. */
export const isIdentifier = (text: string): boolean =>
  isWord(text) && !text.includes('-') && !startsWithDigit(text);

/** `dry-run` and `dry run` give `dryRun`. */
export function camelCase(text: string): string {
  const words = text.match(/[\p{L}\p{Nd}_]+/gu) ?? [];
  return words
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join('');
}

/** `dryRun` gives `dry-run`. */
export const kebabCase = (name: string): string => name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '-').toLowerCase();

export const equalsIgnoringCase = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
