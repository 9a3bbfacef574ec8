import { identifierOf, nameOf, type Code } from './syntax/code';

/** What a name stands for. */
export interface Meaning {
  /** The value of a `const`. */
  readonly constant?: Code;
  /** The value that a local starts with. */
  readonly initial?: Code;
  readonly method?: Code;
}

/** Each name that a `variable_declaration` declares, with its value. */
export function variablesIn(declaration: Code | undefined): { name: string; value: Code | undefined }[] {
  return (declaration?.childrenOfType('variable_declarator') ?? []).map((declarator) => ({
    name: nameOf(declarator),
    value: declarator.children.find(({ fieldName }) => fieldName !== 'name'),
  }));
}

/** The methods and constants among some statements or members. They can be used above their declarations. */
export function hoistedNames(members: readonly Code[]): Map<string, Meaning> {
  const names = new Map<string, Meaning>();
  for (const written of members) {
    const member = written.type === 'global_statement' ? (written.children[0] ?? written) : written;
    if (member.type === 'method_declaration' || member.type === 'local_function_statement') {
      // Which overload is meant takes a compiler to tell.
      names.set(nameOf(member), names.has(nameOf(member)) ? {} : { method: member });
    } else if (member.hasModifier('const')) {
      for (const { name, value } of variablesIn(member.child('variable_declaration')))
        names.set(name, { constant: value });
    }
  }
  return names;
}

export class Scope {
  /** Shared by the scopes that run together or not at all. */
  readonly branch: object;

  constructor(
    readonly code: Code,
    private readonly parent: Scope | undefined,
    private readonly names = new Map<string, Meaning>(),
    isBranch = false,
  ) {
    this.branch = isBranch || !parent ? this : parent.branch;
  }

  declare(name: string, meaning: Meaning): Meaning {
    this.names.set(name, meaning);
    return meaning;
  }

  lookUp(name: string): Meaning | undefined {
    return this.declaring(name)?.names.get(name);
  }

  /** Whether anything in reach of a variable could give it another value. */
  isReassigned(name: string): boolean {
    const isName = (code: Code): boolean => code.type === 'identifier' && identifierOf(code) === name;
    const writes = (code: Code): boolean =>
      code.type === 'assignment_expression'
        ? (code.field('left')?.holds(isName) ?? false)
        : /^(out|ref)\s/.test(code.text) && code.holds(isName);
    return this.declaring(name)?.code.holds(writes) ?? true;
  }

  private declaring(name: string): Scope | undefined {
    return this.names.has(name) ? this : this.parent?.declaring(name);
  }
}
