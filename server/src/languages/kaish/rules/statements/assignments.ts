import { changeTo, safeFix, type Finding } from '../../../../core/diagnostics/rule';
import { endOfTextBefore, insert, replace, span, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { MISREAD_BY_SHELL, RELEASE } from '../../dialect';
import { join } from '../../reading/pieces';
import { isCommandLine, isOperand, JUMP_KEYWORDS, kindOf, splitArguments } from '../../reading/roles';
import type { Assignment, Value, Word } from '../../syntax';
import { builtins } from '../../vocabulary/builtins';
import { ancestorsOf } from '../../reading/walk';
import { type Checks, type Context } from '../check';
import { syntaxError } from '../unexpected';
import { bashHabit, insideParentheses, subshell } from '../words/brackets';
import { judgeTarget } from '../words/names';
import { judgeMisfit, judgeOperand, judgePieces, quoteIt } from '../words/pieces';
import { splitWord } from '../words/traps';
import { bareEquals } from './arguments';
import { judgeSeveralLocals } from './locals';
import { judgeMisreadLiteral } from './misread-literals';
import { classicSet } from './set';
import { judgeSubscripts } from './subscripts';

/** With no value that it can take, kaish reads a plain `x=` as the command `x`. */
function judgeNoValue({ keyword, name, subscripts, equals, value }: Assignment): Finding {
  const isCommand = !keyword && subscripts.length === 0;
  if (value?.kind === 'word') {
    const finding = judgeMisfit(value);
    const message = `unexpected '=': ${quote(value.text)} is no value, so ${RELEASE} runs the command ${quote(name.text)}. Write ${quote(`"${value.text}"`)}.`;
    // A long flag may not touch the `=`.
    const isArguments = /^-(?!-.)/.test(value.text) && splitArguments(value.pieces);
    return isCommand && (JUMP_KEYWORDS.includes(value.text) || isArguments)
      ? { ...finding, rule: bareEquals, message, severity: MISREAD_BY_SHELL }
      : finding;
  }
  const fixes = safeFix('Assign an empty string', insert((equals ?? name.span).end, equals ? '""' : '=""'));
  const advice = `Write ${quote(`${name.text}=""`)}.`;
  if (!equals || !isCommand)
    return syntaxError(equals ?? name.span, `${quote(name.text)} needs a value. ${advice}`, fixes);
  const message = `unexpected '=': with no value after it, ${RELEASE} runs the command ${quote(name.text)}. ${advice}`;
  return { rule: bareEquals, span: equals, message, fixes, severity: MISREAD_BY_SHELL };
}

function judgeValue(assignment: Assignment, value: Word): Finding[] {
  const items = insideParentheses(value);
  if (items !== undefined) return [bashHabit(subshell, value, 'arrays in parentheses', `[${items}]`)];
  if (value.text.startsWith('~') && assignment.equals?.end === value.span.start) {
    const path = `"$HOME${value.text.slice(1)}"`;
    const fixes = /^~(?:\/[\w./$-]*)?$/.test(value.text) ? [changeTo(value.span, path, 'safe')] : [];
    return [syntaxError(value.span, `kaish reads \`=~\` as one operator. Write ${quote(path)}.`, fixes)];
  }
  const [first, ...rest] = value.pieces;
  const unreadable = judgePieces(value);
  if (unreadable || !first) return unreadable ? [unreadable] : [];
  if (!isOperand(first)) return [judgeNoValue(assignment)];
  if (!isCommandLine(rest)) return judgeOperand(value);
  return [
    quoteIt(
      value,
      `kaish assigns only ${quote(first.text)}, and runs ${quote(rest[0]?.text ?? '')} as a command.`,
      splitWord,
    ),
  ];
}

function judgeSpacing(
  { keyword, name, subscripts, value, span: whole }: Assignment,
  equals: Span,
  text: string,
): Finding[] {
  if (!value) return [];
  const targetEnd = (subscripts.at(-1)?.span.end ?? name.span.end - 1) + 1;
  const closeUp = replace(span(targetEnd, value.span.start), '=');
  if (keyword?.text === 'set') {
    const fixes = safeFix('Remove `set`', replace(span(whole.start, name.span.start), ''), closeUp);
    return [
      {
        rule: classicSet,
        span: keyword.span,
        message: `${RELEASE} assigns without \`set\`. Write ${quote(`${name.text}=...`)}.`,
        fixes,
      },
    ];
  }
  if (keyword || value.span.start - targetEnd === 1 || text.charAt(equals.end) === '~') return [];
  const finding = { rule: bareEquals, span: equals, fixes: safeFix('Remove the blanks', closeUp) };
  const isMisread =
    builtins().has(name.text) ||
    (targetEnd === equals.start && value.kind === 'word' && kindOf(value) === 'name');
  if (!isMisread)
    return [
      {
        ...finding,
        message: `unexpected '=': an assignment has no blanks around it, though ${RELEASE} accepts them.`,
      },
    ];
  const message = `unexpected '=': ${RELEASE} assigns the next word to ${quote(name.text)}. Quote an \`=\` that is text, and write \`""\` for an empty value.`;
  return [{ ...finding, message, fixes: [], severity: MISREAD_BY_SHELL }];
}

/** Right after a case pattern, kaish joins the pieces of a value as it does those of an argument. */
function followsPattern({ span: whole }: Assignment, { visit, text }: Context): boolean {
  const before = endOfTextBefore(text, whole.start);
  if (text.charAt(before - 1) !== ')' || text.slice(before, whole.start).includes('\n')) return false;
  const [block, owner] = Array.from(ancestorsOf(visit)).filter(
    ({ kind }) => kind !== 'chain' && kind !== 'command',
  );
  // A pattern that ends in a brace lets kaish start afresh.
  return owner?.kind === 'case' && block?.span.start === before && text.charAt(before - 2) !== '}';
}

function judgeAfterPattern(assignment: Assignment, value: Value, text: string): Finding[] {
  if (value.kind === 'word')
    return judgeValue(assignment, { ...value, pieces: join(value.pieces, 'argument') });
  const spot = {
    where: 'on the line of a case pattern',
    advice: 'Move the assignment to the next line.',
    fixes: safeFix('Move to the next line', insert(assignment.span.start, '\n')),
  };
  return judgeMisreadLiteral(value, spot, text);
}

function* judgeAssignment(assignment: Assignment, context: Context): Iterable<Finding> {
  const { name, equals, value } = assignment;
  if (name.text === '')
    return yield syntaxError(assignment.span, '`local` needs a name and a value, as in `local count=0`.');
  const badTarget = judgeTarget(name);
  if (badTarget) yield badTarget;
  yield* judgeSubscripts(assignment);
  const several = judgeSeveralLocals(assignment, context.text);
  if (several) yield several;
  if (several && !equals) return;
  if (!equals || !value) return yield judgeNoValue(assignment);
  yield* judgeSpacing(assignment, equals, context.text);
  if (followsPattern(assignment, context)) yield* judgeAfterPattern(assignment, value, context.text);
  else if (value.kind === 'word') yield* judgeValue(assignment, value);
}

export const assignmentChecks: Checks = { assignment: judgeAssignment };
