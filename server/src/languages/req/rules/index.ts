import { applyRules, shiftFinding, type Finding, type Rule } from '../../../core/diagnostics/rule';
import { memoize } from '../../../core/memoize';
import type { Unit } from '../model';
import { holdsRequest } from '../reading/invocation';
import { readingsOf } from '../reading/request';
import type { Command, Line } from '../syntax';
import { bodyRules } from './body';
import { checkRules } from './checks';
import { clauseRules } from './clauses';
import { effectRules } from './effects';
import { flagRules } from './flags';
import { listRules } from './lists';
import { methodRules } from './method';
import { partRules } from './parts';
import { resplittingRules } from './resplitting';
import { separatorRules } from './separators';
import { shellRules } from './shell';
import { surroundingRules } from './surroundings';
import { targetRules } from './target';
import { valueRules } from './values';
import { literalVariable } from './variables';
import { verbRules } from './verb';
import { judge } from './verdict';

const trapRules = [...resplittingRules, ...separatorRules, literalVariable];

const requestRules = [
  ...verbRules,
  ...targetRules,
  ...clauseRules,
  ...valueRules,
  ...listRules,
  ...partRules,
  ...checkRules,
  ...methodRules,
  ...bodyRules,
  ...effectRules,
];

export const rules: readonly Rule[] = [
  ...shellRules,
  ...flagRules,
  ...trapRules,
  ...requestRules,
  ...surroundingRules,
];

export function checkCommand(command: Command): Finding[] {
  if (command.isBroken) return [];
  const readings = readingsOf(command);
  const { invocation } = readings.actual;
  const findings = applyRules(flagRules, invocation);
  if (!holdsRequest(invocation)) return findings;
  return findings.concat(judge(readings, applyRules(trapRules, readings), requestRules));
}

const checkLine = memoize((line: Line): Finding[] =>
  applyRules(shellRules, line).concat(line.commands.flatMap(checkCommand)),
);

export function diagnose(unit: Unit): Finding[] {
  const findings = applyRules(surroundingRules, unit);
  for (const { item, start } of unit.model.lines)
    for (const finding of checkLine(item)) findings.push(shiftFinding(finding, start));
  return findings;
}
