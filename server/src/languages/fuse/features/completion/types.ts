import type { Completion } from '../../../../core/features/completion';
import type { SyntaxNode } from '../../../../core/syntax/node';
import { exportsOf, fieldsOf, interfacesInScope, referenceAt, typesInScope } from '../../checker/queries';
import { entriesOf } from '../../reading/nodes';
import type { Cursor } from './cursor';
import { isTypeName, offerAll, offerImports } from './definitions';
import { importsOf } from './imports';

export const offerTypes = (cursor: Cursor): Completion[] => [
  ...offerAll(cursor, typesInScope(cursor.unit, cursor.offset)),
  ...offerImports(cursor, isTypeName),
];

/** What an `impl` can be for, or a type derive from. */
export const offerDeclaredTypes = (cursor: Cursor): Completion[] => [
  ...offerAll(
    cursor,
    typesInScope(cursor.unit, cursor.offset).filter(({ origin }) => origin.kind === 'declared'),
  ),
  ...offerImports(cursor, isTypeName),
];

export const offerInterfaces = (cursor: Cursor): Completion[] => [
  ...offerAll(cursor, interfacesInScope(cursor.unit)),
  ...offerImports(cursor, ({ kind }) => kind === 'interface'),
];

/** After `Alias.` in a type. */
export function offerModuleTypes(cursor: Cursor, path: SyntaxNode): Completion[] {
  const alias = path.children[0]?.text;
  const module = importsOf(cursor.unit).find(
    (node) => !node.braces && (node.alias ?? node.names[0])?.text === alias,
  );
  const exported = module && alias ? exportsOf(cursor.unit, module.source?.value ?? alias) : [];
  const wantsInterface = path.fieldName === 'interface';
  return offerAll(
    cursor,
    exported.filter((found) => (wantsInterface ? found.kind === 'interface' : isTypeName(found))),
  );
}

/** After `without`. */
export function offerOmittedFields(cursor: Cursor, declaration: SyntaxNode): Completion[] {
  const base = referenceAt(cursor.unit, (cursor.placed?.start ?? 0) + (declaration.field('base')?.end ?? 0));
  const listed = new Set(declaration.fields('omitted').map(({ text }) => text));
  const fields = base ? fieldsOf(cursor.unit, base.definition.type) : [];
  return offerAll(
    cursor,
    fields.filter(({ name }) => name === cursor.typed || !listed.has(name)),
  );
}

/** After `where`. */
export function offerTypeParameters({ around }: Cursor): Completion[] {
  const owner = around.find((node) => node.child('type_parameters'));
  return entriesOf(owner?.child('type_parameters')).map(({ text }) => ({
    label: text,
    kind: 'typeParameter',
  }));
}
