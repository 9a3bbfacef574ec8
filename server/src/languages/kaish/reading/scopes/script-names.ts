import { memoize } from '../../../../core/memoize';
import type { Placed } from '../../../../core/syntax/item';
import type { Script } from '../../model';
import type { Item, Word } from '../../syntax';
import type { Definition, Namespace } from './definition';
import { namesIn } from './item-names';

export interface PlacedDefinition {
  readonly placed: Placed<Item>;
  readonly definition: Definition;
}

/**
 * The globals of one script, with the definitions that navigation leads to: every one of a function, and
 * of a variable the first, outside a function if there is such.
 */
interface ScriptNames extends Record<Namespace, ReadonlyMap<string, readonly PlacedDefinition[]>> {
  readonly sources: readonly { readonly placed: Placed<Item>; readonly word: Word }[];
}

export const namespaceOf = ({ kind }: Definition): Namespace =>
  kind === 'function' || kind === 'alias' ? 'command' : 'variable';

const isFunction = ({ item }: Placed<Item>): boolean => item.statements[0]?.kind === 'function';

export const scriptNames = memoize(({ items }: Script): ScriptNames => {
  const tables = {
    variable: new Map<string, PlacedDefinition[]>(),
    command: new Map<string, PlacedDefinition[]>(),
  };
  const sources = [];
  for (const placed of items) {
    const names = namesIn(placed.item);
    for (const word of names.sources) sources.push({ placed, word });
    for (const definition of names.globals) {
      const table = tables[namespaceOf(definition)];
      const earlier = table.get(definition.name);
      if (earlier && table === tables.command) earlier.push({ placed, definition });
      else if (!earlier?.[0] || (isFunction(earlier[0].placed) && !isFunction(placed)))
        table.set(definition.name, [{ placed, definition }]);
    }
  }
  return { ...tables, sources };
});

export const declarationsIn = (
  script: Script,
  namespace: Namespace,
  name: string,
): readonly PlacedDefinition[] => scriptNames(script)[namespace].get(name) ?? [];

/** The globals that a script reads or writes, defined in it or not. */
export const globalsMentionedIn = memoize(({ items }: Script): Record<Namespace, ReadonlySet<string>> => {
  const mentioned = { variable: new Set<string>(), command: new Set<string>() };
  for (const { item } of items) {
    for (const { namespace, name, local, dashed } of namesIn(item).mentions) {
      if (!local) mentioned[namespace].add(name);
      if (dashed) mentioned[namespace].add(dashed.name);
    }
  }
  return mentioned;
});
