import { itemBefore } from '../../../core/syntax/item';
import { MappedTextBuilder } from '../../../core/text/offset-map';
import { cover, shift, span, type Span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import type { GluedText } from './glue';
import { fillHoles, hasHole } from './holes';

const BLANK = /\p{White_Space}/u;

/** Some of a command's glued text that, however it is cut and unquoted, still knows where it is written. */
export class Excerpt {
  private constructor(
    readonly text: string,
    readonly glued: GluedText,
    private readonly offset: number,
    private readonly toGlued: (inner: Span) => Span,
  ) {}

  static of(glued: GluedText, { start, end }: Span = span(0, glued.text.length)): Excerpt {
    return new Excerpt(glued.text.slice(start, end), glued, start, (inner) => inner);
  }

  /** Where it is in the glued text. */
  get range(): Span {
    return this.toGlued(span(this.offset, this.offset + this.text.length));
  }

  /** Where it is in the line. Whole words come with their quotes. */
  get span(): Span {
    const { range, glued } = this;
    const first = itemBefore(glued.words, range.start);
    const last = itemBefore(glued.words, range.end);
    if (first?.start === range.start && last?.end === range.end) return cover(first.origin, last.origin);
    return glued.map.toOuter(range);
  }

  get hasHole(): boolean {
    return hasHole(this.text);
  }

  /** With its expansions as they are written. */
  get shown(): string {
    return fillHoles(this.text, this.glued.expansions);
  }

  /** For a message. */
  get quoted(): string {
    return quote(this.shown);
  }

  slice(start: number, end: number = this.text.length): Excerpt {
    return new Excerpt(this.text.slice(start, end), this.glued, this.offset + start, this.toGlued);
  }

  /** From its start to the end of a later excerpt. */
  through(last: Excerpt): Excerpt {
    return Excerpt.of(this.glued, cover(this.range, last.range));
  }

  trim(): Excerpt {
    let start = 0;
    let end = this.text.length;
    while (start < end && BLANK.test(this.text.charAt(start))) start++;
    while (start < end && BLANK.test(this.text.charAt(end - 1))) end--;
    return this.slice(start, end);
  }

  /** What is before and after the first `divider`, if there is one. */
  cut(divider: string): readonly [before: Excerpt, after: Excerpt] | undefined {
    const index = this.text.indexOf(divider);
    return index < 0 ? undefined : [this.slice(0, index), this.slice(index + divider.length)];
  }

  /** What is between the single characters at these rising indexes. */
  splitAt(indexes: readonly number[]): Excerpt[] {
    return [...indexes, this.text.length].map((end, index) =>
      this.slice((indexes[index - 1] ?? -1) + 1, end),
    );
  }

  /** Drops inner quotes that enclose all of it, and with them the backslash of `\\`, `\'` and `\"`. */
  unquote(): Excerpt {
    if (!/^(['"]).*\1$/s.test(this.text)) return this;
    return this.slice(1, this.text.length - 1).replaceAll(/\\(['"\\])/g);
  }

  /** Replaces each match of a pattern with the pattern's first group. */
  replaceAll(pattern: RegExp): Excerpt {
    const builder = new MappedTextBuilder();
    let copied = 0;
    for (const { index, 0: match, 1: kept = '' } of this.text.matchAll(pattern)) {
      builder.add(this.text.slice(copied, index), span(copied, index));
      copied = index + match.length;
      builder.add(kept, span(index, copied));
    }
    if (copied === 0) return this;
    builder.add(this.text.slice(copied), span(copied, this.text.length));
    const { text, map } = builder.build(span(0, this.text.length));
    return new Excerpt(text, this.glued, 0, (inner) => this.toGlued(shift(map.toOuter(inner), this.offset)));
  }
}
