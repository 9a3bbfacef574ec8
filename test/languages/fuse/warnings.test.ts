import { describe, expect, test } from 'vitest';
import { expectDiagnostics, expectFix, messagesOf } from '../../support';

const FILE = 'main.fuse';
const LIGHT = 'enum Light:\n  Red\n  Blink(Bool)\n';

describe('flow', () => {
  test.each([
    'fn one(on: Bool) -> Int:\n  if on: return 1\n  else: return 0',
    'fn one() -> Int:\n  while true:\n    return 1',
    'type Gone:\n  why: String\nfn one() -> Int!Gone:\n  null ?! Gone(why="")',
    'fn one(on: Bool) -> Int:\n  match on:\n    true -> 1\n    false -> 0',
    'fn one(n: Int) -> Int:\n  match n:\n    0 -> 1\n  return n',
  ])('finds nothing in %s', (text) => expectDiagnostics(FILE, text));

  test.each([
    'fn one() -> «Int»:\n  while true:\n    break',
    'fn one(n: Int) -> «Int»:\n  match n:\n    0 -> 1',
    'fn one(all: List<Int>) -> «Int»:\n  for n in all:\n    return n',
  ])('misses a return in %s', (text) => expectDiagnostics(FILE, text, ['warning FUSE_MISSING_RETURN']));

  test('dead code is marked as one range', () => {
    const text = 'fn run():\n  while true:\n    break\n    «print(1)\n    print(2)»\n  print(3)\n';
    expectDiagnostics(FILE, text, ['warning FUSE_UNREACHABLE_CODE']);
  });
});

describe('match', () => {
  const matching = (arms: string) => `${LIGHT}fn wait(light: Light?) -> Int:\n  match light:\n    ${arms}`;

  test('names a missing case however deep it lies', () => {
    const text = matching('None -> 0\n    Some(Red) -> 1\n    Some(Blink(true)) -> 2');
    expect(messagesOf(FILE, text)).toEqual([expect.stringContaining('no arm for `Some(Blink(false))`')]);
  });

  test('adds the missing arms', () => {
    expectFix(FILE, matching('Some(_) -> 1\n'), matching('Some(_) -> 1\n    None -> 0\n'));
  });

  test('a variant written with its enum binds, and hides no further finding', () => {
    const text = `${LIGHT}fn wait(light: Light) -> Int:\n  match light:\n    «Light.Red» -> 1\n    Blink(_) -> 2`;
    expectDiagnostics(FILE, text, ['warning FUSE_VARIANT_BINDS']);
  });

  test('an arm after one that takes everything is never reached', () => {
    expectDiagnostics(FILE, matching('_ -> 1\n    «None» -> 0'), ['warning FUSE_UNREACHABLE_CODE']);
  });
});

describe('what the compiler does not look at', () => {
  test('mistakes in the arguments of print and assert are Warnings', () => {
    expectDiagnostics(FILE, 'app "a":\n  log(«missing», 1 + «true»)\n  assert(«1»)', [
      'warning FUSE_UNKNOWN_NAME',
      'warning FUSE_WRONG_OPERAND',
      'warning FUSE_TYPE_MISMATCH',
    ]);
  });

  test('literals are held against ranges and regexes', () => {
    const text = `
      type Slug:
        text: String(1..3, regex("^[a-z]+$"))
      fn all() -> List<Slug>:
        return [Slug(text="abc"), Slug(text=«"abcd"»), Slug(text=«"A"»)]
    `;
    expectDiagnostics(FILE, text, ['warning FUSE_OUTSIDE_REFINEMENT', 'warning FUSE_OUTSIDE_REFINEMENT']);
  });

  test('routes that differ only in the names of parameters repeat', () => {
    const text = `
      service Shop at "/":
        get "/{id: Int}" -> Int:
          return id
        get «"/{key: Int}"» -> Int:
          return key
    `;
    expectDiagnostics(FILE, text, ['warning FUSE_REPEATED']);
  });

  test('a variable that is only written is faded, and its fix renames every place', () => {
    const text = 'fn run(unused: Int):\n  var «count» = 0\n  count = 1';
    expectDiagnostics(FILE, text, ['hint FUSE_UNUSED_VARIABLE']);
    expectFix(FILE, text, 'fn run(unused: Int):\n  var _count = 0\n  _count = 1');
  });
});
