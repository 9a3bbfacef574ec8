import { dirname, join } from 'node:path';
import type { Language } from '../core/language';
import { lazy, memoize } from '../core/memoize';
import type { Files, FileText, Project } from '../core/unit';
import type { Surroundings } from './analysis';
import type { Document } from './document';
import { PROJECT_FILE } from './file-types';
import { foldersUpFrom } from './files/paths';
import { readProjectFile, type ProjectFile } from './settings/project-file';
import { NO_SETTINGS, type Settings } from './settings/settings';
import type { FileUnit } from './unit';

/** The workspace, as a view needs it. */
export interface World extends Omit<Files, 'findUp'> {
  noteRead(reader: Document, path: string): void;
  loadUnit(path: string, language: Language): FileUnit | undefined;
  allUnits(reader: Document, language: Language): readonly FileUnit[];
  settingsFor(path: string | undefined, project: Settings): Settings;
}

const projectFileIn = memoize((file: FileText): ProjectFile => readProjectFile(file.text ?? ''));

/** One document's window on the workspace. Each path that it asks about is noted as read by it. */
export class View implements Surroundings {
  readonly files: Files;
  private knownSettings: Settings | undefined;

  constructor(
    private readonly document: Document,
    private readonly world: World,
  ) {
    const files: Files = {
      read: (path) => world.read(this.noted(path)),
      kindOf: (path) => world.kindOf(this.noted(path)),
      list: (folder) => world.list(this.noted(folder)),
      rootOf: (path) => world.rootOf(path),
      findUp: (name, folder) =>
        foldersUpFrom(folder)
          .map((above) => join(above, name))
          .find((path) => files.kindOf(path) === 'file'),
    };
    this.files = files;
  }

  private readonly findProjectFile = lazy((): Surroundings['projectFile'] => {
    const path = this.document.path && this.files.findUp(PROJECT_FILE, dirname(this.document.path));
    return path ? { path, ...projectFileIn(this.files.read(path)) } : undefined;
  });

  get projectFile(): Surroundings['projectFile'] {
    return this.findProjectFile();
  }

  get settings(): Settings {
    return (this.knownSettings ??= this.world.settingsFor(
      this.document.path,
      this.projectFile?.settings ?? NO_SETTINGS,
    ));
  }

  readonly projectFor = memoize((language: Language): Project<unknown, unknown> => ({
    ...this.files,
    load: (path) => this.world.loadUnit(this.noted(path), language),
    all: () => this.world.allUnits(this.document, language),
  }));

  private noted(path: string): string {
    this.world.noteRead(this.document, path);
    return path;
  }
}
