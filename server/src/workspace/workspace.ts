import type { Language } from '../core/language';
import type { FileText, FolderEntry } from '../core/unit';
import { Analysis } from './analysis';
import { Dependencies } from './dependencies';
import { Document, type DocumentIdentity } from './document';
import { languageNamed, rolesOf, type FileRoles } from './file-types';
import { realPathOf, type DiskText } from './files/disk';
import { DiskCache } from './files/disk-cache';
import { BOM } from './files/encoding';
import type { FileIndex, IndexedFile } from './files/file-index';
import { isWithin } from './files/paths';
import { mergeSettings, NO_SETTINGS, type Settings } from './settings/settings';
import type { FileUnit } from './unit';
import { View, type World } from './view';

interface WorkspaceSettings {
  /** From the editor. A project's `quintet.json` overrides them. */
  readonly editor?: Settings;
  /** From the editor, for single workspace folders. */
  readonly byRoot?: ReadonlyMap<string, Settings>;
  /** From the command line. They override all else. */
  readonly forced?: Settings;
}

/** The open documents and the files that they read, with each analysis kept until something under it changes. */
export class Workspace implements World {
  /** Told of the open documents whose findings may have changed. */
  onAffected: (documents: Document[], edited: Document | undefined) => void = () => undefined;
  private roots: readonly string[] = [];
  private settings: WorkspaceSettings = {};
  private index: FileIndex = { files: [], isComplete: true };
  private readonly documents = new Map<string, Document>();
  private readonly analyses = new Map<string, Analysis>();
  private readonly bufferTexts = new Map<string, FileText>();
  private readonly disk = new DiskCache();
  private readonly dependencies = new Dependencies();
  /** Documents that asked for all files. Any change outdates their units, but not their findings. */
  private readonly readersOfAll = new Set<string>();
  private readonly unitsByLanguage = new Map<Language, FileUnit[]>();

  get openDocuments(): Document[] {
    return [...this.documents.values()].filter(({ isOpen }) => isOpen);
  }

  /** Every path that has been looked at on disk. */
  get knownPaths(): string[] {
    return this.disk.paths;
  }

  configure(settings: WorkspaceSettings): void {
    this.settings = settings;
    this.outdate([...this.documents.keys()]);
  }

  useRoots(roots: readonly string[]): void {
    this.roots = roots;
    this.outdate([...this.documents.keys()]);
  }

  useIndex(index: FileIndex): void {
    this.index = index;
    this.outdate([]);
  }

  open(identity: DocumentIdentity, text: string): Document {
    this.drop(identity.key);
    const document = new Document(identity, text, true);
    this.documents.set(document.key, document);
    this.outdate([document.key], document);
    return document;
  }

  change(document: Document, text: string): void {
    document.text = text;
    this.outdate([document.key], document);
  }

  /** Lets `work` change the document, and then puts its text back. Nobody is told of either. */
  experiment<Result>(document: Document, work: () => Result): Result {
    const { onAffected } = this;
    const { text } = document;
    this.onAffected = () => undefined;
    try {
      return work();
    } finally {
      if (document.text !== text) this.change(document, text);
      this.onAffected = onAffected;
    }
  }

  /** Whoever read the document goes back to the text on disk. */
  close(document: Document): void {
    this.drop(document.key);
    this.disk.forget(document.key);
    this.outdate([document.key]);
  }

  /** Looks for changes on disk, by default in all that the open documents read. */
  refresh(suspects: readonly string[] = [...this.neededPaths()]): void {
    const changed = suspects.filter((path) => this.disk.isOutdated(path));
    for (const path of changed) {
      this.disk.forget(path);
      if (!this.documents.get(path)?.isOpen) this.drop(path);
    }
    if (changed.length > 0) this.outdate(changed);
  }

  /** Forgets the files that no open document needs, but for the indexed ones of our languages. */
  sweep(): void {
    const indexed = this.index.files.filter(({ typeId }) => languageNamed(typeId));
    const needed = this.neededPaths(indexed.map(({ path }) => path));
    for (const key of [...this.documents.keys()]) if (!needed.has(key)) this.drop(key);
    for (const path of this.disk.paths) if (!needed.has(path)) this.disk.forget(path);
    this.outdate([]);
  }

  /** The open document, or else the file on disk, taken as `languageId` if its name tells nothing. */
  documentAt(path: string, languageId?: string): Document | undefined {
    const known = this.documents.get(path);
    if (known && (known.isOpen || !languageId || this.rolesOf(known).language?.id === languageId))
      return known;
    const { text } = this.disk.read(path);
    if (text === undefined) return undefined;
    this.drop(path);
    const document = new Document({ key: path, path, languageId }, text, false);
    this.documents.set(path, document);
    return document;
  }

  analyze(document: Document): Analysis {
    let analysis = this.analyses.get(document.key);
    if (analysis?.document !== document) {
      analysis = new Analysis(document, new View(document, this));
      this.analyses.set(document.key, analysis);
    }
    return analysis;
  }

  /** The indexed files that are not open, under any path. */
  get closedFiles(): IndexedFile[] {
    const open = new Set(this.openDocuments.map(({ key }) => realPathOf(key)));
    return this.index.files.filter(({ realPath }) => !open.has(realPath));
  }

  /** The file as it is saved, whatever an open buffer holds. */
  readDisk(path: string): DiskText {
    return this.disk.read(path);
  }

  read(path: string): FileText {
    const document = this.documents.get(path);
    if (!document?.isOpen) return this.disk.read(path);
    const text = document.text.startsWith(BOM) ? document.text.slice(1) : document.text;
    const file = this.bufferTexts.get(path) ?? { text, isUtf8: true };
    this.bufferTexts.set(path, file);
    return file;
  }

  kindOf(path: string): 'file' | 'folder' | undefined {
    return this.documents.get(path)?.isOpen ? 'file' : this.disk.kindOf(path);
  }

  list(folder: string): readonly FolderEntry[] {
    return this.disk.list(folder);
  }

  rootOf(path: string): string | undefined {
    return this.roots.filter((root) => isWithin(root, path)).sort((a, b) => b.length - a.length)[0];
  }

  noteRead(reader: Document, path: string): void {
    this.dependencies.add(reader.key, path);
  }

  loadUnit(path: string, language: Language): FileUnit | undefined {
    const document = this.documentAt(path, language.id);
    const unit = document && this.analyze(document).ownUnit;
    return unit?.language === language ? unit : undefined;
  }

  allUnits(reader: Document, language: Language): FileUnit[] {
    this.readersOfAll.add(reader.key);
    const units = this.unitsByLanguage.get(language) ?? this.loadAll(language);
    this.unitsByLanguage.set(language, units);
    return units;
  }

  private loadAll(language: Language): FileUnit[] {
    const open = this.openDocuments.filter((document) => rolesOf(document).language === language);
    const closed = this.closedFiles.filter(({ typeId }) => typeId === language.id);
    return [...open.map(({ key }) => key), ...closed.map(({ path }) => path)].flatMap(
      (path) => this.loadUnit(path, language) ?? [],
    );
  }

  settingsFor(path: string | undefined, project: Settings): Settings {
    const { editor = NO_SETTINGS, byRoot, forced = NO_SETTINGS } = this.settings;
    const ofRoot = byRoot?.get((path && this.rootOf(path)) ?? '') ?? NO_SETTINGS;
    return [editor, ofRoot, project, forced].reduce(mergeSettings);
  }

  private rolesOf(document: Document): FileRoles {
    return this.analyses.get(document.key)?.roles ?? rolesOf(document);
  }

  private neededPaths(also: readonly string[] = []): Set<string> {
    return this.dependencies.neededBy([...this.openDocuments.map(({ key }) => key), ...also]);
  }

  private drop(key: string): void {
    this.documents.get(key)?.releaseTrees();
    this.documents.delete(key);
    this.analyses.delete(key);
    this.bufferTexts.delete(key);
    this.dependencies.removeReader(key);
  }

  private outdate(keys: readonly string[], edited?: Document): void {
    const affected = this.dependencies.affectedBy(keys);
    for (const key of keys) this.bufferTexts.delete(key);
    for (const key of [...affected, ...this.dependencies.affectedBy(this.readersOfAll)])
      this.analyses.delete(key);
    this.readersOfAll.clear();
    this.unitsByLanguage.clear();
    const open = [...affected].flatMap((key) => this.documents.get(key) ?? []).filter(({ isOpen }) => isOpen);
    if (open.length > 0) this.onAffected(open, edited);
  }
}
