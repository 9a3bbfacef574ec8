import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tryOut } from '../../support';

const file = 'command.malachi';

/** Model-written commands and messages, with what the real library made of them. */
const recorded = readFileSync(new URL('matches.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(recorded)('$pattern on $input', ({ pattern, input, captures, rest }) => {
  for (const dialect of ['current', 'auto'] as const)
    expect(tryOut(file, pattern, input, { dialect }).data).toEqual({ captures, rest });
});

test.each([
  ['<n+: /^\\d+$/>', '2 cups', null, null],
  ['<n+: /^\\d+$/>', '2 3 ', { n: ['2', '3'] }, ' '],
  ['{<flags*: starts("-")> <words*>}', '-a -b', { flags: ['a'], words: ['-b'] }, ''],
  ['[<flags*: starts("-")> <words*>]', '-a -b', { flags: ['a', 'b'] }, ''],
  ['\\{ <item>', '{ cup', { item: 'cup' }, ''],
  ['<t+: ends("s")>', '5s 9s x', { t: ['5', '9'] }, ' x'],
  ['<t: ends("s"), notrim()>', '5s', { t: '5s' }, ''],
  ['<wet*> done', 'done', {}, ''],
  ['<n+>', 'x '.repeat(60), { n: Array(60).fill('x') }, ' '],
])('under classic, %s on %j', (pattern, input, captures, rest) => {
  expect(tryOut(file, pattern, input, { dialect: 'classic' }).data).toEqual({ captures, rest });
});

test('the report gives the captures and the rest, or where matching stopped', () => {
  const reportOn = (input: string) => tryOut(file, '!move <what> to <where+: /^[a-z]/>', input).report;
  expect(reportOn('!move cup to a b 3')).toBe('Match.\n  what = "cup"\n  where = ["a","b"]\nRest: " 3"');
  expect(reportOn('!move cup on a')).toBe(
    'No match: expected `to` at `on a`.\nCaptured until then:\n  what = "cup"',
  );
  expect(reportOn('!move')).toBe('No match: expected a value for `<what>` at the end of the message.');
});

test('a group that fails names the member that it lacks, or else what follows it', () => {
  expect(tryOut(file, '{<a> <b>} x', '1').report).toContain('a value for `<b>` at the end');
  expect(tryOut(file, '{<a> <b>} x', '1 2 y').report).toContain('expected `x` at `y`');
});

test('looking ahead does not take exponential time', () => {
  const pattern = `${'<a*: "x"> '.repeat(15)} never`;
  expect(tryOut(file, pattern, 'x '.repeat(30)).report).toContain('expected `never`');
});

test.each([
  ['<a: nope()>', 'x', 'has an Error'],
  ['{<a*: "">}', 'x', 'loop for ever'],
  ['<a?: "x"> '.repeat(400), 'x '.repeat(400), 'too many segments'],
  ['[<a*>] [<b*: starts("x")>] never', 'xx '.repeat(5000), 'too many steps'],
])('gives no answer, but a reason (%#)', (pattern, input, reason) => {
  const { succeeded, report } = tryOut(file, pattern, input);
  expect(report).toContain(reason);
  expect(succeeded).toBe(false);
});
