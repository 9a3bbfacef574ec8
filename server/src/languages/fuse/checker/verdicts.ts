import { levelIn } from '../../../core/diagnostics/severity';
import type { Item } from '../model';
import type { World } from '../modules/world';
import { ONLY_CLASSIC } from '../rules/levels';
import { releaseTypeBug } from '../rules/types';
import type { Analysis } from './context';
import { analyze } from './declarations';
import { AS_CLASSIC, AS_RELEASED } from './reading';
import type { ItemFinding } from './reporter';

const isErrorIn = (dialect: 'classic' | 'current', { severity, rule }: ItemFinding): boolean =>
  levelIn(severity ?? rule.severity, { dialect, reason: '' }) === 'error';

const isError = (finding: ItemFinding): boolean =>
  isErrorIn('classic', finding) && isErrorIn('current', finding);

const keyOf = ({ rule, span }: ItemFinding): string => `${rule.code} ${span.start} ${span.end}`;

/** Tells which findings are Errors that another reading does not find. */
function absentFrom(others: readonly ItemFinding[]): (finding: ItemFinding) => boolean {
  const shared = new Set(others.filter(isError).map(keyOf));
  return (finding) => isError(finding) && !shared.has(keyOf(finding));
}

const REFINED_FLOAT_BUG = 'FUSE 1.1.0 wrongly takes arithmetic on a refined `Float` for an `Int`';

/** An Error must be one for the release too, and what only the release refuses is its bug. */
function weighAgainstRelease(meant: readonly ItemFinding[], released: readonly ItemFinding[]): ItemFinding[] {
  const passes = absentFrom(released);
  const message = `${REFINED_FLOAT_BUG}, and so refuses this. Start the arithmetic with \`1.0 *\`.`;
  return [
    ...meant.map((finding): ItemFinding =>
      passes(finding)
        ? {
            ...finding,
            severity: 'warning',
            message: `${finding.message} ${REFINED_FLOAT_BUG}, and so lets it pass.`,
          }
        : finding,
    ),
    ...released.filter(absentFrom(meant)).map(({ span }) => ({ rule: releaseTypeBug, span, message })),
  ];
}

function weighAgainstClassic(
  findings: readonly ItemFinding[],
  classic: readonly ItemFinding[],
): ItemFinding[] {
  const passes = absentFrom(classic);
  return findings.map((finding) =>
    passes(finding)
      ? {
          ...finding,
          severity: ONLY_CLASSIC,
          message: `${finding.message} FUSE 1.1.0 refuses this, though classic FUSE lets it pass.`,
        }
      : finding,
  );
}

/** The findings of an item as it is meant, each with its level in every dialect. */
export function findingsOf(world: World, item: Item, analysis: Analysis): readonly ItemFinding[] {
  const findings = analysis.differsAsReleased
    ? weighAgainstRelease(analysis.findings, analyze(world, item, AS_RELEASED).findings)
    : analysis.findings;
  return findings.some(isError)
    ? weighAgainstClassic(findings, analyze(world, item, AS_CLASSIC).findings)
    : findings;
}
