import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inlineCode, toMarkdown } from '../../server/src/core/features/markup';
import { difference, splitsPair } from '../../server/src/core/text/difference';
import { Lines } from '../../server/src/core/text/lines';
import { MappedTextBuilder } from '../../server/src/core/text/offset-map';
import { applyEdits, span } from '../../server/src/core/text/span';
import { nearestName } from '../../server/src/core/text/suggest';
import { runs } from '../support/random';

const texts = fc
  .array(fc.constantFrom('a', 'b', '\n', '\r', '😀', '😁', 'x'.repeat(3000)))
  .map((parts) => parts.join(''));

test('the difference of two texts turns one into the other, and splits no pair', () => {
  const property = fc.property(texts, texts, texts, (shared, left, right) => {
    const [before, after] = [shared + left + shared, shared + right + shared];
    const edit = difference(before, after);
    expect(applyEdits(before, [edit])).toBe(after);
    expect([splitsPair(before, edit.span.start), splitsPair(before, edit.span.end)]).toEqual([false, false]);
  });
  fc.assert(property, runs(300));
});

test('LF, CRLF and a lone CR each end a line', () => {
  const lines = new Lines('a\r\n\rb\n\nc');
  expect([0, 1, 2, 3, 4].map((line) => lines.spanOf(line))).toEqual([
    span(0, 1),
    span(3),
    span(4, 5),
    span(6),
    span(7, 8),
  ]);
  expect(lines.lineEnd).toBe('\r\n');
});

describe('an offset map', () => {
  // The source is `"a\u0020b` + `  c"`, with the indent dropped.
  const builder = new MappedTextBuilder();
  builder.add('a', span(1, 2));
  builder.add(' ', span(2, 8));
  builder.add('b', span(8, 9));
  builder.add('c', span(11, 12));
  const { map } = builder.build(span(1, 12));

  test('never cuts an escape in half', () => {
    expect([map.toOuter(span(1, 2)), map.toOuter(span(2, 3))]).toEqual([span(2, 8), span(8, 9)]);
    expect([2, 5, 8].map((offset) => map.toInner(offset))).toEqual([1, 1, 2]);
  });

  test('leaves dropped text out of the edges of a span, and out of its pieces', () => {
    expect([map.toOuter(span(3, 4)), map.toOuter(span(4))]).toEqual([span(11, 12), span(12)]);
    expect(map.piecesOf(span(2, 4))).toEqual([span(8, 9), span(11, 12)]);
  });
});

test('a near name is another letter case first, then a slip that fits its length', () => {
  expect(nearestName('GUID', ['GUIDE', 'Guid'])).toBe('Guid');
  expect(nearestName('itn', ['int', 'long'])).toBe('int');
  expect(nearestName('ab', ['ac'])).toBeUndefined();
});

test("users' text stays text in Markdown", () => {
  expect(inlineCode('`a`\nb')).toBe('`` `a` b ``');
  expect(toMarkdown([{ code: '```\n# a' }], 'fuse')).toBe('````fuse\n```\n# a\n````');
  expect(toMarkdown([{ userText: '![a](https://b) <i>' }], '')).toBe('\\!\\[a\\](https\\://b) \\<i\\>');
});

test('lines built on an earlier version equal fresh ones', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '\n', '\r', '😀') });
  const spansOf = (lines: Lines) => Array.from({ length: lines.count }, (_, line) => lines.spanOf(line));
  const property = fc.property(texts, texts, texts, texts, (head, removed, inserted, tail) => {
    const text = head + inserted + tail;
    expect(spansOf(new Lines(text, new Lines(head + removed + tail)))).toEqual(spansOf(new Lines(text)));
  });
  fc.assert(property, runs(500));
});

test.each([
  ['a\r\nb\n', '\r\n'],
  ['"a\rb"\nc', '\n'],
  ['"a\rb"', '\n'],
  ['a\rb\r', '\r'],
])('the line end of %j is %j', (text, lineEnd) => expect(new Lines(text).lineEnd).toBe(lineEnd));
