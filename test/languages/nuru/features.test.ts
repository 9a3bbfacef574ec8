import { describe, expect, test } from 'vitest';
import {
  afterAccepting,
  afterRename,
  completionsAt,
  expectDefinition,
  expectReferences,
  formatted,
  hoverAt,
  outlineOf,
} from '../../support';
import { current, endpoint, program, route } from './programs';

const FILE = 'routes.nuru';
const HOST = 'Program.cs';
const TYPES = 'enum Stage { Test, Live } class MoneyConverter : IRouteTypeConverter {}';

describe('hover', () => {
  test.each([
    ['wait «{‸n:int?}»', '`n` is an optional whole number, a positional parameter.'],
    ['wait {n:«‸int»}', 'from -2147483648 to 2147483647'],
    ['wait {n«‸?»}', '`?` makes the value optional'],
    ['add «{*fi‸les:Uri}»', 'takes all remaining arguments, each a URI.'],
    ['go «--t‸ag,-t? {tag}»', '`--tag` (or `-t`) is an optional option with a required value.'],
    ['go --tag «{t‸ag}»', 'the value of `--tag`'],
    ['go --tag {tag}«‸*»', '`*` lets the option be repeated'],
    ['go «-‸-» {*rest}', '`--` ends the options.'],
    ['go «{t‸o|Who *gets* it}»', 'Who \\*gets\\* it'],
    ['# Far above\n\n# Ships it\n«g‸o»', 'typed exactly so.\n\nShips it'],
  ])('%s', (marked, expected) => expect(hoverAt(FILE, marked)).toContain(expected));

  test('there is none on a comment', () => expect(hoverAt(FILE, '# g‸o')).toBeUndefined());

  test('a flag is required when the handler does not take it', () => {
    expect(hoverAt(HOST, program(route('go --a‸ll')), current)).toContain('so it is required');
    expect(hoverAt(HOST, program(route('go --a‸ll', 'bool all')), current)).toContain(
      'takes it as `bool all`',
    );
  });

  test("the file's types are explained", () => {
    expect(hoverAt(HOST, program(route('go {s:st‸age}'), TYPES))).toContain('It takes `Test` or `Live`');
    expect(hoverAt(HOST, program(route('go {s:Mo‸ney}'), TYPES))).toContain('read by `MoneyConverter`');
  });
});

describe('completion', () => {
  test('types follow a colon, also in an open parameter', () => {
    expect(completionsAt(FILE, 'go {at:Dat‸')).toEqual(['DateTime', 'DateOnly']);
    expect(completionsAt(FILE, 'go --at {at: ‸')).toContain('Guid');
    expect(afterAccepting(FILE, 'go {n:i‸nteger?}', 'int')).toBe('go {n:int?}');
  });

  test('classic is offered only its own types', () =>
    expect(completionsAt(FILE, 'go {n:‸}', { dialect: 'classic' })).toHaveLength(9));

  test("the file's types are offered, and the handler's comes first", () => {
    const labels = completionsAt(HOST, program(route('go {s:‸}', 'Stage? s'), TYPES));
    expect(labels[0]).toBe('Stage');
    expect(labels).toContain('Money');
  });

  test.each([
    ['go {‸}', ['*']],
    ['go --to {‸}', []],
    ['go {env‸}', [':', '?', '|']],
    ['go {*rest‸}', [':', '|']],
    ['go {n:int?‸}', ['|']],
    ['go --tag {tag}‸', ['*']],
    ['go --tag‸', ['--tag', '--tag?', '--tag,-t']],
    ['go {n|a: ‸}', []],
    ['go --all|Every ‸', []],
    ['# go ‸', []],
    ['dry-‸', []],
  ])('%s', (marked, labels) => expect(completionsAt(FILE, marked)).toEqual(labels));

  test('whole segments replace the dashes that are typed', () => {
    expect(afterAccepting(FILE, 'go --‸', '--option {value}')).toBe('go --option {value}');
    expect(afterAccepting(FILE, 'go -‸', '--flag')).toBe('go --flag');
    expect(afterAccepting(FILE, 'go\n‸', '{*args}')).toBe('go\n{*args}');
  });

  test("the handler's parameters that lack a segment are offered", () => {
    const labelsAt = (pattern: string) =>
      completionsAt(HOST, program(route(pattern, 'string env, int? count, bool dryRun, ILogger log')));
    expect(labelsAt('go {env} {‸')).toEqual(['count', 'dryRun', '*']);
    expect(labelsAt('go {env} --d‸')).toEqual(['--dry-run']);
    expect(labelsAt('go {env} ‸').slice(0, 3)).toEqual(['{count:int?}', '--count {count:int?}', '--dry-run']);
    expect(labelsAt('‸')[0]).toBe('{env}');
  });
});

test('the outline lists whole routes without their descriptions', () => {
  expect(outlineOf(FILE, '# a\ngo  {env|where} --all,-a?')).toEqual(['route go {env} --all,-a?']);
  const log = endpoint('[NuruRoute("log")]', 'Log', '[Option("count", "n")] public int Count { get; set; }');
  expect(outlineOf(HOST, program(`${route('')}.WithGroupPrefix("git")${route('add')}.Done()`, log))).toEqual([
    'route (default route)',
    'route git add',
    'route log --count,-n? {count:int}',
  ]);
});

describe('names', () => {
  const renamed = (calls: string, name: string, after = '') =>
    afterRename(HOST, program(calls, after), name)[HOST];

  test('a parameter belongs to its own line', () =>
    expect(afterRename(FILE, 'a {e‸nv}\nb {env}', 'stage')[FILE]).toBe('a {stage}\nb {env}'));

  test('references reach into the handler, and leave out what only looks like the parameter', () =>
    expectReferences(
      HOST,
      program(
        route(
          'go {«E‸nv»}',
          'string «env»',
          'F(«env».env, env: $"env {«env»}", new A { env = «env» }, new { env = 1 }, env => env, a is { env: 1 }, a.env())',
        ) + route('other {env}', 'string env', 'env'),
      ),
    ));

  test('a rename keeps the member name of an anonymous object, and spells a keyword', () =>
    expect(renamed(route('go {e‸nv}', 'string env', 'new { env }'), 'namespace')).toBe(
      program(route('go {namespace}', 'string @namespace', 'new { env = @namespace }')),
    ));

  test("an option is renamed with the handler's parameter that it serves", () => {
    expect(renamed(route('go --dry-r‸un', 'bool dryRun', 'dryRun'), 'no-op')).toBe(
      program(route('go --no-op', 'bool noOp', 'noOp')),
    );
    expect(renamed(route('go --tag {t‸}', 'string tag'), 'value')).toBe(
      program(route('go --tag {value}', 'string tag')),
    );
  });

  test.each([
    ['2nd', 'cannot name a parameter'],
    ['a-b', 'cannot name a parameter'],
    ['Force', '`--force` in this route already goes by'],
    ['total', 'The handler already uses'],
  ])('the name %s is refused', (name, reason) =>
    expect(() => renamed(route('go {e‸nv} --force', 'string env', '{ var total = 1; }'), name)).toThrow(
      reason,
    ),
  );

  test('a handler that cannot follow keeps the name from changing', () =>
    expect(() =>
      renamed('.Map("go {e‸nv}").WithHandler(Go).Done()', 'stage', 'void Go(string env) {}'),
    ).toThrow('not written inline'));

  test('a type leads to its declaration', () =>
    expectDefinition(HOST, program(route('go {s:st‸age}'), 'enum «Stage» { Test }')));
});

test('formatting tightens segments and keeps descriptions and comments', () =>
  expect(
    formatted(FILE, '\n  #  a\n\n\n\tgo{ n : int ? | two  words }  --all , - a ?|Every  one{ v } *  ', {
      verbatim: true,
    }),
  ).toBe('#  a\n\ngo {n:int?|two  words} --all,-a?|Every  one {v}*\n'));
