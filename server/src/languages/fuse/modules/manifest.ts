import { dirname, join, resolve } from 'node:path';
import { parse, TomlError } from 'smol-toml';
import { memoize } from '../../../core/memoize';
import type { Files, FileText } from '../../../core/unit';

const MANIFEST = 'fuse.toml';

export interface Dependencies {
  /** The folder of each dependency. Undefined for one from git that is not checked out. */
  readonly folders: ReadonlyMap<string, string | undefined>;
  /** False if a manifest could not be read, so that there may be others. */
  readonly isComplete: boolean;
  /** The names of dependencies that lead back to one another, in order. */
  readonly cycle: readonly string[] | undefined;
}

type Table = Readonly<Record<string, unknown>>;

const asTable = (value: unknown): Table => (typeof value === 'object' && value ? (value as Table) : {});

/** The `[dependencies]` of a manifest. Undefined if it is not TOML. */
const declaredIn = memoize((file: FileText): Table | undefined => {
  if (file.problem) return file.problem === 'missing' ? {} : undefined;
  try {
    return asTable(parse(file.text).dependencies);
  } catch (error) {
    if (error instanceof TomlError) return undefined;
    throw error;
  }
});

/** The nearest folder with a manifest, or else the file's own. */
export function packageRoot(files: Files, path: string): string {
  return dirname(files.findUp(MANIFEST, dirname(path)) ?? path);
}

/** With several revisions checked out, the one in use cannot be told, and none is read. */
function checkoutOf(files: Files, root: string, name: string, subdir: unknown): string | undefined {
  const folder = join(root, '.fuse', 'deps', name);
  const [revision, other] = files.list(folder).filter(({ isFolder }) => isFolder);
  if (!revision || other) return undefined;
  return join(folder, revision.name, typeof subdir === 'string' ? subdir : '');
}

function findCycle(
  needs: ReadonlyMap<string, ReadonlyMap<string, string>>,
  root: string,
): string[] | undefined {
  const finished = new Set<string>();
  const visit = (
    folder: string,
    trail: readonly { name: string; folder: string }[],
  ): string[] | undefined => {
    if (finished.has(folder)) return undefined;
    for (const [name, next] of needs.get(folder) ?? []) {
      const first = trail.findIndex((step) => step.folder === next);
      if (first >= 0) return [...trail.slice(first).map((step) => step.name), name];
      const cycle = visit(next, [...trail, { name, folder: next }]);
      if (cycle) return cycle;
    }
    finished.add(folder);
    return undefined;
  };
  return visit(root, []);
}

/** The dependencies of a package and of its dependencies. Of two with one name, the nearer wins. */
export function dependenciesOf(files: Files, root: string): Dependencies {
  const folders = new Map<string, string | undefined>();
  const needs = new Map([[root, new Map<string, string>()]]);
  let isComplete = true;
  // A map also visits what is added while it is iterated, so this goes breadth first.
  for (const [owner, needed] of needs) {
    const declared = declaredIn(files.read(join(owner, MANIFEST)));
    isComplete &&= declared !== undefined;
    for (const [name, entry] of Object.entries(declared ?? {})) {
      const { path, subdir } = typeof entry === 'string' ? { path: entry, subdir: '' } : asTable(entry);
      const folder =
        typeof path === 'string'
          ? resolve(owner, path.replaceAll('\\', '/'))
          : checkoutOf(files, root, name, subdir);
      if (!folders.has(name)) folders.set(name, folder);
      isComplete &&= folder !== undefined;
      if (folder === undefined) continue;
      needed.set(name, folder);
      if (!needs.has(folder)) needs.set(folder, new Map());
    }
  }
  return { folders, isComplete, cycle: findCycle(needs, root) };
}
