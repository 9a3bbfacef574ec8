import { describe, expect, test } from 'vitest';
import { expectDiagnostics, expectFix, findingsOf, messagesOf, open } from '../../support';

const FILE = 'main.fuse';
const current = { dialect: 'current' } as const;

const DECLARATIONS = `requires db
type Pet:
  name: String(1..9)
  age: Int?
enum Mood:
  Calm
  Loud(Int)
fn keep<T>(value: T) -> T:
  return value
fn run(pet: Pet, stray: Pet?, found: Int!Pet, mood: Mood, ratio: Float(0.0..1.0)) -> Unit!Pet:
  `;

/** The Errors that some statements draw in a function with values of many types. */
const errorsOf = (statements: string) =>
  findingsOf(FILE, `${DECLARATIONS}${statements}\n`, current)
    .filter((finding) => finding.startsWith('error'))
    .map((finding) => finding.slice('error FUSE_'.length));

describe('statements', () => {
  test.each([
    'let _: List<Int?> = [1, null]',
    'let db = 1\n  db.exec("vacuum")',
    'let _: Int = pet.age ?? 0',
    'let _: String = pet.name + "!"',
    'let _: Int = keep(found ?!) + 1',
    'let _: Int(0.0..9.0) = json.decode("1")',
    'let cell = box 1\n  cell = cell + 1',
    'stray?.age = null',
    'db.exec("select ?", [pet.age])',
    'let _ = db.from("pets").select(["pets.age", "name"]).limit(1).one<Pet>()',
    'let _: Int = keep<>(1)',
    'let input = 1\n  let _: Html = input(type="text")',
    'let html = 1\n  let _: Html = html()',
    'let _ = json.decode("1")?[nowhere]',
    'let cell = box pet\n  let job = spawn:\n    cell.age\n  await job',
    'print<Int>(json.encode({"a": 1, "b": true}))',
  ])('accepts %s', (statements) => expect(errorsOf(statements)).toEqual([]));

  test.each([
    ['let _: Float = 1', 'TYPE_MISMATCH'],
    ['let _: Int = found', 'TYPE_MISMATCH'],
    ['let _ = [1, "a", true]', 'TYPE_MISMATCH'],
    ['let _: String = "a" < "b"', 'WRONG_OPERAND'],
    ['let _ = stray.name.size', 'WRONG_OPERAND'],
    ['if box true:\n    return', 'WRONG_OPERAND'],
    ['let _ = Pet(nam="Rex")', 'UNKNOWN_MEMBER'],
    ['let _ = Pet(age=1)', 'MISSING_FIELD'],
    ['let _ = Pet(age=1, age="Rex")', 'DUPLICATE_NAME'],
    ['let _: Pet(1..2) = pet', 'REFINEMENT'],
    ['let _ = db.from("pets").select(["name", 1]).one<Pet>()', 'TYPE_MISMATCH'],
    ['let _ = Mood.Loud()', 'WRONG_ARITY'],
    ['let _: Int = keep(json.decode("1"))', 'GENERIC_INFERENCE'],
    ['let _ = stray ?! mood', 'ERROR_PROPAGATION'],
    ['total = 1\n  total = total + 1', 'UNKNOWN_NAME'],
    ['pet = pet', 'NOT_ASSIGNABLE'],
    ['match json.decode("1"):\n    Cat(age=_) -> print(1)', 'UNKNOWN_TYPE'],
    ['print(a(href="/", id="x"))', 'HTML_ATTR_COMMA'],
    ['let time = json.decode("1")\n  time.now()', 'CAPABILITY_MISSING'],
    ['for _ in [1]:\n    transaction:\n      break', 'TRANSACTION'],
  ])('gives one Error for %s', (statements, code) => expect(errorsOf(statements)).toEqual([code]));
});

describe('messages', () => {
  test("use the user's names and types, and link the declaration", () => {
    const { diagnostics, document } = open(
      FILE,
      'fn show(tags: List<String(1..9)>?):\n  return\nfn run():\n  show({"a": 1})\n',
    );
    const [{ message, related }] = diagnostics as [(typeof diagnostics)[0]];
    expect(message).toBe('`show` takes `List<String(1..9)>?` for `tags`, but this is `Map<String, Int>`.');
    expect(related.map(({ span }) => document.text.slice(span.start, span.end))).toEqual(['tags']);
  });

  test.each([
    ['fn run(amount: Int) -> Int:\n  return amuont', '`amount`'],
    ['fn total() -> Int:\n  return totl()', '`total`'],
    ['enum Light:\n  Red\nfn run() -> Light:\n  return Red', '`Light.Red`'],
    ['fn run() -> Html:\n  return dvi(id="a")', '`div`'],
    ['component Card(n: Int):\n  hr()\nfn run() -> Html:\n  return Crad(n=1)', '`Card`'],
    ['type Order:\n  next: Ordr?', '`Order`'],
  ])('suggest a near name in %s', (text, meant) => {
    expect(messagesOf(FILE, text)).toEqual([expect.stringContaining(`Did you mean ${meant}?`)]);
  });
});

describe('declarations', () => {
  const files = {
    'shapes.fuse':
      'interface Shape:\n  fn area() -> Int\nenum Kind:\n  Flat\nfn draw<T>(shape: T) where T: Shape:\n  return',
  };
  const AREA = '\n  fn area() -> Int:\n    return 1\n';

  test('a predicate can refine a declared type', () => {
    const text = `
      type Pet:
        age: Int
      type Home:
        guard: Pet(predicate(is_grown))
      fn is_grown(pet: Pet) -> Bool:
        return pet.age > 1
      fn adopt(pet: Pet) -> Pet:
        return Home(guard=pet).guard
    `;
    expect(findingsOf(FILE, text, current)).toEqual([]);
  });

  test('a method may give an unused type parameter another name', () => {
    const text =
      'interface Maker:\n  fn make<A>()\nenum Kind:\n  Flat\nimpl Maker for Kind:\n  fn make<B>():\n    return';
    expect(findingsOf(FILE, text, current)).toEqual([]);
  });

  test('a wrong error type is not blamed again where an error is raised', () => {
    const text = 'enum Gone:\n  Lost\nfn need(n: Int?) -> Int!«String»:\n  return n ?! Gone.Lost';
    expectDiagnostics(FILE, text, ['error FUSE_ERROR_DOMAIN'], current);
  });

  test('named arguments of a function are one mistake, also if a tag has its name', () => {
    const text = 'fn area(w: Int, h: Int):\n  area(«w»=1, h=2)';
    expectDiagnostics(FILE, text, ['error FUSE_NAMED_ARGUMENT'], current);
    expectFix(FILE, text, 'fn area(w: Int, h: Int):\n  area(1, 2)');
  });

  test.each([
    ['fn run():\n  let _ = Lib.«Kind»', 'WRONG_KIND'],
    [`impl Lib.Shape for «Lib.Kind»:${AREA}`, 'RELEASE_TYPE_BUG'],
    [
      `enum Tile:\n  Big\nimpl Lib.Shape for Tile:${AREA}fn run():\n  «Lib.draw»(Tile.Big)`,
      'RELEASE_TYPE_BUG',
    ],
    [
      'component button(text: String):\n  hr()\nfn run(_: Lib.Kind):\n  «button»(text="a")',
      'RELEASE_TYPE_BUG',
    ],
  ])('warns in %j', (text, code) => {
    expectDiagnostics(FILE, `import Lib from "./shapes"\n${text}`, [`warning FUSE_${code}`], {
      ...current,
      files,
    });
  });
});

describe('advice', () => {
  test.each([
    ['fn run():\n  db("a")', 'such as `db.exec`'],
    ['fn run() -> Int:\n  return 1 + run', 'Call it.'],
    ['fn run(n: Int):\n  let _ = n\n  (1)', 'starts with `(`'],
    ['service Shop at "/":\n  get "/items/:id" -> Int:\n    return id', '`{id: String}`'],
    ['fn run():\n  print("total", 1)', 'takes at most 1 argument'],
  ])('for %j', (text, part) => expect(messagesOf(FILE, text)).toEqual([expect.stringContaining(part)]));
});

describe('a syntax error', () => {
  test('leaves other functions checked', () => {
    const text = 'fn a() -> Int:\n  let x = (1 +\nfn b() -> Int:\n  return a() + true\n';
    expect(findingsOf(FILE, text).slice(1)).toEqual(['error FUSE_WRONG_OPERAND']);
  });

  test.each([
    'fn area(width Int) -> Int:\n  return width\nfn run() -> Int:\n  return area(1, 2)\n',
    'fnn area() -> Int:\n  return 1\nfn run() -> Int:\n  return area()\n',
    'type Size:\n  width Int\nfn run() -> Int:\n  return Size(width=1).width\n',
    'fn run() -> Int:\n  lett total = 1\n  return total\n',
  ])('draws no further finding in %s', (text) => expect(findingsOf(FILE, text)).toHaveLength(1));
});

describe('the release', () => {
  test.each([
    'let _: Float = ratio * 2',
    'let _ = pet.name + pet.name',
    'db.from("pets").where("age", "=", null).exec()',
    'let job = spawn:\n    1\n  print(await job)',
  ])('the release wrongly refuses %s', (statements) => {
    expect(findingsOf(FILE, DECLARATIONS + statements, current)).toContain('warning FUSE_RELEASE_TYPE_BUG');
    expect(errorsOf(statements)).toEqual([]);
  });

  test('what the release wrongly accepts is no Error', () => {
    expect(findingsOf(FILE, `${DECLARATIONS}let _: Int = ratio * 2`, current)).toContain(
      'warning FUSE_TYPE_MISMATCH',
    );
  });

  test('a missing capability is blamed once', () => {
    const text = 'fn wipe():\n  «db.exec»("a")\n  db.exec("b")\n';
    expectDiagnostics(FILE, text, ['error FUSE_CAPABILITY_MISSING'], current);
  });
});
