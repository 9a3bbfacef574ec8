import { insert, replace } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { builtinValues } from '../../vocabulary/builtins';
import { withoutParentheses } from '../../reading/expressions';
import { effectInTask, pendingTask } from '../../rules/effects';
import { notAssignable, unknownName } from '../../rules/names';
import type { Assignment, Expression, Member, Name } from '../../syntax';
import { quoteType } from '../../types/spell';
import { INVALID, isOpaque, unboxed, type Type } from '../../types/type';
import { inferItem, resolveMember } from '../expressions/access';
import type { Context } from '../context';
import { expect, valueOf } from '../expressions/expectations';
import type { Variable } from '../scope';
import { mayBeBoundByBrokenCode } from '../expressions/values';
import { bind, keywordOf } from './variables';
import { didYouMean } from '../../../../core/diagnostics/rule';

function reportImmutable(context: Context, { text, span }: Name, { binder, nameSpan }: Variable): void {
  const related = nameSpan && [{ span: nameSpan, message: `${quote(text)} is bound here.` }];
  if (typeof binder === 'object') {
    const fixes = [
      {
        title: `Declare ${quote(text)} with \`var\``,
        safety: 'safe',
        edits: [replace(keywordOf(binder.span), 'var')],
      } as const,
    ];
    context.report(
      notAssignable,
      span,
      `${quote(text)} is declared with \`let\`, so it cannot change. Declare it with \`var\`.`,
      { related, fixes },
    );
  } else {
    const what = binder === 'parameter' ? 'a parameter' : 'bound by a pattern';
    context.report(
      notAssignable,
      span,
      `${quote(text)} is ${what}, so it cannot change. Copy it to a \`var\` first.`,
      { related },
    );
  }
}

function reportNoVariable(context: Context, { text, span }: Name): void {
  if (builtinValues().has(text) || context.world.lookup(context.module, text))
    return context.report(notAssignable, span, `${quote(text)} is no variable, so it cannot be assigned.`);
  const { hint, fixes } = didYouMean(
    text,
    span,
    context.frame.scope.all().map(({ definition }) => definition.name),
  );
  context.report(
    unknownName,
    span,
    `${quote(text)} is not defined here.${hint || ' Declare it with `let` or `var`.'}`,
    {
      fixes: [
        ...fixes,
        { title: 'Declare it with `var`', safety: 'unsafe', edits: [insert(span.start, 'var ')] },
      ],
    },
  );
  // Its later uses share this mistake.
  const binding = {
    kind: 'var',
    span,
    name: { text, span },
    type: undefined,
    value: { kind: 'null', span },
  } as const;
  bind(context, binding.name, INVALID, binding).isRead = true;
}

function assignVariable(context: Context, name: Name, value: Expression): Type {
  const variable = context.frame.scope.find(name.text);
  if (!variable) {
    if (!mayBeBoundByBrokenCode(context, name)) reportNoVariable(context, name);
    return INVALID;
  }
  const { definition, binder } = variable;
  context.refer(name.span, definition, 'write');
  variable.writes.push(name.span);
  const isMutable = (typeof binder === 'object' && binder.kind === 'var') || definition.type.kind === 'box';
  // What has drawn an Error may have been meant as a box.
  if (!isMutable && definition.type.kind !== 'invalid') reportImmutable(context, name, variable);
  else if (variable.pendingTask)
    context.report(
      pendingTask,
      name.span,
      `${quote(name.text)} still holds a task, and since FUSE 0.6.0 that must be awaited before it is replaced.`,
      {
        related: [{ span: variable.pendingTask, message: 'The task starts here.' }],
      },
    );
  // Whoever shares a box sees what is put in it.
  variable.isRead ||= definition.type.kind === 'box';
  variable.pendingTask = value.kind === 'spawn' ? value.span : undefined;
  return isMutable ? unboxed(definition.type) : INVALID;
}

function assignMember(context: Context, target: Member): Type {
  const { type, definition } = resolveMember(context, target, 'write');
  const owner = context.analysis.owners.get(target);
  if (!definition || isOpaque(type)) return isOpaque(type) ? type : INVALID;
  if (definition.kind === 'field' && owner?.kind === 'value' && owner.type.kind === 'struct')
    return definition.type;
  const isConfig = owner?.kind === 'value' && owner.type.kind === 'config';
  const problem = isConfig
    ? `${quoteType(owner.type)} is a config, whose fields cannot change.`
    : 'Only the fields of a `type` can be assigned.';
  context.report(notAssignable, target.span, problem);
  return INVALID;
}

function rootOf(target: Expression): Expression {
  const bare = withoutParentheses(target);
  return bare.kind === 'member' || bare.kind === 'index' ? rootOf(bare.object) : bare;
}

function checkTaskKeepsToItself(context: Context, target: Expression): void {
  const { outsideTask, scope } = context.frame;
  const root = rootOf(target);
  const variable = outsideTask && root.kind === 'name' && scope.find(root.text);
  if (variable && variable.scope.depth <= outsideTask.depth)
    context.report(
      effectInTask,
      target.span,
      `Since FUSE 0.2.0 a task cannot change ${context.quote(root)}, which lives outside it. Hand the value back through \`await\`.`,
    );
}

function typeOfTarget(context: Context, { target: written, value }: Assignment): Type {
  const target = withoutParentheses(written);
  if (target.kind === 'name') return assignVariable(context, target, value);
  if (target.kind === 'member') return assignMember(context, target);
  if (target.kind === 'index') return inferItem(context, target);
  if (context.infer(target).kind !== 'invalid')
    context.report(
      notAssignable,
      target.span,
      'Only a variable, a field or an item can be assigned. To compare, write `==`.',
    );
  return INVALID;
}

export function checkAssignment(context: Context, assignment: Assignment): void {
  const value = valueOf(context, assignment.value);
  const type = typeOfTarget(context, assignment);
  checkTaskKeepsToItself(context, assignment.target);
  expect(context, value, { type, says: (wanted) => `${context.quote(assignment.target)} is ${wanted}` });
}
