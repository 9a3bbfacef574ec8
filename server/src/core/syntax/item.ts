import { partitionPoint, type Span } from '../text/span';

/**
 * A lowered top-level node and where it stands now. Offsets inside `item` count from `start`, so the
 * same object serves, and can key a cache, for as long as its own text is unchanged.
 */
export interface Placed<Item> extends Span {
  readonly item: Item;
}

/** The last item that starts at or before the offset. The offset may lie past its end. */
export function itemBefore<Entry extends Span>(items: readonly Entry[], offset: number): Entry | undefined {
  return items[partitionPoint(items, ({ start }) => start <= offset) - 1];
}
