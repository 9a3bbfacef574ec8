import type { Finding, Rule } from '../../../core/diagnostics/rule';
import { partitionPoint, textOf } from '../../../core/text/span';
import { unclosed } from './closers';
import { secondStatement } from './statements/commands';
import { badHeader } from './statements/functions';
import { orphan, unexpectedText } from './unexpected';
import { listAsArgument } from './words/pieces';
import { splitWord } from './words/traps';
import { quoteInExpansion } from './words/variables';

/** After these, the words of a line are not read as meant. If kaish then refuses one, this is why. */
const BREACHES: readonly Rule[] = [quoteInExpansion, listAsArgument, secondStatement];

const isSyntaxError = ({ rule, severity = rule.severity }: Finding): boolean =>
  rule.isSyntax === true && (typeof severity === 'string' ? severity : severity.unknown) === 'error';

const isStructural = ({ rule }: Finding): boolean => [unclosed, orphan, unexpectedText].includes(rule);

/** A quote, bracket or expansion, and not a compound statement. */
const isOpenInLine = ({ rule, span }: Finding, text: string): boolean =>
  rule === unclosed && !/[a-z{]/.test(text.charAt(span.start));

const isEchoOf = (error: Finding, other: Finding): boolean =>
  other.rule === splitWord && other.span.start === error.span.start && other.span.end === error.span.end;

/** One mistake gives one Error, though it may leave other things on its line open or out of place. */
function causesOnLine(findings: readonly Finding[], text: string): readonly Finding[] {
  const errors = findings.filter(isSyntaxError);
  const innermost = errors.findLast(({ rule }) => rule === unclosed);
  // What is left open within a line hides the rest of it.
  if (innermost && isOpenInLine(innermost, text)) return [innermost];
  const breach = findings.find(({ rule }) => BREACHES.includes(rule));
  const refusal = breach && errors.find(({ span }) => span.end > breach.span.start);
  if (refusal) {
    const before = findings.filter(({ span }) => span.end <= breach.span.start);
    return [...before, { ...breach, severity: refusal.severity ?? refusal.rule.severity }];
  }
  const cause =
    errors.find((error) => !isStructural(error)) ?? errors.find(({ rule }) => rule !== unclosed) ?? innermost;
  const isConsequence = (finding: Finding): boolean =>
    cause !== undefined && (isStructural(finding) || isEchoOf(cause, finding));
  return findings.filter((finding) => finding === cause || !isConsequence(finding));
}

/** For the findings of one item. */
export function withoutConsequences(findings: readonly Finding[], text: string): readonly Finding[] {
  if (findings.length < 2) return findings;
  const lineEnds = Array.from(text.matchAll(/\n/g), ({ index }) => index);
  const lines = new Map<number, Finding[]>();
  for (const finding of findings.toSorted((a, b) => a.span.start - b.span.start)) {
    const line = partitionPoint(lineEnds, (end) => end < finding.span.start);
    if (!lines.get(line)?.push(finding)) lines.set(line, [finding]);
  }
  const causes = [...lines.values()].flatMap((onLine) => causesOnLine(onLine, text));
  // It may have swallowed the closers of the statements around it.
  const last = causes.findLastIndex((finding) => isOpenInLine(finding, text));
  return causes.filter(
    (finding, index) => index >= last || finding.rule !== unclosed || isOpenInLine(finding, text),
  );
}

/** The closer that is still to come after each of these. */
const CLOSERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    fi: ['if', 'then', 'elif', 'else', 'fi'],
    done: ['for', 'while', 'do', 'done'],
    esac: ['case', ')', ';;', 'esac'],
    '}': ['{', '}'],
  }).flatMap(([closer, parts]) => parts.map((part) => [part, closer])),
);

function closersUpsetBy(finding: Finding, text: string): Iterable<string> {
  if (isOpenInLine(finding, text)) return CLOSERS.values();
  if (finding.rule === badHeader) return ['}'];
  const marked = textOf(text, finding.span);
  const closer = finding.rule === unclosed || finding.rule === orphan ? CLOSERS.get(marked) : undefined;
  return closer === undefined || closer === marked ? [] : [closer];
}

/**
 * A statement that has lost its start leaves its other keywords behind, each as an item of its own. Only the
 * first is reported. For the findings of the whole script, in order.
 */
export function withoutOrphans(findings: readonly Finding[], text: string): Finding[] {
  const awaited = new Set<string>();
  return findings.filter((finding) => {
    const marked = finding.rule === orphan ? textOf(text, finding.span) : '';
    const closer = CLOSERS.get(marked);
    if (closer !== undefined && awaited.has(closer)) {
      if (marked === closer) awaited.delete(closer);
      return false;
    }
    for (const upset of closersUpsetBy(finding, text)) awaited.add(upset);
    return true;
  });
}
