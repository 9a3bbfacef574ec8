import { describe, expect, test } from 'vitest';
import { builtins } from '../../../server/src/languages/kaish/vocabulary/builtins';
import { expectDiagnostics, expectFix, findingsOf, messagesOf } from '../../support';
import { accepts, current, FILE, refuses } from './checks';

test('no builtin has one spelling for two flags', () => {
  for (const { name, flags } of builtins().values()) {
    const spellings = flags.flatMap((flag) => flag.spellings);
    expect(new Set(spellings).size, name).toBe(spellings.length);
  }
});

describe('operands', () => {
  test.each(['seq 1 «0» 9', 'seq -s , 1 «"0.0"» 9', 'seq -w 9 «0» 1'])('%s', refuses('E004'));
  test.each(['«diff a»', '«diff»', '«diff -C 5 a»', '«diff a b c»', '«diff -C5 a k=v»'])(
    '%s',
    refuses('E011'),
  );
  test.each(['test -f a «-a» -f b', 'test a «-o» b', 'test ! «-a» b', 'test «"("» a = b ")"'])(
    '%s',
    refuses('E020'),
  );
  test.each([
    'seq 0 9',
    'seq 1 $step 9',
    'diff -C 5 a b',
    'diff -qC5 a b',
    'diff -C -q 5 a b',
    'diff *.txt',
    'diff -- -a b',
    'test -n -a',
    'test -a = -a',
    'test -f "$a" -o -f b',
    '/v/bin/diff a',
    'source $(diff a)',
  ])('%s is accepted', accepts);

  test('the value of an unknown flag is named as the cause', () => {
    expect(messagesOf(FILE, 'diff -U 5 a b')[0]).toContain('no flag `-U`, so the word after that counts');
  });

  test('a function of the same name lifts the warnings, but not the refusals', () => {
    expect(findingsOf(FILE, 'diff() { echo; }\ndiff --brief a')).toEqual(['error KAISH_E011']);
  });

  test('classic kaish has no validator', () => {
    expect(findingsOf(FILE, 'seq 1 0 9', { dialect: 'classic' })).toEqual(['warning KAISH_E004']);
  });

  test('a compound test is split', () => {
    expectFix(FILE, 'test -f a -a -f b -a -d c', 'test -f a && test -f b && test -d c');
  });
});

describe('grep', () => {
  test.each([
    'grep "main«(»" f',
    String.raw`grep 'main«\(»' f`,
    String.raw`grep "\t\"«(»" f`,
    "grep '«*».txt'",
    "grep -iE 'a«(?=»b)'",
    "grep -A 2 '[«z-a»]' f",
    String.raw`grep '(a)«\1»'`,
  ])('%s', refuses('E005'));
  test.each(['grep -F "main(" f', 'grep -iF "("', String.raw`grep -E 'main\('`, 'grep "$x("', 'grep a "("'])(
    '%s is accepted',
    accepts,
  );

  test('the advice is a class, since kaish drops a backslash', () => {
    expect(messagesOf(FILE, 'grep "main("')).toEqual([
      'The regex is not valid: this `(` is never closed. For a plain `(`, write `[(]`.',
    ]);
    expectFix(FILE, String.raw`grep 'main\('`, "grep 'main[(]'");
    expectFix(FILE, 'grep -n "main("', 'grep -F -n "main("', { title: '-F' });
  });
});

describe('sed', () => {
  test.each([
    "sed '«s/a/b»'",
    "sed «''»",
    "sed '/a/«!»d'",
    "sed '«1,3»'",
    "sed '«/a»'",
    "sed 's/a/b/«x»'",
    "sed 's/a/b/«0»'",
    "sed 's/a«(»/b/'",
    "sed 'y/«abc/de»/'",
    "sed -e p -e '«N»' f",
    "sed -n '/«[»/p'",
  ])('%s', refuses('E006'));
  test.each([
    "sed 's|a/b|c|gI; 2,$d'",
    "sed -n '/a/,/b/ p'",
    "sed '$a any; text {'",
    String.raw`sed 's/\(a\)\/b/\1/2'`,
    String.raw`sed -E 's/\(//'`,
    String.raw`sed 'y/a\//bc/'`,
    'sed -e "$x" -e N',
    'sed -e p Notes',
  ])('%s is accepted', accepts);

  test('fixes', () => {
    expectFix(FILE, "sed 's/a/b' f", "sed 's/a/b/' f");
    expectFix(FILE, "sed -i '' 's/a/b/' f", "sed -i 's/a/b/' f");
  });
});

describe('jq', () => {
  test.each([
    ['.a «|»', 'needs a value after'],
    ['«[».a', 'never closed'],
    ['.a«)»', 'closes nothing'],
    ['«"»a', 'never closed'],
    ['.a «length»', 'another operator before `length`'],
    ['.a «||» .b', 'Write `or`'],
    ['«selcet»(.a)', 'Did you mean `select`?'],
    ['«name»', 'write `.name`'],
    ['.content-«kind»', 'key with a dash'],
    ['.[] | «@csv»', 'join(",")'],
    ['«sort_by»', 'takes 1 argument in jq, not 0'],
    ['.[«$i»]', '--arg i "$i"'],
    ['«if» .a then 1 else 2', 'never closed'],
    ['if .a «else» 1 end', 'out of place'],
    ['.a[]«.»', 'needs a key'],
    ['.a«.0»', '`.[0]`'],
    [String.raw`"\(«nope»)"`, 'has no `nope`'],
  ])('%s', (filter, words) => {
    refuses('E007')(`jq '${filter}'`);
    expect(messagesOf(FILE, `jq '${filter}'`)[0]).toContain(words);
  });
  test.each([
    '.',
    '.a.b[0]?.c[1:]',
    '{name, if: .end, "a b": 1, (.k): [],}',
    'reduce .[] as {a: $x} (0; . + $x)',
    '. as [$a, $b] | $a - -$b',
    'if .a then 1 elif .b then 2 end | not',
    String.raw`@base64 "x\(.a | "\(.)")" # note`,
    'try error("x") catch .',
    'def twice(f): f | f; twice(. + 1)',
    '."a-b" // empty',
  ])('%s is accepted', (filter) => accepts(`jq '${filter}'`));

  test('a filter with arguments is not judged', () => accepts("jq --arg a b '$a | nope'"));
});

describe('flags', () => {
  const warns = (marked: string, words: string) => {
    expectDiagnostics(FILE, marked, ['warning KAISH_W001'], current);
    expect(messagesOf(FILE, marked)[0]).toContain(words);
  };
  test.each([
    ['grep «--invert-match» a', 'Did you mean `--invert`?'],
    ['sort «--revrese»', 'Did you mean `--reverse`?'],
    ['cp «-R» a b', 'Did you mean `-r`?'],
    ['ls -la«Z»', 'has no flag `-Z`'],
    ['cat «-A» f', 'It takes `-n`.'],
    ['find . «-newer» f', 'has no flag `-newer`'],
    ['sort «-h» f', 'only print its help'],
    ['echo «-e» "a"', 'Double quotes'],
    ['timeout 5 cargo build «--release» -q', '`cargo` never gets it'],
  ])('%s', warns);
  test.each([
    'ls -la --json',
    'find . -name "*.rs" -type f',
    'cut -d: -f1',
    'head -n5',
    'grep --help',
    'kill -TERM %1',
    'set -eu',
    'echo -- -x',
    'timeout 5 -- cargo build --release',
    'git --anything',
  ])('%s draws nothing', accepts);

  test('fixes', () => {
    expectFix(FILE, 'cp -nR a b', 'cp -nr a b');
    expectFix(FILE, 'timeout 5 cargo -q', 'timeout 5 -- cargo -q');
    expectFix(FILE, 'wc --lines=3 f', 'wc --lines f');
  });

  test('a count is a whole number', () => {
    expectDiagnostics(FILE, 'head -n «1.5»', ['warning KAISH_E003']);
  });
});
