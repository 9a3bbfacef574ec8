import { splitsPair } from '../text/difference';
import { span, type Span } from '../text/span';

/** Chunks start short, to tell closely what a reparse read, and grow while the parser reads on. */
const SHORTEST_CHUNK = 32;
const LONGEST_CHUNK = 512;

/** Hands a text to the parser, and notes which parts it asked for. It reused the nodes of all the rest. */
export class TextFeed {
  /** In the order of reading. They may overlap. */
  readonly read: Span[] = [];

  constructor(readonly text: string) {}

  chunkAt(start: number): string {
    const last = this.read.at(-1);
    const run = last && last.start <= start && start <= last.end ? last : undefined;
    const length = Math.min(LONGEST_CHUNK, SHORTEST_CHUNK + ((start - (run?.start ?? start)) >> 2));
    const end = start + length + Number(splitsPair(this.text, start + length));
    if (run) this.read[this.read.length - 1] = span(run.start, Math.max(run.end, end));
    else this.read.push(span(start, end));
    return this.text.slice(start, end);
  }
}
