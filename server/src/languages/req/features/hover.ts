import type { Hover } from '../../../core/features/results';
import { shift, touches } from '../../../core/text/span';
import { landmarksOf } from './landmarks';
import { commandAt, type Unit } from '../model';

export function hover(unit: Unit, offset: number): Hover | undefined {
  const found = commandAt(unit, offset);
  if (!found) return undefined;
  const landmark = [...landmarksOf(found.command)].findLast(({ span }) => touches(span, offset - found.base));
  return landmark && { span: shift(landmark.span, found.base), markup: landmark.markup };
}
