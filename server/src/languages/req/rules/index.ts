import { applyRules, shiftFinding, type Finding, type Rule } from '../../../core/diagnostics/rule';
import { memoize } from '../../../core/memoize';
import { itemBefore } from '../../../core/syntax/item';
import { cover } from '../../../core/text/span';
import type { Unit } from '../model';
import { holdsRequest, invocationOf } from '../reading/invocation';
import { readingsOf } from '../reading/request';
import type { Command, Line } from '../syntax';
import { bodyRules } from './body';
import { checkRules } from './checks';
import { clauseRules } from './clauses';
import { effectRules } from './effects';
import { invocationRules } from './invocation';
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
import { isEverError, judge } from './verdict';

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
  ...invocationRules,
  ...trapRules,
  ...requestRules,
  ...surroundingRules,
];

export function checkCommand(command: Command): Finding[] {
  if (command.isBroken) return [];
  const invocation = invocationOf(command);
  const findings = applyRules(invocationRules, invocation);
  if (!holdsRequest(invocation)) return findings;
  const readings = readingsOf(invocation);
  const verdict = judge(readings, applyRules(trapRules, readings), requestRules);
  return findings.concat(verdict.map((finding) => startingWithWord(command, finding)));
}

/** An Error belongs to the line on which its word starts, also when the word runs over several. */
function startingWithWord({ words, source }: Command, finding: Finding): Finding {
  const { span: exact, related = [] } = finding;
  const word = itemBefore(words, exact.start);
  if (!word || !isEverError(finding) || !source.slice(word.start, exact.start).includes('\n')) return finding;
  return {
    ...finding,
    span: cover(word, exact),
    related: [{ span: exact, message: 'The mistake is here.' }, ...related],
  };
}

const checkLine = memoize((line: Line): Finding[] =>
  applyRules(shellRules, line).concat(line.commands.flatMap(checkCommand)),
);

export function diagnose(unit: Unit): Finding[] {
  const findings = applyRules(surroundingRules, unit);
  let mayBeInCase = false;
  for (const { item, start } of unit.model.lines) {
    mayBeInCase ||= item.opensCase;
    if (item.isCloser && mayBeInCase) continue;
    for (const finding of checkLine(item)) findings.push(shiftFinding(finding, start));
  }
  return findings;
}
