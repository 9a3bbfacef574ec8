// What lets a key cost only as much as the items that it changed.
import { memoize } from '../memoize';
import { partitionPoint } from '../text/span';
import type { Placed } from './item';

type List<Item> = readonly Placed<Item>[];

/** How many items at the start and at the end two versions of a list have in common. */
function commonEnds<Item>(before: List<Item>, after: List<Item>): { head: number; tail: number } {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head]?.item === after[head]?.item) head++;
  let tail = 0;
  while (
    tail < shorter - head &&
    before[before.length - 1 - tail]?.item === after[after.length - 1 - tail]?.item
  )
    tail++;
  return { head, tail };
}

/** The items of a text that is edited. */
export interface Items<Item> {
  readonly items: List<Item>;
  /** The same object through all edits of one text, so that it can key what outlives them. */
  readonly lineage: object;
}

export const listItems = <Item>(items: List<Item>, previous: Items<Item> | undefined): Items<Item> => ({
  items,
  lineage: previous?.lineage ?? {},
});

/** An item in which something was found. */
export interface Catch<Item, Found> extends Placed<Item> {
  readonly index: number;
  readonly found: readonly Found[];
}

type Hit<Found> = Pick<Catch<unknown, Found>, 'index' | 'found'>;

/** Knows the few items in which something is found, and after an edit asks only the new ones. */
export class Sieve<Item, Found> {
  private readonly latest = new WeakMap<object, { items: List<Item>; hits: readonly Hit<Found>[] }>();

  /** `find` must give the same for an item for as long as `key` is the same object. */
  catches(key: object, items: List<Item>, find: (item: Item) => readonly Found[]): Catch<Item, Found>[] {
    const before = this.latest.get(key) ?? { items: [], hits: [] };
    const { head, tail } = commonEnds(before.items, items);
    const countBelow = (limit: number): number => partitionPoint(before.hits, ({ index }) => index < limit);
    const hits = before.hits.slice(0, countBelow(head));
    items.slice(head, items.length - tail).forEach(({ item }, offset) => {
      const found = find(item);
      if (found.length > 0) hits.push({ index: head + offset, found });
    });
    for (const { index, found } of before.hits.slice(countBelow(before.items.length - tail)))
      hits.push({ index: index + items.length - before.items.length, found });
    this.latest.set(key, { items, hits });
    return hits.map(({ index, found }) => {
      const { start, end, item } = items[index] as Placed<Item>;
      return { start, end, item, index, found };
    });
  }
}

/** A sieve for what depends on the item alone. */
export function sieve<Item, Found>(
  find: (item: Item) => readonly Found[],
): (model: Items<Item>) => Catch<Item, Found>[] {
  const known = new Sieve<Item, Found>();
  return ({ lineage, items }) => known.catches(lineage, items, find);
}

/** Builds something from all items, and keeps it while each new item is like the one that it replaces. */
export function keptWhileAlike<Item, Result>(
  build: (model: Items<Item>) => Result,
  areAlike: (before: Item, after: Item) => boolean,
): (model: Items<Item>) => Result {
  const latest = new WeakMap<object, { items: List<Item>; result: Result }>();
  return memoize((model: Items<Item>) => {
    const { items, lineage } = model;
    const before = latest.get(lineage);
    const { head, tail } = commonEnds(before?.items ?? [], items);
    const isKept =
      before?.items.length === items.length &&
      items
        .slice(head, items.length - tail)
        .every(({ item }, offset) => areAlike(before.items[head + offset]?.item as Item, item));
    const result = isKept ? before.result : build(model);
    latest.set(lineage, { items, result });
    return result;
  });
}
