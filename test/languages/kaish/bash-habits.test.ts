import { describe, expect, test } from 'vitest';
import { afterFixAll, messagesOf } from '../../support';
import { current, FILE, mends } from './checks';

describe('words', () => {
  test.each([
    ['x=«`date`»', 'BACKQUOTES', 'x=$(date)'],
    ['run «$dir/a»', 'PASTING', 'run "$dir/a"'],
    ['run «$a"b"»', 'PASTING', 'run "${a}b"'],
    ['run --out=«$dir/a»', 'PASTING', 'run --out="$dir/a"'],
    ['run «"$d"/*.c»', 'PASTING', 'run $(glob "$d/*.c")'],
    ['run «$x[0]»', 'PASTING', 'run ${x[0]}'],
    ['run 93«%»', 'NEEDS_QUOTES', 'run "93%"'],
    ['ping «10.0.0.1»', 'NEEDS_QUOTES', 'ping "10.0.0.1"'],
    ['echo waiting «for» db', 'NEEDS_QUOTES', 'echo waiting "for" db'],
    ['chmod «+x» a', 'NEEDS_QUOTES', 'chmod "+x" a'],
    ['run a«\\» b', 'NEEDS_QUOTES', 'run "a b"'],
    ["run 'it'«\\»''s'", 'NEEDS_QUOTES', 'run "it\'s"'],
    ["run «$'\\t'»", 'NEEDS_QUOTES', 'run "\\t"'],
    ['run «$*»', 'NEEDS_QUOTES', 'run $@'],
    ['run «a/{b,c}»', 'BRACE_EXPANSION', 'run a/b a/c'],
    ['run «"$d"/{b,c}»', 'BRACE_EXPANSION', 'run "$d/b" "$d/c"'],
    ['run «$d{b,c}»', 'BRACE_EXPANSION', 'run "${d}b" "${d}c"'],
    ['run ${s«:2:3}»', 'BASH_EXPANSION', 'run ${s[2:5]}'],
    ['run ${x«:=y}»', 'BASH_EXPANSION', 'run ${x:-y}'],
    [': "${x«:=y}»"', 'BASH_EXPANSION', 'x=${x:-y}'],
    ['run «${?.data}»', 'E015', 'run $(kaish-last)'],
    ['run "$«x。»"', 'E019', 'run "${x}。"'],
    ['run "${a:-«"b"»}"', 'QUOTE_IN_EXPANSION', 'run "${a:-\'b\'}"'],
    [
      'f() {\n  run "$(id)«\'»s"\n}',
      'TEXT_AFTER_SUBSTITUTION',
      'f() {\n  id_output=$(id)\n  run "${id_output}\'s"\n}',
    ],
  ])('%j', mends('error'));
});

describe('tests and conditions', () => {
  test.each([
    ['«[» -f x ] && run', 'SINGLE_BRACKETS', '[[ -f x ]] && run'],
    ['«[» -f x ]]', 'SINGLE_BRACKETS', '[[ -f x ]]'],
    ['[[ «$x» ]]', 'TEST', '[[ -n $x ]]'],
    ['[[ -f a «-a» -f b ]]', 'TEST', '[[ -f a && -f b ]]'],
    ['[[ $x =~ «^(a|b)+$» ]]', 'TEST', "[[ $x =~ '^(a|b)+$' ]]"],
    ['[[ $1 == «--help» ]]', 'NEEDS_QUOTES', '[[ $1 == "--help" ]]'],
    ['test -f a «-o» -f b', 'E020', 'test -f a || test -f b'],
    ['if «(( n > 3 ))»; then run; fi', 'PARENTHESES', 'if [[ $n -gt 3 ]]; then run; fi'],
    ['if a «|» b; then run; fi', 'CONDITION', 'a | b\nif [[ $? -eq 0 ]]; then run; fi'],
    ['if ! a «|» b; then run; fi', 'CONDITION', 'a | b\nif [[ $? -ne 0 ]]; then run; fi'],
    ['if «x=$(a)»; then run; fi', 'CONDITION', 'x=$(a)\nif [[ $? -eq 0 ]]; then run; fi'],
    ['if a; then b; «else if» c; then d; fi', 'UNCLOSED', 'if a; then b; elif c; then d; fi'],
    ['a || «{» b; c; }', 'GROUPING', 'if ! a; then b; c; fi'],
    ['«!» a && b', 'GROUPING', 'if ! a; then b; fi'],
    ['«!» a || b', 'GROUPING', 'if a; then b; fi'],
    ['«!» a', 'GROUPING', 'if ! a; then true; else false; fi'],
  ])('%j', mends('error'));
});

describe('loops and cases', () => {
  test.each([
    ['for «((i=0; i<3; i++))»; do run; done', 'PARENTHESES', 'for i in $(seq 0 2); do run; done'],
    ['for i in «{1..5}»; do run; done', 'BRACE_EXPANSION', 'for i in $(seq 1 5); do run; done'],
    ['«for x»; do run; done', 'SYNTAX', 'for x in $@; do run; done'],
    ['for x in «$xs»; do run; done', 'E012', 'for x in $(values $xs); do run; done'],
    ['«until» a; do run; done', 'UNTIL', 'while ! a; do run; done'],
    ['while read x; do run; done «< f»', 'REDIRECT', 'cat f | while read x; do run; done'],
    ['while read x; do run; done «< <(ls)»', 'REDIRECT', 'ls | while read x; do run; done'],
    ['case $1 in «a)» run\nesac', 'CASE_TERMINATOR', 'case $1 in a) run ;;\nesac'],
    ['case $1 in «true») run ;; esac', 'NEEDS_QUOTES', 'case $1 in "true") run ;; esac'],
    ['case $1 in «--out=*») run ;; esac', 'NEEDS_QUOTES', 'case $1 in "--out="*) run ;; esac'],
  ])('%j', mends('error'));
});

describe('pipes and redirects', () => {
  test.each([
    ['a «|»\n  b', 'LINE_BREAK', 'a | \\\n  b'],
    ['a\n  «|» b', 'LINE_BREAK', 'a \\\n  | b'],
    ['a «|&» b', 'SYNTAX', 'a 2>&1 | b'],
    ['a | «X=1» b', 'SYNTAX', 'a | env X=1 b'],
    ['a «&>>» f', 'REDIRECT', 'a >> f 2>&1'],
    ['a «>&» /dev/null', 'REDIRECT', 'a &> /dev/null'],
    ['«>» f', 'SYNTAX', ': > f'],
    ['echo >&2 «"a b"»', 'SYNTAX', 'echo "a b" >&2'],
    ['«>&2» echo a', 'SYNTAX', 'echo a >&2'],
    ['«( a; b )»', 'PARENTHESES', 'out=$(a; b)'],
  ])('%j', mends('error'));
});

describe('definitions and commands', () => {
  test.each([
    ['function f«()» { run; }', 'FUNCTION_HEADER', 'f() { run; }'],
    ['f()\n«{» run; }', 'LINE_BREAK', 'f() { run; }'],
    ['f() { local «x»; }', 'SYNTAX', 'f() { local x=""; }'],
    ['x=«~/a»', 'SYNTAX', 'x="$HOME/a"'],
    ['xs=«(a b)»', 'PARENTHESES', 'xs=[a b]'],
    ['«xs+=(a)»', 'PARENTHESES', 'push xs a'],
    ['«((i++))»', 'PARENTHESES', 'i=$((i + 1))'],
    ['a={}; «a.b»=1', 'E017', 'a={}; a[b]=1'],
    ['«a-b»=1', 'E019', 'a_b=1'],
    ['«m»[a]=1', 'E016', 'm={}\nm[a]=1'],
    ['«return» 1', 'E009', 'exit 1'],
    ['«../run» a', 'COMMAND_NAME', './../run a'],
  ])('%j', mends('error'));
});

test.each([
  ['run <(a)', 'no process substitution'],
  ['[[ a -nt b ]]', 'no `-nt` test'],
  ['a 2>> f', 'cannot append errors alone'],
  ['pid=$!', '`jobs` lists'],
  ['$tool a', 'must be written out'],
  ['while a | b; do run; done', 'Put it in a function'],
])('%j has no fix, but is named', (text, advice) => {
  expect(messagesOf(FILE, text, current)).toEqual([expect.stringContaining(advice)]);
});

describe('fix all', () => {
  test('gives each variable its own `local`', () => {
    expect(afterFixAll(FILE, 'f() { local a b=2 c; }', current)).toBe(
      'f() { local a=""; local b=2; local c=""; }',
    );
  });

  test.each(['run "$d"/{a,"b c"}', 'run $d/*.c', 'for x in $xs; do run; done'])(
    'leaves %j, whose meaning quotes would change',
    (text) => expect(afterFixAll(FILE, text, current)).toBe(text),
  );
});
