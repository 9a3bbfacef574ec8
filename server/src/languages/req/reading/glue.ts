import { MappedTextBuilder, type MappedText } from '../../../core/text/offset-map';
import { span, type Span } from '../../../core/text/span';
import type { Command, Part, Word } from '../syntax';
import { holeFor } from './holes';

/** A span of the glued text, and the word or part that it came from. */
export interface Glued<Origin> extends Span {
  readonly origin: Origin;
}

/** The one string that req makes of its arguments. Its map leads back to the command's line. */
export interface GluedText extends MappedText {
  readonly words: readonly Glued<Word>[];
  readonly parts: readonly Glued<Part>[];
  /** What the shell's quotes enclosed. */
  readonly quotes: readonly Span[];
  /** What the holes in the text stand for. */
  readonly expansions: readonly string[];
  readonly source: string;
}

export function glue(command: Command, shellWords: readonly Word[]): GluedText {
  const builder = new MappedTextBuilder();
  const words: Glued<Word>[] = [];
  const parts: Glued<Part>[] = [];
  const expansions: string[] = [];
  for (const word of shellWords) {
    const previous = words.at(-1)?.origin;
    if (previous) builder.add(' ', span(previous.end, word.start));
    const wordStart = builder.length;
    for (const part of word.parts) {
      const start = builder.length;
      builder.add(part.kind === 'expansion' ? holeFor(expansions.push(part.text) - 1) : part.text, part);
      parts.push({ start, end: builder.length, origin: part });
    }
    words.push({ start: wordStart, end: builder.length, origin: word });
  }
  return {
    ...builder.build(command),
    words,
    parts,
    quotes: quotesOf(parts),
    expansions,
    source: command.source,
  };
}

function quotesOf(parts: readonly Glued<Part>[]): Span[] {
  const quotes: Span[] = [];
  for (const [index, { start, end, origin }] of parts.entries()) {
    if (origin.quoting === 'none') continue;
    const continues = parts[index - 1]?.origin.end === origin.start;
    quotes.push(span((continues ? quotes.pop()?.start : undefined) ?? start, end));
  }
  return quotes;
}
