import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import type { DialectSetting } from '../../server/src/core/diagnostics/dialect';
import type { Document } from '../../server/src/workspace/document';
import { diagnose } from '../../server/src/workspace/features/diagnostics';
import { typeByExtension } from '../../server/src/workspace/file-types';
import { allInDialect, readSettings } from '../../server/src/workspace/settings/settings';
import { Workspace } from '../../server/src/workspace/workspace';
import { readMarks } from './markers';
import { later, scratchFolder } from './scratch';

export interface Options {
  /** `auto` when left out. */
  dialect?: DialectSetting;
  rules?: Record<string, string>;
  /** Other files of the project, by relative path. They may have `«...»` marks too. */
  files?: Record<string, string | Uint8Array>;
  /** Take the texts as they are, with no marks and no dedent. */
  verbatim?: boolean;
}

/** Opens a marked text as the file `name`, in a project of its own. */
export function open(
  name: string,
  marked: string,
  { dialect = 'auto', rules, files, verbatim }: Options = {},
) {
  const read = (text) =>
    verbatim || typeof text !== 'string' ? { text, cursor: undefined, withSpans: text } : readMarks(text);
  const marks = Object.fromEntries(
    Object.entries({ ...files, [name]: marked }).map(([path, text]) => [path, read(text)]),
  );
  const texts = Object.fromEntries(Object.entries(marks).map(([path, { text }]) => [path, text]));
  const folder = files ? scratchFolder(texts) : join(tmpdir(), 'quintet-no-such-folder');

  const workspace = new Workspace();
  workspace.useRoots([folder]);
  workspace.configure({ editor: readSettings({ ...allInDialect(dialect), rules }) });
  const indexed = Object.keys(texts).map((path) => join(folder, path));
  workspace.useIndex({
    files: indexed.map((path) => ({ path, realPath: path, typeId: typeByExtension(path)?.id ?? '' })),
    isComplete: true,
  });
  const path = join(folder, name);
  const document = workspace.open({ key: path, path }, texts[name]!);
  later(() => document.releaseTrees());

  return {
    workspace,
    document,
    folder,
    /** Of every file, by relative path. */
    marks,
    get cursor() {
      const { cursor } = marks[name]!;
      if (cursor === undefined) throw new Error('The text has no ‸.');
      return cursor;
    },
    get analysis() {
      return workspace.analyze(document);
    },
    get diagnostics() {
      return diagnose(workspace, document);
    },
    change: (text: string) => workspace.change(document, text),
    nameOf: (other: Document | string) =>
      relative(folder, typeof other === 'string' ? other : other.key).replaceAll(sep, '/'),
  };
}

export type Fixture = ReturnType<typeof open>;
