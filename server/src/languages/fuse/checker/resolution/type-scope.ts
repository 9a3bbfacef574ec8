import type { Item } from '../../model';
import type { Declared, World } from '../../modules/world';
import type { Declaration } from '../../syntax';
import type { Definition } from '../definition';
import type { Reporter } from '../reporter';

/** The place where a type is written. */
export interface TypeScope {
  readonly world: World;
  readonly module: string;
  readonly item: Item;
  /** The type parameters in reach, and `Self`. */
  readonly generics: ReadonlyMap<string, Definition>;
  /** Only the item that is being checked has one. The declarations that it uses are read in silence. */
  readonly reporter?: Reporter;
}

const NO_GENERICS: TypeScope['generics'] = new Map();

export function scopeOf(
  world: World,
  { module, item }: Declared<Declaration>,
  generics = NO_GENERICS,
): TypeScope {
  return { world, module, item, generics };
}

export function withGenerics(
  { world, module, item, generics, reporter }: TypeScope,
  added: readonly Definition[],
): TypeScope {
  const all = new Map(generics);
  for (const definition of added) all.set(definition.name, definition);
  return { world, module, item, generics: all, reporter };
}
