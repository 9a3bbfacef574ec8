import type { MalachiUnit } from '../model';
import { isWellFormed } from '../reading/order';
import { bracketsOf, type Capture, type Group, type Part, type Segment } from '../syntax';

const INDENT = '  ';

const hasLineBreak = (text: string): boolean => /[\r\n]/.test(text);

/** Keeps the author's choice of where lines break between segments, and settles all other white space. */
export function format({ model: { segments }, text }: MalachiUnit, lineEnd: string): string {
  // Past a stray backslash, a broken segment is no Error to the library.
  if (!segments.every(({ item }) => isWellFormed(item))) return text;
  let result = '';
  let newLine = lineEnd;
  for (const [index, { item, start }] of segments.entries()) {
    const gap = text.slice(segments[index - 1]?.end ?? start, start);
    if (hasLineBreak(gap)) {
      newLine = lineEnd + INDENT;
      result += /\n[^\n]*\n/.test(gap) ? lineEnd + newLine : newLine;
    } else if (index > 0) result += ' ';
    result += formatSegment(item, newLine);
  }
  return result && result + lineEnd;
}

/** `newLine` starts a line at the indent of the one that the segment opens on. */
function formatSegment(segment: Segment, newLine: string): string {
  if (segment.kind === 'literal') return segment.text;
  return segment.kind === 'group' ? formatGroup(segment, newLine) : formatCapture(segment, newLine);
}

function formatGroup(group: Group, newLine: string): string {
  const [opener, closer] = bracketsOf(group);
  const inner = newLine + INDENT;
  const members = group.captures.map((capture) => formatCapture(capture, inner));
  const isSpread = members.length > 0 && (breaksBetween(group, group.captures) || members.some(hasLineBreak));
  return isSpread
    ? opener + inner + members.join(inner) + newLine + closer
    : opener + members.join(' ') + closer;
}

function formatCapture(capture: Capture, newLine: string): string {
  const { parts, patterns } = capture;
  const isSpread = patterns.length > 0 && breaksBetween(capture, parts);
  const gapBefore = ({ kind }: Part, previous: Part | undefined): string => {
    if (kind === '>') return isSpread ? newLine : '';
    if (kind === ';' || kind === ')') return '';
    if (previous?.kind === ':' || previous?.kind === ';') return isSpread ? newLine + INDENT : ' ';
    return previous?.text === ',' ? ' ' : '';
  };
  return parts.map((part, index) => gapBefore(part, parts[index - 1]) + part.text).join('');
}

/** Whether a line breaks in the segment, anywhere but inside the pieces. */
function breaksBetween({ text, span }: Capture | Group, pieces: readonly (Part | Capture)[]): boolean {
  const starts = [...pieces.map((piece) => piece.span.start), span.end];
  return starts.some((start, index) =>
    hasLineBreak(text.slice((pieces[index - 1]?.span.end ?? span.start) - span.start, start - span.start)),
  );
}
