import type { Unit } from '../model';
import type { Option, Parameter, Segment } from '../syntax';

const descriptionOf = ({ bar, description }: Option | Parameter): string =>
  bar ? `|${description?.text ?? ''}` : '';

/** Blanks between the marks of a segment mean nothing; those in a description are the user's. */
function printSegment(segment: Segment): string {
  if (segment.kind !== 'parameter' && segment.kind !== 'option') return segment.text;
  const tight = (end: number): string => segment.text.slice(0, end - segment.start).replace(/[ \t]+/g, '');
  if (segment.kind === 'parameter')
    return `${tight(segment.bar?.start ?? segment.end - 1)}${descriptionOf(segment)}}`;
  const { bar, value, repeatMark, end } = segment;
  const names = tight((bar ?? value)?.start ?? end) + descriptionOf(segment);
  return value ? `${names} ${printSegment(value)}${repeatMark ? '*' : ''}` : names;
}

/** One space between segments, no indent, and at most one blank line in a row. */
export function format({ model, text }: Unit, lineEnd: string): string {
  return model.lines
    .map(({ start, item }, index) => {
      const gap = text.slice(model.lines[index - 1]?.end ?? start, start);
      const followsBlankLine = (gap.match(/\r\n?|\n/g)?.length ?? 0) > 1;
      return `${followsBlankLine ? lineEnd : ''}${item.segments.map(printSegment).join(' ')}${lineEnd}`;
    })
    .join('');
}
