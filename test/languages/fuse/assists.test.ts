import { describe, expect, test } from 'vitest';
import { dedent, foldsOf, hoverAt, outlineOf, signatureAt, tokensOf, withInlayHints } from '../../support';

const PRELUDE = dedent(`
  ## One copy.
  type Book:
    # As printed.
    title: String(1..80)
    year: Int = 2000 # Of this edition.
    price: Float
  type Public = Book without price
  enum Shelf:
    Available
    Lent(String)
  interface Named:
    fn label() -> String
  ## What it costs.
  fn cost(book: Book, copies: Int = 1) -> Float:
    return book.price * copies
`);

const inBody = (line: string) => `${PRELUDE}fn run(book: Book, maybe: Book?):\n  ${line}\n`;
const code = (text: string) => `\`\`\`fuse\n${text}\n\`\`\``;

describe('hover', () => {
  test.each([
    ['«co‸st»(book)', `${code('fn cost(book: Book, copies: Int = 1) -> Float')}\n\nWhat it costs.`],
    ['let «t‸otal» = [cost(book)]', code('let total: List<Float>')],
    ['print("${book.«ti‸tle»}")', `${code('title: String(1..80)')}\n\nAs printed.`],
    ['book.«year‸»', `${code('year: Int = 2000')}\n\nOf this edition.`],
    ['let a: «Pub‸lic» = 1', code('type Public:\n  title: String(1..80)\n  year: Int = 2000')],
    ['«Sh‸elf».Available', code('enum Shelf:\n  Available\n  Lent(String)')],
    ['print(«1‸.5»)', code('Float')],
  ])('%j', (line, markdown) => expect(hoverAt('a.fuse', inBody(line))).toBe(markdown));

  test.each([
    [inBody('let a = maybe «?‸?» book'), 'Here it gives `Book`'],
    [inBody('let a: Int«‸?» = null'), '`T?` is `Option<T>`'],
    [inBody('maybe«‸?».year'), 'Reaches into an optional'],
    [inBody('«wh‸ile» true:'), 'Repeats its block'],
    [inBody('let a = «nu‸ll»'), 'The empty value'],
    [inBody('match book:\n    «‸_» -> 1'), 'Matches any value'],
    [inBody('let a: String(«re‸gex»("a")) = 1'), 'pattern matches'],
    [`${PRELUDE}impl «Na‸med» for Book:`, 'interface Named:\n  fn label() -> String'],
    [`${PRELUDE}impl Named «f‸or» Book:`, 'gets the methods'],
    ['requires «d‸b»', 'reach the database'],
    ['service S at "/api":\n  get «"/a‸ll"» -> Int:\n    return 1', 'GET /api/all'],
  ])('explains case %#', (text, part) => expect(hoverAt('a.fuse', text)).toContain(part));

  test.each([
    ['Tax.«ra‸te»()', `${code('fn rate() -> Int')}\n\nIn percent.`],
    ['let a: «Not‸Found» = 1', expect.stringContaining('status 404')],
    ['«ti‸me».now()', expect.stringContaining('Needs `requires time`')],
    ['time.«sl‸eep»(1)', expect.stringContaining('fn sleep(ms: Int)')],
    ['«d‸iv»()', expect.stringContaining('The HTML element `<div>`')],
    ['match env_int("N"):\n    Some(«n‸») -> n', code('n: Int')],
    ['let «j‸ob» = spawn:\n    Tax.rate()', code('let job: Task<Int>')],
  ])('%j, among other modules and builtins', (line, markdown) => {
    const text = `import Tax\nimport { NotFound } from "std.Error"\napp "a":\n  ${line}\n`;
    const files = { 'Tax.fuse': '## In percent.\nfn rate() -> Int:\n  return 7' };
    expect(hoverAt('a.fuse', text, { files })).toEqual(markdown);
  });

  test('works below a line that is half typed', () => {
    expect(hoverAt('a.fuse', inBody('let a = (book.\n  print(ma‸ybe)'))).toBe(code('maybe: Book?'));
  });

  test('a keyword in a comment is only text', () =>
    expect(hoverAt('a.fuse', inBody('# wh‸ile'))).toBeUndefined());
});

test.each([
  ['cost(‸', 'cost(«book: Book», copies: Int = …) -> Float'],
  ['cost(book, ‸)', 'cost(book: Book, «copies: Int = …») -> Float'],
  ['print(cost(book, (1 + ‸', 'cost(book: Book, «copies: Int = …») -> Float'],
  ['Public(year=1‸)', 'Public(title: String(1..80), «year: Int = …») -> Public'],
  ['Public(year=1, ‸)', 'Public(«title: String(1..80)», year: Int = …) -> Public'],
  ['Shelf.Lent(‸)', 'Lent(«String») -> Shelf'],
  ['cost(book)‸', undefined],
])('signature help in %j', (line, label) => expect(signatureAt('a.fuse', inBody(line))).toBe(label));

test('inlay hints give the types and names that are not plain to see', () => {
  const hinted = dedent(`
    type Point:
      x: Int
    fn wait(seconds: Int):
      return
    fn add(x: Int, y: Int) -> Int:
      let sum«: Int» = add(x, «y:»2)
      let typed: Int = 1
      let point = Point(x=1)
      for step«: Int» in 1..3:
        log("step", step)
        wait(«seconds:»5)
        wait(sum)
        print(5)
      return sum
  `);
  expect(withInlayHints('a.fuse', hinted.replace(/«.*?»/g, ''))).toBe(hinted);
});

test('the outline has members and whole routes, also around a broken line', () => {
  const text = `
    import Users
    enum Shelf:
      Lent(String)
    fn broken(:
    impl Named for Shelf:
      fn label() -> String:
        return ""
    service Books at "/api/":
      get "/books/{id: Id}" -> Int:
        return 1
    test "finds":
      assert(true)
    type
  `;
  expect(outlineOf('a.fuse', text)).toEqual([
    'enum Shelf',
    '  variant Lent',
    'function broken',
    'interface impl Named for Shelf',
    '  method label',
    'service Books',
    '  route GET /api/books/{id: Id}',
    'test finds',
  ]);
});

test('blocks and wrapped brackets fold', () => {
  const text = 'fn f():\n  if true:\n    print(1)\n  print([\n    1,\n    2\n  ])\n\nfn g():\n  return\n';
  expect(foldsOf('a.fuse', text)).toEqual(['1-6', '2-3', '4-6', '9-10']);
});

test('code inside a string is coloured as code', () => {
  expect(tokensOf('a.fuse', 'fn f(n: Int):\n  "a${n + 1}"').slice(-5)).toEqual([
    'string "a',
    'parameter n',
    'operator +',
    'number 1',
    'string "',
  ]);
});
