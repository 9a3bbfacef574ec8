import { describe, expect, test } from 'vitest';
import { expectDiagnostics, expectFix, messagesOf } from '../../support';

const FILE = 'script.kai';
const quiet = (text: string) => expectDiagnostics(FILE, text, [], { dialect: 'current' });

describe('the root of a subscripted assignment', () => {
  test.each([
    '«m»[a]=1\nm[b]=2',
    'if true; then m={}; fi\n«m»[a]=1',
    'f() { «m»[a]=1; }\nm={}',
    'read m\n«m»[a]=1',
    'export m=1\n«m»[a]=1',
    'for m in a; do :; done\n«m»[a]=1',
  ])('is unbound in %j', (marked) => expectDiagnostics(FILE, marked, ['error KAISH_E016']));

  test.each([
    'm={}\nf() { if true; then m[a]=1; fi; }',
    'f() { local m={}; m[a]=1; }',
    'x=$(m={})\nm[a]=1',
    'true && m={}\nm[a]=1',
    'for m in a; do m[a]=1; done',
    'PATH[0]=1',
    'caf\u00e9={}\ncafe\u0301[a]=1',
  ])('is bound in %j', quiet);

  test('a sourced file does not bind it, and the message says so', () => {
    const options = { files: { 'lib.kai': 'm={}' } };
    expect(messagesOf(FILE, 'source lib.kai\nm[a]=1', options)[0]).toContain('is set in a sourced file');
    expectFix(FILE, 'source lib.kai\nm[a]=1', 'source lib.kai\nm=$m\nm[a]=1', options);
  });

  test('the fix makes it outside the loop', () => {
    expectFix(FILE, 'for k in a b; do\n  m[$k]=1\ndone', 'm={}\nfor k in a b; do\n  m[$k]=1\ndone');
  });
});

describe('names in mixed scripts', () => {
  test.each(['«P\u0410TH»=1', 'for «n\u0430me» in a; do :; done', 'read «us\u0435r»'])('%s', (marked) =>
    expectDiagnostics(FILE, marked, ['warning KAISH_W007']),
  );
  test.each(['имя=1', 'user名前=1', 'café_1=1', 'id번호=1'])('%s is fine', quiet);

  test('the odd letter is named', () => {
    expect(messagesOf(FILE, 'P\u0410TH=1')[0]).toContain('(U+0410) is Cyrillic');
  });
});

describe('near misses', () => {
  test.each([
    ['«ehco» a', 'echo a'],
    ['«mkdr» a', 'mkdir a'],
    ['f() { «retrun» 1; }', 'f() { return 1; }'],
    ['deploy() { :; }\n«depoly»', 'deploy() { :; }\ndeploy'],
  ])('the command in %j', (marked, fixed) => {
    expectDiagnostics(FILE, marked, ['warning KAISH_E001']);
    expectFix(FILE, marked, fixed);
  });

  test.each([
    'count=1\necho "$«cuont»"',
    'NAME=1\necho $«name»',
    'f() { local files=1; echo $((«file» + 1)); }',
    'REGION=eu\necho ${«REGOIN»}',
    'cd $«HOEM»',
  ])('the variable in %j', (marked) => expectDiagnostics(FILE, marked, ['warning KAISH_W002']));

  test.each([
    'tar x; scp a b; jest; egrep a; gsed a; pkill a; yq a; rev; act; start',
    'pytests() { pytest; }',
    'token=$TOKEN',
    'API_KEY=1\necho $API_KEYS $API_KEY2',
    'count=1\necho ${cuont:-0}',
    'items=1\ninner() { echo $item; }\nfor item in a; do inner; done',
    'source "$LIB"\ncount=1\necho $counts',
    'echo $anything',
  ])('%j draws nothing', quiet);

  test('names from a sourced file are known, and are suggested', () => {
    const files = { 'lib.kai': 'greet() { :; }\ncounts=1' };
    expectDiagnostics(FILE, 'source lib.kai\ncount=1\ngreet $counts\n«greeet»', ['warning KAISH_E001'], {
      files,
    });
  });
});

describe("bash's builtins", () => {
  test.each(['«shift»', '«trap» "a" EXIT', '«eval» "$code"'])('%s', (marked) =>
    expectDiagnostics(FILE, marked, ['warning KAISH_BASH_BUILTIN']),
  );
  test('a function can supply one', () => quiet('trap() { :; }\ntrap a'));
  test('a declaration becomes an assignment', () => expectFix(FILE, 'declare x=1', 'local x=1'));
});
