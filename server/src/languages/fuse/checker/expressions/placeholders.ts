import type { World } from '../../modules/world';
import { unrefined, type Type } from '../../types/type';
import { fieldsOf, type FieldDefinition } from '../resolution/members';

const EMPTY_VALUES: Readonly<Record<string, string>> = {
  Int: '0',
  Float: '0.0',
  Bool: 'false',
  String: '""',
  Html: 'html.text("")',
  list: '[]',
  map: '{}',
};

/** A value for a fix to put in, which the user then replaces. `null` where the type has no simple one. */
export function placeholderFor(type: Type): string {
  const base = unrefined(type);
  return EMPTY_VALUES[base.kind === 'primitive' ? base.name : base.kind] ?? 'null';
}

export const isRequired = ({ type, node }: FieldDefinition): boolean =>
  !node.defaultValue && type.kind !== 'optional';

export const spellFields = (fields: readonly FieldDefinition[]): string =>
  fields.map(({ name, type }) => `${name}=${placeholderFor(type)}`).join(', ');

/** A literal of a struct, with placeholders in the fields that it needs. */
export function placeholderLiteral(world: World, type: Type & { name: string }): string {
  const fields = fieldsOf(world, type);
  const required = fields.filter(isRequired);
  return `${type.name}(${spellFields(required.length > 0 ? required : fields.slice(0, 1))})`;
}
