import type { Finding, Rule } from '../../../core/diagnostics/rule';
import { partitionPoint } from '../../../core/text/span';
import { unclosed } from './closers';
import { secondStatement } from './statements/commands';
import { unexpectedText } from './unexpected';
import { listAsArgument } from './words/pieces';
import { quoteInExpansion } from './words/variables';

/** After these, the words of a line are not read as meant. If kaish then refuses one, this is why. */
const BREACHES: readonly Rule[] = [quoteInExpansion, listAsArgument, secondStatement];

const isSyntaxError = ({ rule, severity = rule.severity }: Finding): boolean =>
  rule.isSyntax === true && (typeof severity === 'string' ? severity : severity.unknown) === 'error';

const isStructural = ({ rule }: Finding): boolean => rule === unclosed || rule === unexpectedText;

/** One mistake gives one Error, though it may leave other things on its line open or out of place. */
function causesOnLine(findings: readonly Finding[], text: string): readonly Finding[] {
  const errors = findings.filter(isSyntaxError);
  const innermost = errors.findLast(({ rule }) => rule === unclosed);
  // What is left open within a line hides the rest of it.
  if (innermost && !/^[a-z{]/.test(text.charAt(innermost.span.start))) return [innermost];
  const breach = findings.find(({ rule }) => BREACHES.includes(rule));
  const refusal = breach && errors.find(({ span }) => span.end > breach.span.start);
  if (refusal) {
    const before = findings.filter(({ span }) => span.end <= breach.span.start);
    return [...before, { ...breach, severity: refusal.severity ?? refusal.rule.severity }];
  }
  const cause =
    errors.find((error) => !isStructural(error)) ?? errors.find(({ rule }) => rule !== unclosed) ?? innermost;
  return findings.filter((finding) => finding === cause || !isStructural(finding));
}

export function withoutConsequences(findings: readonly Finding[], text: string): readonly Finding[] {
  if (findings.length < 2) return findings;
  const lineEnds = Array.from(text.matchAll(/\n/g), ({ index }) => index);
  const lines = new Map<number, Finding[]>();
  for (const finding of findings.toSorted((a, b) => a.span.start - b.span.start)) {
    const line = partitionPoint(lineEnds, (end) => end < finding.span.start);
    if (!lines.get(line)?.push(finding)) lines.set(line, [finding]);
  }
  return [...lines.values()].flatMap((onLine) => causesOnLine(onLine, text));
}
