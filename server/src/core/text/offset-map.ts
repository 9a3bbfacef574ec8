import { partitionPoint, span, type Span } from './span';

/** A run of decoded text and the source text that it came from. Their lengths differ for an escape. */
interface Segment {
  readonly inner: Span;
  readonly outer: Span;
}

const length = ({ start, end }: Span): number => end - start;

/** A two-way map between decoded text (inner) and the text that it was read from (outer). */
export class OffsetMap {
  constructor(
    private readonly segments: readonly Segment[],
    /** All of the outer text that the map covers. */
    readonly outer: Span,
  ) {}

  /** The map of text that was taken unchanged. */
  static verbatim(outer: Span): OffsetMap {
    return new OffsetMap([{ inner: span(0, length(outer)), outer }], outer);
  }

  /** The smallest outer span that holds the inner one. An escape is never cut in half. */
  toOuter({ start, end }: Span): Span {
    const first = this.segments[partitionPoint(this.segments, ({ inner }) => inner.end <= start)];
    const outerStart = first ? across(first.inner, first.outer, start, 'start') : this.lastOuterOffset();
    if (end <= start) return span(outerStart);
    const last = this.segments[partitionPoint(this.segments, ({ inner }) => inner.end < end)];
    return span(outerStart, last ? across(last.inner, last.outer, end, 'end') : this.lastOuterOffset());
  }

  /** An offset in dropped text, such as a quote or an indent, goes to the next decoded character. */
  toInner(offset: number): number {
    const segment = this.segments[partitionPoint(this.segments, ({ outer }) => outer.end <= offset)];
    if (!segment) return this.segments.at(-1)?.inner.end ?? 0;
    return across(segment.outer, segment.inner, Math.max(offset, segment.outer.start), 'start');
  }

  /** The outer spans of an inner one, without the text that decoding dropped between them. */
  piecesOf(target: Span): Span[] {
    const pieces: Span[] = [];
    const first = partitionPoint(this.segments, ({ inner }) => inner.end <= target.start);
    const last = partitionPoint(this.segments, ({ inner }) => inner.start < target.end);
    for (const { inner } of this.segments.slice(first, last)) {
      pieces.push(this.toOuter(span(Math.max(inner.start, target.start), Math.min(inner.end, target.end))));
    }
    return pieces;
  }

  private lastOuterOffset(): number {
    return this.segments.at(-1)?.outer.end ?? this.outer.start;
  }
}

function across(from: Span, to: Span, offset: number, edge: keyof Span): number {
  return length(from) === length(to) ? to.start + offset - from.start : to[edge];
}

export interface MappedText {
  readonly text: string;
  readonly map: OffsetMap;
}

/** Builds decoded text and its map, left to right. Source text that is never added is dropped. */
export class MappedTextBuilder {
  private readonly segments: Segment[] = [];
  private text = '';

  get length(): number {
    return this.text.length;
  }

  /** Adds `decoded`, which the source spells as the text at `outer`. */
  add(decoded: string, outer: Span): void {
    if (decoded === '') return;
    const inner = span(this.text.length, this.text.length + decoded.length);
    this.text += decoded;
    const last = this.segments.at(-1);
    const continues = last?.outer.end === outer.start && length(last.inner) === length(last.outer);
    if (continues && length(inner) === length(outer)) {
      this.segments[this.segments.length - 1] = {
        inner: span(last.inner.start, inner.end),
        outer: span(last.outer.start, outer.end),
      };
    } else this.segments.push({ inner, outer: span(outer.start, outer.end) });
  }

  build(outer: Span): MappedText {
    return { text: this.text, map: new OffsetMap(this.segments, outer) };
  }
}
