import { memoize } from '../../../core/memoize';
import type { Placed } from '../../../core/syntax/item';
import type { Script } from '../model';
import type { Item, Word } from '../syntax';
import type { Definition, Namespace } from './definition';
import { namesIn } from './item-names';

export interface PlacedDefinition {
  readonly placed: Placed<Item>;
  readonly definition: Definition;
}

/** The globals of one script, each with all its definitions in order, and what it sources. */
interface ScriptNames extends Record<Namespace, ReadonlyMap<string, readonly PlacedDefinition[]>> {
  readonly sources: readonly { readonly placed: Placed<Item>; readonly word: Word }[];
}

export const namespaceOf = ({ kind }: Definition): Namespace =>
  kind === 'function' || kind === 'alias' ? 'command' : 'variable';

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
      if (earlier) earlier.push({ placed, definition });
      else table.set(definition.name, [{ placed, definition }]);
    }
  }
  return { ...tables, sources };
});

/** The definitions that navigation leads to: every one of a function, and a variable's first outside a function. */
export function declarationsIn(
  script: Script,
  namespace: Namespace,
  name: string,
): readonly PlacedDefinition[] {
  const all = scriptNames(script)[namespace].get(name) ?? [];
  if (namespace === 'command') return all;
  const outside = all.find(({ placed }) => placed.item.statements[0]?.kind !== 'function');
  return outside ? [outside] : all.slice(0, 1);
}

/** The globals that a script reads or writes, defined in it or not. */
export const globalsMentionedIn = memoize(({ items }: Script): Record<Namespace, ReadonlySet<string>> => {
  const mentioned = { variable: new Set<string>(), command: new Set<string>() };
  for (const { item } of items) {
    for (const { namespace, name, local } of namesIn(item).mentions)
      if (!local) mentioned[namespace].add(name);
  }
  return mentioned;
});
