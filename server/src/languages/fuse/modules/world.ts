import type { Declaration, ImplDeclaration } from '../syntax';
import type { Located } from './contents';
import type { NamedDeclaration } from './shape';

/** A declaration and the path of the module that holds it. */
export interface Declared<Node extends Declaration = NamedDeclaration> extends Located<Node> {
  readonly kind: 'declared';
  readonly module: string;
}

/** What a name of a file's top level stands for. */
export type Meaning =
  | Declared
  | { readonly kind: 'module' | 'markdown' | 'json'; readonly module: string }
  /** Its import or its declaration is broken, or its file cannot be seen. Any use of it passes. */
  | { readonly kind: 'unresolved'; readonly module?: undefined };

/** All that checking one item may ask about the code around it. Modules are named by path. */
export interface World {
  /** The module that is being checked. */
  readonly entry: string;
  lookup(module: string, name: string): Meaning | undefined;
  /** The impls for a type or enum, from all loaded modules. */
  impls(target: string): readonly Declared<ImplDeclaration>[];
  capabilities(module: string): readonly string[];
}

export const UNRESOLVED: Meaning = { kind: 'unresolved' };

/** What the module itself declares under a name. */
export function declaredIn(world: World, module: string, name: string): Declared | undefined {
  const meaning = world.lookup(module, name);
  return meaning?.kind === 'declared' && meaning.module === module ? meaning : undefined;
}

/** A module offers others what it declares, except for components. */
export function exportOf(world: World, module: string, name: string): Meaning | undefined {
  if (world.lookup(module, name)?.kind === 'unresolved') return UNRESOLVED;
  const declared = declaredIn(world, module, name);
  return declared?.node.kind === 'component' ? undefined : declared;
}

/** What `Name` or `Alias.Name` stands for. A dotted name that the module declares is one name. */
export function lookupPath(world: World, module: string, path: string): Meaning | undefined {
  const whole = world.lookup(module, path);
  if (whole || !path.includes('.') || path.startsWith('std.')) return whole;
  const [alias = '', name = '', surplus] = path.split('.');
  const owner = surplus === undefined ? world.lookup(module, alias) : undefined;
  if (owner?.kind === 'unresolved') return owner;
  return owner?.kind === 'module' ? exportOf(world, owner.module, name) : undefined;
}
