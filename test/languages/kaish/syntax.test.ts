import { describe, expect, test } from 'vitest';
import { expectDiagnostics, messagesOf } from '../../support';
import { accepts, current, FILE, mends, refuses, warns } from './checks';

describe('words', () => {
  test.each([
    'run a-b.txt v1.2.3 me@host wait... 30s 2025-11-03 .env @types/node %1',
    'run / /tmp/c++ ./run ../a src/ ~ ~/a 8080:80 https://a.org/b#c 1,3,7',
    'run *.{c,h} [!_]* .git/* a[0] []] *]] a[0]}',
    'run -la --dry-run -F: -d, -d" " -I/usr +%Y-%m - -- -x',
    'run if=x key=$v --key="a b" --key =a then done',
    'run a \\\n  b # note',
    'run 日本語 "é" \'a\nb\'',
  ])('%j', accepts);
  test.each([
    'run «$a$b»',
    'run «"a"\'b\'»',
    'run «.git/HEAD»',
    'run «HEAD~2»',
    'run «1.5s»',
    'run «$10»',
    'run --env=«A=b»',
    'run > «$dir/out»',
    'run -- «-d,»',
    'x=«$a$b»',
    '[[ -f «$d/x» ]]',
  ])('%j', refuses('PASTING'));
  test.each([
    'run «^»a',
    'run «1.txt»',
    'run «--né»',
    'run «int»',
    'for x in «-a»; do run; done',
    'x=«--force»',
  ])('%j', refuses('NEEDS_QUOTES'));
  test.each(['run «9223372036854775808»'])('%j', refuses('HUGE_NUMBER'));
  test.each(['run 9223372036854775807 -9223372036854775808'])('%j', accepts);
  test.each(['run "a"«#»b', 'f() { run; }«#» note'])('%j', refuses('TOUCHING_HASH'));
});

describe('a comma after a bracket', () => {
  test.each([
    '[[ $x == «a,b» ]]',
    '[[ -n $(run «a,b») ]]',
    'x=[$(run «a,b»)]',
    'f() { run «a,b»; }',
    'f() { x=$(run «a,b»); }',
    'f() { run > «a,b»; }',
  ])('%j', refuses('PASTING'));
  test.each([
    '[[ -n $y && $x == a,b ]]',
    '[[ -n "$(run a,b)" ]]',
    'f() { run | run a,b; }',
    'f() {\n  run a,b\n}',
    'f() { for x in a,b; do run; done; }',
  ])('%j', accepts);
  test.each([['[[ -n $(cut «-f1,2») ]]', 'PASTING', '[[ -n $(cut -f "1,2") ]]']])('%j', mends('error'));
});

describe('strings and expansions', () => {
  test.each([
    'run "a \\" \\\\ \\$ \\n \\u00e9 \\d $ `b` c"',
    'run "it\'s $(run "a" \'b\') and $((1 + 2))"',
    'run "$(run \\"a b\\")" "$(run "a\\\\\\"b")"',
    'run ${x[0]} ${x[-1]} ${x[1:3]} ${x[$k]} ${x["a b"]} ${#x} ${x:-} ${x:-a ${y:-b}} ${10}',
    'run "$(a) \'$x\' $(b) (c)"',
    'x=$(case $1 in a) run ;; esac)',
  ])('%j', accepts);
  test.each(['run "«\\u12»"', 'run "«\\ud800»"'])('%j', refuses('BAD_ESCAPE'));
  test.each([
    'run "$(a)«%» full"',
    'run "$(a) took «5.»"',
    'run "$(a) in \'$(b)«\'»"',
    'run "$(a) #1 $(b)«\'»s"',
  ])('%j', refuses('TEXT_AFTER_SUBSTITUTION'));
  test.each(['run "$(run "a «\\"»b\\" c")"', "run \"$(cat <<'END'\nit«'»s done\nEND\n)\""])(
    '%j',
    refuses('NESTED_QUOTES'),
  );
  test.each(['run "$(run "a«\\"» \\"b")"'])('%j', warns('NESTED_QUOTES'));
  test.each([
    'run "$(cat <<\'END\'\na "quoted" word (or two)\nEND\n)"',
    "x=$(cat <<'END'\nit's done\nEND\n)",
  ])('%j', accepts);
  test.each([
    'run «${f%.c}»',
    'run «${!x}»',
    'run «${x=y}»',
    'run "«${x%%:*}»"',
    'run "${x«:+y}»"',
    'run "é «${f%.c}»"',
  ])('%j', refuses('BASH_EXPANSION'));
  test.each(['run "é «${#}»"'])('%j', warns('BASH_EXPANSION'));
  test.each(['run ${#x«[0»}', 'run ${#x[0]«!»}'])('%j', refuses('SYNTAX'));
  test.each(['run ${#x«[0»} ${y[1]}'])('%j', warns('SYNTAX'));
  test.each(['run «${}»', 'run ${x:-«$((»1))}'])('%j', refuses('SYNTAX'));
  test.each(['run $«a。»'])('%j', refuses('E019'));
  test('an operator is named before a colon in its pattern', () =>
    expect(messagesOf(FILE, 'run ${x%%:*}')[0]).toContain('cannot trim'));
});

describe('heredocs', () => {
  test.each([
    'cat <<END | sort\nit\'s "$x" $(run) $((1 + 2))\nEND',
    'cat <<-END\n\ta\n\tEND',
    "cat <<'END'\n$( ${\nEND",
    'cat <<A;\na\nA;',
    'cat <<END\r\na\r\nEND\r\nrun',
    'cat <<END\n$(run # a (b) c) d\nEND',
  ])('%j', accepts);
  test.each([
    ['cat «<<END»\na\n  END', 'UNCLOSED_HEREDOC', 'cat <<END\na\nEND'],
    ['cat «<<END>out»\na\nEND', 'UNCLOSED_HEREDOC', 'cat <<END >out\na\nEND'],
    ['cat «<<\\END»\na\nEND', 'UNCLOSED_HEREDOC', "cat <<'END'\na\nEND"],
    ['cat <<END\n$(run «$((»1)))\nEND', 'SYNTAX', 'cat <<END\n$(run "$((1))")\nEND'],
  ])('%j', mends('error'));
  test.each(["cat «<<END»\nit's 93% text"])('%j', refuses('UNCLOSED_HEREDOC'));
  test.each(['cat <<END «&&»\na\nEND\nrun'])('%j', warns('DANGLING_CONNECTIVE'));
});

describe('lists, records and targets', () => {
  test.each([
    'x=[1, "a" ...$y [b] {k: v}]',
    'x={\n  a: 1, # note\n  "b c": [ *.md ]\n}',
    'x={}; x[a][0]=1; x[$k]=2; x["a b"]=3',
    '[[ -n $y && $x in [a b] ]]',
    'case $1 in a) x=["a"] ;; *.{c,h}) x={k: 1} ;; esac',
  ])('%j', accepts);
  test.each([
    ['x=[a «*.txt»]', 'SYNTAX', 'x=[a *.txt ]'],
    ['x={step: «+1»}', 'SYNTAX', 'x={step: +1 }'],
    ['x={a: «b c»}', 'SYNTAX', 'x={a: "b c"}'],
    ['x={}; x[«done»]=1', 'SYNTAX', 'x={}; x["done"]=1'],
    ['x={}; x«[${k}]»=1', 'SYNTAX', 'x={}; x[$k]=1'],
    ['case $1 in a) x=[«{»k: 1}] ;; esac', 'SYNTAX', 'case $1 in a) \nx=[{k: 1}] ;; esac'],
  ])('%j', mends('error'));
  test.each([
    'x={}; x«[$1]»=1',
    'x={}; x[a][«$k»]=1',
    '[[ -n $y && $x in «{»a: 1} ]]',
    '[[ -n $y && $x in «[[1],» [2]] ]]',
  ])('%j', refuses('SYNTAX'));
  test.each(['x=[1]; x[«0:2»]=1'])('%j', warns('SYNTAX'));
  test.each(['[[ -n $y && $x in «[a,b]» ]]', 'case $1 in a) x=«[]» ;; esac'])('%j', warns('SPLIT_WORD'));
  test.each(['run «[1» 2]', 'run «{a:» 1}'])('%j', refuses('LIST_AS_ARGUMENT'));
  test.each(['«done»=1', '«int»() { run; }'])('%j', refuses('RESERVED_NAME'));
  test.each(['«a#b»=1'])('%j', refuses('E018'));
});

describe('statements', () => {
  test.each([
    'f() { run a }',
    'a & b; x=1 y=2',
    'if [[ -f x ]] then run; elif ! a && b; then run; else run; fi',
    'for s in plan do act; do run; done | sort &',
    'A=1 B="b" run | sort > out 2>&1',
    'run "a"2>&1; run $(b)2> log',
    'set -euo pipefail; set +e',
    'case $1 in\n  (a | \\\n   b) run ;;\n  -h|"x"*) ;;\nesac',
    'case $1 in\n  a | \\\n  b) run ;;\n  *) case $2 in c) ;; esac ;;\nesac',
    'while true; do f() { break; }; done',
    '[[ $x == []] ]]',
  ])('%j', accepts);
  test.each([
    'run «|»',
    'run «>»',
    '«[[ -f x ]]» | sort',
    'for «$x» in a; do run; done',
    'set «--» a',
    'while true; do break «$n»; done',
  ])('%j', refuses('SYNTAX'));
  test.each(['cat a | «LANG=» sort "b"', 'x=«$HOME/bin» "$a" > b'])('%j', warns('SPLIT_WORD'));
  test.each(['cat < a «<<< b»', 'run «2>>» log', 'run «3>&1»'])('%j', refuses('REDIRECT'));
  test.each(['«[[ ]]»', '[[ «-s» f ]]', '[[ a «==» ]]', '[[ «( -f a )» ]]'])('%j', refuses('TEST'));
  test.each(['while a «|» b; do run; done', 'if a; «b»; then run; fi'])('%j', refuses('CONDITION'));
  test.each(['«$tool» a', '«--force»'])('%j', refuses('COMMAND_NAME'));
  test.each(['f() { «break»; }'])('%j', refuses('E008'));
  test.each(['while true; do break «2»; done'])('%j', warns('E008'));
  test.each(['seq 3 | «scatter» | run'])('%j', refuses('E014'));
  test.each([['f() { grep «return» a | sort; }', 'SECOND_STATEMENT', 'f() { grep "return" a | sort; }']])(
    '%j',
    mends('error'),
  );
});

describe('one mistake gives one Error', () => {
  test.each([
    ['«if» a; then\n  run\nrun', 'UNCLOSED', 'if a; then\n  run\nfi\nrun'],
    ['if a; then\n  «if» b; then\n    run\nfi', 'UNCLOSED', 'if a; then\n  if b; then\n    run\n  fi\nfi'],
    ['run «"»a\nrun "b"', 'UNCLOSED', 'run "a"\nrun "b"'],
    ['run "«$(»date"', 'UNCLOSED', 'run "$(date)"'],
    ['x=«[»a b\nrun; run', 'UNCLOSED', 'x=[a b]\nrun; run'],
    ['[[ -f a «]»', 'UNCLOSED', '[[ -f a ]]'],
    ['[[ $x == *.c«]]» && run', 'UNCLOSED', '[[ $x == *.c ]] && run'],
    ['$x == a «]]»', 'SYNTAX', '[[ $x == a ]]'],
    ['«if» a\n  run\nfi', 'SYNTAX', 'if a; then\n  run\nfi'],
    ['if a «then»\n  run\nfi', 'MISSING_SEPARATOR', 'if a; then\n  run\nfi'],
    ['if a; then run «fi»', 'MISSING_SEPARATOR', 'if a; then run; fi'],
    ['for x in a; do run; «fi»', 'SYNTAX', 'for x in a; do run; done'],
    ['if a; then«;» run; fi', 'SYNTAX', 'if a; then run; fi'],
    ['f() {\n  # note\n  «;»run\n}', 'SYNTAX', 'f() {\n  # note\n  run\n}'],
    ['sleep 3\n«&» run', 'LINE_BREAK', 'sleep 3 \\\n& run'],
  ])('%j', mends('error'));
  test.each(['a; «then»\n  run\nelse\n  run\nfi', 'select x in a; «do» run; done'])(
    '%j',
    refuses('UNOPENED'),
  );
  test.each(['«f»()\n  run\n}'])('%j', refuses('FUNCTION_HEADER'));
  test.each(['while a\ndo x=«${»y; done', 'case $1 in\n  «"»a) run ;;\nesac'])('%j', refuses('UNCLOSED'));
  test('and two give two', () =>
    expectDiagnostics(
      FILE,
      'a; «then» b; fi\n«fi»\nrun «$a/b»',
      ['error KAISH_UNOPENED', 'error KAISH_UNOPENED', 'error KAISH_PASTING'],
      current,
    ));
});
