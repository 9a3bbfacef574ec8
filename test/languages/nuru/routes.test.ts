import { describe, expect, test } from 'vitest';
import { expectDiagnostics, expectFix, findingsOf, type Options } from '../../support';
import { classic, current, endpoint, program, route } from './programs';

const FILE = 'Program.cs';

const check = (text: string, expected: string[] = [], options: Options = current) =>
  expectDiagnostics(FILE, text, expected, options);

describe('routes that clash', () => {
  test('a duplicate is reported once, on the first', () =>
    check(program(route('«go {a|why}»') + route('go  {a}') + route('go {a}')), ['error NURU_R002']));

  test("the type of an option's value does not tell routes apart", () =>
    check(program(route('«go --n {n:int}»') + route('go --n {n}')), ['error NURU_R002']));

  test('nor does the type of a positional', () =>
    check(program(route('«go {id:int}»') + route('«go {name}»')), ['error NURU_R001', 'error NURU_R003']));

  test('a flag hides the plain route only when the handler takes it', () => {
    check(program(route('go --all', 'bool all') + route('«go»')), ['error NURU_R003']);
    check(program(route('go --all') + route('go')));
    check(program('.Map("go --all").WithHandler(Other.Handler).Done()' + route('go')));
  });

  test('the default route is reported on its empty literal', () =>
    check(program('.Map(«""»).WithHandler(() => 0).Done()' + route('{*args}')), ['error NURU_R003']));

  test('prefixes count, and each Done closes one level', () => {
    const nested = `.WithGroupPrefix("git").WithGroupPrefix("remote")${route('«add»')}.Done()${route('add')}.Done()`;
    check(program(nested + route('git remote add') + route('add')), ['error NURU_R002']);
  });

  test('an Error needs a dialect that compares routes, and an app that runs', () => {
    const twice = route('go') + route('go');
    expect(findingsOf(FILE, program(twice), classic)).toEqual(['warning NURU_R002']);
    expect(findingsOf(FILE, program(twice))).toEqual(['warning NURU_R002']);
    expect(findingsOf(FILE, `void Add(NuruAppBuilder b) => b${twice};`, current)).toEqual([
      'warning NURU_R002',
    ]);
  });

  test('an app is followed through variables', () =>
    check(
      `var b = NuruApp.CreateBuilder(); var git = b.WithGroupPrefix("git"); git${route('«log»')};
       b = b${route('git log')}; var app = b.Build(); await app.RunAsync(args);`,
      ['error NURU_R002'],
    ));

  test('routes in different branches never clash', () => {
    const go = route('go');
    check(`var b = NuruApp.CreateBuilder(); if (x) b${go}; else b${go}; await b.Build().RunAsync(args);`);
    check(program(`#if DEBUG\n${go}\n#else\n${go}\n#endif\n${route('«a»')}${route('a')}`), [
      'error NURU_R002',
    ]);
  });

  test('a route with a broken pattern or handler is not compared', () => {
    check(program(route('go {a} {«a»}') + route('go {a} {b}')), ['error NURU_S001']);
    check(program(route('go', 'int «n»') + route('go')), ['error NURU_H005']);
  });

  test('an older call shape draws only the warning that older releases gave', () => {
    const text =
      'var b = new NuruAppBuilder(); b.Map("go", () => 0).Map("go", () => 0).Map("go {a?}", (int x) => x);';
    expect(findingsOf(FILE, text, classic)).toEqual(['warning NURU_R002']);
    expect(findingsOf(FILE, text, current)).toEqual([]);
  });
});

describe('handlers', () => {
  test('a parameter binds by any name of a segment, in any case', () =>
    check(
      program(
        route(
          'go {Env} --dry-run -v --out {file} --class {c}',
          'string env, bool dryRun, bool v, string file, string @class',
        ),
      ),
    ));

  test('services need no segment, but addresses and collections of values do', () => {
    check(
      program(
        route('go', 'ILogger<A> log, CancellationToken t, IEnumerable<IPlugin> all, Clock c'),
        'interface Clock;',
      ),
    );
    check(
      program(route('go', 'IPAddress «a», IList<int> «b», IOMode «c»'), 'enum IOMode { A }'),
      Array<string>(3).fill('error NURU_H005'),
    );
  });

  test('a method of the file is read, unless it is overloaded', () => {
    const calls = '.Map("go {env}").WithHandler(Commands.Go).Done()';
    check(program(calls, 'class Commands { public static void Go(string «stage») {} }'), ['error NURU_H005']);
    check(program(calls, 'class Commands { public static void Go(string stage) {} static void Go() {} }'));
    check(program('.Map("go").WithHandler(Go).Done()', 'static void Go(params string[] «rest») {}'), [
      'error NURU_H005',
    ]);
  });

  test('a handler that is still being typed is left alone', () =>
    check(program('.Map("go {env}").WithHandler((string e, ) => ).Done()')));

  test('the fix renames the parameter with its uses', () =>
    expectFix(
      FILE,
      program(route('go {event}', 'string evnt', '$"{evnt}" + evnt.evnt')),
      program(route('go {event}', 'string @event', '$"{@event}" + @event.evnt')),
      current,
    ));

  test('a discard is one Error', () => check(program(route('go {env}', 'string «_»')), ['error NURU_H006']));

  test('an unknown type is reported when the handler shows that no converter is meant', () => {
    check(program(route('go {n:«count»}', 'int n')), ['warning NURU_UNKNOWN_TYPE']);
    check(program(route('go {n:date}', 'Season n')));
    check(program('.AddTypeConverter(new TextConverter())' + route('go {n:text}', 'string n')));
  });
});

describe('arguments that are no literal', () => {
  test.each(['Name', '"a" + x', '$"go {x}"', '("go")', 'Make()'])('%s', (argument) => {
    const text = program(`.Map(«${argument}»).WithHandler(() => 0).Done()`);
    check(text, ['error NURU_S999']);
    expect(findingsOf(FILE, text, classic)).toEqual([]);
  });

  test.each([
    ['Routes.Go', '"go {a}"'],
    ['"go " + "{a}"', '"go {a}"'],
    ['$"go {{a}}"', '"go {a}"'],
  ])('%s is mended to %s', (argument, literal) => {
    const around = (text: string) =>
      program(`.Map(${text}).Done()`, 'class Routes { const string Go = "go {a}"; }');
    expectFix(FILE, around(argument), around(literal), current);
  });

  test('routes under a computed prefix are not compared', () =>
    check(program(`.WithGroupPrefix(«name»)${route('go')}.Done()${route('go')}`), ['error NURU_S999']));

  test('a constant is checked once, at its literal', () =>
    check(
      'const string Go = "go «<a>»"; new NuruAppBuilder().Map(Go, A).Map(Go, B);',
      ['error NURU_P001'],
      classic,
    ));

  test('null is reported only when it is certain', () => {
    check('string? p = null; new NuruAppBuilder().Map(«p!», A).Map(«null», A);', [
      'error NURU_P007',
      'error NURU_P007',
    ]);
    check('string? p = null; if (x) p = "go"; new NuruAppBuilder().Map(p, A);');
    check('string? p = null; Read(out p); new NuruAppBuilder().Map(p, A);');
  });
});

describe('endpoint classes', () => {
  const discovered = (classes: string, calls = '') => program(`${calls}.DiscoverEndpoints()`, classes);

  test('the pattern is one word or none', () => {
    check(discovered(endpoint('[NuruRoute("remote «add {name}»")]', 'A')), ['error NURU_A001']);
    check(discovered(endpoint('[NuruRoute("«a.txt»")]', 'A')), ['warning NURU_A001']);
    check(discovered(endpoint('[NuruRoute(«Name»)]', 'A')), ['warning NURU_S999']);
  });

  test('properties and groups make up the route', () => {
    const group = '[NuruRouteGroup("git")] abstract class Git;';
    const log = endpoint('[NuruRoute("log")]', 'Log', '[Parameter] public int Count { get; set; }', 'Git, ');
    check(discovered(group + log, route('«git log {count:int}»')), ['error NURU_R002']);
    check(discovered(group + log, route('git log')));
  });

  test('a class whose base is in another file is not compared', () =>
    check(discovered(endpoint('[NuruRoute("log")]', 'Log', '', 'Git, '), route('log'))));

  test('only the classes that an app pulls in are part of it', () => {
    const classes = endpoint('[NuruRoute("a")]', 'A') + endpoint('[NuruRoute("b")]', 'B');
    check(program(`.Map<A>()${route('«a»')}${route('b')}`, classes), ['error NURU_R002']);
  });

  test('discovering by group drops the words of the root', () => {
    const classes = '[NuruRouteGroup("git")] class Git;' + endpoint('[NuruRoute("log")]', 'Log', '', 'Git, ');
    check(program(`.DiscoverEndpoints(typeof(Git))${route('«log»')}${route('git log')}`, classes), [
      'error NURU_R002',
    ]);
  });
});
