import { dirname, isAbsolute, join, resolve } from 'node:path';
import { memoize } from '../../../../core/memoize';
import { shift, span, type Span } from '../../../../core/text/span';
import type { KaishUnit } from '../../model';
import { sourceOfValue } from '../strings';
import type { Word } from '../../syntax';
import { sourcesByItem } from './script-names';

/** A `source` whose file was found. */
interface SourcedFile {
  /** The path as it is written, without quotes. */
  readonly span: Span;
  readonly path: string;
  /** The folder that the written path counts from. Undefined if an expansion stands for it. */
  readonly base: string | undefined;
}

/** kaish counts from the folder that it runs in. These are the likely ones, best first. */
export function baseFoldersOf({ path, project }: KaishUnit): string[] {
  if (!path) return [];
  return [...new Set([dirname(path), project.rootOf(path) ?? dirname(path)])];
}

/** In `"$(dirname "$0")/lib.kai"` and `"$here/lib.kai"`, the expansion is taken for the script's own folder. */
function pathAfterExpansion({ parts, span: whole, text }: Word): string | undefined {
  const expansions = parts[0]?.kind === 'string' ? parts[0].expansions : [];
  const [only] = expansions;
  if (expansions.length !== 1 || only?.span.start !== whole.start + 1) return undefined;
  if (only.kind === 'variable' && only.name.text === 'HOME') return undefined;
  return /^\/([^"\\]+)"$/.exec(text.slice(only.span.end - whole.start))?.[1];
}

function locate(unit: KaishUnit, word: Word): SourcedFile | undefined {
  const written = word.value ?? pathAfterExpansion(word);
  if (!written) return undefined;
  for (const base of isAbsolute(written) ? [resolve('/')] : baseFoldersOf(unit)) {
    const path = isAbsolute(written) ? resolve(written) : join(base, written);
    if (unit.project.kindOf(path) !== 'file') continue;
    return word.value === undefined
      ? { span: span(word.span.end - 1 - written.length, word.span.end - 1), path, base: undefined }
      : { span: sourceOfValue(word, span(0, written.length)), path, base };
  }
  return undefined;
}

export const sourcedFiles = memoize((unit: KaishUnit): readonly SourcedFile[] =>
  sourcesByItem(unit.model).flatMap(({ start, found }) =>
    found.flatMap((word) => {
      const file = locate(unit, word);
      return file ? { ...file, span: shift(file.span, start) } : [];
    }),
  ),
);

/** The script itself, then all that it sources at any remove. They run in one scope. */
export const scriptsRunBy = memoize((unit: KaishUnit): readonly KaishUnit[] => {
  const scripts = new Map([[unit.path, unit]]);
  // A map's iterator also visits what is added on the way.
  for (const script of scripts.values()) {
    for (const { path } of sourcedFiles(script)) {
      const loaded = scripts.has(path) ? undefined : unit.project.load(path);
      if (loaded) scripts.set(path, loaded);
    }
  }
  return [...scripts.values()];
});

/** Some sourced file cannot be found, so any name may be defined. */
export const hasUnknownSources = (unit: KaishUnit): boolean =>
  scriptsRunBy(unit).some(
    (script) =>
      sourcedFiles(script).length < sourcesByItem(script.model).flatMap(({ found }) => found).length,
  );

/** For each path, the groups of scripts that it runs together with. */
const groupsByPath = memoize((units: readonly KaishUnit[]) => {
  const groups = new Map<string | undefined, (readonly KaishUnit[])[]>();
  for (const group of units.map(scriptsRunBy)) {
    for (const { path } of group) {
      if (!groups.has(path)) groups.set(path, []);
      if (path) groups.get(path)?.push(group);
    }
  }
  return groups;
});

/** All that ever run in one scope with a script: also those that source it. This loads the workspace. */
export const scriptsRunningWith = memoize((unit: KaishUnit): readonly KaishUnit[] => {
  const groups = unit.isEmbedded ? [] : (groupsByPath(unit.project.all()).get(unit.path) ?? []);
  return [...new Set([scriptsRunBy(unit), ...groups].flat())];
});
