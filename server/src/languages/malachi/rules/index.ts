import { applyRules, shiftFinding, type Finding, type Rule } from '../../../core/diagnostics/rule';
import { memoize } from '../../../core/memoize';
import { span } from '../../../core/text/span';
import { whenUnread } from '../dialect';
import type { Command, MalachiUnit } from '../model';
import { filtersOf, type Capture, type Group, type Segment, type Word } from '../syntax';
import { detachedSeparator, malformedCapture, unclosedCapture, unnamedCapture } from './captures';
import {
  conflictingFilters,
  idleModifier,
  ignoredArguments,
  missingArguments,
  unknownFilter,
} from './filters';
import { emptyGroup, textInGroup, unclosedGroup } from './groups';
import { blankFirst, openerInLiteral, strayBackslash } from './literals';
import { repeatedName, unknownCapture, wrongAccessor } from './names';
import { joinedSegments, openEndedNeighbours } from './neighbours';
import { isWellFormed } from '../reading/order';
import { invalidRegex } from './regexes';
import { emptyText, shadowedText, unknownEscape } from './strings';

const literalRules = [strayBackslash, openerInLiteral, blankFirst];
const groupRules = [textInGroup, unclosedGroup, emptyGroup];
const captureRules = [detachedSeparator, unnamedCapture, shadowedText];
const patternRules = [conflictingFilters, idleModifier];
const filterRules = [
  unknownFilter,
  missingArguments,
  ignoredArguments,
  unknownEscape,
  invalidRegex,
  emptyText,
];
const commandRules = [openEndedNeighbours, joinedSegments, repeatedName];
const hostRules = [unknownCapture, wrongAccessor];

export const rules: readonly Rule[] = [
  malformedCapture,
  unclosedCapture,
  ...captureRules,
  ...literalRules,
  ...groupRules,
  ...patternRules,
  ...filterRules,
  ...commandRules,
  ...hostRules,
];

export function diagnose(unit: MalachiUnit): Finding[] {
  const { model } = unit;
  const findings = applyRules(commandRules, model);
  for (const [index, { item, start }] of model.segments.entries()) {
    // A capture that breaks off is blamed on what follows it, which is no part of its own text.
    const own =
      item.kind === 'capture' && !isWellFormed(item)
        ? checkBroken(item, characterAt(unit.text, model.segments[index + 1]?.start, start))
        : findingsIn(item);
    for (const finding of own) findings.push(shiftFinding(finding, start));
  }
  return [...withUnreadTail(findings, model), ...applyRules(hostRules, unit)];
}

function characterAt(text: string, offset: number | undefined, origin: number): Word | undefined {
  if (offset === undefined) return undefined;
  return { text: text.charAt(offset), span: span(offset - origin, offset - origin + 1) };
}

const findingsIn = memoize((segment: Segment): Finding[] => {
  if (segment.kind === 'literal') return applyRules(literalRules, segment);
  return segment.kind === 'group' ? checkGroup(segment) : checkCapture(segment);
});

function checkGroup(group: Group): Finding[] {
  const members = group.captures.flatMap((capture, index) => {
    if (isWellFormed(capture)) return checkCapture(capture);
    const next = group.captures[index + 1] ?? group.closer;
    return checkBroken(capture, characterAt(group.text, next?.span.start, 0));
  });
  return [...applyRules(groupRules, group), ...members];
}

const checkBroken = (capture: Capture, next: Word | undefined): Finding[] => [
  ...applyRules([malformedCapture], capture),
  ...applyRules([unclosedCapture], { capture, next }),
];

const checkCapture = (capture: Capture): Finding[] => [
  ...applyRules(captureRules, capture),
  ...capture.patterns.flatMap((pattern) => applyRules(patternRules, pattern)),
  ...filtersOf(capture).flatMap((filter) => applyRules(filterRules, filter)),
];

/** The library accepts anything after a stray backslash, since it stops reading there. */
function withUnreadTail(findings: Finding[], { segments, cutAt }: Command): Finding[] {
  const cut = segments[cutAt];
  if (cut?.item.kind !== 'literal') return findings;
  const limit = cut.start + (cut.item.strayBackslashes[0]?.span.start ?? 0);
  return findings.map((finding) =>
    finding.span.start > limit
      ? { ...finding, severity: whenUnread(finding.severity ?? finding.rule.severity) }
      : finding,
  );
}
