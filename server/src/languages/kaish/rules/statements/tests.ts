import {
  changeTo,
  defineRule,
  safeFix,
  unsafeFix,
  type Finding,
  type Fix,
} from '../../../../core/diagnostics/rule';
import { cover, insert, replace, textOf, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { CLASSIC_ONLY, RELEASE } from '../../dialect';
import { isOperand } from '../../reading/roles';
import type { Test, Value } from '../../syntax';
import { checksOf, type TestAtom } from '../../reading/test-atoms';
import { BINARY_TESTS, UNARY_TESTS } from '../../vocabulary/operators';
import { type Checks, type Context } from '../check';
import { judgeMisfit, judgePieces } from '../words/pieces';
import { brokenLine } from './links';
import { judgeMisreadLiteral, type BlindSpot } from './misread-literals';

const badTest = defineRule({
  code: 'KAISH_TEST',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A `[[ ]]` test holds something other than checks joined by `&&` and `||`.',
    why: 'A check is an operator with one operand, such as `-f path`, or one between two. A lone word is no check, there are no parentheses, and a regular expression needs quotes.',
    bad: '[[ $verbose ]] && echo on',
    good: '[[ -n $verbose ]] && echo on',
  },
});

export const testRules = [badTest];

const LATER_CHECK: BlindSpot = {
  where: 'after `&&` or `||` in a test',
  advice: 'Give this check its own `[[ ]]`.',
};

const refuse = (span: Span, message: string, fixes?: Fix[]): Finding => ({
  rule: badTest,
  span,
  message,
  fixes,
});

const fitsAsWord = ({ piece }: TestAtom): boolean => piece !== undefined && isOperand(piece);

const isPasted = (term: Value): boolean => term.kind === 'word' && term.pieces.length > 1;

function judgeSurplus(atom: TestAtom): Finding {
  const { term, text, span } = atom;
  const connective = { '-a': '&&', '-o': '||' }[text];
  if (text === '-a' || text === '-o')
    return refuse(span, `kaish has no ${quote(text)} in a test. Write \`${connective}\`.`, [
      changeTo(span, connective ?? '', 'safe'),
    ]);
  if (term.kind === 'word' && isPasted(term)) {
    if (!term.pieces.some(({ kind }) => kind === 'glob')) return judgeMisfit(term);
    return refuse(
      term.span,
      'A test cannot paste a pattern together. Match with `=~` and a quoted regular expression, or with `case`.',
    );
  }
  return refuse(
    span,
    `The check is complete before ${quote(text)}. Join checks with \`&&\` or \`||\`, and quote a value with blanks.`,
  );
}

function judgeLastOperand(operator: TestAtom, [operand, surplus]: readonly TestAtom[]): Finding | undefined {
  if (!operand) return refuse(operator.span, `${quote(operator.text)} needs an operand after it.`);
  if (operand.term.kind !== 'word') return surplus && judgeSurplus(surplus);
  return fitsAsWord(operand) ? surplus && judgeSurplus(surplus) : judgeMisfit(operand.term);
}

const unknownOperator = ({ text, span }: TestAtom): Finding =>
  refuse(
    span,
    `kaish has no ${quote(text)} test. It has ${[...UNARY_TESTS.keys()].map(quote).join(', ')}, and comparisons such as \`==\` and \`-lt\`.`,
  );

function judgeCheck(atoms: readonly TestAtom[]): Finding | undefined {
  const [first, second, third] = atoms;
  if (!first) return undefined;
  if (UNARY_TESTS.has(first.text)) return judgeLastOperand(first, atoms.slice(1));
  if (BINARY_TESTS.has(first.text) && !fitsAsWord(first))
    return refuse(first.span, `${quote(first.text)} needs an operand before it.`);
  if (!fitsAsWord(first))
    return first.term.kind === 'word' &&
      (first.piece?.kind !== 'shortFlag' || BINARY_TESTS.has(second?.text ?? ''))
      ? judgeMisfit(first.term)
      : unknownOperator(first);
  if (!second)
    return refuse(
      first.span,
      `A lone word is no check. Write ${quote(`-n ${first.text}`)} to test that it is not empty.`,
      safeFix('Add `-n`', insert(first.span.start, '-n ')),
    );
  if (second.text === 'not' && third?.text === 'in') return judgeLastOperand(third, atoms.slice(3));
  if (BINARY_TESTS.has(second.text)) return judgeLastOperand(second, atoms.slice(2));
  if (second.term === first.term || second.text === '-a' || second.text === '-o') return judgeSurplus(second);
  return second.piece?.kind === 'shortFlag'
    ? unknownOperator(second)
    : refuse(second.span, `Expected an operator, such as \`==\` or \`-lt\`, before ${quote(second.text)}.`);
}

function judgeBareRegex(atoms: readonly TestAtom[], text: string): Finding | undefined {
  const operator = atoms.findIndex((atom) => atom.text === '=~' || atom.text === '!~');
  const [first, last] = [atoms[operator + 1], atoms.at(-1)];
  if (operator < 0 || !first || !last || (first === last && fitsAsWord(first))) return undefined;
  const at = cover(first.span, last.span);
  const pattern = textOf(text, at);
  if (/["']|\$[\w{]|\s-[ao]\s/.test(pattern)) return undefined;
  const quoted = `'${pattern}'`;
  return refuse(at, `A regular expression needs quotes. Write ${quote(quoted)}.`, [
    changeTo(at, quoted, 'safe'),
  ]);
}

function judgeUnreadable(atoms: readonly TestAtom[]): Finding | undefined {
  const grouped = atoms.find(({ piece }) => piece?.kind === 'parentheses');
  if (grouped)
    return refuse(
      grouped.span,
      'A test has no parentheses. `&&` binds tighter than `||`; for more, use several tests.',
    );
  return [...new Set(atoms.map(({ term }) => term))]
    .map((term) => (term.kind === 'word' ? judgePieces(term) : undefined))
    .find(Boolean);
}

function* judgeTest(test: Test, { text }: Context): Iterable<Finding> {
  const [lineBreak] = test.lineBreaks;
  if (!test.closer) return;
  if (test.terms.length === 0)
    return yield refuse(
      test.span,
      'empty test expression: put a check, such as `-f path`, between the brackets.',
    );
  for (const [index, { atoms, connective }] of checksOf(test).entries()) {
    if (atoms.length === 0)
      return yield refuse(
        connective?.span ?? test.span,
        'A check is missing here. `&&` and `||` need one on each side, and `!` one after it.',
      );
    const finding = judgeBareRegex(atoms, text) ?? judgeUnreadable(atoms) ?? judgeCheck(atoms);
    const last = atoms.at(-1)?.term;
    if (finding) yield finding;
    else if (index > 0 && last && last.kind !== 'word') yield* judgeMisreadLiteral(last, LATER_CHECK, text);
  }
  if (!lineBreak) return;
  const fixes = unsafeFix(
    'Continue the lines with `\\`',
    ...test.lineBreaks.slice(0, 100).map((at) => replace(at, ' \\\n')),
  );
  yield {
    rule: brokenLine,
    span: test.opener.span,
    message: `In ${RELEASE}, a test stands on one line. End each of its lines with \` \\\`.`,
    fixes,
    severity: CLASSIC_ONLY,
  };
}

export const testChecks: Checks = { test: judgeTest };
