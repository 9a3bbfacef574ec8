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
    'let _: Int = pet.age ?? 0',
    'let _: String = pet.name + "!"',
    'let _: Int = keep(found ?!) + 1',
    'let _: Int(0.0..9.0) = json.decode("1")',
    'let cell = box 1\n  cell = cell + 1',
    'stray?.age = null',
    'db.exec("select ?", [pet.age])',
    'let _ = db.from("pets").select(["pets.age", "name"]).limit(1).one<Pet>()',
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
    ['type Order:\n  next: Ordr?', '`Order`'],
  ])('suggest a near name in %s', (text, meant) => {
    expect(messagesOf(FILE, text)).toEqual([expect.stringContaining(`Did you mean ${meant}?`)]);
  });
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

describe('dialects', () => {
  const levelsOf = (text: string) =>
    (['classic', 'auto', 'current'] as const).map((dialect) =>
      findingsOf(FILE, text, { dialect })
        .map((finding) => finding.split(' ')[0])
        .join(),
    );

  test.each([
    'fn home() -> String:\n  return env("HOME")',
    'fn stars() -> Int(1..5):\n  return 3',
    'fn key() -> Id:\n  return "k"',
    'fn code():\n  return 404\nfn run() -> Int:\n  return 1',
    'migration 1:\n  let _: Int = "one"',
    'type Page:\n  size: Int = 1\nfn run() -> Page:\n  return Page()',
  ])('only current refuses %s', (text) => expect(levelsOf(text)).toEqual(['', 'warning', 'error']));

  test('a newer builtin is evidence of current, unless the file declares that name', () => {
    const text = 'fn port() -> Int:\n  return env_int("PORT") ?? 80\nfn key() -> Id:\n  return "k"';
    expect(levelsOf(text)).toEqual(['error', 'error', 'error']);
    const own = 'fn request() -> Int:\n  return 1\nfn run() -> Int:\n  return request()';
    expect(levelsOf(own)).toEqual(['', 'warning', 'error']);
  });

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

describe('migration', () => {
  test.each([
    ['fn page() -> Html:\n  return a(href="/",id="x")', 'fn page() -> Html:\n  return a(href="/" id="x")'],
    [
      'fn page() -> Html:\n  return div({"data-id": "1"}, [hr(), br()])',
      'fn page() -> Html:\n  return div(data_id="1"):\n    hr()\n    br()',
    ],
    [
      '#!/usr/bin/env fuse\n## Starts.\napp "web":\n  serve(80)',
      '#!/usr/bin/env fuse\nrequires network\n\n## Starts.\napp "web":\n  serve(80)',
    ],
    ['fn run():\n  spawn:\n    1\n  return', 'fn run():\n  let job = spawn:\n    1\n  await job\n  return'],
    [
      'fn find() -> Int!:\n  return 1',
      'import { NotFound } from "std.Error"\n\nfn find() -> Int!NotFound:\n  return 1',
    ],
    [
      'type Gone:\n  why: String\nfn need(n: Int?) -> Int!Gone:\n  return n ?!',
      'type Gone:\n  why: String\nfn need(n: Int?) -> Int!Gone:\n  return n ?! Gone(why="")',
    ],
    [
      'fn find() -> Int!std.Error.Conflict:\n  return 1',
      'import { Conflict } from "std.Error"\n\nfn find() -> Int!Conflict:\n  return 1',
    ],
    ['fn code():\n  return 404', 'fn code() -> Int:\n  return 404'],
    [
      'type Page:\n  size: Int = 9\nfn run() -> Page:\n  return Page()',
      'type Page:\n  size: Int = 9\nfn run() -> Page:\n  return Page(size=9)',
    ],
  ])('mends %s', (before, after) => {
    expectFix(FILE, before, after);
    expect(findingsOf(FILE, after, current)).toEqual([]);
  });
});
