import type { Placed } from '../../core/syntax/item';
import type { Unit } from '../../core/unit';
import type { Item } from './syntax';

export interface Script {
  readonly items: readonly Placed<Item>[];
}

export type KaishUnit = Unit<Script>;

export const assemble = (items: readonly Placed<Item>[]): Script => ({ items });
