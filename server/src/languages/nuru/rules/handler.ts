import { defineRule, type Fix } from '../../../core/diagnostics/rule';
import { replace } from '../../../core/text/span';
import { nearestName } from '../../../core/text/suggest';
import { listOf, quote } from '../../../core/text/wording';
import { bindingsOf, handlerOf, mentionsOf, placeInHandler, unboundParameters } from '../reading/binding';
import { refusedFrom, RELEASES } from '../dialect/levels';
import type { HandlerParameter } from '../facts';
import type { Route } from '../model';
import { partsOf } from '../reading/parts';
import { camelCase, isIdentifier } from '../reading/words';
import { program, route } from './example';

const isDiscard = ({ name }: HandlerParameter): boolean => name === '_';

/** A quick test that spares nearly all routes the rules below. */
export const hasOddParameter = (route: Route): boolean =>
  bindingsOf(route)?.some(({ index }) => index === undefined) === true ||
  handlerOf(route)?.item.parameters.some(isDiscard) === true;

/** A name for each segment that the handler does not take yet. */
function freeNames(route: Route): string[] {
  const taken = new Set(bindingsOf(route)?.map(({ index }) => index));
  return partsOf(route)
    .flatMap((part, index) => {
      if (taken.has(index)) return [];
      if (part.kind === 'parameter') return [part.value.name];
      return part.kind === 'option' ? [part.value?.name ?? camelCase(part.long ?? part.short ?? '')] : [];
    })
    .filter(isIdentifier);
}

function renaming(route: Route, parameter: HandlerParameter, name: string): Fix[] {
  const handler = handlerOf(route)?.item;
  if (!handler?.isInline || handler.refuseName(name)) return [];
  const edits = mentionsOf(route, parameter).map(({ span, renamed }) => replace(span, renamed(name)));
  return [{ title: `Rename ${quote(parameter.name)} to ${quote(name)}`, safety: 'unsafe', edits }];
}

const MOST_SUGGESTIONS = 3;

export const unboundParameter = defineRule<Route>({
  code: 'NURU_H005',
  severity: refusedFrom(RELEASES.sourceGenerator, 'warning'),
  docs: {
    summary: "A handler's parameter matches nothing in the pattern.",
    why: 'Nuru fills each parameter that is not a service from the segment of the same name, ignoring case and the hyphens of an option. A route with one left over is dropped.',
    file: 'Program.cs',
    bad: program([route('"deploy {env}"', 'string stage')]),
    good: program([route('"deploy {env}"', 'string env')]),
  },
  *check(route) {
    for (const parameter of unboundParameters(route)) {
      if (isDiscard(parameter) && handlerOf(route)?.item.isInline) continue;
      const free = freeNames(route);
      const nearest = nearestName(parameter.name, free);
      const names = nearest ? [nearest] : free.slice(0, MOST_SUGGESTIONS);
      const addition = `${quote(`{${parameter.name}}`)} to the pattern`;
      const advice =
        names.length > 0 ? `Rename it to ${listOf(names.map(quote), 'or')}, or add` : 'Remove it, or add';
      yield {
        ...placeInHandler(route, parameter.span),
        message: `Nothing in the pattern is named ${quote(parameter.name)}, so Nuru ${RELEASES.sourceGenerator} and later refuse this handler. ${advice} ${addition}.`,
        fixes: names.flatMap((name) => renaming(route, parameter, name)),
      };
    }
  },
});

export const discardParameter = defineRule<Route>({
  code: 'NURU_H006',
  severity: refusedFrom(RELEASES.sourceGenerator, 'warning'),
  docs: {
    summary: "A handler's parameter is the discard `_`.",
    why: 'The generated code passes each value by name. A handler may simply leave out the values that it does not need.',
    file: 'Program.cs',
    bad: program([route('"deploy {env}"', 'string _')]),
    good: program([route('"deploy {env}"', 'string env')]),
  },
  *check(route) {
    const handler = handlerOf(route)?.item;
    if (!handler?.isInline) return;
    for (const parameter of handler.parameters.filter(isDiscard)) {
      const names = parameter.isService ? [] : freeNames(route).slice(0, MOST_SUGGESTIONS);
      yield {
        ...placeInHandler(route, parameter.span),
        message: `Nuru ${RELEASES.sourceGenerator} and later refuse \`_\` as a handler's parameter. Name it, or leave it out.`,
        fixes: names.flatMap((name) => renaming(route, parameter, name)),
      };
    }
  },
});
