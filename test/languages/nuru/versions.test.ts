import { expect, test } from 'vitest';
import { findingsOf, open } from '../../support';
import { program, route } from './programs';

const project = (items: string, properties = '') =>
  `<Project><PropertyGroup>${properties}</PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`;

const reference = (attributes = '') => `<PackageReference Include="TimeWarp.Nuru" ${attributes} />`;
const central = (version: string) =>
  project(`<PackageVersion Include="timewarp.nuru.repl" Version="${version}" />`);

const releaseWith = (files: Record<string, string>, head = '') =>
  open('app/Program.cs', head + program(route('go')), { files }).analysis.units[0]!.dialect.release;

test.each([
  ['3.0.0-beta.9', '3.0.0-beta.9'],
  ['[3.0.0-beta.30]', '3.0.0-beta.30'],
  ['[2.0,4.0)', '2.0.0'],
  ['3.0.0-*', '3.0.0'],
  ['3.0.0-beta.*', '3.0.0'],
  ['2.*', '2.999.999'],
  ['$(Unknown)', undefined],
])('the version %s counts as %s', (version, release) =>
  expect(releaseWith({ 'app/App.csproj': project(reference(`Version="${version}"`)) })).toBe(release),
);

test('the nearest statement wins', () => {
  const files = { 'Directory.Packages.props': central('1.0.0'), 'app/App.csproj': project(reference()) };
  const overriding = { ...files, 'app/App.csproj': project(reference('VersionOverride="2.0.0"')) };
  expect(releaseWith(files)).toBe('1.0.0');
  expect(releaseWith(overriding)).toBe('2.0.0');
  expect(releaseWith(overriding, '#:package TimeWarp.Nuru@3.0.0\n')).toBe('3.0.0');
  expect(releaseWith(overriding, '#:package TimeWarp.Nuru\n')).toBe('1.0.0');
});

test('a version can be a child element, and come from an imported property', () =>
  expect(
    releaseWith({
      'versions.props': project('', '<Beta>beta.40</Beta><NuruVersion>3.0.0-$(Beta)</NuruVersion>'),
      'Directory.Build.props':
        '<Project><Import Project="$(MSBuildThisFileDirectory)versions.props" /></Project>',
      'app/App.csproj': project(
        '<PackageReference Include="TimeWarp.Nuru"><Version>$(NuruVersion)</Version></PackageReference>',
      ),
    }),
  ).toBe('3.0.0-beta.40'));

test("a reference to Nuru's source counts only if the checkout is there", () => {
  const files = {
    'app/App.csproj': project('<ProjectReference Include="..\\nuru\\timewarp-nuru.csproj" />'),
  };
  expect(releaseWith(files)).toBeUndefined();
  expect(
    releaseWith({ ...files, 'nuru/timewarp-nuru.csproj': project('', '<Version>3.1.0</Version>') }),
  ).toBe('3.1.0');
});

test('the version of a referenced project counts, also in a cycle', () => {
  const to = (target: string) => `<ProjectReference Include="../${target}" />`;
  const files = {
    'app/App.csproj': project(to('a/A.csproj')),
    'a/A.csproj': project(to('app/App.csproj') + to('b/B.csproj')),
    'b/B.csproj': project(reference('Version="3.2.0"')),
  };
  expect(releaseWith(files)).toBe('3.2.0');
});

test('comments, other packages and broken files are no evidence', () => {
  const other = '<PackageReference Include="TimeWarp.NuruLike" Version="1.0.0" />';
  expect(
    releaseWith({ 'app/App.csproj': project(`<!-- ${reference('Version="1.0.0"')} -->${other}`) }),
  ).toBeUndefined();
  expect(
    releaseWith({ 'app/App.csproj': `<Project><ItemGroup>${reference('Version="1.0.0"')}` }),
  ).toBeUndefined();
});

test.each([
  ['2.1.0-beta.28', ['error NURU_P004', 'error NURU_P003', 'warning NURU_R002']],
  ['3.0.0-beta.9', ['error NURU_P003', 'warning NURU_R002']],
  ['3.0.0-beta.24', ['error NURU_P003', 'error NURU_R002']],
  ['3.0.0-beta.72', ['error NURU_R002', 'error NURU_P010']],
])('each rule switches at its own release: %s', (version, expected) => {
  const calls = ['a {n:Uri}', 'b -bl', 'c', 'c', 'd {x}{y}'].map((pattern) => route(pattern)).join('');
  expect(findingsOf('Program.cs', `#:package TimeWarp.Nuru@${version}\n${program(calls)}`)).toEqual(expected);
});

test('a .nuru file goes by its project too', () =>
  expect(findingsOf('a.nuru', 'go -bl', { files: { 'Directory.Packages.props': central('3.0.0') } })).toEqual(
    [],
  ));
