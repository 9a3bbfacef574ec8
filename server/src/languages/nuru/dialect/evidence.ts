import { basename, dirname } from 'node:path';
import isAtLeast from 'semver/functions/gte.js';
import parseVersion from 'semver/functions/parse.js';
import type { DialectChoice } from '../../../core/diagnostics/dialect';
import { memoize } from '../../../core/memoize';
import type { Unit } from '../model';
import { RELEASES } from './levels';
import { evaluate, findProject, pathFrom, type Evaluation, type Item } from './msbuild';

/** A version as it is written, and who says so. */
interface Evidence {
  readonly version: string;
  readonly origin: string;
}

/** Companion packages are released together with the core. */
const NURU_PACKAGE = /^TimeWarp\.Nuru(\.|$)/i;
const NURU_PROJECT = /^TimeWarp[.-]Nuru([.-].*)?\.csproj$/i;

/** All regions of a file share one answer. */
const detectInFile = memoize(([unit]: readonly Unit[]): DialectChoice | undefined => {
  for (const { version, origin } of unit ? evidenceFor(unit) : []) {
    const release = releaseOf(version);
    if (!release) continue;
    const dialect = isAtLeast(release, RELEASES.current) ? 'current' : 'classic';
    return { dialect, release, reason: `${origin} names Nuru ${version}` };
  }
  return undefined;
});

export const detectDialect = (unit: Unit): DialectChoice | undefined => detectInFile(unit.siblings);

/** Best first. Project files are read only when the file itself states no version. */
function* evidenceFor({ path, project: files, facts }: Unit): Iterable<Evidence> {
  const directives = facts?.file.directives ?? [];
  const argumentsOf = (name: string): string[] =>
    directives.filter((line) => line.startsWith(`${name} `)).map((line) => line.slice(name.length).trim());
  const stated = argumentsOf('package').flatMap((reference) => {
    const [id = '', version] = reference.split('@');
    return NURU_PACKAGE.test(id) && version ? [{ version, origin: 'the `#:package` line' }] : [];
  });
  yield* stated;
  if (!path) return;

  // A file-based program belongs to no project, even when one lies above it.
  const project = directives.length > 0 ? undefined : findProject(files, dirname(path));
  const build = evaluate(files, dirname(project ?? path), project);
  for (const property of argumentsOf('property')) {
    const [name = '', value = ''] = property.split('=');
    build.define(name, value, path);
  }
  for (const { version, origin } of stated) yield { version: build.expand(version, path), origin };
  const referenced = argumentsOf('project').map((target) => pathFrom(path, build.expand(target, path)));
  yield* buildEvidence(build, project ?? path, referenced);
}

/** A project's own packages come first, and then those of the projects that it refers to, however far. */
function* buildEvidence(build: Evaluation, path: string, referenced: readonly string[]): Iterable<Evidence> {
  const projects = new Set(referenced);
  function* visit(current: Evaluation, project: string): Iterable<Evidence> {
    yield* packageVersions(current, 'PackageReference');
    yield* packageVersions(current, 'PackageVersion');
    for (const item of itemsOf(current, 'ProjectReference'))
      projects.add(pathFrom(project, item.read('Include') ?? ''));
  }
  yield* visit(build, path);
  for (const project of projects) {
    if (build.files.kindOf(project) !== 'file') continue;
    const other = evaluate(build.files, dirname(project), project);
    // A reference to Nuru's source states no version, but the checkout that it leads to does.
    if (NURU_PROJECT.test(basename(project))) {
      yield { version: other.expand('$(Version)', project), origin: `the referenced ${basename(project)}` };
    }
    yield* visit(other, project);
  }
}

/** The last one first, as it overrides the others. */
const itemsOf = (build: Evaluation, kind: string): Item[] =>
  build.items.filter((item) => item.kind === kind).reverse();

function* packageVersions(build: Evaluation, kind: string): Iterable<Evidence> {
  for (const item of itemsOf(build, kind)) {
    const version = item.read('VersionOverride') ?? item.read('Version');
    const id = item.read('Include') ?? item.read('Update') ?? '';
    if (version && NURU_PACKAGE.test(id)) yield { version, origin: basename(item.path) };
  }
}

/** The release that NuGet picks: the lowest of a range, and the newest that a floating version allows. */
function releaseOf(version: string): string | undefined {
  const lowest = version.replace(/^[[(]/, '').split(/[,\])]/)[0] ?? '';
  const [, numbers, label] = /^([\d.*]+)(?:-(.+))?$/.exec(lowest.trim()) ?? [];
  if (!numbers) return undefined;
  const [major, minor, patch] = numbers.split('.');
  const missing = numbers.includes('*') ? '*' : '0';
  const core = [major, minor ?? missing, patch ?? missing].join('.').replaceAll('*', '999');
  return parseVersion(label && !label.includes('*') ? `${core}-${label}` : core)?.version;
}
