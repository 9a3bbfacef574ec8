import { applyRules, shiftFinding, type Finding, type Rule } from '../../../core/diagnostics/rule';
import { memoize } from '../../../core/memoize';
import { isEndpoint, peersOf, registeredRoutes, type Route, type Unit } from '../model';
import { computedArgument, endpointPattern, nullPattern } from './arguments';
import { discardParameter, unboundParameter } from './handler';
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

/** The findings in the route's own offsets, and whether Nuru goes on to compare it with others. */
function checkRoute(route: Route): { findings: readonly Finding[]; isValid: boolean } {
  if (isEndpoint(route)) {
    const findings = applyRules([endpointPattern], route);
    return { findings, isValid: findings.length === 0 };
  }
  const findings = patternFindings(route);
  if (patternError(route)) return { findings, isValid: false };
  const typeRules = route.item.parameters.some(isCustom) ? [unknownType] : [];
  const handlerRules = route.unit.facts?.route?.form === 'fluent' ? HANDLER_RULES : [];
  return { findings: findings.concat(applyRules([...typeRules, ...handlerRules], route)), isValid: true };
}

/** Routes clash across the strings of a C# file, so all of its units are checked at once. */
const findingsByUnit = memoize((units: readonly Unit[]): Map<Unit, Finding[]> => {
  const byUnit = new Map<Unit, Finding[]>();
  const report = ({ unit }: Route, finding: Finding): void => {
    if (!byUnit.has(unit)) byUnit.set(unit, []);
    byUnit.get(unit)?.push(finding);
  };
  const valid: Route[] = [];
  for (const route of registeredRoutes(units)) {
    const { findings, isValid } = checkRoute(route);
    for (const finding of findings) report(route, shiftFinding(finding, route.start));
    if (isValid) valid.push(route);
  }
  for (const [route, finding] of clashesAmong(valid)) report(route, finding);
  return byUnit;
});

export function diagnose(unit: Unit): Finding[] {
  if (unit.facts?.flaw) return applyRules(ARGUMENT_RULES, unit.facts);
  return findingsByUnit(peersOf(unit)).get(unit) ?? [];
}
