import { shiftFinding, type Finding, type Rule } from '../../../core/diagnostics/rule';
import { levelIn } from '../../../core/diagnostics/severity';
import { contain } from '../../../core/faults';
import { lazy } from '../../../core/memoize';
import { sieve } from '../../../core/syntax/sieve';
import type { Placed } from '../../../core/syntax/item';
import { span } from '../../../core/text/span';
import type { KaishUnit } from '../model';
import type { Item, Node } from '../syntax';
import { touchesText } from '../reading/roles';
import { visitsOf } from '../reading/walk';
import type { Check } from './check';
import { closerChecks, unclosed } from './closers';
import { withoutConsequences } from './consequences';
import { heredocChecks, unclosedHeredoc } from './heredocs';
import { judgeNewerSyntax, newerSyntax } from './newer-syntax';
import { argumentRules } from './statements/arguments';
import { assignmentChecks } from './statements/assignments';
import { caseChecks, caseRules } from './statements/cases';
import { clauseChecks, clauseRules } from './statements/clauses';
import { commandChecks, commandRules } from './statements/commands';
import { functionChecks, functionRules } from './statements/functions';
import { jumpChecks, jumpRules } from './statements/jumps';
import { linkChecks, linkRules } from './statements/links';
import { literalChecks } from './statements/literals';
import { loopChecks, loopRules } from './statements/loops';
import { redirectChecks, redirectRules } from './statements/redirects';
import { classicSet } from './statements/set';
import { testChecks, testRules } from './statements/tests';
import { judgeStray, orphan, touchingHash, unexpectedText } from './unexpected';
import { arithmeticChecks, arithmeticRules } from './words/arithmetic';
import { commaChecks } from './words/commas';
import { nameRules } from './words/names';
import { nestedQuoteChecks, nestedQuotes } from './words/nested-quotes';
import { pieceRules } from './words/pieces';
import { stringChecks, stringRules } from './words/strings';
import { trapRules } from './words/traps';
import { variableChecks, variableRules } from './words/variables';

export const syntaxRules: readonly Rule[] = [
  [unexpectedText, orphan, unclosed, unclosedHeredoc, touchingHash, newerSyntax, classicSet, nestedQuotes],
  [pieceRules, trapRules, nameRules, stringRules, variableRules, arithmeticRules],
  [commandRules, argumentRules, redirectRules, linkRules, testRules],
  [clauseRules, loopRules, jumpRules, caseRules, functionRules],
].flat(2);

const checksByKind = lazy(() => {
  const groups = [
    [closerChecks, heredocChecks],
    [stringChecks, nestedQuoteChecks, variableChecks, arithmeticChecks, commaChecks, literalChecks],
    [commandChecks, assignmentChecks, redirectChecks, linkChecks, testChecks],
    [clauseChecks, loopChecks, jumpChecks, caseChecks, functionChecks],
  ].flat();
  const byKind = new Map<string, Check<Node>[]>();
  for (const [kind, check] of groups.flatMap((group) => Object.entries(group))) {
    byKind.set(kind, [...(byKind.get(kind) ?? []), check as Check<Node>]);
  }
  return byKind;
});

const findingsByItem = sieve((item: Item): readonly Finding[] => {
  const findings = item.strays.map(judgeStray);
  visitsOf(item).forEach((visit) => {
    const context = { visit, text: item.text };
    checksByKind()
      .get(visit.node.kind)
      ?.forEach((check) =>
        contain('a kaish check', () => {
          for (const finding of check(visit.node, context)) findings.push(finding);
        }),
      );
  });
  return withoutConsequences(findings.concat(judgeNewerSyntax(item)), item.text);
});

const looseMarks = sieve((item: Item) => (/^[#;]/.test(item.text) ? [item] : []));

/** A `;` or a comment is an item of its own, so only the text before it tells whether it may stand there. */
function isMisplaced({ item, start }: Placed<Item>, text: string): boolean {
  if (item.text.startsWith('#')) return touchesText(text, start);
  return item.text === ';' && /^[ \t]*$/.test(text.slice(0, start));
}

export function* diagnoseSyntax({ model, dialect, text }: KaishUnit): Iterable<Finding> {
  const misplaced = looseMarks(model)
    .filter((placed) => isMisplaced(placed, text))
    .map(({ start, item }) => ({
      start,
      found: [judgeStray({ text: item.text, span: span(0, item.text.length) })],
    }));
  for (const { found, start } of [...misplaced, ...findingsByItem(model)].sort((a, b) => a.start - b.start)) {
    for (const finding of found) {
      // A current script is full of newer syntax, which would cost time on every key.
      if (levelIn(finding.severity ?? finding.rule.severity, dialect) !== 'off')
        yield shiftFinding(finding, start);
    }
  }
}
