/** A half-open range of UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export const span = (start: number, end: number = start): Span => ({ start, end });

export const shift = ({ start, end }: Span, by: number): Span => ({ start: start + by, end: end + by });

export const cover = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });

/** True also at either edge, where a cursor still counts as being on the text. */
export const touches = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

export const encloses = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** Like `overlaps`, but a shared edge is enough. */
export const meets = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

export const byPosition = (a: Span, b: Span): number => a.start - b.start || a.end - b.end;

export const textOf = (text: string, { start, end }: Span): string => text.slice(start, end);

/** Where the text before an offset ends, white space aside. */
export function endOfTextBefore(text: string, offset: number): number {
  let end = offset;
  while (end > 0 && /\s/.test(text.charAt(end - 1))) end--;
  return end;
}

export const replace = ({ start, end }: Span, text: string): Edit => ({ span: { start, end }, text });

export const insert = (offset: number, text: string): Edit => ({ span: span(offset), text });

export const remove = (target: Span): Edit => replace(target, '');

/** Applies edits that all refer to the original text and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => byPosition(a.span, b.span))) {
    result += text.slice(copied, edit.span.start) + edit.text;
    copied = edit.span.end;
  }
  return result + text.slice(copied);
}

/** How many leading entries of a sorted list pass `isBefore`. */
export function partitionPoint<T>(sorted: ArrayLike<T>, isBefore: (entry: T) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}
