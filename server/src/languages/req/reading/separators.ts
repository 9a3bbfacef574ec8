import { itemBefore } from '../../../core/syntax/item';
import type { Excerpt } from './excerpt';

/** The ways to cut a list in which the tool and the specification differ. */
export interface Separators {
  /** The items of `include=`. */
  items(list: Excerpt): Excerpt[];
  /** The checks of `expect=`, or the pairs of a part. */
  commas(list: Excerpt): Excerpt[];
}

/** The indexes of the separators that follow neither a backslash nor an odd number of quotes of any kind. */
export function separatorsIn(text: string, separator: string): number[] {
  const indexes: number[] = [];
  let isQuoted = false;
  for (const { index, 0: found } of text.matchAll(/\\.|['",;]/gs)) {
    if (found === '"' || found === "'") isQuoted = !isQuoted;
    else if (found === separator && !isQuoted) indexes.push(index);
  }
  return indexes;
}

export const splitList = (list: Excerpt, separator: string): Excerpt[] =>
  list.splitAt(separatorsIn(list.text, separator));

const splitAtMatches = (list: Excerpt, pattern: RegExp): Excerpt[] =>
  list.splitAt(Array.from(list.text.matchAll(pattern), ({ index }) => index));

export const TOOL_SEPARATORS: Separators = {
  items: (list) => splitAtMatches(list, /(?<!^);(?=\p{White_Space}*(?:header|param|cookie):)/gu),
  commas: (list) => splitList(list, ','),
};

export const SPECIFIED_SEPARATORS: Separators = {
  items: (list) => splitAtMatches(list, /(?<!^);(?=\s*(?:header|param|cookie|basic):)/g),
  commas(list) {
    const kept: number[] = [];
    let start = 0;
    let protection: ((comma: number) => boolean) | undefined;
    for (const comma of separatorsIn(list.text, ',')) {
      protection ??= protectionOf(list, start, comma);
      if (protection(comma)) continue;
      kept.push(comma);
      start = comma + 1;
      protection = undefined;
    }
    return list.splitAt(kept);
  },
};

/** Tells which commas still belong to the entry that starts at `start` and has its first at `firstComma`. */
function protectionOf(list: Excerpt, start: number, firstComma: number): (comma: number) => boolean {
  const head = list.slice(start, firstComma);
  const quoteEnd = endOfShellQuote(head);
  const isPatternOrData =
    /^\s*matches:/.test(head.text) || count(head.text, /[{[(]/g) > count(head.text, /[}\])]/g);
  return (comma) =>
    list.slice(comma, comma + 1).range.end <= quoteEnd ||
    (isPatternOrData && !/^\s*(?:[A-Za-z]+[:=]|$)/.test(list.text.slice(comma + 1, comma + 80)));
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Where a shell quote ends that opens after the tag or key of `head` and outlasts it. Otherwise 0. */
export function endOfShellQuote(head: Excerpt): number {
  const { glued, range } = head;
  const quote = itemBefore(glued.quotes, range.end);
  if (!quote || quote.end <= range.end) return 0;
  return /[:=]$/.test(glued.text.slice(range.start, quote.start).trimEnd()) ? quote.end : 0;
}
