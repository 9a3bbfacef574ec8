import { describe, expect, test } from 'vitest';
import {
  afterRename,
  callsAt,
  expectDefinition,
  expectImplementations,
  expectReferences,
  expectTypeDefinition,
} from '../../support';

const FILE = 'main.fuse';

describe('references', () => {
  test('a field, through derived types, literals, patterns, interpolations and typed queries', () => {
    const text = `
      requires db
      import { User } from "./user"
      type Bare = User without «name»
      type Card = User without id
      fn show(card: Card) -> String:
        let _ = db.from("users").select(["users.«name»"]).one<Card>()
        match Card(«name»="Ada"):
          Card(«name»=name) -> "\${name} \${card.«na‸me»}"
    `;
    expectReferences(FILE, text, { files: { 'user.fuse': 'type User:\n  id: Int\n  «name»: String' } });
  });

  test('a variable, apart from one that hides it', () => {
    expectReferences(FILE, 'fn run(«n‸»: Int):\n  let n = «n» + 1\n  print(n)');
  });

  test('a route parameter', () => {
    expectReferences(FILE, 'service Shop at "/":\n  get "/{ «id» : Int}" -> Int:\n    return «i‸d»');
  });

  test('a parameter of a component, in its calls too', () => {
    expectReferences(
      FILE,
      'component Tag(«te‸xt»: String):\n  return b(): «text»\nfn page() -> Html:\n  return Tag(«text»="a")',
    );
  });
});

const SHAPES = `
  interface Shape:
    fn area(scale: Int) -> Int
  type Tile:
    side: Int
  impl Shape for Tile:
    fn area(scale: Int) -> Int:
      return self.side * scale
  fn total(tiles: List<Tile>) -> Int:
    return tiles[0].area(1)
`;

const marked = (...changes: [string, string][]) =>
  changes.reduce((text, [from, to]) => text.replace(from, to), SHAPES);

describe('navigation', () => {
  test('a method call leads to the impl', () => {
    expectDefinition(
      FILE,
      marked(['.area', '.ar‸ea'], ['area(scale: Int) -> Int:', '«area»(scale: Int) -> Int:']),
    );
  });

  test.each([
    ['import { Ra‸te } from "./my tax/é"', '«Rate»'],
    ['import Tax from "./my tax/é"\nfn run(rate: Tax.Ra‸te):\n  return', '«Rate»'],
    ['import { Rate } from "./my tax/é"\nfn run(rate: Rate):\n  match rate:\n    Lo‸w -> 1', '«Low»'],
    ['import Tax from "./my tax/é"\napp "a":\n  print("${Tax.va‸t()}")', '«vat»'],
    ['import { vat } from "./my tax/é"\ntype Bill:\n  net: Int(predicate(v‸at))', '«vat»'],
  ])('%j leads into a folder with a space in its name', (text, target) => {
    const module = 'enum Rate:\n  Low\nfn vat() -> Int:\n  return 7'.replace(target.slice(1, -1), target);
    expectDefinition(FILE, text, { files: { 'my tax/é.fuse': module } });
  });

  test.each([
    'fn keep<«T»>(value: T) -> ‸T:\n  return value',
    'fn run(xs: List<Int>):\n  for «x» in xs:\n    let y = (\n    print(‸x)',
    'config Web:\n  «port»: Int = 80\napp "a":\n  print(Web.po‸rt)',
  ])('the definition in %j', (text) => expectDefinition(FILE, text));

  test('the type of a list leads to its item', () => {
    expectTypeDefinition(FILE, marked(['tiles[', 'til‸es['], ['type Tile', 'type «Tile»']));
  });

  test('an interface leads to its impls, and a member to its methods', () => {
    expectImplementations(
      FILE,
      marked(['Shape:', 'Sh‸ape:'], ['impl Shape for Tile', '«impl Shape for Tile»']),
    );
    expectImplementations(
      FILE,
      marked(['area(scale: Int) -> Int:', '«area»(scale: Int) -> Int:'], ['fn area', 'fn ar‸ea']),
    );
  });

  test('calls are followed across files, from routes and tests too', () => {
    const text =
      'import Tax from "./tax"\nfn gro‸ss() -> Int:\n  return Tax.rate()\nservice S at "/":\n  get "/" -> Int:\n    return gross()\ntest "t":\n  assert(gross() == 1)';
    const files = { 'tax.fuse': 'fn rate() -> Int:\n  return 1' };
    expect(callsAt(FILE, text, { files })).toEqual({ incoming: ['get /', 'test t'], outgoing: ['rate'] });
  });
});

describe('rename', () => {
  test.each([
    ['area', '.area', '.ar‸ea'],
    ['scale', '* scale', '* sca‸le'],
  ])('keeps %s the same in an interface and its impls', (name, from, to) => {
    const [renamed] = Object.values(afterRename(FILE, marked([from, to]), 'size'));
    expect(renamed).not.toContain(name);
    expect(renamed!.match(/size/g)).toHaveLength(3);
  });

  test('a variant changes in its own file, in expressions and in patterns', () => {
    const text = (name: string) =>
      `import { Rate } from "./tax"\napp "a":\n  match Rate.${name}:\n    ${name} -> 1`;
    const files = { 'tax.fuse': 'enum Rate:\n  Low' };
    expect(afterRename(FILE, text('Low').replace('Low', 'L‸ow'), 'Least', { files })).toEqual({
      [FILE]: text('Least'),
      'tax.fuse': 'enum Rate:\n  Least',
    });
  });

  test('a bare import keeps its file', () => {
    const files = { 'Tax.fuse': 'fn rate() -> Int:\n  return 1' };
    expect(afterRename(FILE, 'import Tax\napp "a":\n  T‸ax.rate()', 'Vat', { files })).toEqual({
      [FILE]: 'import Vat from "./Tax"\napp "a":\n  Vat.rate()',
    });
  });

  test.each([
    ['fn r‸un():\n  return', '2x', 'no name'],
    ['fn r‸un():\n  return', 'type', 'reserved'],
    ['fn r‸un():\n  return', 'print', 'built into'],
    ['fn r‸un():\n  return\nfn stop():\n  return', 'stop', 'already has'],
    ['fn r‸un() -> Html:\n  return div()', 'div', 'HTML tag'],
    ['fn r‸un(n: Int):\n  run(n)', 'n', 'would hide it'],
    ['fn run():\n  let ‸a = 1\n  let b = a', 'b', 'same scope'],
    ['fn run(b: Int):\n  let ‸a = 1\n  print(b)', 'b', 'would hide another'],
    ['fn run(n: Int?):\n  match n:\n    ‸other -> print(other)', 'None', 'variant'],
    ['type Size:\n  ‸w: Int\n  h: Int', 'h', 'already has a member'],
    ['import Tax from "./tax"\ntype S‸ize:\n  w: Int', 'Rate', 'unique'],
    ['import { Not‸Found } from "std.Error"', 'Gone', 'built-in module'],
    ['app "a":\n  pr‸int(1)', 'show', 'built into'],
  ])('refuses in %s the name %s', (text, name, reason) => {
    const files = { 'tax.fuse': 'type Rate:\n  percent: Int' };
    expect(() => afterRename(FILE, text, name, { files })).toThrow(reason);
  });
});
