import { insert } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { detachedTask } from '../../rules/effects';
import { jumpOutsideLoop } from '../../rules/flow';
import { ONLY_CLASSIC } from '../../rules/levels';
import { ignoredResult } from '../../rules/lints';
import { typeMismatch, wrongOperand } from '../../rules/types';
import type { Binding, Block, Expression, ExpressionStatement, Return, Statement } from '../../syntax';
import { fits } from '../../types/relations';
import { quoteType, spellType } from '../../types/spell';
import { INVALID, isNumber, isOpaque, isPrimitive, UNIT, type Type } from '../../types/type';
import { checkAssignment } from './assignments';
import { checkChild } from '../html/children';
import type { Context } from '../context';
import { checkTransaction, refuseInTransaction } from '../expressions/effects';
import { expect, howToUnwrap, valueOf, wrap, type Value } from '../expressions/expectations';
import { checkFor, checkMatch } from './matches';
import type { ItemFix } from '../reporter';
import { bind, inScope } from './variables';
import { resolveType } from '../resolution/written-types';

function checkBinding(context: Context, binding: Binding): void {
  const { name } = binding;
  const declared = binding.type && resolveType(context, binding.type);
  const value = valueOf(context, binding.value);
  if (declared)
    expect(context, value, {
      type: declared,
      says: (wanted) => `${quote(name.text)} is declared as ${wanted}`,
    });
  const variable = bind(context, name, declared ?? value.type, binding);
  if (binding.value.kind === 'spawn') variable.pendingTask = binding.value.span;
}

function checkCondition(context: Context, condition: Expression): void {
  const value = valueOf(context, condition);
  const { type } = value;
  if (isOpaque(type) || isPrimitive(type, 'Bool')) return;
  const empty =
    type.kind === 'optional' ? 'null' : isPrimitive(type, 'String') ? '""' : isNumber(type) && '0';
  const hint = empty ? ` Compare it: ${quote(`!= ${empty}`)}.` : howToUnwrap(type);
  context.report(
    wrongOperand,
    value.span,
    `A condition must be a \`Bool\`, but this is ${quoteType(type)}.${hint}`,
    {
      fixes:
        empty && condition.kind !== 'binary'
          ? wrap(value, `Compare it with ${quote(empty)}`, '', ` != ${empty}`)
          : [],
    },
  );
}

function reportUndeclaredResult(context: Context, { type, span }: Value): void {
  const { title, node } = context.frame.callable ?? {};
  const arrow = ` -> ${spellType(type)}`;
  const canDeclare = node && 'header' in node && node.bounds.length === 0 && !arrow.includes('Unknown');
  context.report(
    typeMismatch,
    span,
    `${title} has no \`->\`, so FUSE 1.1.0 lets it return no value, but this is ${quoteType(type)}. Declare its result type.`,
    {
      fixes: canDeclare
        ? [{ title: `Add ${quote(arrow.trim())}`, safety: 'unsafe', edits: [insert(node.header.end, arrow)] }]
        : [],
      severity: ONLY_CLASSIC,
    },
  );
}

function checkReturn(context: Context, { keyword, value: expression }: Return): Type {
  refuseInTransaction(context, keyword, 'return');
  const value = expression && valueOf(context, expression);
  const { callable } = context.frame;
  if (!callable) return value?.type ?? UNIT;
  const { title, result, node } = callable;
  const related = node.result && [{ span: node.result.span, message: 'The result type is declared here.' }];
  if (!value) {
    if (!fits(UNIT, result))
      context.report(
        typeMismatch,
        keyword,
        `${title} returns ${quoteType(result)}, so \`return\` needs a value.`,
        { related },
      );
  } else if (!node.result && isPrimitive(result, 'Unit') && !fits(value.type, result))
    reportUndeclaredResult(context, value);
  else
    expect(context, value, {
      type: result,
      says: (wanted) => `${title} returns ${wanted}`,
      details: { related },
    });
  return value?.type ?? UNIT;
}

function keepTask(context: Context, statement: ExpressionStatement): ItemFix[] {
  const { start } = statement.span;
  const name = context.frame.scope.find('job') ? `job${start}` : 'job';
  const edits =
    statement.value.kind === 'spawn'
      ? [
          insert(start, `let ${name} = `),
          insert(context.endOf(statement), `\n${context.indentAt(start)}await ${name}`),
        ]
      : [insert(start, 'await ')];
  return [{ title: 'Await the task', safety: 'unsafe', edits }];
}

function checkExpressionStatement(
  context: Context,
  statement: ExpressionStatement,
  isBlockValue: boolean,
): Type {
  const { value } = statement;
  const type = context.infer(value);
  if (type.kind === 'task')
    context.report(
      detachedTask,
      value.span,
      'Since FUSE 0.6.0 a task cannot be left to itself. Keep it in a variable, and `await` that.',
      {
        fixes: keepTask(context, statement),
      },
    );
  else if (type.kind === 'result' && !isBlockValue)
    context.report(
      ignoredResult,
      value.span,
      `This gives ${quoteType(type)}, and its error is thrown away.${howToUnwrap(type)}`,
    );
  return type;
}

function checkStatement(context: Context, statement: Statement, isLast: boolean): Type {
  switch (statement.kind) {
    case 'expression':
      if (!context.frame.isAmongChildren)
        return checkExpressionStatement(
          context,
          statement,
          isLast && context.frame.outsideTask !== undefined,
        );
      checkChild(context, statement.value);
      break;
    case 'return':
      return checkReturn(context, statement);
    case 'let':
    case 'var':
      checkBinding(context, statement);
      break;
    case 'assignment':
      checkAssignment(context, statement);
      break;
    case 'if':
      for (const { condition, body } of statement.branches) {
        checkCondition(context, condition);
        checkBlock(context, body);
      }
      if (statement.otherwise) checkBlock(context, statement.otherwise);
      break;
    case 'while':
      checkCondition(context, statement.condition);
      context.within({ isInLoop: true }, () => checkBlock(context, statement.body));
      break;
    case 'for':
      checkFor(context, statement);
      break;
    case 'match':
      checkMatch(context, statement);
      break;
    case 'transaction':
      checkTransaction(context, statement);
      break;
    default:
      checkJump(context, statement);
  }
  return UNIT;
}

function checkJump(context: Context, { kind, span }: Statement): void {
  refuseInTransaction(context, span, kind);
  if (!context.frame.isInLoop && !context.frame.isInTransaction)
    context.report(
      jumpOutsideLoop,
      span,
      `\`${kind}\` stands outside any loop, so the program fails here. To leave the function, write \`return\`.`,
    );
}

/** The type of a block is that of its last statement, if that is an expression or a `return`. */
export function checkBlock(context: Context, { span, statements }: Block): Type {
  return inScope(context, span, () => {
    let type = INVALID;
    for (const statement of statements)
      type = checkStatement(context, statement, statement === statements.at(-1));
    return type;
  });
}
