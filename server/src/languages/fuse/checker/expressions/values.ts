import { changeTo } from '../../../../core/diagnostics/rule';
import { touches, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { builtinValues } from '../../vocabulary/builtins';
import type { Builtin } from '../../vocabulary/builtins/builtin';
import { wordsOf } from '../../reading/expressions';
import type { Meaning } from '../../modules/world';
import { effectInTask } from '../../rules/effects';
import { interfaceAsValue } from '../../rules/interfaces';
import { newerFeature, unknownName, wrongKind } from '../../rules/names';
import type { Name } from '../../syntax';
import { INVALID, unboxed, UNKNOWN, type Type } from '../../types/type';
import type { Context } from '../context';
import { isDeclared, nominalOf, whatIs } from '../resolution/declared-names';
import { defineBuiltin, type Definition } from '../definition';
import { importFix } from '../reporter';
import type { Variable } from '../scope';
import { define } from '../resolution/signatures';

/** The type of a name or a member as a value, and what it refers to. */
export interface Resolved {
  readonly type: Type;
  readonly definition?: Definition;
}

export const UNRESOLVED_VALUE: Resolved = { type: INVALID };

export const defineBuiltinValue = (builtin: Builtin): Definition =>
  defineBuiltin(builtin, builtin.type.kind === 'function' ? 'function' : 'module');

export function isValue(meaning: Meaning | undefined): boolean {
  return meaning?.kind === 'declared'
    ? isDeclared(meaning, 'function', 'component', 'config')
    : meaning !== undefined && meaning.kind !== 'module';
}

export function noteNewer(context: Context, span: Span, what: string, since: string): void {
  context.report(
    newerFeature,
    span,
    `Classic FUSE does not have ${what}. FUSE ${since} and later accept it.`,
    {
      evidence: `the file uses ${what}`,
    },
  );
}

function readVariable(context: Context, variable: Variable, { text, span }: Name): Resolved {
  const { definition } = variable;
  variable.isRead = true;
  context.refer(span, definition);
  if (definition.type.kind === 'box' && context.frame.outsideTask)
    context.report(
      effectInTask,
      span,
      `Since FUSE 0.2.0 a task cannot read the box ${quote(text)}. Copy its value to a plain variable first.`,
    );
  return { type: unboxed(definition.type), definition };
}

function readBuiltin(context: Context, builtin: Builtin, { text, span }: Name): Resolved {
  const definition = defineBuiltinValue(builtin);
  context.refer(span, definition);
  // Classic FUSE has no such builtin, so there the name is the file's own if it declares one.
  if (builtin.since && !context.world.lookup(context.module, text))
    noteNewer(context, span, quote(text), builtin.since);
  const isUntyped = builtin.isUntyped === true || context.reading.untypedBuiltins.includes(text);
  return { type: isUntyped ? UNKNOWN : builtin.type, definition };
}

/** A syntax error can cut the name short, or lose a parameter or a variable that is named before it. */
export function mayBeBoundByBrokenCode(context: Context, { text, span }: Name): boolean {
  if (!context.isBroken) return false;
  const start = context.frame.callable?.node.span.start ?? 0;
  const isHalfTyped = context.item.brokenLines.some(
    (line) => touches(line, start) || touches(line, span.start),
  );
  return (
    isHalfTyped ||
    (wordsOf(context.item).get(text) ?? []).some((offset) => start <= offset && offset < span.start)
  );
}

export function resolveName(context: Context, name: Name): Resolved {
  const variable = context.frame.scope.find(name.text);
  if (variable) return readVariable(context, variable, name);
  const builtin = builtinValues().get(name.text);
  const isOwn =
    builtin?.since && !context.reading.hasNewerBuiltins && context.world.lookup(context.module, name.text);
  if (builtin && !isOwn) return readBuiltin(context, builtin, name);
  const meaning = context.world.lookup(context.module, name.text);
  if (meaning) return resolveMeaning(context, name, meaning);
  if (name.text !== '' && !mayBeBoundByBrokenCode(context, name)) reportUnknownName(context, name);
  return UNRESOLVED_VALUE;
}

/** A top-level name, of this file or after an alias, where a value is wanted. */
export function resolveMeaning(context: Context, { text, span }: Name, meaning: Meaning): Resolved {
  if (meaning.kind === 'unresolved') return UNRESOLVED_VALUE;
  const definition = define(context.world, context.module, text, meaning);
  context.refer(span, definition);
  if (isValue(meaning)) return { type: typeAsRead(context, definition, meaning), definition };
  const problem = `${whatIs(text, meaning)}, not a value.`;
  if (isDeclared(meaning, 'interface'))
    context.report(interfaceAsValue, span, `${problem} Call its members on a type that implements it.`);
  else context.report(wrongKind, span, problem + howToUse(text, meaning));
  return { type: INVALID, definition };
}

function typeAsRead({ reading }: Context, { type }: Definition, meaning: Meaning): Type {
  if (type.kind !== 'function' || !isDeclared(meaning, 'function') || meaning.node.result) return type;
  return { ...type, signature: { ...type.signature, result: reading.unstatedResult } };
}

function howToUse(name: string, meaning: Meaning): string {
  if (meaning.kind === 'module') return ` Name one of its exports after ${quote(`${name}.`)}.`;
  if (isDeclared(meaning, 'enum')) return ` Name one of its variants after ${quote(`${name}.`)}.`;
  return nominalOf(meaning) ? ` Build one with named fields: ${quote(`${name}(field=…)`)}.` : '';
}

/** Names that mean something elsewhere: in patterns, in other declarations or in other languages. */
const MISPLACED_NAMES: ReadonlyMap<string, { readonly advice: string; readonly instead?: string }> = new Map([
  ['Some', { advice: '`Some` exists only in patterns. A plain value already fits an optional.' }],
  ['Ok', { advice: '`Ok` exists only in patterns. A plain value already fits a result.' }],
  ['Err', { advice: '`Err` exists only in patterns. Fail with `null ?! error`.' }],
  ['None', { advice: '`None` exists only in patterns. Write `null`.', instead: 'null' }],
  ['nil', { advice: 'FUSE has no `nil`. Write `null`.', instead: 'null' }],
  ['undefined', { advice: 'FUSE has no `undefined`. Write `null`.', instead: 'null' }],
  ['True', { advice: 'Write `true` in lower case.', instead: 'true' }],
  ['False', { advice: 'Write `false` in lower case.', instead: 'false' }],
  ['pass', { advice: 'FUSE has no `pass`. Write `return`, or remove the empty block.' }],
  ['self', { advice: '`self` exists only in the methods of an `impl`.' }],
  ['body', { advice: '`body` exists only in a route that declares it, as in `post "/" body Note -> …`.' }],
]);

function reportUnknownName(context: Context, name: Name): void {
  const { text, span } = name;
  if (context.generics.has(text))
    return context.report(wrongKind, span, `${quote(text)} is a type, not a value.`);
  const misplaced = MISPLACED_NAMES.get(text);
  if (misplaced) {
    const { advice, instead } = misplaced;
    return context.report(unknownName, span, advice, {
      fixes: instead ? [changeTo(span, instead, 'unsafe')] : [],
    });
  }
  const route = context.frame.callable?.node;
  if (route && 'path' in route && route.path.value.split('/').includes(`:${text}`))
    return context.report(
      unknownName,
      span,
      `The path binds no ${quote(text)}. Write ${quote(`{${text}: String}`)} there, not ${quote(`:${text}`)}.`,
    );
  const { hint, fixes } = context.nearVariable(name);
  context.report(unknownName, span, `${quote(text)} is not defined here.${hint}`, {
    fixes: [importFix(text), ...fixes],
    search: hint ? undefined : { name, among: 'values' },
  });
}
