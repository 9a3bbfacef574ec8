import { applyRules, shiftFinding, type Finding } from '../../../../core/diagnostics/rule';
import { sieve } from '../../../../core/syntax/sieve';
import type { KaishUnit } from '../../model';
import { namesIn } from '../../reading/scopes/item-names';
import type { Item } from '../../syntax';
import { mixedScripts } from './mixed-scripts';
import { unboundRoot } from './subscript-root';
import { bashBuiltin, misspeltCommand, misspeltVariable } from './unknown-names';

const scriptRules = [unboundRoot, bashBuiltin, misspeltCommand, misspeltVariable];

export const scopeRules = [...scriptRules, mixedScripts];

const findingsByItem = sieve((item: Item): readonly Finding[] =>
  namesIn(item)
    .mentions.filter(
      ({ namespace, name, role }) => namespace === 'variable' && role === 'write' && /[^ -~]/.test(name),
    )
    .flatMap((mention) => applyRules([mixedScripts], mention)),
);

export function* diagnoseScopes(unit: KaishUnit): Iterable<Finding> {
  yield* applyRules(scriptRules, unit);
  for (const { found, start } of findingsByItem(unit.model))
    for (const finding of found) yield shiftFinding(finding, start);
}
