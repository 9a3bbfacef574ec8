import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { csharp } from '../../server/src/hosts/csharp';
import type { HostFile } from '../../server/src/core/host';
import { current, endpoint, program, route } from '../languages/nuru/programs';
import { completionsAt, expectDiagnostics, expectFix, findingsOf, hoverAt, open } from '../support';
import { runs } from '../support/random';

const FILE = 'Program.cs';
const ANGLE = ['error NURU_P001'];

const mapping = (literal: string) => program(`.Map(${literal}).Done()`);
const patternsIn = (text: string) => open(FILE, text).analysis.units.map((unit) => unit.text);

describe('string forms', () => {
  test.each([
    String.raw`"go\u0020«<env>»"`,
    String.raw`"go {a|\"\\\U0001F600\x41}\n«\u003Cenv\u003E»"`,
    '@"go {a|""x""}\r\n  «<env>»"',
    '"""go {a|"x"} «<env>»"""',
    '""""go {a|"""} «<env>»""""',
    '"""\n    go\n\n      --to «<env>»\n    """',
    '"""  \r\n\tgo\r\n\t«<env>»\r\n\t"""',
  ])('%s is underlined and fixed in place', (literal) => {
    expectDiagnostics(FILE, mapping(literal), ANGLE);
    expectFix(FILE, mapping(literal), mapping(literal.replace(/«.*»/, '{env}')));
  });

  test('a raw string loses its indent, and its line breaks are blanks', () =>
    expect(patternsIn(mapping('"""\n    go\n      --all\n    """'))).toEqual(['go   --all']));

  test.each([
    [String.raw`"go {*a|\"x\" \\} b"`, String.raw`"go b {*a|\"x\" \\}"`],
    ['@"go {*a|""x"" \\} b"', '@"go b {*a|""x"" \\}"'],
    ['"""go {*a|"x" \\} b"""', '"""go b {*a|"x" \\}"""'],
  ])('text that a fix moves in %s is escaped again', (before, after) =>
    expectFix(FILE, mapping(before), mapping(after)),
  );

  test('a hash starts no comment', () => expectDiagnostics(FILE, mapping('"«#» go"'), ['error NURU_P005']));

  test('features stop at the quotes', () => {
    expect(hoverAt(FILE, mapping('"‸go"'))).toContain('`go`');
    expect(hoverAt(FILE, mapping('‸"go"'))).toBeUndefined();
    expect(completionsAt(FILE, mapping('‸name'))).toEqual([]);
  });

  test.each(['.Map("go {n:‸"', '.Map("go {n:‸'])('%s completes before it is closed', (call) =>
    expect(completionsAt(FILE, program(`${call}\n${route('other')}`))).toContain('int'),
  );
});

describe('calls', () => {
  test.each([
    ['b.AddRoute("a", H, "not <this>").AddRoute<C>("b").AddRoute<C, R>("c")', ['a', 'b', 'c']],
    ['b.Map(handler: H, pattern: "a")?.Map<C, int>("b", "text")', ['a', 'b']],
    ['b.MapMultiple(["a", "b"], H).MapMultiple<C>(new[] { "c", F("no") })', ['a', 'b', 'c']],
    ['b.MapMultiple(new string[] { "a" }, H).MapDefault(H)', ['a', '']],
    ['b.WithGroupPrefix("no").Map("a").WithDescription("no").WithExample("no").Done()', ['a']],
    ['b.Map(r => r.WithLiteral("no")).Done().Map<C>()', []],
    ['Run(() => b /* .Map("no") */ .Map("a", H))', ['a']],
    ['PatternParser.Parse("no"); b.Map("a", H)', ['a']],
  ])('%s', (calls, patterns) =>
    expect(patternsIn(`var b = new NuruAppBuilder(); ${calls};`)).toEqual(patterns),
  );

  test('attributes', () => {
    const attributes =
      '[NuruRouteGroup("no"), NuruRouteExample("no"), global::TimeWarp.Nuru.NuruRouteAttribute("a", Description = "no")]';
    expect(patternsIn(`namespace N { ${endpoint(attributes, 'A')} }`)).toEqual(['a']);
  });

  test('the lines of a file-based program do not hide the code below', () =>
    expectDiagnostics(
      FILE,
      '#!/usr/bin/env dotnet\n#:package TimeWarp.Nuru@3.0.0\nbuilder.Map("«<a>»");',
      ANGLE,
    ));

  test('a suppression comment goes above the literal', () =>
    expect(
      findingsOf(FILE, program('// quintet: ignore NURU_P001\n.Map("""\n  go\n  <a>\n  """).Done()')),
    ).toEqual([]));
});

describe('silence', () => {
  test.each([
    'void F(WebApplication app) => app.Map("a.b", H);',
    'var app = WebApplication.CreateBuilder().Build(); app.Map("a.b", H);',
    'class A { void F() => this.builder.Map("a.b", H); IMapper builder; }',
    'var builder = new Router(); builder.Map("a.b", H);',
    'void F(RouteGroupBuilder group) => group.Map("a.b", H);',
    'Use(endpoints => endpoints.Map("api/{id}", H));',
    'source.WithGroupPrefix(prefix);',
    'new Router().Map("a.b").WithHandler(H).Done();',
    'void F(NuruApp app) { IShaper s = app.Get(); s.Map(source); app.RunAsync().Map(ToExitCode); }',
    'mapper.Map(source); mapper.Map<Dto>("a.b"); other.Map<Dto>(null); Mapper.Map("a.b"); builder.Map(name);',
  ])('%s', (code) => expectDiagnostics(FILE, `using TimeWarp.Nuru;\n${code}`, [], current));

  test('a mention in a comment or a string does not make a file ours', () =>
    expect(patternsIn('// NuruApp\nvar s = "TimeWarp.Nuru"; builder.Map("a", H);')).toEqual([]));

  test.each(['app.Map("/a", H);', 'using TimeWarp.Nuru; class A;'])('%s is not even parsed', (text) => {
    const parse = vi.fn();
    expect(csharp.findRegions({ text, parse } as unknown as HostFile)).toEqual([]);
    expect(parse).not.toHaveBeenCalled();
  });
});

test('after edits inside calls, the findings are those of a file opened afresh', () => {
  const start = program(
    [route('go {a} {b}', 'string a, int b', 'F(a).G("b")'), route('go {a}', 'string a'), route('go')].join(
      '\n',
    ),
  );
  const summary = ({ diagnostics, analysis }: ReturnType<typeof open>) => ({
    findings: diagnostics.map(({ span, message }) => ({ ...span, message })),
    regions: analysis.units.map(({ region }) => region.map.outer),
  });
  const words = [...start.matchAll(/\b(go|a|b)\b/g)].map(({ index }) => index).reverse();
  const insertions = fc.array(fc.constantFrom('', 'x', 'a', 'é'), {
    minLength: words.length,
    maxLength: words.length,
  });
  fc.assert(
    fc.property(insertions, (texts) => {
      const edited = open(FILE, start, current);
      let text = start;
      for (const [index, at] of words.entries()) {
        text = text.slice(0, at) + texts[index] + text.slice(at);
        edited.change(text);
        expect(summary(edited)).toEqual(summary(open(FILE, text, current)));
      }
    }),
    runs(10),
  );
});

test('an edit that reaches out of its call is not taken as part of it', () => {
  const edited = open(FILE, program(route('a') + route('b')), current);
  expect(edited.analysis.units).toHaveLength(2);
  edited.change(program(`.Map("a").Done().Map("c").WithHandler(() => 0).Done()${route('b')}`));
  expect(edited.analysis.units.map(({ text }) => text)).toEqual(['a', 'c', 'b']);
});

test('a chain of thousands of routes is within the limits', () => {
  const routes = Array.from({ length: 3000 }, (_, index) => route(`go${index % 2999}`));
  expect(findingsOf(FILE, program(routes.join('\n')), current)).toEqual(['error NURU_R002']);
});
