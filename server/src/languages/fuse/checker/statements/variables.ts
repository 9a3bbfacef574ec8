import type { NameKind } from '../../../../core/features/names';
import { insert, replace, span, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { pendingTask } from '../../rules/effects';
import { unusedVariable } from '../../rules/lints';
import { duplicateName } from '../../rules/names';
import { releaseTypeBug } from '../../rules/types';
import type { Name } from '../../syntax';
import type { Type } from '../../types/type';
import type { Context } from '../context';
import { defineBuiltin, type Definition, type Origin } from '../definition';
import type { ItemFix } from '../reporter';
import { Scope, type Variable } from '../scope';

export function bind(
  context: Context,
  name: Name,
  type: Type,
  binder: Variable['binder'],
  origin: Origin = { kind: 'local', span: name.span },
): Variable {
  const { scope } = context.frame;
  const isStatement = typeof binder === 'object';
  const kind: NameKind = binder === 'parameter' ? 'parameter' : 'variable';
  const definition: Definition = {
    name: name.text,
    kind,
    type,
    origin,
    keyword: isStatement ? binder.kind : undefined,
  };
  const visibleFrom = isStatement ? binder.span.end + 1 : name.span.end;
  const variable = { definition, nameSpan: name.span, binder, scope, visibleFrom, isRead: false, writes: [] };
  const earlier = scope.variables.get(name.text);
  if (earlier) reportRebinding(context, variable, name, earlier);
  if (name.text !== '') scope.variables.set(name.text, variable);
  context.refer(name.span, definition, 'declaration');
  return variable;
}

function reportRebinding(context: Context, later: Variable, name: Name, earlier: Variable): void {
  const [first, second] = [earlier.binder, later.binder];
  const fixes: ItemFix[] = [];
  if (typeof first === 'object' && typeof second === 'object' && !second.type && name.text !== '_') {
    const edits = [replace(span(second.span.start, name.span.start), '')];
    if (first.kind === 'let') edits.push(replace(keywordOf(first.span), 'var'));
    fixes.push({ title: `Assign to the first ${quote(name.text)}`, safety: 'unsafe', edits });
  }
  context.report(
    duplicateName,
    name.span,
    `${quote(name.text)} is already bound in this scope. Choose another name.`,
    {
      related: earlier.nameSpan && [{ span: earlier.nameSpan, message: 'It is first bound here.' }],
      fixes,
    },
  );
  later.isRead = true;
}

/** The `let` or `var` that starts a binding. */
export const keywordOf = ({ start }: Span): Span => span(start, start + 'let'.length);

/** Binds a name that the user never declares, such as `self`. */
export function bindImplicit(context: Context, name: string, type: Type, doc: string): void {
  const { scope } = context.frame;
  const definition = defineBuiltin({ name, type, doc }, 'parameter');
  scope.variables.set(name, {
    definition,
    nameSpan: undefined,
    binder: 'parameter',
    scope,
    visibleFrom: 0,
    isRead: false,
    writes: [],
  });
}

export function inScope<Result>(context: Context, reach: Span, work: () => Result): Result {
  const scope = new Scope(reach, context.frame.scope, context.generics);
  context.analysis.scopes.push(scope);
  const result = context.within({ scope }, work);
  if (!context.isBroken)
    for (const variable of scope.variables.values()) checkAtEndOfScope(context, variable);
  return result;
}

function checkAtEndOfScope(context: Context, variable: Variable): void {
  const {
    definition: { name },
    nameSpan,
    binder,
    pendingTask: task,
    unseenAwait,
  } = variable;
  if (task && unseenAwait) {
    const message = `FUSE 1.1.0 misses an \`await\` in this argument, and refuses ${quote(name)} as never awaited. Await it in a \`let\` first.`;
    context.report(releaseTypeBug, unseenAwait, message);
  } else if (task) {
    const message = `The task ${quote(name)} is never awaited, which FUSE refuses since 0.6.0. Add ${quote(`await ${name}`)} before its block ends.`;
    context.report(pendingTask, task, message, { fixes: awaitAtEnd(context, variable) });
  } else if (!variable.isRead && nameSpan && binder !== 'parameter' && !name.startsWith('_')) {
    const edits = [nameSpan, ...variable.writes].map(({ start }) => insert(start, '_'));
    context.report(unusedVariable, nameSpan, `${quote(name)} is never read.`, {
      fixes: [{ title: `Rename to ${quote(`_${name}`)}`, safety: 'unsafe', edits }],
    });
  }
}

function awaitAtEnd(context: Context, { binder, definition }: Variable): ItemFix[] {
  if (typeof binder !== 'object') return [];
  const line = `\n${context.indentAt(binder.span.start)}await ${definition.name}`;
  return [
    {
      title: `Await ${quote(definition.name)}`,
      safety: 'unsafe',
      edits: [insert(context.endOf(binder), line)],
    },
  ];
}
