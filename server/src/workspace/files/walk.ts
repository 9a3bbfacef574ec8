import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { causeOf, readText } from './disk';
import { foldersUpFrom } from './paths';

const IGNORE_FILES = ['.gitignore', '.ignore', '.quintetignore'];
const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', '.jj', '.fuse', 'node_modules']);

interface IgnoreRules {
  readonly folder: string;
  readonly patterns: Ignore;
}

/** A file, or a folder with the reason why it could not be listed. */
interface Visit {
  readonly path: string;
  readonly problem?: string;
}

function rulesIn(folder: string, names: readonly string[]): IgnoreRules[] {
  const texts = names.flatMap((name) => readText(join(folder, name)).text ?? []);
  return texts.length > 0
    ? [{ folder, patterns: ignore({ allowRelativePaths: true }).add(texts.join('\n')) }]
    : [];
}

/** `rules` are nearest first, and the nearest that speaks of the path decides. */
function isIgnored(rules: readonly IgnoreRules[], path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules) {
    const name = relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : '');
    const { ignored, unignored } = patterns.test(name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules of the repository around the root, but for those that would hide the root itself. */
function inheritedRules(root: string): IgnoreRules[] {
  const folders = foldersUpFrom(root);
  const top = folders.findIndex((folder) => existsSync(join(folder, '.git')));
  return folders
    .slice(1, top + 1)
    .flatMap((folder) => rulesIn(folder, IGNORE_FILES))
    .filter((rules) => !isIgnored([rules], root, true));
}

/** The files under a folder, in name order. Ignore files are honoured and symbolic links are skipped. */
export async function* walk(folder: string, outerRules = inheritedRules(folder)): AsyncGenerator<Visit> {
  let entries;
  try {
    entries = await readdir(folder, { withFileTypes: true });
  } catch (error) {
    yield { path: folder, problem: causeOf(error) };
    return;
  }
  const present = IGNORE_FILES.filter((name) => entries.some((entry) => entry.name === name));
  const rules = [...rulesIn(folder, present), ...outerRules];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (NEVER_ENTERED.has(entry.name) || isIgnored(rules, path, entry.isDirectory())) continue;
    if (entry.isDirectory()) yield* walk(path, rules);
    else if (entry.isFile()) yield { path };
  }
}
