import { listOf, quote } from '../../../../core/text/wording';
import { bindingsOf, boundTo } from '../../reading/binding';
import { hasRelease, RELEASES } from '../../dialect/levels';
import type { Mount, Part, Value } from '../../facts';
import type { Route } from '../../model';
import { partsOf, titleOf } from '../../reading/parts';
import { builtinType, customType, elementTypeOf } from '../../vocabulary';
import { equalsIgnoringCase } from '../../reading/words';
import type { Candidate, Matcher } from './attempt';

export interface RouteCandidate extends Candidate {
  readonly title: string;
  readonly prefix: readonly string[];
}

const literals = (words: readonly string[]): Part[] => words.map((text) => ({ kind: 'literal', text }));

function misfitIn(route: Route, parts: readonly Part[], value: Value, text: string): string | undefined {
  const refusal = (wanted: string): string => `${quote(value.name)} takes ${wanted}, not ${quote(text)}`;
  const builtin = builtinType(value.type ?? '');
  if (builtin) {
    const isPlainBool = builtin.name === 'bool' && !hasRelease(route.unit.dialect, RELEASES.current);
    const fits = isPlainBool ? /^(true|false)$/i.test(text) : builtin.accepts(text);
    return fits ? undefined : refusal(`a value of type ${quote(builtin.name)}`);
  }
  const declared = boundTo(
    route,
    parts.findIndex((part) => 'value' in part && part.value === value),
  )?.type;
  const members = customType(route.unit, declared ? elementTypeOf(declared) : (value.type ?? ''))?.members;
  // An enum also takes its members' numbers, and any custom converter is beyond us.
  if (!members || /\d|,/.test(text) || members.some((member) => equalsIgnoringCase(member, text)))
    return undefined;
  return refusal(listOf(members.map(quote), 'or'));
}

/** The route by its own words, and then by each alias. */
export function candidatesOf(route: Route, mount: Mount, matcher: Matcher): RouteCandidate[] {
  const parts = partsOf(route);
  const flagsSelect = hasRelease(route.unit.dialect, RELEASES.current) && bindingsOf(route) !== undefined;
  const own: RouteCandidate = {
    title: titleOf(route, mount),
    prefix: mount.prefix,
    parts: [...literals(mount.prefix), ...parts],
    score: matcher.score(parts),
    requiresFlag: (flag) => flagsSelect && !flag.isOptional && !boundTo(route, parts.indexOf(flag)),
    misfit: (value, text) => misfitIn(route, parts, value, text),
  };
  const aliases = (route.unit.facts?.route?.aliases ?? []).map((alias) => ({
    ...own,
    title: `${own.title} (as ${alias})`,
    parts: [...literals(alias.split(' ').filter(Boolean)), ...parts.filter(({ kind }) => kind !== 'literal')],
  }));
  return [own, ...aliases];
}
