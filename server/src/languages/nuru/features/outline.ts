import type { OutlineEntry } from '../../../core/features/results';
import { span } from '../../../core/text/span';
import { routesOf, type Unit } from '../model';
import { titleOf } from '../reading/parts';

export function outline(unit: Unit): OutlineEntry[] {
  return routesOf(unit).map((route) => ({
    name: titleOf(route),
    kind: 'route',
    detail: unit.facts?.route?.description,
    span: span(route.start, route.end),
    nameSpan: span(route.start, route.end),
  }));
}
