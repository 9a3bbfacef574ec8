import type { Problem } from '../../../../core/diagnostics/rule';
import { quote } from '../../../../core/text/wording';
import type { PartKind } from '../../syntax';
import type { Explanation, Misplaced } from './explanation';
import * as head from './head';
import * as patterns from './patterns';
import * as quotes from './quotes';

const AFTER_FILTER = '`,` and a filter, `;` and a pattern, or `>`';
const A_FILTER = 'a filter, such as `"text"`, `starts("-")` or `/regex/`';

const EXPECTED_AFTER: Partial<Record<PartKind, string>> = {
  '<': 'a name',
  name: 'a quantifier, `:` or `>`',
  quantifier: '`:` or `>`',
  ':': A_FILTER,
  filterComma: A_FILTER,
  ';': A_FILTER,
  '(': 'a quoted string or `)`',
  argumentComma: 'a quoted string or `)`',
  argument: '`,` or `)`',
};

/** The first that fits is given. */
const EXPLANATIONS: readonly Explanation[] = [
  quotes.curlyQuotes,
  quotes.escapedQuotes,
  quotes.regexFlags,
  quotes.earlyDelimiter,
  patterns.spaceBeforeArguments,
  patterns.missingArguments,
  quotes.unclosedQuote,
  quotes.emptyRegex,
  head.badName,
  head.quantifierFirst,
  head.strayQuantifier,
  head.missingColon,
  head.equalsForColon,
  head.countedRepeat,
  head.spacedName,
  patterns.barForAlternative,
  patterns.missingComma,
  patterns.unclosedArguments,
  patterns.extraSeparator,
  patterns.unquotedArgument,
];

export function explain(slip: Misplaced): Problem {
  for (const explanation of EXPLANATIONS) {
    const problem = explanation(slip);
    if (problem) return problem;
  }
  const { previous, found } = slip;
  const expected = EXPECTED_AFTER[previous.kind] ?? AFTER_FILTER;
  return { span: found.span, message: `Expected ${expected} here, not ${quote(found.text)}.` };
}
