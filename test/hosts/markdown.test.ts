import { expect, test } from 'vitest';
import { languages } from '../../server/src/languages';
import { afterAccepting, expectDiagnostics, expectFix, hoverAt, open } from '../support';

const file = 'notes.md';

const regionsOf = (text: string) => open(file, text, { verbatim: true }).analysis.units;

test.each(languages)('finds a fence of $id', ({ id }) => {
  expect(regionsOf(`~~~${id}\nx\n~~~\n`).map(({ language }) => language.id)).toEqual([id]);
});

test.each([
  ['```malachi\na\n\nb\n```', 'a\n\nb\n'],
  ['\uFEFF~~~~ Malachi title="x"\n~~~\n```\n~~~~~\n', '~~~\n```\n'],
  ['  ```malachi\n a\n    b\n  ```', 'a\n  b\n'],
  ['1. ```malachi\n   a\n\n   b\n   ```', 'a\n\nb\n'],
  ['> - x\n>\n>   ```malachi\n>   a\n>   ```', 'a\n'],
  ['> ```malachi\n> a\nb', 'a\n'],
  ['- ```malachi\n\ta\n  ```', '  a\n'],
  ['```malachi\r\na\r\nb\r\n```\r\n', 'a\nb\n'],
  ['```malachi\na', 'a'],
  ['```malachi\n```', ''],
])('reads %j', (text, code) => expect(regionsOf(text).map((unit) => unit.text)).toEqual([code]));

test.each([
  '    ```malachi\n    <\n    ```',
  '````markdown\n```malachi\n<\n```\n````',
  '```malachi-like\n<\n```',
  '```malachi <` in a line```',
  '<!--\n```malachi\n<\n```\n-->',
])('finds nothing in %j', (text) => expect(regionsOf(text)).toEqual([]));

test('an Error is a Warning, on its own text', () => {
  expectDiagnostics(file, '> ```malachi\r\n> !go\r\n>   <a: «nope»()>\r\n> ```', [
    'warning MALACHI_UNKNOWN_FILTER',
  ]);
});

test("an inserted line break gets the fence's prefix and the file's line end", () => {
  expectFix(
    file,
    '> 1. ```malachi\r\n>    [\r\n>    <a>\r\n>    ```',
    '> 1. ```malachi\r\n>    [\r\n>    <a>\r\n>    ]\r\n>    ```',
  );
});

test('features answer inside a fence, and not on its markers', () => {
  expect(afterAccepting(file, '> ```malachi\n> <a: noc‸\n> ```', 'nocase')).toBe(
    '> ```malachi\n> <a: nocase()\n> ```',
  );
  expect(hoverAt(file, '- ```malachi\n  <«‸a»>\n  ```')).toContain('Required capture');
  expect(hoverAt(file, '```malachi\n<a>\n‸```')).toBeUndefined();
});

test('a comment above a fence silences all of it', () => {
  expectDiagnostics(
    file,
    '<!-- quintet: ignore MALACHI_UNKNOWN_FILTER -->\n\n```malachi\n!go\n<a: nope()>\n```',
  );
});
