import { describe, expect, test } from 'vitest';
import { messagesOf } from '../../support';
import { accepts, current, FILE, mends, warns } from './checks';

describe('kaish accepts it, and does something else', () => {
  test.each([
    ['a «&&»\n  b', 'DANGLING_CONNECTIVE', 'a && \\\n  b'],
    ['x=«$HOME/bin»', 'SPLIT_WORD', 'x="$HOME/bin"'],
    ['x=«${y}z»', 'SPLIT_WORD', 'x="${y}z"'],
    ['x«=»', 'BARE_EQUALS', 'x=""'],
    ['x=«-l»', 'BARE_EQUALS', 'x="-l"'],
    ['«x+=1»', 'SPLIT_WORD', 'x=$((x + 1))'],
    ['while «IFS=» read x; do run; done', 'SPLIT_WORD', 'while read x; do run; done'],
    ['for f in «"$d"/*.md»; do run; done', 'SPLIT_WORD', 'for f in $(glob "$d/*.md"); do run; done'],
    ['x=[«a"b"»]', 'SPLIT_WORD', 'x=["ab"]'],
    ['echo «$a-b»', 'SPLIT_WORD', 'echo "$a-b"'],
    ['cut -d, «-f1,3» a', 'SPLIT_WORD', 'cut -d, -f "1,3" a'],
    ['echo «exit»', 'SECOND_STATEMENT', 'echo "exit"'],
    ['echo > f «a»', 'SECOND_STATEMENT', 'echo a > f'],
    ['f() { local a=1 «b»=2; }', 'SECOND_STATEMENT', 'f() { local a=1; local b=2; }'],
    ['a «1>» f', 'DESCRIPTOR', 'a > f'],
    ['run «${a[@]}»', 'BASH_EXPANSION', 'run ${a}'],
    ['for x in "«${a[@]}»"; do run; done', 'BASH_EXPANSION', 'for x in $(values $a); do run; done'],
    ['run «${u.name}»', 'BASH_EXPANSION', 'run ${u[name]}'],
    ['run "got «$*»"', 'BASH_EXPANSION', 'run "got $@"'],
    ['x=«"`date`"»', 'BACKQUOTES', 'x="$(date)"'],
    ['run «007»', 'REWRITTEN_NUMBER', 'run "007"'],
    ['run «1.10»', 'REWRITTEN_NUMBER', 'run "1.10"'],
    ['date «+"%F"»', 'LITERAL_QUOTES', 'date "+%F"'],
  ])('%j', mends('warning'));
  test.each(['«g++» a'])('%j', warns('SPLIT_WORD'));
  test.each(['echo «=» a'])('%j', warns('BARE_EQUALS'));
  test.each(['a «3<» f'])('%j', warns('DESCRIPTOR'));
  test.each(['run "«${f%.c}»"', 'run "«$!»"'])('%j', warns('BASH_EXPANSION'));
  test.each(['run $((2 «**» 8))', 'run $((i«++»))', 'run $((«1.5» * 2))'])('%j', warns('ARITHMETIC'));
});

describe('near a trap, but as meant', () => {
  test.each([
    'cut -d, -f1 a',
    'run 0 10 1.5 "007"',
    'run "costs 5$!" "a\\$*" \'$*\' "try `make` first"',
    'run $((a - -1)) $((${#xs} % 2 == 0))',
    'f() { local a=1; run; }',
  ])('%j', accepts);
});

test.each([
  ['x=$HOME/bin', 'assigns only `$HOME`, and runs `/bin` as a command'],
  ['a &&\nb', 'the next line runs in any case'],
  ['run 007', 'is passed on as `7`'],
  ['echo > f a', '`a` runs as another command'],
])('the Warning on %j says what happens', (text, outcome) => {
  expect(messagesOf(FILE, text, current)).toEqual([expect.stringContaining(outcome)]);
});
