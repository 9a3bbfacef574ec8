import { span, type Edit } from './span';

/** The one edit that turns `before` into `after`, leaving their common start and end alone. */
export function difference(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let start = longestRun(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  if (splitsPair(before, start) || splitsPair(after, start)) start--;

  const fromEnd = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  let tail = longestRun(
    shorter - start,
    (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to),
  );
  if (tail > 0 && (splitsPair(before, before.length - tail) || splitsPair(after, after.length - tail)))
    tail--;
  return { span: span(start, before.length - tail), text: after.slice(start, after.length - tail) };
}

/** Compares in large steps first: this runs on every key, and slices compare far faster than characters. */
function longestRun(limit: number, isEqual: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const step of [4096, 64, 1]) {
    while (length + step <= limit && isEqual(length, length + step)) length += step;
  }
  return length;
}

/** No editor position names the middle of a CRLF or of a surrogate pair. */
export function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && (text.startsWith('\r\n', offset - 1) || (text.codePointAt(offset - 1) ?? 0) > 0xffff);
}
