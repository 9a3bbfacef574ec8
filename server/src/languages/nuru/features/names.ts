import type { Entity, Occurrence } from '../../../core/features/names';
import { shift } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { bindingNames, bindingsOf, handlerOf, mentionsOf } from '../reading/binding';
import type { HandlerParameter } from '../facts';
import { routeAt, routesOf, type Route, type Unit } from '../model';
import { partsOf, printPart } from '../reading/parts';
import type { Segment, Word } from '../syntax';
import { customType } from '../vocabulary';
import { camelCase, equalsIgnoringCase, isIdentifier, isWord } from '../reading/words';

export function occurrences(unit: Unit): Occurrence[] {
  return routesOf(unit).flatMap((route) =>
    route.item.segments.flatMap((segment, index) => occurrencesIn(route, segment, index)),
  );
}

function occurrencesIn(route: Route, segment: Segment, index: number): Occurrence[] {
  const written = segment.kind === 'option' ? segment.value : segment;
  const value = written?.kind === 'parameter' ? written : undefined;
  const optionName = segment.kind === 'option' ? (segment.long ?? segment.short)?.name : undefined;
  const takers = (bindingsOf(route) ?? [])
    .filter((binding) => binding.index === index)
    .map(({ parameter }) => parameter);
  // A handler can ask for an option by its own name or by that of its value. The latter counts first.
  const byValue = takers.filter(({ name }) => equalsIgnoringCase(name, value?.name?.text ?? ''));
  const byOption = takers.filter(
    (taker) => !byValue.includes(taker) && equalsIgnoringCase(taker.name, camelCase(optionName?.text ?? '')),
  );
  return [
    ...(optionName ? declare(route, optionName, 'option', byOption) : []),
    ...(value?.name ? declare(route, value.name, 'parameter', byValue) : []),
    ...(value?.type ? typeOccurrence(route, value.type) : []),
  ];
}

/** A name in the pattern, and the handler's parameters that take their values by it. */
function declare(
  route: Route,
  name: Word,
  kind: 'option' | 'parameter',
  takers: HandlerParameter[],
): Occurrence[] {
  const span = shift(name, route.start);
  const isOutOfReach =
    route.unit.facts?.route?.handler === 'elsewhere' ||
    (takers.length > 0 && !handlerOf(route)?.item.isInline);
  const entity: Entity = {
    key: `${span.start}`,
    name: name.text,
    kind,
    declarations: [{ span }],
    fixedBecause: isOutOfReach
      ? `The handler takes ${quote(name.text)} by name and is not written inline, so it would not follow. Change both by hand.`
      : undefined,
  };
  const inHandler = takers
    .flatMap((taker) => mentionsOf(route, taker))
    .map(({ span, source, isDeclaration, renamed }): Occurrence => ({
      span,
      source,
      entity,
      role: isDeclaration ? 'write' : 'read',
      renamed: (to) => renamed(camelCase(to)),
    }));
  return [{ span, entity, role: 'declaration' }, ...inHandler];
}

function typeOccurrence({ unit, start }: Route, type: Word): Occurrence[] {
  const custom = customType(unit, type.text);
  if (!custom?.declaration) return [];
  const entity: Entity = {
    key: `type ${custom.name}`,
    name: custom.name,
    kind: custom.members ? 'enum' : 'type',
    declarations: [custom.declaration],
    fixedBecause: `${quote(custom.name)} is a C# type. Rename it where it is declared.`,
  };
  return [{ span: shift(type, start), entity, role: 'read' }];
}

export function refuseRename(unit: Unit, entity: Entity, name: string): string | undefined {
  if (entity.kind === 'parameter' && !isIdentifier(name)) {
    return `${quote(name)} cannot name a parameter. Use letters, digits and \`_\`, and no digit first.`;
  }
  if (!isWord(name))
    return `${quote(name)} cannot name an option. Leave out the leading dashes, and use letters, digits, \`_\` and \`-\`.`;
  const offset = entity.declarations[0]?.span.start ?? 0;
  const route = routeAt(unit, offset);
  if (!route) return undefined;
  const index = route.item.segments.findLastIndex(({ start }) => route.start + start <= offset);
  const identifier = camelCase(name);
  const rival = partsOf(route).find(
    (part, at) => at !== index && bindingNames(part).includes(identifier.toLowerCase()),
  );
  if (rival) return `${quote(printPart(rival))} in this route already goes by the name ${quote(name)}.`;

  const taker = bindingsOf(route)?.find(
    (binding) =>
      binding.index === index && equalsIgnoringCase(binding.parameter.name, camelCase(entity.name)),
  );
  return taker && taker.parameter.name !== identifier
    ? handlerOf(route)?.item.refuseName(identifier)
    : undefined;
}
