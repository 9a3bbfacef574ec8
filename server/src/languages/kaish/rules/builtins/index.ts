import { applyRules, shiftFinding, type Finding } from '../../../../core/diagnostics/rule';
import { collect } from '../../../../core/lists';
import { sieve } from '../../../../core/syntax/sieve';
import { builtinCallOf, isFlagWord, type BuiltinCall } from '../../reading/arguments';
import type { KaishUnit } from '../../model';
import { isArgument } from '../../reading/roles';
import { findGlobal } from '../../reading/scopes/lookup';
import type { Item } from '../../syntax';
import { visitsOf } from '../../reading/walk';
import { grepPattern, jqFilter, sedProgram } from '../programs';
import { isValidated } from '../validated';
import { flagValue, unknownFlag } from './flags';
import { compoundTest, diffOperands, zeroStep } from './operands';

/** kaish refuses these even where a function has taken the builtin's name. */
const REFUSALS = new Map(
  Object.entries({
    seq: [zeroStep],
    grep: [grepPattern],
    sed: [sedProgram],
    jq: [jqFilter],
    diff: [diffOperands],
    test: [compoundTest],
  }),
);
const warnings = [unknownFlag, flagValue];

export const builtinRules = [...REFUSALS.values(), warnings].flat();

interface Verdict {
  readonly name: string;
  readonly refusals: readonly Finding[];
  readonly warnings: readonly Finding[];
}

/** A command with a mistake of syntax has its Error already, and may not be what was meant. */
const isJudged = ({ builtin, command }: BuiltinCall): boolean =>
  command.name?.text === builtin.name &&
  !command.spill &&
  command.arguments.every(({ pieces }) => isArgument(pieces));

/** The `-b` of `$a-b` was meant as no flag, and has its Warning already. */
const hasSplitWord = ({ command: { arguments: words } }: BuiltinCall): boolean =>
  words.some((word, index) => isFlagWord(word) && words[index - 1]?.span.end === word.span.start);

const verdictsByItem = sieve((item: Item): readonly Verdict[] =>
  collect(visitsOf(item), (visit) => {
    const call = visit.node.kind === 'command' ? builtinCallOf(visit.node) : undefined;
    if (!call || !isJudged(call)) return undefined;
    const refused = applyRules(REFUSALS.get(call.builtin.name) ?? [], call);
    const verdict = {
      name: call.builtin.name,
      refusals: refused.length > 0 && isValidated(visit) ? refused : [],
      warnings: call.flags.length === 0 || hasSplitWord(call) ? [] : applyRules(warnings, call),
    };
    return verdict.refusals.length + verdict.warnings.length > 0 ? verdict : undefined;
  }),
);

export function* diagnoseBuiltins(unit: KaishUnit): Iterable<Finding> {
  for (const { found, start } of verdictsByItem(unit.model)) {
    for (const verdict of found) {
      const isHidden = findGlobal(unit, 'command', verdict.name) !== undefined;
      for (const finding of verdict.refusals.concat(isHidden ? [] : verdict.warnings))
        yield shiftFinding(finding, start);
    }
  }
}
