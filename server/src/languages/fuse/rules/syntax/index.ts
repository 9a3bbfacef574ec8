import {
  applyRules,
  shiftFinding,
  type CheckedRule,
  type Finding,
  type Rule,
} from '../../../../core/diagnostics/rule';
import { memoize } from '../../../../core/memoize';
import { itemBefore } from '../../../../core/syntax/item';
import { sieve } from '../../../../core/syntax/sieve';
import { touches } from '../../../../core/text/span';
import { layoutOf, type Layout } from '../../reading/lines';
import type { FuseUnit, Item } from '../../model';
import { isComment } from '../../reading/nodes';
import { deriveBase } from '../types';
import { commaBeforeFlaw, commaInImport, misplacedComma } from './commas';
import { emptyInterpolation, unbalancedBracket, unclosedString, unexpectedCharacter } from './delimiters';
import { missingBlock, missingColon, unexpectedSyntax } from './expected';
import { flawOf, type Flaw } from './flaw';
import { foreignFlaws, foreignSyntax } from './foreign';
import { blockOnWrongHead, statementAsChild } from './html-blocks';
import { tabIndentation, wrongIndentation } from './indentation';
import { keywordAsName, keywordBeforeFlaw, reservedKeyword } from './keywords';
import {
  configWithoutDefault,
  importOfSeveral,
  interpolatedConstant,
  lateRequires,
  misplacedDocComment,
  mixedPattern,
} from './placement';
import { newerSyntax, releaseSyntaxBug, secondStatement, unendedLastLine } from './releases';
import { topLevelFindings } from './top-level';
import { aliasFlaws, unsupportedSyntax } from './unsupported';
import { misplacedLineBreaks } from './line-breaks';

const INDENT_RULES = [tabIndentation, wrongIndentation];

const LINE_RULES = [
  foreignSyntax,
  keywordAsName,
  reservedKeyword,
  misplacedComma,
  misplacedDocComment,
  importOfSeveral,
  interpolatedConstant,
  configWithoutDefault,
  mixedPattern,
  blockOnWrongHead,
  statementAsChild,
  releaseSyntaxBug,
  secondStatement,
];

/** The first that knows a flaw words it. The last knows them all. */
const FLAW_EXPLANATIONS: readonly [Rule, CheckedRule<Flaw>['check']][] = [
  [foreignSyntax, foreignFlaws],
  [unsupportedSyntax, unsupportedSyntax.check],
  [deriveBase, aliasFlaws],
  [keywordAsName, keywordBeforeFlaw],
  [unexpectedCharacter, unexpectedCharacter.check],
  [unclosedString, unclosedString.check],
  [unbalancedBracket, unbalancedBracket.check],
  [emptyInterpolation, emptyInterpolation.check],
  [misplacedComma, commaBeforeFlaw],
  [missingColon, missingColon.check],
  [missingBlock, missingBlock.check],
  [unexpectedSyntax, unexpectedSyntax.check],
];

export const syntaxRules: readonly Rule[] = [
  ...INDENT_RULES,
  ...LINE_RULES,
  unexpectedSyntax,
  unexpectedCharacter,
  unsupportedSyntax,
  unclosedString,
  unbalancedBracket,
  emptyInterpolation,
  missingColon,
  missingBlock,
  lateRequires,
  newerSyntax,
];

function explain(flaw: Flaw): Finding[] {
  for (const [rule, check] of FLAW_EXPLANATIONS) {
    const [problem] = check(flaw);
    if (problem) return [{ ...problem, rule }];
  }
  return [];
}

/** A wrong indent explains whatever else is amiss on its line. */
function findingsOn(layout: Layout): Finding[] {
  const indents = applyRules(INDENT_RULES, layout);
  const misplaced = new Set(
    indents.filter(({ rule }) => rule === wrongIndentation).map(({ span }) => span.end),
  );
  const flaws = layout.lines.flatMap((line) =>
    line.flaw && !line.isStray && !misplaced.has(line.span.start)
      ? explain(flawOf(line.flaw, layout.text))
      : [],
  );
  return [
    ...indents,
    ...flaws,
    ...commaInImport(layout),
    ...misplacedLineBreaks(layout),
    ...applyRules(LINE_RULES, layout).filter(({ span }) => !misplaced.has(span.start)),
  ];
}

const findingsIn = memoize((item: Item): Finding[] => [
  ...findingsOn(layoutOf(item.node)),
  ...applyRules([newerSyntax], item),
]);

const endsUnfinished = memoize(
  (item: Item): boolean => layoutOf(item.node).lines.at(-1)?.isUnfinished ?? false,
);

/** Whether a line that starts no declaration is likely the rest of the broken item before it. */
function carriesOn(text: string, start: number, before: Item): boolean {
  if (before.brokenLines.length === 0) return false;
  return endsUnfinished(before) || text[start - 1] !== '\n' || /[)\]}]/.test(text.charAt(start));
}

const flawed = sieve(findingsIn);

export function checkSyntax(unit: FuseUnit): Finding[] {
  const findings = [...topLevelFindings(unit), ...unendedLastLine(unit)];
  const { items } = unit.model;
  let before: Item | undefined;
  let seen = 0;
  for (const { item, start, index, found } of flawed(unit.model)) {
    before = items.slice(seen, index).findLast((placed) => !isComment(placed.item.node))?.item ?? before;
    seen = index + 1;
    if (item.node.type === 'stray_line' && before && carriesOn(unit.text, start, before)) continue;
    if (!isComment(item.node)) before = item;
    for (const finding of found) findings.push(shiftFinding(finding, start));
  }
  return findings;
}

/** Whether a finding about meaning stands on text that does not parse as meant, and so would repeat that Error. */
export function echoesSyntax({ model }: FuseUnit, { span, source }: Finding): boolean {
  const placed = source ? undefined : itemBefore(model.items, span.start);
  if (!placed) return false;
  const offset = span.start - placed.start;
  const brokenLine = itemBefore(placed.item.brokenLines, offset);
  if (brokenLine && touches(brokenLine, offset)) return true;
  return findingsIn(placed.item).some(
    (finding) => finding.span.start === offset && (finding.severity ?? finding.rule.severity) === 'error',
  );
}
