import type { Items } from '../../core/syntax/sieve';
import type { Unit } from '../../core/unit';
import type { Item } from './syntax';

export type Script = Items<Item>;

export type KaishUnit = Unit<Script>;
