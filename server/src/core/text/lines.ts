import { difference } from './difference';
import { partitionPoint, span, type Span } from './span';

/** Zero-based, in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

function lineStartsIn(text: string, origin: number): number[] {
  const starts: number[] = [];
  if (text.includes('\r')) {
    for (const found of text.matchAll(/\r\n?|\n/g)) starts.push(origin + found.index + found[0].length);
  } else {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(origin + at + 1);
  }
  return starts;
}

/** Converts between offsets and positions. As in editors, LF, CRLF and a lone CR each end a line. */
export class Lines {
  private readonly starts: readonly number[];
  private knownLineEnd: string | undefined;

  /** With the lines of an earlier version, only the text that changed is searched. */
  constructor(
    private readonly text: string,
    earlier?: Lines,
  ) {
    this.starts = earlier?.startsAfterChangeTo(text) ?? [0].concat(lineStartsIn(text, 0));
  }

  private startsAfterChangeTo(text: string): number[] {
    const { span: replaced, text: inserted } = difference(this.text, text);
    const growth = text.length - this.text.length;
    const rest = this.starts.slice(this.lineAt(replaced.end) + 1).map((start) => start + growth);
    return this.starts
      .slice(0, this.lineAt(replaced.start) + 1)
      .concat(lineStartsIn(inserted, replaced.start), rest);
  }

  get count(): number {
    return this.starts.length;
  }

  /** The text's own line end, going by its first LF. A lone CR is more often a character in a string. */
  get lineEnd(): string {
    return (this.knownLineEnd ??= /\r?\n|\r$/.exec(this.text)?.[0] ?? '\n');
  }

  lineAt(offset: number): number {
    return Math.max(0, partitionPoint(this.starts, (start) => start <= offset) - 1);
  }

  /** Without the line end. */
  spanOf(line: number): Span {
    const start = this.starts[line] ?? this.text.length;
    const next = this.starts[line + 1];
    if (next === undefined) return span(start, this.text.length);
    return span(start, this.text.startsWith('\r\n', Math.max(start, next - 2)) ? next - 2 : next - 1);
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    const { start, end } = this.spanOf(line);
    return { line, character: Math.max(0, Math.min(offset, end) - start) };
  }

  /** A position past the end of its line, or of the text, is taken as that end. */
  offsetAt({ line, character }: Position): number {
    const { start, end } = this.spanOf(Math.max(0, line));
    return Math.min(start + Math.max(0, character), end);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  spanAt({ start, end }: Range): Span {
    const [from, to] = [this.offsetAt(start), this.offsetAt(end)];
    return span(Math.min(from, to), Math.max(from, to));
  }
}
