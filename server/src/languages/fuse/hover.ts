import type { Hover } from '../../core/features/results';
import { itemBefore } from '../../core/syntax/item';
import { shift } from '../../core/text/span';
import type { FuseUnit } from './model';
import { KEYWORDS } from './vocabulary/keywords';
import { operatorTerm } from './vocabulary/operators';

export function hover(unit: FuseUnit, offset: number): Hover | undefined {
  const placed = itemBefore(unit.model.items, offset);
  const [parent, token] = placed?.item.node.pathTo(offset - placed.start).slice(-2) ?? [];
  if (!placed || !parent || !token) return undefined;
  const term = operatorTerm(token.type, parent.type) ?? KEYWORDS.get(token.type);
  return term && { span: shift(token, placed.start), markup: [term.summary, { code: term.example }] };
}
