import type { Stats } from 'node:fs';
import type { FolderEntry } from '../../core/unit';
import { listFolder, readText, statOf, type DiskText } from './disk';

interface Entry {
  readonly stamp: string;
  readonly kind: 'file' | 'folder' | undefined;
  text?: DiskText;
  children?: readonly FolderEntry[];
}

const stampOf = (stats: Stats | undefined): string =>
  stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : '';

/** What has been seen of the disk, so that a key costs no file access. */
export class DiskCache {
  private readonly entries = new Map<string, Entry>();

  get paths(): string[] {
    return [...this.entries.keys()];
  }

  kindOf(path: string): Entry['kind'] {
    return this.entry(path).kind;
  }

  read(path: string): DiskText {
    return (this.entry(path).text ??= readText(path));
  }

  list(folder: string): readonly FolderEntry[] {
    return (this.entry(folder).children ??= listFolder(folder));
  }

  isOutdated(path: string): boolean {
    const entry = this.entries.get(path);
    return entry !== undefined && entry.stamp !== stampOf(statOf(path));
  }

  forget(path: string): void {
    this.entries.delete(path);
  }

  private entry(path: string): Entry {
    let entry = this.entries.get(path);
    if (!entry) {
      const stats = statOf(path);
      entry = { stamp: stampOf(stats), kind: stats && (stats.isDirectory() ? 'folder' : 'file') };
      this.entries.set(path, entry);
    }
    return entry;
  }
}
