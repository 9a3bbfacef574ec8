import { contain } from '../faults';
import { replace, shift, type Edit, type Span } from '../text/span';
import { nearestName } from '../text/suggest';
import { quote } from '../text/wording';
import type { Place } from '../unit';
import type { Levels } from './severity';

export interface RuleDocs {
  /** One sentence that says what is wrong. */
  readonly summary: string;
  /** Why it matters and what to do, in Markdown. */
  readonly why: string;
  /** Both examples run as tests: `bad` must draw this rule, `good` neither this rule nor any Error. */
  readonly bad: string;
  readonly good: string;
  /** The examples' file name, when it is not a file of the language itself: `Program.cs`. */
  readonly file?: string;
  /** Other files that the examples need, by relative path. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** The dialect that the examples are checked in, when `auto` would not report `bad`. */
  readonly dialect?: 'classic' | 'current';
}

export interface Rule {
  readonly code: string;
  readonly severity: Levels;
  readonly docs: RuleDocs;
  /** The text does not parse as meant. As an Error, this keeps the formatter away. */
  readonly isSyntax?: boolean;
  readonly tag?: 'unnecessary' | 'deprecated';
}

export interface Fix {
  readonly title: string;
  /** Safe fixes keep the meaning or are certainly what was meant. Only they apply unasked. */
  readonly safety: 'safe' | 'unsafe';
  /** In the text that the problem's span is in. Write `\n`: it becomes the file's own line end. */
  readonly edits: readonly Edit[];
}

export interface Related extends Place {
  readonly message: string;
}

export interface Problem extends Place {
  /** Plain text: what is wrong, in the user's own names, and how to fix it. */
  readonly message: string;
  readonly related?: readonly Related[];
  /** Best first. */
  readonly fixes?: readonly Fix[];
  /** For a case that weighs differently from the rest of its rule. */
  readonly severity?: Levels;
}

export interface Finding extends Problem {
  readonly rule: Rule;
}

/** A rule that looks for its own problems. Others are reported by a shared pass, such as a type checker. */
export interface CheckedRule<Subject> extends Rule {
  check(subject: Subject): Iterable<Problem>;
}

export function defineRule<Subject>(rule: CheckedRule<Subject>): CheckedRule<Subject>;
export function defineRule(rule: Rule): Rule;
export function defineRule(rule: Rule): Rule {
  return rule;
}

export function applyRules<Subject>(rules: readonly CheckedRule<Subject>[], subject: Subject): Finding[] {
  const findings: Finding[] = [];
  for (const rule of rules) {
    contain(rule.code, () => {
      for (const problem of rule.check(subject)) findings.push({ ...problem, rule });
    });
  }
  return findings;
}

/** Moves a finding from an item's offsets to the unit's. Places with a `source` of their own stay. */
export function shiftFinding(finding: Finding, by: number): Finding {
  const moved = <Located extends Place>(place: Located): Located =>
    place.source ? place : { ...place, span: shift(place.span, by) };
  return {
    ...moved(finding),
    related: finding.related?.map(moved),
    fixes: finding.source
      ? finding.fixes
      : finding.fixes?.map((fix) => ({ ...fix, edits: fix.edits.map(moved) })),
  };
}

export const safeFix = (title: string, ...edits: Edit[]): Fix[] => [{ title, safety: 'safe', edits }];

export const unsafeFix = (title: string, ...edits: Edit[]): Fix[] => [{ title, safety: 'unsafe', edits }];

export const changeTo = (target: Span, text: string, safety: Fix['safety']): Fix => ({
  title: `Change to ${quote(text)}`,
  safety,
  edits: [replace(target, text)],
});

/** A sentence to end a message with, blank first, and its fix. Both are empty when no candidate is near. */
export function didYouMean(
  name: string,
  target: Span,
  candidates: Iterable<string>,
): { hint: string; fixes: Fix[] } {
  const nearest = nearestName(name, candidates);
  if (nearest === undefined) return { hint: '', fixes: [] };
  return { hint: ` Did you mean ${quote(nearest)}?`, fixes: [changeTo(target, nearest, 'unsafe')] };
}
