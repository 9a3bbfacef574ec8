import type { DialectChoice } from '../../../core/diagnostics/dialect';
import { applyRules, type Finding } from '../../../core/diagnostics/rule';
import { levelIn } from '../../../core/diagnostics/severity';
import { memoize } from '../../../core/memoize';
import { byPosition } from '../../../core/text/span';
import type { Route } from '../model';
import type { Pattern } from '../syntax';
import { unbalanced } from './braces';
import { invalidCharacter } from './characters';
import { duplicateOption, duplicateParameter } from './duplicates';
import { unexpectedToken } from './expected';
import { dashInDescription, longSingleDash } from './options';
import {
  catchAllNotLast,
  catchAllWithOptional,
  optionAfterSeparator,
  optionalBeforeRequired,
  separatorWithoutCatchAll,
  severalOptionals,
} from './order';
import {
  digitFirst,
  hyphenatedParameter,
  optionalCatchAll,
  parameterSyntax,
  touchingParameters,
} from './parameters';
import { invalidType } from './types';

const PARSE_RULES = [
  parameterSyntax,
  unbalanced,
  longSingleDash,
  invalidType,
  invalidCharacter,
  unexpectedToken,
  digitFirst,
  optionalCatchAll,
  touchingParameters,
];

/** These trust the segments, so they wait until the pattern parses. */
const MEANING_RULES = [
  duplicateParameter,
  severalOptionals,
  catchAllNotLast,
  catchAllWithOptional,
  duplicateOption,
  optionalBeforeRequired,
  separatorWithoutCatchAll,
  optionAfterSeparator,
  hyphenatedParameter,
  dashInDescription,
];

export const PATTERN_RULES = [...PARSE_RULES, ...MEANING_RULES];

/** One slip can break several tokens, as in `/users/{id}/posts`, so a run without blanks gets one Error. */
function withoutCascades(findings: readonly Finding[], { text, segments }: Pattern): Finding[] {
  // What follows a misplaced bar is meant as a description, where anything goes.
  const proseStart = segments.find((segment) => segment.text === '|')?.end ?? text.length;
  const kept: Finding[] = [];
  let runStart = 0;
  let runEnd = 0;
  for (const finding of findings.toSorted((a, b) => byPosition(a.span, b.span))) {
    const { start, end } = finding.span;
    if (start >= proseStart) break;
    if (finding.rule.isSyntax && start >= runEnd) {
      runStart = start;
      runEnd = end + text.slice(end).search(/[ \t]|$/);
    }
    // Findings at one place all stay: a brace is P002 in one dialect and P006 in the other.
    if (!finding.rule.isSyntax || start === runStart) kept.push(finding);
  }
  return kept;
}

const findingsIn = memoize((pattern: Pattern) => {
  const parsing = withoutCascades(applyRules(PARSE_RULES, pattern), pattern);
  const isBroken = parsing.some(({ rule }) => rule.isSyntax);
  return { parsing, all: isBroken ? parsing : [...parsing, ...applyRules(MEANING_RULES, pattern)] };
});

const errorAmong = (findings: readonly Finding[], dialect: DialectChoice): Finding | undefined =>
  findings.find(({ severity, rule }) => levelIn(severity ?? rule.severity, dialect) === 'error');

/** What is wrong with the pattern by itself, in its own offsets. */
export function patternFindings({ item, unit }: Route): readonly Finding[] {
  const { parsing, all } = findingsIn(item);
  return parsing.length > 0 && errorAmong(parsing, unit.dialect) ? parsing : all;
}

/** Why Nuru refuses the pattern, if it does. */
export function patternError(route: Route, dialect = route.unit.dialect): Finding | undefined {
  return errorAmong(findingsIn(route.item).all, dialect);
}
