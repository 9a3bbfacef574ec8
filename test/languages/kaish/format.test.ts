import { expect, test } from 'vitest';
import { formatted } from '../../support';
import { FILE } from './checks';

const format = (text: string) => formatted(FILE, text, { verbatim: true });

test.each([
  ['run   a  |sort&&b ;c', 'run a | sort && b; c\n'],
  [
    'if a;then\nb\n      elif c ; then\nd\nelse\n# why\ne\n  fi',
    'if a; then\n  b\nelif c; then\n  d\nelse\n  # why\n  e\nfi\n',
  ],
  ['f(){\nfor x in a\ndo\nrun\ndone\n}', 'f() {\n  for x in a\n  do\n    run\n  done\n}\n'],
  ['case $1 in\na|b) run;;\n*)\nrun\n;;\nesac', 'case $1 in\n  a|b) run ;;\n  *)\n    run\n    ;;\nesac\n'],
  ['x=[\n1,2\n{a: 1}\n    ]', 'x=[\n  1, 2\n  {a: 1}\n]\n'],
  ['x=$(\nrun\n)', 'x=$(\n  run\n)\n'],
  ['run a\\\n        b \\\n| sort', 'run a \\\n  b \\\n  | sort\n'],
  ['\n\na\n\n\n\nb  \n\n', 'a\n\nb\n'],
  ['if a; then\r\nb\r\nfi', 'if a; then\r\n  b\r\nfi\r\n'],
])('%j', (text, expected) => {
  expect(format(text)).toBe(expected);
  expect(format(expected)).toBe(expected);
});

test.each([
  ['strings', 'run "a   $(b   c)" \'d\n     e\' ${x:-f   g}\n'],
  ['heredocs', 'if a; then\n  cat <<END\n      a   b  \n\n\n\nEND\nfi\n'],
  ['the blanks before a comment', 'a      # one\nbcdef  # two\n'],
  ['pieces that touch', 'cut -d, -d" " >out\n'],
  ['a blank that ends a delimiter', 'cat <<END ; run\nEND\n'],
])('keeps %s', (_, text) => expect(format(text)).toBe(text));

test('a script with a syntax error is refused', () => {
  expect(() => format('if a; then\nrun')).toThrow(/syntax/);
});
