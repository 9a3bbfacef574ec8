import { changeTo, defineRule, safeFix, unsafeFix, type Finding } from '../../../../core/diagnostics/rule';
import { cover, insert } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { isSign } from '../../reading/pieces';
import { isFlag, isOperand } from '../../reading/roles';
import type { Branch, Case, Piece, Word } from '../../syntax';
import { type Checks } from '../check';
import { syntaxError } from '../unexpected';
import { judgeOperand, judgePieces, quoteIt } from '../words/pieces';

const unendedBranch = defineRule({
  code: 'KAISH_CASE_TERMINATOR',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A branch of a `case` does not end in `;;`.',
    why: 'Every branch needs its `;;`, the last one too. kaish has no `;&` or `;;&`.',
    bad: 'case $1 in\n  start) run\nesac',
    good: 'case $1 in\n  start) run ;;\nesac',
  },
});

export const caseRules = [unendedBranch];

function isPatternPart(piece: Piece): boolean {
  if (piece.kind === 'operator') return isSign(piece, '--', '.', '..');
  if (piece.kind === 'variable') return !/^\$(?:[\d@#?$]|\{#)/.test(piece.text);
  return (
    isFlag(piece) ||
    (isOperand(piece) && !['keyword', 'float', 'job', 'substitution', 'arithmetic'].includes(piece.kind))
  );
}

function judgePattern(pattern: Word): Finding[] {
  const unreadable = judgePieces(pattern);
  const hasChoices = /\{[\w.-]+(?:,[\w.-]+)*\}/.test(pattern.text);
  const misfit = pattern.pieces.find(
    (piece) => !isPatternPart(piece) && !(hasChoices && isSign(piece, '{', ',', '}')),
  );
  if (!unreadable && !misfit) return [];
  const finding =
    unreadable ?? quoteIt(pattern, `${quote(misfit?.text ?? '')} cannot stand bare in a pattern.`);
  const literal = /^([^*?["'\\]+)\*$/.exec(pattern.text)?.[1];
  if (literal === undefined) return [finding];
  const mended = `"${literal}"*`;
  return [
    {
      ...finding,
      message: `This text cannot stand bare in a pattern. Write ${quote(mended)}.`,
      fixes: [changeTo(pattern.span, mended, 'safe')],
    },
  ];
}

function judgeBranch(
  { span: whole, patterns, bars, parenthesis, body, terminator }: Branch,
  isCaseClosed: boolean,
): Finding[] {
  const [first, last] = [patterns[0], patterns.at(-1)];
  if (!first || !last) return [syntaxError(parenthesis ?? whole, 'A branch needs a pattern before its `)`.')];
  const head = cover(first.span, parenthesis ?? last.span);
  if (!parenthesis)
    return [syntaxError(head, 'A pattern ends with `)`.', unsafeFix('Add `)`', insert(head.end, ')')))];
  const looseBar = bars.find(
    (bar, index) =>
      bar.start < first.span.start || bar.start >= last.span.end || index >= patterns.length - 1,
  );
  const findings = looseBar
    ? [syntaxError(looseBar, '`|` needs a pattern on each side.')]
    : patterns.flatMap(judgePattern);
  if (!terminator && isCaseClosed) {
    const fixes = safeFix('Add `;;`', insert(body.statements.at(-1)?.span.end ?? head.end, ' ;;'));
    const isPlain = body.statements.at(-1)?.kind !== 'heredoc';
    findings.push({
      rule: unendedBranch,
      span: head,
      message: 'This branch needs `;;` at its end, even if it is the last.',
      fixes: isPlain ? fixes : [],
    });
  } else if (terminator && terminator.text !== ';;') {
    const message = `kaish has no ${quote(terminator.text)}: a branch never falls through. End it with \`;;\`.`;
    findings.push({
      rule: unendedBranch,
      span: terminator.span,
      message,
      fixes: [changeTo(terminator.span, ';;', 'unsafe')],
    });
  }
  return findings;
}

function judgeCase({ opener, subjects: [subject, second], inKeyword, branches, closer }: Case): Finding[] {
  if (!subject || second || !inKeyword)
    return [
      syntaxError(second?.span ?? opener.span, '`case` needs one word and then `in`, as in `case $1 in`.'),
    ];
  return judgeOperand(subject).concat(
    branches.flatMap((branch) => judgeBranch(branch, closer !== undefined)),
  );
}

export const caseChecks: Checks = { case: judgeCase };
