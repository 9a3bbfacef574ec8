import { describe, expect, test } from 'vitest';
import { expectFix, findingsOf, messagesOf } from '../../support';
import { FILE } from './checks';

/** The severities under classic, auto and current, with `-` for no finding. */
const levelsOf = (text: string) =>
  (['classic', 'auto', 'current'] as const)
    .map((dialect) => findingsOf(FILE, text, { dialect })[0]?.split(' ')[0] ?? '-')
    .join(' ');

describe.each([
  [
    'only classic accepts',
    '- information error',
    [
      'tool f { run; }',
      'function f n:int=3 { run; }',
      'set X = 5',
      'set pipefail',
      'a-b=1',
      'run --dry_run',
      'for x in a do run; done',
      'run & > log',
      '[[ a ==\n b ]]',
      'seq 3 | scatter | run',
    ],
  ],
  [
    'only current accepts, and the specification refuses',
    'error error -',
    ['run a = b', 'x = 1', 'run ---', 'while true; do break 0; done', 'tool=1'],
  ],
  [
    'newer than the specification',
    'error - -',
    ['x=[1]', 'f() { run; }', 'for x in a b; do run; done', 'run > a 2> b', '[[ a = b ]]'],
  ],
  [
    'current refuses, and the specification is silent',
    'warning error error',
    ['run $a/b', 'break', 'seq 1 0 9', 'run "$(a)%"'],
  ],
  [
    'wrong in both',
    'error error error',
    ['run `a`', 'run "a', 'if a; then run fi', 'tool f n:list { run; }'],
  ],
])('%s', (_, levels, texts) => {
  test.each(texts)('%j', (text) => expect(levelsOf(text)).toBe(levels));
});

describe('evidence', () => {
  /** `x = 1` is an Error unless the file is known to be current. */
  const provesCurrent = (text: string) => findingsOf(FILE, `x = 1\n${text}`).length === 0;

  test.each([
    'cat <<END\nEND',
    'run 2>&1',
    'run $((1))',
    'run $$',
    'f() { run; }',
    ': a',
    'y={}',
    'run ${y[key]}',
    'run *.md',
    '[[ ! -f a ]]',
    '[[ a in $y ]]',
    'if ! a; then run; fi',
    'test a = b',
    'while a; do run; done | sort',
    'run $(a; b)',
    '名前=1',
  ])('%j shows current', (text) => expect(provesCurrent(text)).toBe(true));

  test.each([
    'function f { run; }',
    'run ./a/b ${y[0]} $(a | b)',
    'case $1 in *) run ;; esac',
    'for y in a b; do run; done',
    'run "$名前"',
  ])('%j does not', (text) => expect(provesCurrent(text)).toBe(false));

  test('a classic form makes Warnings of what only the shell refuses', () => {
    expect(findingsOf(FILE, 'set X = 5\nrun $a/b')).toEqual([
      'information KAISH_CLASSIC_SET',
      'warning KAISH_PASTING',
    ]);
  });

  test('beside evidence of current, a classic form is an Error', () => {
    expect(findingsOf(FILE, 'set X = 5\ny=[1]')).toEqual(['error KAISH_CLASSIC_SET']);
  });
});

test.each([
  ['set X = 5', 'X=5'],
  ['tool f n:int=3 s:string {\n  run\n}', 'f() {\n  local n=${1:-3}\n  local s=$2\n  run\n}'],
  ['run & > log', 'run > log &'],
])('%j is brought up to date', (classic, modern) => expectFix(FILE, classic, modern));

test.each([
  ['run "a', 'unterminated string'],
  ['run ${a', 'unterminated variable reference'],
  ['tool { run; }', "expected tool name after 'tool'"],
  ['run a = b', "unexpected '='"],
  ['while true; do break 0; done', 'break level must be positive'],
  ['[[ ]]', 'empty test expression'],
])('%j is refused in the words of the specification', (text, words) => {
  expect(messagesOf(FILE, text, { dialect: 'classic' })).toEqual([expect.stringContaining(words)]);
});
