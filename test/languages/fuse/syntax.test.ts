import { describe, expect, test } from 'vitest';
import { afterFixAll, expectDiagnostics, expectFix, findingsOf, messagesOf, open } from '../../support';

const FILE = 'main.fuse';
const current = { dialect: 'current', rules: { FUSE_UNUSED_VARIABLE: 'off' } } as const;

const inBody = (lines: string) => `fn run(n: Int, xs: List<Int>):\n  ${lines}\n`;
const expectError = (marked: string, code: string) =>
  expectDiagnostics(FILE, marked, [`error FUSE_${code}`], current);

describe('tokens', () => {
  test.each([
    'let _a1 = 007',
    'let a = 1..5',
    'let a =\t1 # tabs between tokens',
    'let a = n ## a plain comment',
    String.raw`let a = "\$ \q \" $ {"`,
    'let a = "${{"k": "}"}["k"]}"',
    'let a = """one "two"\n\tthree ${n}"""',
    'let a = """${(n +\n1)\n}"""',
  ])('accepts %j', (line) => expect(findingsOf(FILE, inBody(line), current)).toEqual([]));

  test.each([
    ['let a = n «@» 2', 'UNEXPECTED_CHARACTER'],
    ['let «größe» = 1', 'UNEXPECTED_CHARACTER'],
    ['let a = «"»open', 'UNCLOSED_STRING'],
    ['let a = "«${»n"', 'UNCLOSED_STRING'],
    ['let a = "«${}»"', 'EMPTY_INTERPOLATION'],
    ['let a = "${n «n»}"', 'SYNTAX'],
    ['let a = """${n +\n«1»}"""', 'SYNTAX'],
    ['let a = «0x1f»', 'UNSUPPORTED_SYNTAX'],
    ['let «9a» = 1', 'SYNTAX'],
    ['let a = «(»n + 1', 'UNBALANCED_BRACKET'],
    ['let a = [n«)»', 'UNBALANCED_BRACKET'],
    ['let a = n«)»', 'UNBALANCED_BRACKET'],
  ])('refuses %j', (line, code) => expectError(inBody(line), code));

  test('an invisible character is named by its number', () => {
    expect(messagesOf(FILE, inBody('print(n\u200b)'))).toEqual([expect.stringContaining('U+200B')]);
  });

  test('CRLF and a last line without its break change nothing', () => {
    const text = 'type Pet:\r\n  age: Int\r\n\r\nfn age(pet: Pet) -> Int:\r\n  return pet.age';
    expect(findingsOf(FILE, text)).toEqual([]);
  });
});

describe('indentation', () => {
  test.each([
    'if n > 0:\n       print(n)\n  print(xs)',
    'print(n)\n# left\n        # right\n\t\n  print(xs)',
    'print([\nn,\n        n\n])',
    'let a = json.decode("1")\n.first\n        ?.second',
    'if n > 0: print(n)\n  else: print(xs)',
  ])('accepts %j', (lines) => expect(findingsOf(FILE, inBody(lines), current)).toEqual([]));

  test.each([
    ['print(n)\n«    »print(n)\n    print(n)', 'INDENTATION'],
    ['if n > 0:\n      print(n)\n«    »print(n)', 'INDENTATION'],
    ['if n > 0:\n«     »print(n)\n    print(n)\n    print(n)', 'INDENTATION'],
    ['if n > 0:\n    print(n)\n«   »else:\n    print(n)', 'INDENTATION'],
    ['print(n)\n«\t»print(n)\n\tprint(n)', 'TAB_INDENT'],
    ['print([\n«\t»n])', 'TAB_INDENT'],
    ['if n > 0«:»\n    # only a comment\n  print(n)', 'MISSING_BLOCK'],
    ['while n > 0«:»\n  print(n)\n    print(n)', 'MISSING_BLOCK'],
    ['for x in xs: «print(x)»', 'MISSING_BLOCK'],
    ['if n > «0»\n    print(n)', 'MISSING_COLON'],
  ])('refuses %j', (lines, code) => expectError(inBody(lines), code));

  test('a declaration starts at the margin', () => expectError('« »fn run():\n   return\n', 'INDENTATION'));

  test('the fix moves the blocks inside too', () => {
    expectFix(
      FILE,
      inBody('print(n)\n    if n > 0:\n      print(n)'),
      inBody('print(n)\n  if n > 0:\n    print(n)'),
    );
  });

  test('tabs become the width of their block', () => {
    expect(afterFixAll(FILE, 'fn run():\n\tif true:\n\t\treturn\n')).toBe(
      'fn run():\n  if true:\n    return\n',
    );
  });
});

describe('grammar', () => {
  test.each([
    ['type Mail:\n  «from»: String\n', 'KEYWORD_AS_NAME'],
    ['fn bind(«interface»: String):\n  print(interface)\n', 'RESERVED_KEYWORD'],
    ['enum Light:\n  «##» Stop.\n  Red\n', 'DOC_COMMENT'],
    ['fn run():\n  return\n«requires» db\napp "a":\n  db.exec("")\n', 'LATE_REQUIRES'],
    ['config Web:\n  «port»: Int\n', 'CONFIG_DEFAULT'],
    ['test "a «${1}»":\n  return\n', 'PLAIN_STRING'],
    ['type Pair«<»T>:\n  left: Int\n', 'UNSUPPORTED_SYNTAX'],
    ['«let» limit = 1\n', 'UNSUPPORTED_SYNTAX'],
    [inBody('print([1«,»])'), 'COMMA'],
    [inBody('log(n,«,» n)'), 'COMMA'],
    [inBody('let a = «if» n > 0: 1'), 'KEYWORD_AS_NAME'],
    [inBody('match n:\n    1 «if» n > 0 -> print(n)'), 'UNSUPPORTED_SYNTAX'],
    [inBody('match n:\n    1 -> print(xs[«,» n])'), 'SYNTAX'],
    [inBody('div():\n    «let» a = 1'), 'HTML_CHILD_STATEMENT'],
  ])('refuses %j', (text, code) => expectError(text, code));

  test('keywords may name arguments, and a few of them members', () => {
    const text = inBody('let a = label(for="a" type="b")\n  let b = json.decode("1").body.from.delete');
    expect(findingsOf(FILE, text, current)).toEqual([]);
  });

  test('a declaration on the line of an import is read, as the compiler reads it', () => {
    const text = 'import { Conflict } from "std.Error"« »fn run(fault: Conflict):\n  run(fault)\n';
    expectDiagnostics(FILE, text, ['warning FUSE_SYNTAX'], current);
    expectDiagnostics(FILE, text, ['error FUSE_SYNTAX'], { dialect: 'classic' });
  });

  test.each([
    'print("«${ »n}")',
    'let a: List<Int«>=» xs',
    'print(n < 1 and n «>» (2))',
    'let a = xs\n    «[»0]',
    'print("${"a«\\\\»"}")',
  ])('only warns that the release misreads %j', (line) => {
    expectDiagnostics(FILE, inBody(line), ['warning FUSE_RELEASE_SYNTAX_BUG'], current);
  });

  test('a key below an open parameter list gives the tree of a fresh parse', () => {
    const typesIn = ({ analysis }) =>
      analysis.ownUnit
        .syntaxTree()
        .descendants()
        .map(({ type }) => type);
    const edited = open(FILE, 'fn area(side Int\n draw ', { verbatim: true });
    typesIn(edited);
    edited.change(`${edited.document.text}(`);
    expect(typesIn(edited)).toEqual(typesIn(open(FILE, edited.document.text, { verbatim: true })));
  });

  test('warns that the release needs a line break after a last string of several lines', () => {
    const text = 'fn note() -> String:\n  return """a\nb"""';
    const verbatim = { ...current, verbatim: true };
    expect(findingsOf(FILE, text, verbatim)).toEqual(['warning FUSE_RELEASE_SYNTAX_BUG']);
    expect(findingsOf(FILE, `${text}\n`, verbatim)).toEqual([]);
  });
});

describe('habits from other languages', () => {
  test.each([
    ['print(n > 0&&n < 9)', 'print(n > 0 and n < 9)'],
    ['var a = 1\n  a *= n + 1', 'var a = 1\n  a = a * (n + 1)'],
    ['var a = 1\n  a++', 'var a = 1\n  a = a + 1'],
    ['const a = 1;', 'let a = 1'],
    ['let mut a = 1', 'var a = 1'],
    [`print('say "hi"')`, String.raw`print("say \"hi\"")`],
    ['// note\n  print(n === 1)', '# note\n  print(n == 1)'],
    [
      'if n > 0:\n    return\n  elif n < 0:\n    return',
      'if n > 0:\n    return\n  else if n < 0:\n    return',
    ],
    ['switch n:\n    1 => print(n)', 'match n:\n    1 -> print(n)'],
    ['let a: Int[] = xs', 'let a: List<Int> = xs'],
  ])('fix all mends %j', (before, after) => {
    expect(afterFixAll(FILE, inBody(before))).toBe(inBody(after));
    expect(findingsOf(FILE, inBody(after), current)).toEqual([]);
  });

  test.each([
    ['def one(): Int\n  return 1\n', 'def one() -> Int:\n  return 1\n'],
    ['fn one() {\n  return\n}\n', 'fn one():\n  return\n'],
    ['interface Shape:\n  fn area(self, n: Int)\n', 'interface Shape:\n  fn area(n: Int)\n'],
  ])('a fix mends %j', (before, after) => expectFix(FILE, before, after));
});

describe('one mistake gives one Error', () => {
  test.each([
    'fn\n  run() -> Int:\n  return 1\n',
    'impl Pet:\n  name: String\n  age: Int\n',
    'type Pet:\n  age: Int\n  app "a":\n    let n = 1\n    print(n)\n',
    'require db\nfn wipe():\n  db.exec("")\n',
    inBody('let a = json.decode("1")?.\n      name'),
    inBody('if\n    n > 0:\n    print(n)'),
    inBody('let a = [\n    max"a")\n  ]'),
    inBody('let cell = bx 0\n  cell = 1'),
  ])('in %j', (text) => {
    expect(findingsOf(FILE, text, current).filter((finding) => finding.startsWith('error'))).toHaveLength(1);
  });

  test('and two mistakes give two', () => {
    const text = inBody('let a = «(»n\n  print(n)\n  let b «1»');
    expectDiagnostics(FILE, text, ['error FUSE_UNBALANCED_BRACKET', 'error FUSE_SYNTAX'], current);
  });
});
