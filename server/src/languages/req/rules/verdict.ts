// A command is read twice: as it is meant, which decides under classic, and as the tool reads it, which
// decides under current. The two differ only where a trap says so, and that trap is then the thing to report.
import { applyRules, type CheckedRule, type Finding } from '../../../core/diagnostics/rule';
import { levelIn, SEVERITIES, type Level, type LevelByDialect } from '../../../core/diagnostics/severity';
import { itemBefore } from '../../../core/syntax/item';
import { overlaps, partitionPoint, type Span } from '../../../core/text/span';
import { levels } from '../dialect';
import type { Readings, Request } from '../reading/request';

interface Weighed extends Finding {
  readonly severity: LevelByDialect;
  /** Only the tool's reading draws it. */
  readonly isSideEffect?: boolean;
}

const BY_WEIGHT: readonly Level[] = [...SEVERITIES, 'off'];
const graver = (a: Level, b: Level): Level => (BY_WEIGHT.indexOf(a) < BY_WEIGHT.indexOf(b) ? a : b);
const lighter = (a: Level, b: Level): Level => (graver(a, b) === a ? b : a);

function weigh(finding: Finding): Weighed {
  const levelFor = (dialect: 'classic' | 'current' | 'unknown'): Level =>
    levelIn(finding.severity ?? finding.rule.severity, { dialect, reason: '' });
  return { ...finding, severity: levels(levelFor('classic'), levelFor('current'), levelFor('unknown')) };
}

export const isEverError = (finding: Finding): boolean =>
  Object.values(weigh(finding).severity).includes('error');

export function judge(
  readings: Readings,
  traps: readonly Finding[],
  rules: readonly CheckedRule<Request>[],
): Finding[] {
  const actual = applyRules(rules, readings.actual);
  if (traps.length === 0) return actual;
  const findings = merge(applyRules(rules, readings.meant).map(weigh), actual.map(weigh));
  return blame(findings, traps.map(weigh), sharedStarts(readings));
}

const identify = ({ rule, span, severity }: Weighed): string =>
  `${rule.code} ${span.start} ${span.end} ${severity.current}`;

function merge(meant: readonly Weighed[], actual: readonly Weighed[]): Weighed[] {
  const inMeant = new Set(meant.map(identify));
  const inActual = new Set(actual.map(identify));
  const fromMeant = meant.map((finding): Weighed => {
    if (inActual.has(identify(finding))) return finding;
    const { classic, unknown } = finding.severity;
    return { ...finding, severity: levels(classic, 'off', lighter(classic, unknown)) };
  });
  const sideEffects = actual
    .filter((finding) => !inMeant.has(identify(finding)))
    .map((finding): Weighed => {
      const { current, unknown } = finding.severity;
      return {
        ...finding,
        severity: levels('off', current, lighter(unknown, 'information')),
        isSideEffect: true,
      };
    });
  return fromMeant.concat(sideEffects);
}

/** The offsets at which both readings start a piece. A trap disturbs nothing beyond the next of them. */
function sharedStarts({ meant, actual }: Readings): number[] {
  const starts = new Set(meant.pieces.map(({ range }) => range.start));
  return actual.pieces.filter(({ range }) => starts.has(range.start)).map(({ span }) => span.start);
}

/** Replaces each finding that a trap causes with that trap, which takes on its weight. */
function blame(
  findings: readonly Weighed[],
  traps: readonly Weighed[],
  starts: readonly number[],
): Finding[] {
  const stretchOf = ({ start }: Span): number => partitionPoint(starts, (shared) => shared <= start);
  const causes = traps.map((trap) => ({ ...trap.span, trap })).sort((a, b) => a.start - b.start);
  const firstInStretch = new Map(causes.toReversed().map((cause) => [stretchOf(cause), cause]));
  const others: Finding[] = [];
  for (const finding of findings) {
    const nearest = itemBefore(causes, finding.span.end - 1);
    const inStretch = finding.isSideEffect ? firstInStretch.get(stretchOf(finding.span)) : undefined;
    const cause = nearest && overlaps(nearest, finding.span) ? nearest : inStretch;
    if (cause) cause.trap = aggravate(cause.trap, finding);
    else others.push(finding);
  }
  return others.concat(causes.map(({ trap }) => trap));
}

function aggravate(trap: Weighed, { severity: effect }: Weighed): Weighed {
  const { classic, current, unknown } = trap.severity;
  const isRefused = effect.current === 'error';
  // Where the specification does not bless the text either, the tool's refusal counts without evidence too.
  const unknownEffect = isRefused && classic !== 'off' ? 'error' : effect.unknown;
  return {
    ...trap,
    message:
      isRefused && current !== 'error'
        ? `${trap.message} As it stands, req refuses the command.`
        : trap.message,
    severity: levels(
      graver(classic, effect.classic),
      graver(current, effect.current),
      graver(unknown, unknownEffect),
    ),
  };
}
