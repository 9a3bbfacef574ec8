import { dirname, resolve, sep } from 'node:path';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { memoize } from '../../../core/memoize';
import type { Files, FileText } from '../../../core/unit';

/** An entry of an `ItemGroup`, such as a `PackageReference`. */
export interface Item {
  readonly kind: string;
  /** The file that holds it. */
  readonly path: string;
  /** An attribute or a child element, with properties filled in. */
  read(name: string): string | undefined;
}

const elementsOf = (parent: XmlElement | undefined): XmlElement[] =>
  parent?.children.filter((child) => child instanceof XmlElement) ?? [];

const topElementsOf = memoize(({ text = '' }: FileText): XmlElement[] => {
  try {
    return elementsOf(parseXml(text).root ?? undefined);
  } catch {
    // A project file that is being edited is no evidence.
    return [];
  }
});

/** Properties that refer to each other can double in length with each line. */
const LONGEST_VALUE = 4096;

/** As much of MSBuild as a version needs: properties, plain imports and items. Conditions count as true. */
export class Evaluation {
  readonly items: Item[] = [];
  private readonly properties = new Map<string, string>();
  private readonly loaded = new Set<string>();

  constructor(readonly files: Files) {}

  load(path: string): void {
    if (this.loaded.has(path)) return;
    this.loaded.add(path);
    for (const element of topElementsOf(this.files.read(path))) {
      if (element.name === 'Import') this.loadImport(element.attributes.Project ?? '', path);
      for (const child of elementsOf(element)) {
        if (element.name === 'PropertyGroup') this.define(child.name, child.text.trim(), path);
        if (element.name === 'ItemGroup') this.addItem(child, path);
      }
    }
  }

  define(name: string, value: string, path: string): void {
    this.properties.set(name.toLowerCase(), this.expand(value, path).slice(0, LONGEST_VALUE));
  }

  /** Fills in each `$(Name)` that is known, for text in the file at `path`. */
  expand(text: string, path: string): string {
    return text.replace(/\$\((\w+)\)/g, (written, name: string) =>
      name === 'MSBuildThisFileDirectory'
        ? dirname(path) + sep
        : (this.properties.get(name.toLowerCase()) ?? written),
    );
  }

  private loadImport(target: string, path: string): void {
    const above = /GetPathOfFileAbove\(\s*'?([\w.]+)/.exec(target)?.[1];
    const imported = above
      ? this.files.findUp(above, dirname(dirname(path)))
      : pathFrom(path, this.expand(target, path));
    if (imported) this.load(imported);
  }

  private addItem(element: XmlElement, path: string): void {
    const read = (name: string): string | undefined => {
      const written =
        element.attributes[name] ?? elementsOf(element).find((child) => child.name === name)?.text;
      return written && this.expand(written.trim(), path);
    };
    this.items.push({ kind: element.name, path, read });
  }
}

/** Project files write either kind of slash on every system. */
export const pathFrom = (file: string, target: string): string =>
  resolve(dirname(file), target.replaceAll('\\', '/'));

/** Evaluates a project, or a file-based program in `folder`, with the files that MSBuild imports unasked. */
export function evaluate(files: Files, folder: string, project: string | undefined): Evaluation {
  const evaluation = new Evaluation(files);
  const implied = ['Directory.Build.props', 'Directory.Packages.props'].map((name) =>
    files.findUp(name, folder),
  );
  for (const path of [...implied, project]) if (path) evaluation.load(path);
  return evaluation;
}

/** The nearest `.csproj` in a folder or above it. */
export function findProject(files: Files, folder: string): string | undefined {
  const found = files.list(folder).find(({ name, isFolder }) => !isFolder && /\.csproj$/i.test(name));
  if (found) return resolve(folder, found.name);
  return dirname(folder) === folder ? undefined : findProject(files, dirname(folder));
}
