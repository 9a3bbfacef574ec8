import type { Markup } from '../../core/features/markup';
import type { Quantifier } from './syntax';

interface FilterTerm {
  /** What each of its one or more strings is. A filter without strings only modifies the others. */
  readonly parameter?: string;
  readonly summary: string;
  readonly details: string;
}

export const FILTERS: ReadonlyMap<string, FilterTerm> = new Map(
  Object.entries({
    eq: {
      parameter: 'text',
      summary: 'Takes exactly one of the given texts.',
      details:
        'The first that fits wins, and no word boundary has to follow it. A bare string is short for `eq`.',
    },
    starts: {
      parameter: 'prefix',
      summary: 'Takes a word that begins with one of the prefixes.',
      details:
        'The value is the word without its prefix, unless `notrim()` is given. With `ends`, it is all the text between the two, spaces included.',
    },
    ends: {
      parameter: 'suffix',
      summary: 'Takes text up to one of the suffixes.',
      details:
        'Without `starts`, the library reads across words and leaves the suffix for the next segment, while the specification takes one whole word.',
    },
    regex: {
      parameter: 'regex',
      summary: 'Keeps a value only if one of the regexes is found in it.',
      details:
        'The syntax is that of the Rust `regex` crate, and `/.../` is the short form. It sees the value after trimming, and needs `^` and `$` to test all of it.',
    },
    nocase: {
      summary: 'Makes `eq` and `starts` ignore letter case.',
      details: 'Suffixes and regexes keep their case. Write `(?i)` in a regex.',
    },
    notrim: {
      summary: 'Keeps the prefix and suffix in the value.',
      details: 'The library heeds it only in a pattern that has `starts`.',
    },
  }),
);

/** The filters that cannot share a pattern with `eq`. */
export const RIVALS_OF_EQ: readonly string[] = ['starts', 'ends', 'regex', 'notrim'];

export const isModifier = (name: string): boolean => FILTERS.has(name) && !FILTERS.get(name)?.parameter;

export const signatureOf = (name: string, { parameter }: FilterTerm): string =>
  parameter ? `${name}("${parameter}", ...)` : `${name}()`;

export const describeFilter = ({ summary, details }: FilterTerm): Markup => [`${summary} ${details}`];

export const QUANTIFIERS: Readonly<Record<Quantifier, { amount: string; details: string }>> = {
  '?': {
    amount: 'one value or none',
    details: 'It takes one only if the rest of the command still matches.',
  },
  '+': {
    amount: 'one or more values',
    details: 'It takes as many as leave the rest of the command matching.',
  },
  '*': {
    amount: 'any number of values',
    details: 'Outside a group, the library never gives the first one back to a later segment.',
  },
};

export const isQuantifier = (text: string): text is Quantifier => Object.hasOwn(QUANTIFIERS, text);

/** Matches a character that no capture's name can hold. */
export const NOT_IN_NAME = /[^\p{Alphabetic}\p{N}_-]/u;
