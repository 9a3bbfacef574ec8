import { listOf } from '../../../../core/text/wording';
import { asName } from '../../reading/expressions';
import { effectInTask } from '../../rules/effects';
import { incomparable } from '../../rules/lints';
import { releaseTypeBug, typeMismatch, wrongOperand } from '../../rules/types';
import type { Binary, Unary } from '../../syntax';
import { fits, join } from '../../types/relations';
import { quoteType } from '../../types/spell';
import {
  BOOL,
  FLOAT,
  INT,
  INVALID,
  isNumber,
  isOpaque,
  isPrimitive,
  listType,
  STRING,
  unboxed,
  UNKNOWN,
  unrefined,
  type Type,
} from '../../types/type';
import type { Context } from '../context';
import { refuseInTransaction } from './effects';
import { howToUnwrap } from './expectations';

interface Operands {
  readonly node: Binary;
  readonly left: Type;
  readonly right: Type;
}

const isFloat = (type: Type): boolean => isPrimitive(unrefined(type), 'Float');
const isText = (type: Type): boolean => isPrimitive(unrefined(type), 'String');
const isBool = (type: Type): boolean => isPrimitive(type, 'Bool');

/** Both operands must pass, unless nothing is known of one. Blames the first that does not. */
function demand(
  context: Context,
  { node, left, right }: Operands,
  passes: (type: Type) => boolean,
  wanted: string,
): boolean {
  if (isOpaque(left) || isOpaque(right) || (passes(left) && passes(right))) return true;
  const [operand, type] = passes(left) ? [node.right, right] : [node.left, left];
  const place = passes(left) || passes(right) ? operand.span : node.operatorSpan;
  const given =
    place === operand.span
      ? `this is ${quoteType(type)}`
      : `these are ${listOf([left, right].map(quoteType), 'and')}`;
  context.report(
    wrongOperand,
    place,
    `\`${node.operator}\` takes ${wanted}, but ${given}.${howToUnwrap(type)}`,
  );
  return false;
}

function inferArithmetic(context: Context, operands: Operands): Type {
  const { node, left, right } = operands;
  if (isNumber(left) && isNumber(right)) {
    if (isPrimitive(left, 'Float') || isPrimitive(right, 'Float')) return FLOAT;
    if (!isFloat(left) && !isFloat(right)) return INT;
    context.analysis.differsAsReleased = true;
    return context.reading.refinedFloatResult;
  }
  const isSum = node.operator === '+';
  if (isSum && (isPrimitive(left, 'String') || isPrimitive(right, 'String'))) return STRING;
  if (isSum && isText(left) && isText(right)) {
    context.report(
      releaseTypeBug,
      node.operatorSpan,
      'FUSE 1.1.0 wrongly refuses `+` on two refined strings. Put `"" +` before them.',
    );
    return STRING;
  }
  const passes = demand(
    context,
    operands,
    isNumber,
    isSum ? 'two numbers, or a `String` and anything' : 'two numbers',
  );
  return passes && left.kind !== 'invalid' && right.kind !== 'invalid' ? UNKNOWN : INVALID;
}

function checkEquality(context: Context, { node, left, right }: Operands): boolean {
  const { leniency } = context.reading;
  if (!fits(left, right, leniency) && !fits(right, left, leniency)) {
    const hint =
      isNumber(left) && isNumber(right)
        ? ' Multiply the `Int` by `1.0`.'
        : howToUnwrap(left.kind === 'result' ? left : right);
    context.report(
      wrongOperand,
      node.operatorSpan,
      `${quoteType(left)} and ${quoteType(right)} cannot be compared.${hint}`,
    );
    return false;
  }
  if (left.kind === right.kind && ['struct', 'enum', 'list', 'map'].includes(left.kind)) {
    const advice = left.kind === 'enum' ? 'Use `match`' : 'Compare their parts';
    context.report(
      incomparable,
      node.operatorSpan,
      `\`${node.operator}\` on two values of ${quoteType(left)} fails when the program runs. ${advice} instead.`,
    );
  }
  return true;
}

function inferFallback(context: Context, { node, left, right }: Operands): Type {
  const content = left.kind === 'optional' ? left.content : left;
  const joined = join(content, right, context.reading.leniency);
  if (!joined)
    context.report(
      typeMismatch,
      node.right.span,
      `The fallback must suit ${quoteType(content)}, but this is ${quoteType(right)}.`,
    );
  return joined ?? INVALID;
}

export function inferBinary(context: Context, node: Binary): Type {
  const operands = {
    node,
    left: unboxed(context.infer(node.left)),
    right: unboxed(context.infer(node.right)),
  };
  const { left, right } = operands;
  const isSound = left.kind !== 'invalid' && right.kind !== 'invalid';
  const truthIf = (passes: boolean): Type => (passes && isSound ? BOOL : INVALID);
  switch (node.operator) {
    case '??':
      return inferFallback(context, operands);
    case 'and':
    case 'or':
      return truthIf(demand(context, operands, isBool, 'two `Bool` values'));
    case '==':
    case '!=':
      return truthIf(checkEquality(context, operands));
    case '<':
    case '<=':
    case '>':
    case '>=':
      return truthIf(demand(context, operands, isNumber, 'two numbers'));
    case '..':
      if (!demand(context, operands, isNumber, 'two numbers') || !isSound) return INVALID;
      if (isOpaque(left) || isOpaque(right)) return listType(UNKNOWN);
      return listType(isFloat(left) || isFloat(right) ? FLOAT : INT);
    default:
      return inferArithmetic(context, operands);
  }
}

function inferAwait(context: Context, node: Unary, type: Type): Type | undefined {
  refuseInTransaction(context, node.operatorSpan, 'await');
  const name = asName(node.operand);
  const variable = name && context.frame.scope.find(name.text);
  if (variable && context.frame.isUnchecked) variable.unseenAwait = node.span;
  else if (variable) variable.pendingTask = undefined;
  if (isOpaque(type)) return type;
  return type.kind === 'task' ? type.content : undefined;
}

const WANTED_BY_PREFIX = { '-': 'a number', '!': 'a `Bool`', await: 'a task that `spawn` made' };

export function inferUnary(context: Context, node: Unary): Type {
  const { operator, operatorSpan } = node;
  const type = context.infer(node.operand);
  if (operator === 'box') {
    if (context.frame.outsideTask)
      context.report(
        effectInTask,
        operatorSpan,
        'Since FUSE 0.2.0 a task cannot make a box. Use a `var` instead.',
      );
    return { kind: 'box', content: unboxed(type) };
  }
  if (operator === '-' && type.kind === 'unknown')
    context.report(
      releaseTypeBug,
      operatorSpan,
      'FUSE 1.1.0 wrongly refuses `-` before a value of unknown type. Write `0 -` instead.',
    );
  const awaited = operator === 'await' && inferAwait(context, node, type);
  if (awaited) return awaited;
  if (operator === '-' && (isNumber(type) || isOpaque(type))) return type;
  if (operator === '!' && (isBool(type) || isOpaque(type))) return BOOL;
  const hint = operator === '!' && type.kind === 'optional' ? ' Test it with `== null`.' : howToUnwrap(type);
  context.report(
    wrongOperand,
    node.operand.span,
    `\`${operator}\` takes ${WANTED_BY_PREFIX[operator]}, but this is ${quoteType(type)}.${hint}`,
  );
  return INVALID;
}
