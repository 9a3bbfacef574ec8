import { describe, expect, test } from 'vitest';
import {
  afterMove,
  afterRename,
  callsAt,
  expectDefinition,
  expectReferences,
  linksOf,
  outlineOf,
} from '../../support';

const FILE = 'script.kai';

describe('references', () => {
  test.each([
    '«x»=[]\necho $«‸x» "${«x»[0]} ${#«x»} ${y:-$«x»}" $((«x» + 1)) \'$x\' x',
    'read «x» y\nexport «x» «x»=1\npush «x» x\nunset «‸x»\n«x»[a]=1',
    '«k»=a\nm={"$«k»": 1}\nm[$«‸k»]=${m[k]}\necho ${m[$«k»]} $((m[«k»]))',
    '«x»=1\ncat <<A\n$«‸x»\nA\ncat <<"B"\n$x\nB\n',
    'x=1\nf() { local «x»=$x; «x»=2; echo $«‸x»; }\necho $x',
    'f() { if a; then local «x»=1; fi; echo $«‸x»; }',
    'x=1\nf() { read «x»; echo $«‸x»; }',
    'f() { «x»=1; }\necho $«‸x»',
    'for «x» in "$x"; do echo $«‸x»; done\necho $x',
    '«X»=1 run $«‸X»\necho $X',
    'a $n | scatter --as «n» | b $«‸n» | gather | c $n',
    '«a-b»=1\na=1\necho $«‸a-b» ${«a-b»} "$a-c"',
    'tool t «n»:int { echo $«‸n»; }\nt «n»=1\nother n=1',
    '«f»() { «f»; }\nf=1\nx=$(«‸f» f)\ntimeout 5 «f»',
  ])('%j', (marked) => expectReferences(FILE, marked));
});

describe('definition', () => {
  test('of a global is its first assignment outside a function', () => {
    expectDefinition(FILE, 'f() { x=2; }\n«x»=1\nx=3\necho $‸x');
  });

  test('is found through a cycle of sourced files', () => {
    const files = { 'lib/a.kai': 'source b.kai', 'lib/b.kai': 'source lib/a.kai\n«greet»() { :; }' };
    expectDefinition(FILE, '. lib/a.kai\ngr‸eet', { files });
  });

  test('is found in the script that sources this one', () => {
    expectDefinition('lib.kai', 'echo $‸mode', { files: { [FILE]: '«mode»=1\nsource lib.kai' } });
  });
});

describe('rename', () => {
  const files = {
    'lib.kai': 'echo $mode',
    'other.kai': 'mode=2\ncount=2\nsource lib.kai',
    'alone.kai': 'mode=3',
  };

  test('reaches every script that shares the variable through a library', () => {
    expect(afterRename(FILE, '‸mode=1\nsource lib.kai', 'kind', { files })).toEqual({
      [FILE]: 'kind=1\nsource lib.kai',
      'lib.kai': 'echo $kind',
      'other.kai': 'kind=2\ncount=2\nsource lib.kai',
    });
  });

  test('leaves what the library never names', () => {
    expect(afterRename(FILE, '‸count=1\nsource lib.kai', 'n', { files })).toEqual({
      [FILE]: 'n=1\nsource lib.kai',
    });
  });

  test('a local may take a name that is used elsewhere', () => {
    expect(afterRename(FILE, 'y=1\nf() { local ‸x=1; }', 'y')).toEqual({ [FILE]: 'y=1\nf() { local y=1; }' });
  });

  test.each([
    ['‸x=1', 'a-b', 'cannot name a variable'],
    ['‸x=1', 'done', 'keyword'],
    ['‸x=1', 'PATH', 'set by the shell'],
    ['‸x=1\necho $y', 'y', 'already in use'],
    ['‸x=1\nf() { local y=1; echo $x; }', 'y', 'already in use'],
    ['f() { local ‸x=1; echo $y; }', 'y', 'already in use'],
    ['‸f() { git; }', 'git', 'already in use'],
    ['‸f() { :; }', 'ls', 'hide the builtin'],
    ['‸ls', 'x', 'is a builtin'],
    ['echo $‸1', 'x', 'from the shell'],
    ['echo $‸EDITOR', 'x', 'not declared'],
    ['‸X=1 run', 'Y', 'from its environment'],
    ['a | scatter | b $‸ITEM | gather', 'x', '`--as`'],
    ['g() { echo $x; }\nf() { local ‸x=1; g; }', 'y', 'may count on this one'],
  ])('of %j to %s is refused', (marked, name, reason) => {
    expect(() => afterRename(FILE, marked, name)).toThrow(reason);
  });

  test('to a name of a sourced file is refused', () => {
    expect(() => afterRename(FILE, '‸x=1\nsource lib.kai', 'mode', { files })).toThrow('already in use');
  });
});

test('calls', () => {
  const script = 'a() { b; }\n‸b() { x=$(c); ls; }\nc() { :; }';
  expect(callsAt(FILE, script)).toEqual({ incoming: ['a'], outgoing: ['c'] });
});

test('the outline has functions with their variables, and each global once', () => {
  const script =
    'x=1\nx=2\nf() {\n  local y=1\n  for i in a; do :; done\n  g() { :; }\n}\ntool t n:int { :; }\nfunction';
  expect(outlineOf(FILE, script)).toEqual([
    'variable x',
    'function f',
    '  variable y',
    '  function g',
    'function t',
    '  parameter n',
  ]);
});

describe('sourced paths', () => {
  const files = { 'bin/near.kai': '', 'lib/far.kai': '' };

  test("count from the script's folder, and then from the root", () => {
    const script = 'source near.kai\n. "lib/far.kai"\nsource "$(dirname "$0")/near.kai"\nsource gone.kai';
    expect(linksOf('bin/run.kai', script, { files })).toEqual([
      'near.kai -> bin/near.kai',
      'lib/far.kai -> lib/far.kai',
      'near.kai -> bin/near.kai',
    ]);
  });

  test('follow a file that moves', () => {
    const script = 'source ./near.kai\nsource lib/far.kai';
    expect(afterMove('bin/run.kai', script, { from: 'lib', to: 'my lib' }, { files })).toEqual({
      'bin/run.kai': 'source ./near.kai\nsource "my lib/far.kai"',
    });
    expect(afterMove('bin/run.kai', script, { from: 'bin/run.kai', to: 'run.kai' }, { files })).toEqual({
      'bin/run.kai': 'source ./bin/near.kai\nsource lib/far.kai',
    });
  });
});
