import { memoize } from '../../../../core/memoize';
import { rustRegexMatches } from '../../../../core/rust-regex';
import { quote } from '../../../../core/text/wording';
import type { Behaviour } from '../../dialect';
import { argumentsOf, hasFilter, type Capture, type Pattern } from '../../syntax';
import { GaveUp, type Message } from './message';

/** One value of a capture, and where the message goes on after it. */
export interface Taken {
  readonly value: string;
  readonly end: number;
}

interface Demands {
  readonly texts: readonly string[];
  readonly prefixes: readonly string[];
  readonly suffixes: readonly string[];
  readonly regexes: readonly string[];
  readonly ignoresCase: boolean;
  readonly keepsAffixes: boolean;
}

const ANY_WORD: Pattern = { filters: [] };

const demandsOf = memoize((pattern: Pattern): Demands => {
  const pooled = (name: string): string[] => argumentsOf(pattern, name).map(({ value }) => value.text);
  return {
    texts: pooled('eq'),
    prefixes: pooled('starts'),
    suffixes: pooled('ends'),
    regexes: pooled('regex'),
    ignoresCase: hasFilter(pattern, 'nocase'),
    keepsAffixes: hasFilter(pattern, 'notrim'),
  };
});

/** Reads single values from a message. */
export class ValueReader {
  constructor(
    private readonly message: Message,
    private readonly behaviour: Behaviour,
  ) {}

  /** The first candidate of the first pattern that has one. No later choice is ever tried. */
  take({ patterns }: Capture, from: number): Taken | undefined {
    const start = this.message.afterBlanks(from);
    for (const pattern of patterns.length > 0 ? patterns : [ANY_WORD]) {
      const demands = demandsOf(pattern);
      for (const taken of this.candidates(demands, start))
        if (this.passes(demands.regexes, taken.value)) return taken;
    }
    return undefined;
  }

  private candidates(demands: Demands, start: number): Iterable<Taken> {
    if (demands.texts.length > 0) return this.exactTexts(demands, start);
    if (demands.prefixes.length > 0) return this.prefixed(demands, this.message.afterWhiteSpace(start));
    if (demands.suffixes.length > 0) return this.suffixed(demands, this.message.afterWhiteSpace(start));
    const end = this.message.afterWord(start);
    return end > start ? [this.taken(start, end)] : [];
  }

  private *exactTexts({ texts, ignoresCase }: Demands, start: number): Iterable<Taken> {
    for (const text of texts) {
      const end = this.message.afterText(text, start, ignoresCase);
      if (end !== undefined) yield this.taken(start, end);
    }
  }

  private *prefixed(
    { prefixes, suffixes, ignoresCase, keepsAffixes }: Demands,
    start: number,
  ): Iterable<Taken> {
    for (const prefix of prefixes) {
      const body = this.message.afterText(prefix, start, ignoresCase);
      if (body === undefined) continue;
      const wordEnd = suffixes.length === 0 ? this.message.afterWord(body) : body;
      if (wordEnd > body) yield this.taken(keepsAffixes ? start : body, wordEnd);
      for (const suffix of suffixes) {
        const at = this.message.indexOf(suffix, body);
        if (at === undefined) continue;
        const end = at + suffix.length;
        const value = keepsAffixes ? this.taken(start, end).value.trimEnd() : this.taken(body, at).value;
        yield { value, end };
      }
    }
  }

  private *suffixed({ suffixes, keepsAffixes }: Demands, start: number): Iterable<Taken> {
    for (const suffix of suffixes) {
      if (this.behaviour.suffixEndsWord) {
        const { value: word, end } = this.taken(start, this.message.afterWord(start));
        const stem = word.slice(0, word.length - suffix.length);
        if (word.endsWith(suffix) && stem !== '') yield { value: keepsAffixes ? word : stem, end };
      } else {
        const at = this.message.indexOf(suffix, start) ?? start;
        if (at > start) yield this.taken(start, at);
      }
    }
  }

  private passes(regexes: readonly string[], value: string): boolean {
    const isFound = (regex: string): boolean => {
      this.message.spend(regex.length * value.length);
      const verdict = rustRegexMatches(regex, value);
      if (verdict === undefined) throw new GaveUp(`the regex ${quote(regex)} is too costly to run here`);
      return verdict;
    };
    return regexes.length === 0 || regexes.some(isFound);
  }

  private taken(start: number, end: number): Taken {
    return { value: this.message.text.slice(start, end), end };
  }
}
