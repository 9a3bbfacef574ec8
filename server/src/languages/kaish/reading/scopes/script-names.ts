import { memoize } from '../../../../core/memoize';
import type { Placed } from '../../../../core/syntax/item';
import { keptWhileAlike, sieve } from '../../../../core/syntax/sieve';
import type { Script } from '../../model';
import type { Item } from '../../syntax';
import type { Definition, Namespace } from './definition';
import { namesIn } from './item-names';

export interface PlacedDefinition {
  readonly placed: Placed<Item>;
  readonly definition: Definition;
}

/** A definition by the index of its item, and its index among that item's globals. */
interface Position {
  readonly item: number;
  readonly global: number;
}

/**
 * The globals of one script, with the definitions that navigation leads to: every one of a function, and
 * of a variable the first, outside a function if there is such. It stays the same object through edits that
 * define nothing new.
 */
export type ScriptNames = Record<Namespace, ReadonlyMap<string, readonly Position[]>>;

export const namespaceOf = ({ kind }: Definition): Namespace =>
  kind === 'function' || kind === 'alias' ? 'command' : 'variable';

const isFunction = (item: Item | undefined): boolean => item?.statements[0]?.kind === 'function';

function listNames({ items }: Script): ScriptNames {
  const tables = { variable: new Map<string, Position[]>(), command: new Map<string, Position[]>() };
  items.forEach((placed, item) => {
    namesIn(placed.item).globals.forEach((definition, global) => {
      const table = tables[namespaceOf(definition)];
      const earlier = table.get(definition.name);
      if (earlier && table === tables.command) earlier.push({ item, global });
      else if (!earlier?.[0] || (isFunction(items[earlier[0].item]?.item) && !isFunction(placed.item)))
        table.set(definition.name, [{ item, global }]);
    });
  });
  return tables;
}

const outlineOf = (item: Item): string =>
  JSON.stringify([
    isFunction(item),
    ...namesIn(item).globals.map((global) => [namespaceOf(global), global.name]),
  ]);

export const scriptNames = keptWhileAlike<Item, ScriptNames>(
  listNames,
  (a, b) => outlineOf(a) === outlineOf(b),
);

/** The paths after `source` and `.`. */
export const sourcesByItem = sieve((item: Item) => namesIn(item).sources);

export const declarationsIn = (script: Script, namespace: Namespace, name: string): PlacedDefinition[] =>
  (scriptNames(script)[namespace].get(name) ?? []).flatMap(({ item, global }) => {
    const placed = script.items[item];
    const definition = placed && namesIn(placed.item).globals[global];
    return definition ? { placed, definition } : [];
  });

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
