import { changeTo, defineRule, type Finding } from '../../../../core/diagnostics/rule';
import { quote } from '../../../../core/text/wording';
import { REFUSED_BY_SHELL, REFUSED_BY_SPECIFICATION, RELEASE } from '../../dialect';
import { kindOf } from '../../reading/roles';
import type { Jump } from '../../syntax';
import { ancestorsOf, type Visit } from '../../reading/walk';
import type { Checks, Context } from '../check';
import { syntaxError } from '../unexpected';
import { isValidated } from '../validated';
import { judgeOperand } from '../words/pieces';
import { isRunnable, secondStatement } from './commands';

const outsideLoop = defineRule({
  code: 'KAISH_E008',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: '`break` or `continue` has no loop around it.',
    why: 'The loop must stand around it in the text: one around the call of a function does not count. A level deeper than the loops is a Warning.',
    bad: 'if [[ -f stop ]]; then break; fi',
    good: 'while true; do\n  if [[ -f stop ]]; then break; fi\ndone',
  },
});

const outsideFunction = defineRule({
  code: 'KAISH_E009',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: '`return` has no function around it.',
    why: 'A script ends with `exit`, even one that is sourced.',
    bad: '[[ -f config ]] || return 1',
    good: '[[ -f config ]] || exit 1',
  },
});

const levelNotPositive = defineRule({
  code: 'KAISH_BREAK_LEVEL',
  severity: REFUSED_BY_SPECIFICATION,
  docs: {
    summary: 'The level of `break` or `continue` is zero or negative.',
    why: 'The level counts loops from 1, the innermost. Classic kaish refuses any other.',
    bad: 'while true; do break 0; done',
    good: 'while true; do break 1; done',
  },
});

export const jumpRules = [outsideLoop, outsideFunction, levelNotPositive];

function countLoops(visit: Visit): number {
  let [loops, inner] = [0, visit.node];
  for (const node of ancestorsOf(visit)) {
    if ((node.kind === 'for' || node.kind === 'while') && inner === node.body) loops++;
    inner = node;
  }
  return loops;
}

function* judgeLoopJump({ keyword, operand }: Jump, visit: Visit): Iterable<Finding> {
  if (operand && kindOf(operand) !== 'int')
    return yield syntaxError(
      operand.span,
      `${quote(keyword.text)} takes only a number of loops, written in digits.`,
    );
  const [level, loops] = [Number(operand?.text ?? 1), countLoops(visit)];
  const isOutside = loops === 0 && isValidated(visit);
  if (operand && level < 1) {
    const message = `${keyword.text} level must be positive: 1 is the innermost loop.${isOutside ? '' : ` ${RELEASE} accepts this.`}`;
    yield {
      rule: levelNotPositive,
      span: operand.span,
      message,
      fixes: [changeTo(operand.span, '1', 'unsafe')],
    };
  }
  if (isOutside)
    yield {
      rule: outsideLoop,
      span: keyword.span,
      message: `${quote(keyword.text)} has no loop around it. Use \`return\` in a function, or \`exit\`.`,
    };
  else if (operand && level > loops && loops > 0) {
    const message = `There ${loops === 1 ? 'is only 1 loop' : `are only ${loops} loops`} around this ${quote(keyword.text)}. Lower its level.`;
    yield {
      rule: outsideLoop,
      span: operand.span,
      message,
      severity: 'warning',
      fixes: [changeTo(operand.span, String(loops), 'unsafe')],
    };
  }
}

function* judgeJump(jump: Jump, { visit }: Context): Iterable<Finding> {
  const { keyword, operand, spill } = jump;
  if (keyword.text === 'break' || keyword.text === 'continue') yield* judgeLoopJump(jump, visit);
  else if (operand) yield* judgeOperand(operand);
  if (
    keyword.text === 'return' &&
    isValidated(visit) &&
    !Array.from(ancestorsOf(visit)).some(({ kind }) => kind === 'function')
  ) {
    const fixes = visit.parent?.node.kind === 'command' ? [] : [changeTo(keyword.span, 'exit', 'unsafe')];
    yield {
      rule: outsideFunction,
      span: keyword.span,
      message: '`return` has no function around it. End a script with `exit`.',
      fixes,
    };
  }
  if (!spill) return;
  const message = `${quote(keyword.text)} takes at most one word, and no redirect. Remove this.`;
  if (!isRunnable(spill)) yield syntaxError(spill.span, message);
  else if (visit.parent?.node.kind !== 'command')
    yield {
      rule: secondStatement,
      span: spill.span,
      message: `${quote(keyword.text)} takes at most one word, so this is another statement, which never runs. Remove it.`,
    };
}

export const jumpChecks: Checks = { jump: judgeJump };
