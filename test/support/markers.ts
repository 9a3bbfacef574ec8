import { applyEdits, insert, type Span } from '../../server/src/core/text/span';

/** Drops the indent of a template literal that starts with a line break. Other text is left as it is. */
export function dedent(text: string) {
  if (!text.startsWith('\n')) return text;
  const body = text.slice(1).replace(/(?<=^|\n) *$/, '');
  const indent = Math.min(...[...body.matchAll(/^ *(?=[^ \r\n])/gm)].map(([spaces]) => spaces.length));
  return Number.isFinite(indent)
    ? body.replace(new RegExp(`^ {1,${indent || 1}}`, 'gm'), indent ? '' : '$&')
    : text;
}

/** Takes the marks out of a text: `‸` is the cursor, and `«...»` a span. */
export function readMarks(marked: string) {
  const source = dedent(marked);
  const cursor = source.replace(/[«»]/g, '').indexOf('‸');
  return {
    text: source.replace(/[«»‸]/g, ''),
    cursor: cursor < 0 ? undefined : cursor,
    withSpans: source.replace('‸', ''),
  };
}

/** Puts `«...»` around each span, so that a failure shows what the user would see. */
export function markSpans(text: string, spans: readonly Span[]) {
  const closers = spans.filter(({ start, end }) => start < end).map(({ end }) => insert(end, '»'));
  return applyEdits(text, [
    ...closers,
    ...spans.map(({ start, end }) => insert(start, start < end ? '«' : '«»')),
  ]);
}
