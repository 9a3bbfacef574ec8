import type { Source } from '../../core/unit';
import type { CustomType } from '../../languages/nuru/facts';
import { typeArgumentsOf } from './syntax/arguments';
import { nameOf, simpleName, type Code } from './syntax/code';
import { stringValue } from './syntax/strings';

const TYPE_DECLARATION = /^(class|record|struct|interface|enum)_declaration$/;
const CONTAINER = /^(compilation_unit|ERROR|declaration_list|(file_scoped_)?namespace_declaration)$/;

export const membersOf = (type: Code): readonly Code[] => type.field('body')?.children ?? [];

export const baseNamesOf = (type: Code): string[] =>
  type.child('base_list')?.children.map(({ text }) => simpleName(text.split('(', 1)[0] ?? '')) ?? [];

/** By convention: `I` and a capital. */
export const isInterfaceName = (name: string): boolean => /^I\p{Lu}/u.test(name) && name !== 'IPAddress';

/** The types that a file declares, nested ones included. */
export class Declarations {
  readonly all: Code[] = [];
  private readonly byName = new Map<string, Code | undefined>();

  constructor(root: Code) {
    this.collect(root);
  }

  /** Undefined also when two types have the name. */
  named(name: string): Code | undefined {
    return this.byName.get(name);
  }

  private collect(code: Code): void {
    const isType = TYPE_DECLARATION.test(code.type);
    if (isType) {
      const name = nameOf(code);
      this.byName.set(name, this.byName.has(name) ? undefined : code);
      this.all.push(code);
    }
    if (isType || CONTAINER.test(code.type)) for (const child of code.children) this.collect(child);
  }
}

const lessConverter = (name: string): string => name.replace(/(?<=.)Converter$/, '');

/** Before the source generator, a converter stated the name of its type. */
function statedName(converter: Code): string | undefined {
  const value = membersOf(converter)
    .find((member) => nameOf(member) === 'ConstraintName')
    ?.field('value');
  return stringValue(value?.type === 'arrow_expression_clause' ? value.children[0] : value);
}

/** The names that a pattern can use as types. `registered` are the types given to `AddTypeConverter`. */
export function customTypesOf(
  declarations: Declarations,
  registered: readonly Code[],
  source: Source,
): CustomType[] {
  const types = new Map<string, CustomType>();
  const add = (name: string, known: Pick<CustomType, 'converter' | 'members'>, fallback?: Code): void => {
    const span = (declarations.named(name) ?? fallback)?.field('name');
    const key = name.toLowerCase();
    types.set(key, { name, declaration: span && { span, source }, ...known, ...types.get(key) });
  };
  for (const type of declarations.all) {
    const name = nameOf(type);
    if (type.type === 'enum_declaration') add(name, { members: membersOf(type).map(nameOf) }, type);
    else if (baseNamesOf(type).includes('IRouteTypeConverter') && !type.child('type_parameter_list')) {
      add(lessConverter(name), { converter: name }, type);
      add(statedName(type) ?? lessConverter(name), { converter: name }, type);
    }
  }
  for (const type of registered) {
    const converter = simpleName(type.text);
    add(typeArgumentsOf(type)[0] ?? lessConverter(converter), { converter });
  }
  return [...types.values()];
}
