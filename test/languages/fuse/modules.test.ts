import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fromSummaries } from '../../../server/src/languages/fuse/checker/cache';
import type { FuseUnit } from '../../../server/src/languages/fuse/model';
import { programOf } from '../../../server/src/languages/fuse/modules/program';
import {
  afterMove,
  afterOrganizeImports,
  expectDiagnostics,
  expectFix,
  findingsOf,
  linksOf,
  open,
} from '../../support';

const FILE = 'main.fuse';
const SHOP = 'type Price:\n  cents: Int\ntype Item:\n  price: Price\nfn first() -> Item?:\n  return null\n';
const files = { 'shop.fuse': SHOP };

describe('resolving', () => {
  test('`root:` counts from the nearest manifest', () => {
    const nested = { 'fuse.toml': '', 'inner/fuse.toml': '', 'inner/shop.fuse': SHOP };
    expect(linksOf('inner/src/main.fuse', 'import Shop from "root:shop"', { files: nested })).toEqual([
      'root:shop -> inner/shop.fuse',
    ]);
  });

  test('the dependencies of a dependency can be imported', () => {
    const chain = {
      'fuse.toml': '[dependencies.Mall]\npath = "mall"\n',
      'mall/fuse.toml': '[dependencies]\nShop = { path = "../vendor" }\n',
      'vendor/shop.fuse': SHOP,
    };
    expect(linksOf(FILE, 'import Shop from "dep:Shop/shop"', { files: chain })).toEqual([
      'dep:Shop/shop -> vendor/shop.fuse',
    ]);
  });

  test('a git dependency is checked once it is checked out, and not before', () => {
    const text = 'import { last } from "dep:Shop/shop"\napp "a":\n  last()';
    const manifest = { 'fuse.toml': '[dependencies]\nShop = { git = "https://example.com/shop" }\n' };
    expectDiagnostics(FILE, text, [], { files: manifest });
    const fetched = { ...manifest, '.fuse/deps/Shop/v1/shop.fuse': SHOP };
    expect(findingsOf(FILE, text, { files: fetched })).toEqual(['error FUSE_IMPORT_UNKNOWN']);
  });

  test('files may import each other', () => {
    const back = { 'back.fuse': 'import { even } from "./main"\nfn odd() -> Bool:\n  return !even()' };
    expectDiagnostics(FILE, 'import { odd } from "./back"\nfn even() -> Bool:\n  return !odd()', [], {
      files: back,
    });
  });

  test('JSON that only the compiler takes is a Warning', () => {
    const verdict = (json: string) =>
      findingsOf(FILE, 'import Data from "./a.json"\napp "a":\n  print(Data)', { files: { 'a.json': json } });
    expect(verdict('[01, "a,]",]')).toEqual(['warning FUSE_ASSET_JSON_INVALID']);
    expect(verdict('[1 2]')).toEqual(['error FUSE_ASSET_JSON_INVALID']);
  });

  test('a clash between two other files is blamed on the import that brings the second', () => {
    const text =
      'import Shop from "./shop"\nimport Mall from «"./mall"»\napp "a":\n  log(Shop.first(), Mall.open())';
    const mall = {
      'mall.fuse': 'import Twin from "./twin"\nfn open():\n  return',
      'twin.fuse': 'enum Price:\n  Low',
    };
    expectDiagnostics(FILE, text, ['error FUSE_SYMBOL_DUPLICATE'], { files: { ...files, ...mall } });
  });
});

describe('importing by name', () => {
  const reading = 'fn price(item: Item):\n  let _ = item.price\n';

  test('the type of a field that is read must be imported too, and then counts as used', () => {
    const mended = `import { Item, Price } from "./shop"\n${reading}`;
    expectFix(FILE, `import { Item } from "./shop"\n${reading}`, mended, { files });
    expectDiagnostics(FILE, mended, [], { files, dialect: 'current' });
  });

  test('a literal through an alias gets the import and loses the alias', () => {
    expectFix(
      FILE,
      'import Shop from "./shop"\nfn free() -> Shop.Price:\n  return Shop.Price(cents=0)',
      'import Shop from "./shop"\nimport { Price } from "./shop"\nfn free() -> Shop.Price:\n  return Price(cents=0)',
      { files },
    );
  });

  test('a module that is loaded for its migrations is not called unused', () => {
    const both = { ...files, 'schema.fuse': 'migration 1:\n  return' };
    expectDiagnostics(FILE, 'import «Shop» from "./shop"\nimport schema\n', ['hint FUSE_UNUSED_IMPORT'], {
      files: both,
    });
  });
});

describe('rechecking', () => {
  test('unsaved text of an imported file counts', () => {
    const fixture = open(FILE, 'import { first } from "./shop"\napp "a":\n  first()', { files });
    expect(fixture.diagnostics).toEqual([]);
    const path = join(fixture.folder, 'shop.fuse');
    const shop = fixture.workspace.open({ key: path, path }, SHOP.replace('first()', 'first(n: Int)'));
    expect(fixture.diagnostics.map(({ rule }) => rule.code)).toEqual(['FUSE_WRONG_ARITY']);
    shop.releaseTrees();
  });

  test.each([
    ['a body', 'return 1', 'return 12', ['one']],
    ['a body, leaving it broken', 'return 1', 'return 1 +', ['one']],
    ['a signature', 'one()', 'one(n: Int = 0)', ['one', 'two']],
  ])('an edit to %s rechecks only what can see it', (_, from, to, expected) => {
    const text =
      'fn one() -> Int:\n  return 1\nfn two() -> Int:\n  return one()\nfn three() -> Int:\n  return two()\n';
    const fixture = open(FILE, text);
    const summariesOf = fromSummaries((summary) => [summary]);
    const summaries = () => summariesOf(programOf(fixture.analysis.ownUnit as unknown as FuseUnit));
    const before = new Set(summaries().map(({ found }) => found[0]));
    fixture.change(text.replace(from, to));
    const rechecked = summaries().filter(({ found }) => !before.has(found[0]));
    expect(rechecked.map(({ item }) => /fn (\w+)/.exec(item.text)?.[1])).toEqual(expected);
  });
});

describe('editing imports', () => {
  test('organizing sorts, merges, and drops what is unused', () => {
    const body = '\nfn find() -> Item!NotFound:\n  return first() ?! NotFound(message="")\n';
    const before =
      'import { first, Price } from "./shop"\nimport Shop from "./shop"\nimport { Item } from "shop.fuse"\nimport { NotFound } from "std.Error"\n';
    const after = 'import { NotFound } from "std.Error"\nimport { first, Item } from "./shop"\n';
    expect(afterOrganizeImports(FILE, before + body, { files })).toBe(after + body);
  });

  test('organizing spares code on the line of an import', () => {
    const text = 'import { Item } from "./shop" fn run():\n  return\n';
    expect(afterOrganizeImports(FILE, text, { files })).toBe(text);
  });

  test('each form of source follows a file that moves', () => {
    const text = 'import shop\nimport A from "./shop.fuse"\nimport B from "root:shop"\n';
    expect(afterMove(FILE, text, { from: 'shop.fuse', to: 'lib/store.fuse' }, { files })).toEqual({
      [FILE]:
        'import shop from "./lib/store"\nimport A from "./lib/store.fuse"\nimport B from "root:lib/store"\n',
    });
  });

  test('a file that moves keeps its own imports', () => {
    const text = 'import A from "./shop"\nimport B from "root:shop"\n';
    expect(
      afterMove(FILE, text, { from: FILE, to: 'src/main.fuse' }, { files: { ...files, 'fuse.toml': '' } }),
    ).toEqual({
      [FILE]: 'import A from "../shop"\nimport B from "root:shop"\n',
    });
  });
});
