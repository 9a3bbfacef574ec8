import {
  accessSync,
  constants,
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  type Stats,
} from 'node:fs';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import writeFileAtomic from 'write-file-atomic';
import { LIMITS, TOO_LARGE } from '../../core/limits';
import type { FileText, FolderEntry } from '../../core/unit';
import { decode, encode, PLAIN_UTF8, type Encoding } from './encoding';

export type DiskText = FileText & { readonly encoding?: Encoding };

/** The system's own words for a failed file operation, such as "permission denied". */
export function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

const unreadable = (cause: string): DiskText => ({ problem: 'unreadable', cause });

export function textOfBytes(bytes: Buffer): DiskText {
  if (bytes.length > LIMITS.fileBytes) return unreadable(TOO_LARGE);
  const decoded = decode(bytes);
  return decoded
    ? { ...decoded, isUtf8: decoded.encoding.name === 'UTF-8' }
    : unreadable('it is a binary file');
}

export function readText(path: string): DiskText {
  try {
    const stats = statSync(path);
    // Reading a pipe or a device could block for ever.
    if (!stats.isFile())
      return unreadable(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    return stats.size > LIMITS.fileBytes ? unreadable(TOO_LARGE) : textOfBytes(readFileSync(path));
  } catch (error) {
    const isMissing = ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
    return { problem: isMissing ? 'missing' : 'unreadable', cause: causeOf(error) };
  }
}

/** Replaces the file in one step, so that a failure loses nothing. Its mode and links stay. */
export function writeText(path: string, text: string, encoding = PLAIN_UTF8): void {
  // A rename would replace even a file that is marked read-only.
  if (existsSync(path)) accessSync(path, constants.W_OK);
  writeFileAtomic.sync(path, encode(text, encoding));
}

function orElse<Result>(fallback: Result, ask: () => Result): Result {
  try {
    return ask();
  } catch {
    return fallback;
  }
}

export const statOf = (path: string): Stats | undefined =>
  orElse(undefined, () => statSync(path, { throwIfNoEntry: false }));

export const realPathOf = (path: string): string => orElse(path, () => realpathSync.native(path));

export const listFolder = (folder: string): FolderEntry[] =>
  orElse([], () => readdirSync(folder, { withFileTypes: true })).map((entry) => ({
    name: entry.name,
    isFolder: (entry.isSymbolicLink() ? statOf(join(folder, entry.name)) : entry)?.isDirectory() ?? false,
  }));
