import { join, relative } from 'node:path';
import { LIMITS } from '../../core/limits';
import { languageNamed, typeByExtension } from '../file-types';
import { realPathOf, statOf } from './disk';
import { walk } from './walk';

export interface IndexedFile {
  readonly path: string;
  /** Only to spot a file that is also open under another path. */
  readonly realPath: string;
  readonly typeId: string;
}

export interface FileIndex {
  readonly files: readonly IndexedFile[];
  /** False when a limit cut the scan short. */
  readonly isComplete: boolean;
}

/** Lists the files of the workspace folders that can hold our languages. It reads none of them. */
export async function scanFolders(roots: readonly string[]): Promise<FileIndex> {
  const own = new Map<string, IndexedFile>();
  const hosted = new Map<string, IndexedFile>();
  const result = (isComplete: boolean): FileIndex => ({
    files: [...own.values(), ...hosted.values()],
    isComplete,
  });
  let visited = 0;
  let bytes = 0;
  for (const root of roots) {
    const realRoot = realPathOf(root);
    for await (const { path, problem } of walk(root)) {
      if (++visited > LIMITS.visitedEntries) return result(false);
      const typeId = problem ? undefined : typeByExtension(path)?.id;
      if (!typeId) continue;
      const files = languageNamed(typeId) ? own : hosted;
      const realPath = join(realRoot, relative(root, path));
      if (files === own) {
        const size = statOf(path)?.size ?? 0;
        // A file over its own limit is never loaded.
        bytes += size > LIMITS.fileBytes ? 0 : size;
        if (own.size >= LIMITS.indexedFiles || bytes > LIMITS.indexedBytes) return result(false);
      }
      if (files.size < LIMITS.indexedFiles) files.set(realPath, { path, realPath, typeId });
    }
  }
  return result(true);
}
