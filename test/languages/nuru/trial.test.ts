import { describe, expect, test } from 'vitest';
import { nuru } from '../../../server/src/languages/nuru';
import type { Outcome } from '../../../server/src/languages/nuru/features/trial/outcome';
import { tryOut, type Options } from '../../support';
import { classic, current, endpoint, program, route } from './programs';

const outcome = (routes: string, input: string, options: Options) =>
  tryOut(routes.startsWith('using') ? 'Program.cs' : 'routes.nuru', routes, input, options).data as Outcome;

/** The bound values, or else what happened. */
function brief(routes: string, input: string, options: Options) {
  const { result, values } = outcome(routes, input, options);
  return result === 'matched' ? values : result;
}

describe('both dialects', () => {
  test.each([
    ['go {a} {b?}', 'go "x y"', { a: 'x y', b: null }],
    ['go {a} --all,-a --n? {n:int}', 'go x --n -5', { a: 'x', all: false, n: '-5' }],
    ['go {a}', 'go --unknown', { a: '--unknown' }],
    ['go --tag,-t {tags}*', 'go -t a --tag b', { tags: ['a', 'b'] }],
    ['go --tag {tags}*', 'go', { tags: [] }],
    ['go --to {to?} --all', 'go --to --all', { to: null, all: true }],
    ['go --all -- {*rest}', 'go -- --all x', { all: false, rest: ['--all', 'x'] }],
    ['go {*rest} --all', 'go a b --all', { rest: ['a', 'b'], all: true }],
    ['go', 'go --Logging:Level=Debug', {}],
    ['go', 'Go', 'no match'],
    ['go {a}', 'go x y', 'no match'],
    ['go --to {to}', 'go', 'no match'],
    ['go --to? {to}', 'go --to', 'no match'],
    ['go -- {*rest}', 'go x', 'no match'],
    ['go {n:int}\ngo {*rest}', 'go 2147483648', 'invalid value'],
  ])('%s on %s', (routes, input, expected) => {
    expect(brief(routes, input, classic)).toEqual(expected);
    expect(brief(routes, input, current)).toEqual(expected);
  });
});

test.each([
  ['go --all', 'go x', 'no match', { all: false }],
  ['go -v', 'go -xvf', { v: true }, { v: false }],
  ['go -n {n}', 'go -n=5', 'no match', { n: '5' }],
  ['go --n {n}', 'go --n=5', 'no match', 'no match'],
  ['go {a}', 'go -- x', 'no match', { a: 'x' }],
  ['go {on:bool}', 'go yes', 'invalid value', { on: 'yes' }],
  ['go --all\ngo', 'go', {}, { all: false }],
  ['go {a}', 'go --help', { a: '--help' }, 'built in'],
  ['{*rest}', '--version', { rest: ['--version'] }, 'built in'],
  ['stop now --n {n:int}\ngo --n {n}', 'go --n x', { n: 'x' }, 'invalid value'],
])('%s on %s differs by dialect', (routes, input, inClassic, inCurrent) => {
  expect(brief(routes, input, classic)).toEqual(inClassic);
  expect(brief(routes, input, current)).toEqual(inCurrent);
});

test('the report names the winner, its values, and why the nearest others lost', () =>
  expect(
    tryOut('routes.nuru', 'go {*rest}\ngo {to} --by {by}\ngo {to}\nstop', 'go home --port=1').report,
  ).toBe(
    [
      'Matches: go {to}\n  to = "home"',
      'Read as configuration, so no route sees it: `--port=1`',
      'Other routes:\n  go {*rest}\n    it matches too, but scores 1010 against 1100\n  go {to} --by {by}\n    the option `--by` is missing',
      'Matched by the rules of the current dialect.',
    ].join('\n\n'),
  ));

test('a misspelt word points to the route that was probably meant', () => {
  const { succeeded, data } = tryOut('routes.nuru', 'status\ndeploy {env}', 'deplyo live');
  expect(succeeded).toBe(false);
  expect((data as Outcome).others).toEqual([
    { route: 'deploy {env}', reason: 'it expects `deploy`, not `deplyo`' },
  ]);
});

test('a route with an invalid pattern never matches, and says why', () =>
  expect(outcome('go <to>\nstop <now>', 'go home', current).others).toEqual([
    { route: 'go <to>', reason: expect.stringContaining('Parameters go in braces') },
  ]));

test('a flag that the handler does not take selects its route, from the release that made it so', () => {
  const text = program(route('go --all') + route('go'));
  expect(outcome(text, 'go', current).route).toBe('go');
  const earlier = tryOut('Program.cs', `#:package TimeWarp.Nuru@3.0.0-beta.71\n${text}`, 'go');
  expect((earlier.data as Outcome).route).toBe('go --all');
});

test('groups, endpoints, aliases and enums take part', () => {
  const classes =
    'enum Stage { Test, Live } [NuruRouteGroup("git")] [NuruRouteAlias("g")] class Git;' +
    endpoint('[NuruRoute("log")]', 'Log', '[Option("count", "n")] public int Count { get; set; }', 'Git, ');
  const text = program(`${route('go {s:stage}', 'Stage s')}.DiscoverEndpoints()`, classes);
  expect(outcome(text, 'g log -n 3', current)).toMatchObject({ result: 'matched', values: { count: '3' } });
  expect(outcome(text, 'git --help', current).explanation).toBe('Nuru shows the help for the group `git`.');
  expect(outcome(text, 'go beta', current).explanation).toBe('`s` takes `Test` or `Live`, not `beta`');
});

test('only the app at the cursor is tried', () => {
  const text = `using TimeWarp.Nuru; NuruApp.CreateBuilder()${route('a')}; NuruApp.CreateBuilder()${route('‸b')};`;
  expect(['a', 'b'].map((input) => outcome(text, input, current).result)).toEqual(['no match', 'matched']);
});

test('arguments from a shell arrive unchanged', () => {
  const words = ['a b', '', "it's", 'say "x"', 'C:\\a b\\'];
  const { input } = nuru.trial!.readArguments(['{*rest}', ...words])!;
  expect(brief('{*rest}', input, current)).toEqual({ rest: words });
});
