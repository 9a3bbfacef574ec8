import { applyRules, shiftFinding, type Finding, type Rule } from '../../../core/diagnostics/rule';
import { memoize } from '../../../core/memoize';
import { peersOf, registeredRoutes, type Route, type Unit } from '../model';
import { computedArgument, endpointPattern, nullPattern } from './arguments';
import { discardParameter, hasOddParameter, unboundParameter } from './handler';
import { clashesAmong, duplicateRoute, shadowedRoute, typesOnlyDiffer } from './overlap';
import { PATTERN_RULES, patternError, patternFindings } from './pattern';
import { isCustom, unknownType } from './types';

const ARGUMENT_RULES = [nullPattern, computedArgument];
const HANDLER_RULES = [unboundParameter, discardParameter];

export const rules: readonly Rule[] = [
  ...PATTERN_RULES,
  ...ARGUMENT_RULES,
  ...HANDLER_RULES,
  unknownType,
  endpointPattern,
  typesOnlyDiffer,
  duplicateRoute,
  shadowedRoute,
];

/** Reports in the route's own offsets, and tells whether Nuru goes on to compare the route with others. */
function checkRoute(route: Route, report: (route: Route, findings: readonly Finding[]) => void): boolean {
  const form = route.unit.facts?.route?.form;
  const findings = form === 'endpoint' ? applyRules([endpointPattern], route) : patternFindings(route);
  if (findings.length > 0) {
    report(route, findings);
    if (form === 'endpoint' || patternError(route)) return false;
  }
  if (route.item.parameters.some(isCustom)) report(route, applyRules([unknownType], route));
  if (form === 'fluent' && hasOddParameter(route)) report(route, applyRules(HANDLER_RULES, route));
  return true;
}

/** Routes clash across the strings of a C# file, so all of its units are checked at once. */
const findingsByUnit = memoize((units: readonly Unit[]): Map<Unit, Finding[]> => {
  const byUnit = new Map<Unit, Finding[]>();
  const add = ({ unit }: Route, finding: Finding): void => {
    if (!byUnit.has(unit)) byUnit.set(unit, []);
    byUnit.get(unit)?.push(finding);
  };
  const report = (route: Route, findings: readonly Finding[]): void => {
    for (const finding of findings) add(route, shiftFinding(finding, route.start));
  };
  const valid = registeredRoutes(units).filter((route) => checkRoute(route, report));
  for (const [route, finding] of clashesAmong(valid)) add(route, finding);
  return byUnit;
});

export function diagnose(unit: Unit): Finding[] {
  if (unit.facts?.flaw) return applyRules(ARGUMENT_RULES, unit.facts);
  return findingsByUnit(peersOf(unit)).get(unit) ?? [];
}
