import { expect, test } from 'vitest';
import { rustRegexFault, rustRegexMatches } from '../../server/src/core/rust-regex';
import { markSpans } from '../support/markers';

const raw = String.raw;

test.each([
  '',
  '(?i)a++',
  raw`(?P<n>\pL)\b{end}`,
  '[a-z&&[^x]]',
  '(?x) a # comment',
  '(?-u)a',
  raw`\w{1,32}`,
  `${'('.repeat(250)}a${')'.repeat(250)}`,
])('accepts %s', (source) => expect(rustRegexFault(source)).toBeUndefined());

test.each([
  ['é😀«(?=»a)', 'no look-ahead'],
  [raw`(a)«\1»`, 'no backreferences'],
  ['«*»a', 'nothing here to repeat'],
  ['a\n«(»b\nc', 'never closed'],
  ['(?P<a>x)(?P<«a»>y)', 'an earlier group'],
  [raw`a«\p{Elvish}»`, 'no such property'],
  ['(?-u:«.»)', 'a part of a character'],
  ['a«\\»', 'middle of an escape'],
  ['(?«i»', 'expected flag'],
  [raw`\w{1000}`, '10 MiB'],
])('refuses %j', (marked, reason) => {
  const source = marked.replace(/[«»]/g, '');
  const fault = rustRegexFault(source)!;
  expect(fault.reason).toContain(reason);
  expect(markSpans(source, fault.span ? [fault.span] : [])).toBe(marked);
});

test('matches by the rules of Rust', () => {
  expect(rustRegexMatches(raw`^\d+$`, '٤٢')).toBe(true);
  expect(rustRegexMatches('^[[:alpha:]]+$', 'é')).toBe(false);
  expect(rustRegexMatches('(', 'a')).toBeUndefined();
});

test('a regex built to be slow is only parsed, and never run', () => {
  const slow = `(?i)${raw`[\s\S]`.repeat(1500)}`;
  expect(rustRegexFault(slow)).toBeUndefined();
  expect(rustRegexFault(`${slow})`)?.reason).toContain('closes nothing');
  expect(rustRegexMatches(slow, 'a')).toBeUndefined();
});

test('one request compiles only a few huge regexes, and still finds faults of syntax', () => {
  const refused = Array.from({ length: 200 }, (_, index) => rustRegexFault(raw`\w{${2000 + index}}`));
  expect(refused[0]).toBeDefined();
  expect(refused.at(-1)).toBeUndefined();
  expect(rustRegexFault('(b')?.reason).toContain('never closed');
});
