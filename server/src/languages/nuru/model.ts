import { memoize } from '../../core/memoize';
import { itemBefore, type Placed } from '../../core/syntax/item';
import { span, touches } from '../../core/text/span';
import type { Place, Unit as CoreUnit } from '../../core/unit';
import type { Facts } from './facts';
import type { Pattern } from './syntax';

export interface Model {
  readonly lines: readonly Placed<Pattern>[];
}

export type Unit = CoreUnit<Model, Facts>;

export const assemble = (lines: readonly Placed<Pattern>[]): Model => ({ lines });

/** A pattern and where it stands. */
export interface Route extends Placed<Pattern> {
  readonly unit: Unit;
}

/** A cursor in a route: the index of its segment, and its offset from the start of the route. */
export interface Position {
  readonly route: Route;
  readonly index: number;
  readonly offset: number;
}

const DEFAULT_ROUTE: Placed<Pattern> = {
  ...span(0),
  item: { text: '', segments: [], parameters: [], options: [], isComment: false },
};

/** A C# string is one route, even when it is empty. Any other text has one to a line. */
export const routesOf = memoize((unit: Unit): readonly Route[] => {
  const { model, facts } = unit;
  const route = ({ start, end, item }: Placed<Pattern>): Route => ({ start, end, item, unit });
  if (facts) return facts.route ? [route(model.lines[0] ?? DEFAULT_ROUTE)] : [];
  return model.lines.filter(({ item }) => !item.isComment).map(route);
});

/** The units whose routes can compete with this one's. A Markdown fence stands alone. */
export const peersOf = (unit: Unit): readonly Unit[] => (unit.facts ? unit.siblings : [unit]);

export function routeAt(unit: Unit, offset: number): Route | undefined {
  const route = itemBefore(routesOf(unit), offset);
  return route && touches(route, offset) ? route : undefined;
}

/** An empty pattern has no text to point at, so its argument stands in. */
export function placeOf({ start, end, unit }: Route): Place {
  return start === end && unit.facts
    ? { span: unit.facts.argument, source: unit.facts.file.source }
    : { span: span(start, end), source: unit };
}

export const isEndpoint = ({ unit }: Route): boolean => unit.facts?.route?.form === 'endpoint';

/** The routes of some units in the order in which Nuru registers them: endpoint classes come last. */
export function registeredRoutes(units: readonly Unit[]): Route[] {
  const mapped: Route[] = [];
  const endpoints: Route[] = [];
  for (const unit of units)
    for (const route of routesOf(unit)) (isEndpoint(route) ? endpoints : mapped).push(route);
  return mapped.concat(endpoints);
}
