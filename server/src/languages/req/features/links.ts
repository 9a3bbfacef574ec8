import type { Link } from '../../../core/features/results';
import { shift } from '../../../core/text/span';
import type { Unit } from '../model';
import { filesReadBy, findFile } from '../reading/files';

export function* links(unit: Unit): Iterable<Link> {
  for (const { item, start } of unit.model.lines) {
    for (const mention of filesReadBy(item)) {
      const path = findFile(unit, mention.path);
      if (path !== undefined) yield { span: shift(mention.span, start), path };
    }
  }
}
