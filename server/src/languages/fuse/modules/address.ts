import { shift } from '../../../core/text/span';
import type { Place } from '../../../core/unit';
import type { Declaration, Field, FunctionDeclaration, Name, Variant } from '../syntax';
import { implName } from './contents';
import type { Program } from './program';

/** Where something is declared, by names alone, so that it stays true while the text around it moves. */
export interface Address {
  readonly module: string;
  /** Of the top-level declaration, the impl or the import. */
  readonly name: string;
  /** A field, variant or method. */
  readonly member?: string;
  /** A parameter or type parameter of the function or method. */
  readonly parameter?: string;
}

type Member = Field | Variant | FunctionDeclaration;

function membersOf(node: Declaration): readonly Member[] {
  if ('fields' in node) return node.fields;
  if (node.kind === 'enum') return node.variants;
  if (node.kind === 'interface') return node.members;
  return node.kind === 'impl' ? node.methods : [];
}

/** The declaration or member at an address, and where its item starts. */
export function nodeAt(
  program: Program,
  address: Address,
): { node: Declaration | Member; start: number } | undefined {
  const contents = program.modules.get(address.module)?.contents;
  const owner =
    contents?.declaration(address.name) ??
    contents?.impls.find(({ node }) => implName(node) === address.name);
  if (!owner || address.member === undefined) return owner;
  const node = membersOf(owner.node).find(({ name }) => name.text === address.member);
  return node && { node, start: owner.start };
}

function nameIn(node: Declaration | Member, parameter: string | undefined): Pick<Name, 'span'> | undefined {
  if (parameter !== undefined && 'parameters' in node)
    return [...node.parameters.map(({ name }) => name), ...node.typeParameters].find(
      ({ text }) => text === parameter,
    );
  if ('name' in node) return node.name;
  return node.kind === 'impl' ? { span: node.header } : undefined;
}

/** Where the name at an address is written. The built-in module is written nowhere. */
export function placeOf(program: Program, address: Address): Place | undefined {
  const module = program.modules.get(address.module);
  if (!module?.unit) return undefined;
  const found = nodeAt(program, address);
  const name = found && nameIn(found.node, address.parameter);
  if (name) return { source: module.unit, span: shift(name.span, found.start) };
  const imported = module.imported().get(address.name);
  return imported && { source: module.unit, span: shift(imported.name.span, imported.link.from.start) };
}
