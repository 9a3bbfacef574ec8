import { basename, extname } from 'node:path';
import type { Completion, Completions } from '../../../../core/features/completion';
import { span } from '../../../../core/text/span';
import { CAPABILITIES } from '../../vocabulary/builtins/capabilities';
import { dependencyNames, exportsOf, importFolder } from '../../checker/queries';
import type { FuseUnit } from '../../model';
import { isImportable, STANDARD_ERRORS } from '../../modules/sources';
import type { Import } from '../../syntax';
import type { Cursor } from './cursor';
import { offerAll, RANK } from './definitions';

export const importsOf = ({ model }: FuseUnit): Import[] =>
  model.items.flatMap(({ item: { declaration } }) => (declaration?.kind === 'import' ? declaration : []));

export function offerCapabilities({ unit, typed }: Cursor): Completion[] {
  const required = unit.model.items.flatMap(({ item: { declaration } }) =>
    declaration?.kind === 'requires' ? declaration.capabilities.map(({ text }) => text) : [],
  );
  return [...CAPABILITIES]
    .filter(([name]) => name === typed || !required.includes(name))
    .map(([label, doc]) => ({ label, kind: 'module', documentation: () => [doc] }));
}

/** Between the braces of an import. */
export function offerExports(cursor: Cursor): Completion[] {
  const node = cursor.placed?.item.declaration;
  if (node?.kind !== 'import' || !node.source?.value) return [];
  const listed = new Set(node.names.map(({ text }) => text).filter((name) => name !== cursor.typed));
  return offerAll(
    cursor,
    exportsOf(cursor.unit, node.source.value).filter(({ name }) => !listed.has(name)),
  );
}

/** A module is named without its extension, unless what is left would seem to have another. */
function sourceName(file: string): string {
  const short = basename(file, '.fuse');
  return extname(short) === '' ? short : file;
}

function entriesAt(unit: FuseUnit, typed: string): Completion[] {
  const folder = importFolder(unit, typed);
  const ownFile = folder === importFolder(unit, '') && unit.path ? basename(unit.path) : undefined;
  return (folder === undefined ? [] : unit.project.list(folder))
    .filter(
      ({ name, isFolder }) => !name.startsWith('.') && name !== ownFile && (isFolder || isImportable(name)),
    )
    .map(({ name, isFolder }): Completion =>
      isFolder
        ? { label: `${name}/`, kind: 'folder' }
        : { label: sourceName(name), kind: 'file', rank: RANK.declared },
    );
}

/** The modules that `import Name` can reach. */
export const offerNeighbours = ({ unit }: Cursor): Completion[] =>
  entriesAt(unit, '')
    .filter(({ label }) => /^[A-Za-z_]\w*$/.test(label))
    .map((item) => ({ ...item, kind: 'module' }));

/** Inside the quotes of a source, of which `typed` stands before the cursor. */
export function completeSource({ unit, offset }: Cursor, typed: string): Completions {
  const segment = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(':')) + 1;
  const replaced = span(offset - typed.length + segment, offset);
  const dependencies = (prefix: string): Completion[] =>
    dependencyNames(unit).map((name) => ({
      label: `${prefix}${name}/`,
      kind: 'folder',
      detail: 'dependency',
    }));
  if (/^dep:[^/]*$/.test(typed)) return { span: replaced, items: dependencies('') };
  const starts: Completion[] = [
    { label: STANDARD_ERRORS, kind: 'module', detail: 'the standard errors' },
    { label: 'root:', kind: 'folder', detail: 'the root of the package' },
    ...dependencies('dep:'),
  ];
  return { span: replaced, items: [...entriesAt(unit, typed), ...(segment === 0 ? starts : [])] };
}
