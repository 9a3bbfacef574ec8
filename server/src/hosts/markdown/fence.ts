import type { Region } from '../../core/host';
import type { Lines } from '../../core/text/lines';
import { MappedTextBuilder } from '../../core/text/offset-map';
import { cover, span, textOf, type Span } from '../../core/text/span';

interface Fence {
  readonly language: string;
  readonly firstLine: number;
  readonly lastLine: number;
  /** The backquotes or tildes that open it. */
  readonly marker: string;
  /** With LF line ends, and without the indent and quote marks of the blocks around it. */
  readonly content: string;
}

/** One line of code. Its span is what is left of the file's line after the prefix. */
interface Row extends Span {
  readonly prefixLength: number;
  /** The spaces that remain of a tab which the prefix ends in the middle of. */
  readonly padding: string;
}

export function regionOf(fence: Fence, text: string, lines: Lines): Region {
  const { language, firstLine, lastLine, marker, content } = fence;
  const codeLines = content === '' ? [] : content.replace(/\n$/, '').split('\n');
  const rows = codeLines.map((code, index) => rowOf(code, lines.spanOf(firstLine + 1 + index), text));
  const [opening, after] = [lines.spanOf(firstLine), lines.spanOf(firstLine + 1 + rows.length)];
  const closerStart = after.start + Math.max(0, textOf(text, after).indexOf(marker));
  const end = lastLine > firstLine + rows.length ? closerStart : after.start;
  const prefix = prefixOf(textOf(text, opening), marker);

  const code = new MappedTextBuilder();
  const bareOffsets = new Set<number>();
  for (const [index, row] of rows.entries()) {
    if (row.start === row.end && row.prefixLength < prefix.length - 1) bareOffsets.add(code.length);
    code.add(row.padding, span(row.start - 1, row.start));
    code.add(textOf(text, row), row);
    // A line break stands for the next line's prefix too, so an edit takes or leaves both together.
    const next = rows[index + 1];
    const nextStart = next ? next.start - Math.sign(next.padding.length) : end;
    if (nextStart > row.end) code.add('\n', span(row.end, nextStart));
  }
  return {
    language,
    ...code.build(span(rows[0]?.start ?? end, rows.at(-1)?.end ?? end)),
    literal: cover(opening, lines.spanOf(lastLine)),
    escape(inserted, offset) {
      const closesFence = inserted.split('\n').some((line) => line.trim().startsWith(marker));
      // Text on an empty line that lacks the prefix would end the list item.
      const leavesBlock = bareOffsets.has(offset) && /^[^\n]/.test(inserted);
      if (closesFence || leavesBlock) return undefined;
      return inserted.replace(/\n(?=(\n)?)/g, (_, blank) => `\n${blank ? prefix.trimEnd() : prefix}`);
    },
  };
}

function rowOf(code: string, line: Span, text: string): Row {
  const source = textOf(text, line).replaceAll('\0', '\uFFFD');
  const padding = ['', ' ', '  ', '   '].find(({ length }) => source.endsWith(code.slice(length))) ?? '';
  const start = line.end - code.length + padding.length;
  return { start, end: line.end, prefixLength: start - line.start, padding };
}

/** What starts a line inside the fence: the quote marks of its first line, and spaces for list markers. */
const prefixOf = (opening: string, marker: string): string =>
  opening
    .slice(0, opening.indexOf(marker))
    .replace('\uFEFF', '')
    .replace(/[^>\t]/g, ' ')
    .replace(/>$/, '> ');
