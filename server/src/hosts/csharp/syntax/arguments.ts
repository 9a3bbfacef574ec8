import { nameOf, simpleName, type Code } from './code';

/** The arguments of a call or an attribute. */
export class Arguments {
  private readonly positional: Code[] = [];
  private readonly named: [string, Code][] = [];

  constructor(list: Code | undefined) {
    for (const argument of list?.children ?? []) {
      const value = argument.children.at(-1);
      if (!value || !argument.type.endsWith('argument')) continue;
      // An attribute's `Name = value` parses as an assignment.
      const isProperty = argument.type === 'attribute_argument' && value.type === 'assignment_expression';
      const [label, labelled] = (isProperty ? value : argument).children;
      if (label && labelled) this.named.push([label.text, labelled]);
      else this.positional.push(value);
    }
  }

  get count(): number {
    return this.positional.length + this.named.length;
  }

  get unnamed(): readonly Code[] {
    return this.positional;
  }

  /** The argument that is given by this name, or else at this position. */
  get(name: string, position = -1): Code | undefined {
    return this.named.find(([label]) => label === name)?.[1] ?? this.positional[position];
  }

  isTrue(name: string): boolean {
    return this.get(name)?.text === 'true';
  }
}

/** The arguments of an attribute on a declaration, if it has that attribute. */
export function attributeOf(declaration: Code, name: string): Arguments | undefined {
  const attribute = declaration
    .childrenOfType('attribute_list')
    .flatMap((list) => list.children)
    .find((candidate) => [name, `${name}Attribute`].includes(simpleName(nameOf(candidate))));
  return attribute && new Arguments(attribute.child('attribute_argument_list'));
}

/** The simple names between the angle brackets of `Map<A, B>` or `My.Converter<A>`. */
export function typeArgumentsOf(name: Code | undefined): string[] {
  const generic = name?.type === 'qualified_name' ? name.field('name') : name;
  return generic?.child('type_argument_list')?.children.map(({ text }) => simpleName(text)) ?? [];
}
