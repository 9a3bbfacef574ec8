import { expect, test } from 'vitest';
import { foldsOf, outlineOf } from '../../support';
import { FILE } from './checks';

test('functions hold their locals, and a global is listed once', () => {
  const text = `
    count=0
    build() {
      local target=$1
      count=1
      for file in a b; do run; done
    }
    function clean { run; }
    count=2
  `;
  expect(outlineOf(FILE, text)).toEqual([
    'variable count',
    'function build',
    '  variable target',
    'function clean',
  ]);
});

test('a classic tool holds its parameters', () => {
  expect(outlineOf(FILE, 'tool greet name:string { run; }')).toEqual(['function greet', '  parameter name']);
});

test('the code below a mistake is still listed', () => {
  expect(outlineOf(FILE, 'run "a\nx=[1\nf() { run; }')).toEqual(['variable x', 'function f']);
});

test('bodies and literals fold, with their closers left in view', () => {
  expect(foldsOf(FILE, 'f() {\n  x=[\n    1\n  ]\n}\nwhile a; do\n  b\ndone\n')).toEqual([
    '1-4',
    '2-3',
    '6-7',
  ]);
});
