import { describe, expect, test } from 'vitest';
import { expectFix, findingsOf } from '../../support';

const FILE = 'main.fuse';
const current = { dialect: 'current' } as const;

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

  test.each([
    'fn find() -> Int!:\n  return 1',
    'fn page() -> Html:\n  return a(href="/", id="x")',
    'fn page() -> Html:\n  return a({"href": "/"})',
    'fn run():\n  spawn:\n    1',
  ])('the specification shows %j', (text) => expect(levelsOf(text)).toEqual(['', 'information', 'error']));

  test.each([
    'fn run():\n  db.exec("a")',
    'fn run(table: Int):\n  return',
    'fn page() -> Html:\n  return hr(aria_hidden="yes")',
    'type Pet:\n  ## In years.\n  age: Int',
    'fn run():\n  let job = spawn:\n    print(1)\n  await job',
  ])('a later release came to refuse %j', (text) => expect(levelsOf(text)).toEqual(['', 'warning', 'error']));

  test.each([
    'requires time\nfn run():\n  time.now()',
    'component Line:\n  hr()',
    'interface Shape:\n  fn area() -> Int',
    'fn note() -> String:\n  return """a"""',
    'fn page(on: Bool) -> Html:\n  return p():\n    if on: "yes"',
  ])('%j is newer than the specification, and so is evidence of current', (text) => {
    expect(levelsOf(text)).toEqual(['error', '', '']);
    expect(levelsOf(`${text}\nfn key() -> Id:\n  return "k"`)[1]).toBe('error');
  });

  test('a string variable as a child is newer, but no evidence', () => {
    const text = 'fn page(name: String) -> Html:\n  return p(): name\nfn key() -> Id:\n  return "k"';
    expect(levelsOf(text)).toEqual(['error', 'warning', 'error']);
  });

  test('a newer builtin is evidence of current, unless the file declares that name', () => {
    const text = 'fn port() -> Int:\n  return env_int("PORT") ?? 80\nfn key() -> Id:\n  return "k"';
    expect(levelsOf(text)).toEqual(['error', 'error', 'error']);
    const own = 'fn request() -> Int:\n  return 1\nfn run() -> Int:\n  return request()';
    expect(levelsOf(own)).toEqual(['', 'warning', 'error']);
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
    ['fn page() -> Html:\n  return hr(aria_role="x")', 'fn page() -> Html:\n  return hr(role="x")'],
    ['fn run(table: Int):\n  print(table)', 'fn run(table_: Int):\n  print(table_)'],
    ['enum Light:\n  ## Stop.\n  Red', 'enum Light:\n  # Stop.\n  Red'],
    ['fn run():\n  let job = spawn:\n    1', 'fn run():\n  let job = spawn:\n    1\n  await job'],
    [
      'fn find() -> Int!String:\n  return 1',
      'import { BadRequest } from "std.Error"\n\nfn find() -> Int!BadRequest:\n  return 1',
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

  test.each([
    [
      'import Pets, Toys\nfn run(_: Pets.Pet):\n  Toys.play()',
      'import Pets\nimport Toys\nfn run(_: Pets.Pet):\n  Toys.play()',
    ],
    [
      'import Pets\nfn run():\n  let _ = Pets.Pet(age=1)\n  Pets.feed()',
      'import Pets\nimport { Pet } from "Pets"\nfn run():\n  let _ = Pet(age=1)\n  Pets.feed()',
    ],
    ['import { play } from "./Toys"\nfn play():\n  return', 'fn play():\n  return'],
  ])('mends the imports of %j', (before, after) => {
    const files = {
      'Pets.fuse': 'type Pet:\n  age: Int\nfn feed():\n  return',
      'Toys.fuse': 'fn play():\n  return',
    };
    expectFix(FILE, before, after, { files });
    expect(findingsOf(FILE, after, { ...current, files })).toEqual([]);
  });
});
