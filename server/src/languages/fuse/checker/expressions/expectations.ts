import { changeTo } from '../../../../core/diagnostics/rule';
import { rustRegexMatches } from '../../../../core/rust-regex';
import { insert, type Span } from '../../../../core/text/span';
import { asNumber, withoutParentheses } from '../../reading/expressions';
import { outsideRefinement } from '../../rules/lints';
import { releaseTypeBug, typeMismatch } from '../../rules/types';
import type { Expression } from '../../syntax';
import { fits } from '../../types/relations';
import { quoteType } from '../../types/spell';
import {
  domainsOf,
  isNumber,
  isPrimitive,
  unboxed,
  unrefined,
  type Refined,
  type Type,
} from '../../types/type';
import type { Context } from '../context';
import type { Details, ItemFix } from '../reporter';

/** A value that was inferred, or one that the compiler makes up, such as the children of a block. */
export interface Value {
  readonly type: Type;
  readonly span: Span;
  readonly expression?: Expression;
}

export const valueOf = (context: Context, expression: Expression): Value => ({
  type: context.infer(expression),
  span: expression.span,
  expression,
});

interface Expectation {
  readonly type: Type;
  /** Starts the message, given the quoted type: "`area` returns `Int`". It is worked out only if needed. */
  says(type: string): string;
  readonly details?: Details;
  /** A field of a refined type takes a value of its base. */
  readonly takesBase?: boolean;
}

/** A fix that puts text around a value. */
export function wrap({ span, expression }: Value, title: string, before: string, after: string): ItemFix[] {
  const hasBlock = expression?.kind === 'spawn' || (expression?.kind === 'call' && expression.children);
  if (!expression || hasBlock) return [];
  return [
    {
      title,
      safety: 'unsafe',
      edits: [insert(span.start, before), insert(span.end, after)].filter(({ text }) => text),
    },
  ];
}

export const interpolate = (value: Value): ItemFix[] => wrap(value, 'Interpolate it', '"${', '}"');

/** How to get at the content of an optional, a result, a task or a function. A sentence that starts with a blank. */
export function howToUnwrap(type: Type): string {
  const { kind } = type;
  if (kind === 'function') return ' Call it.';
  if (kind === 'optional' && type.content.kind !== 'unknown')
    return ' Give it a fallback with `??`, or take it apart with `match`.';
  if (kind === 'result') return ' Pass its error on with `?!`, or take it apart with `match`.';
  return kind === 'task' ? ' Get its result with `await`.' : '';
}

function adviceFor(context: Context, value: Value, expected: Type): [hint: string, fixes?: ItemFix[]] {
  const { type, expression } = value;
  const target = expected.kind === 'optional' || expected.kind === 'result' ? expected.content : expected;
  if (domainsOf(expected).some((domain) => fits(type, domain)))
    return [
      ' To fail with it, write `null ?!` before it.',
      wrap(value, 'Raise it with `null ?!`', 'null ?! ', ''),
    ];
  if ('content' in type && expression?.kind !== 'null' && fits(type.content, expected))
    return [howToUnwrap(type)];
  if (type.kind === 'function' && fits(type.signature.result, expected))
    return [' Call it.', wrap(value, 'Call it', '', '()')];
  if (isPrimitive(unrefined(target), 'Float') && isNumber(type) && /^-?\d+$/.test(context.textOf(value)))
    return ['', [changeTo(value.span, `${context.textOf(value)}.0`, 'unsafe')]];
  if (target.kind === 'refined' && fits(type, target.base, context.reading.leniency))
    return [' A plain value becomes a refined one only as a field in a literal.'];
  if (isPrimitive(target, 'Float') && isNumber(type)) return [' Multiply it by `1.0`.'];
  if (isPrimitive(target, 'Html') && isPrimitive(type, 'String'))
    return [' Wrap it in `html.text(…)`.', wrap(value, 'Wrap it in `html.text`', 'html.text(', ')')];
  const isPrintable = isPrimitive(unrefined(type), 'Int', 'Float', 'Bool', 'Id', 'Email');
  return isPrimitive(target, 'String') && isPrintable
    ? [' Interpolate it: `"${…}"`.', interpolate(value)]
    : [''];
}

/** Reports the value unless it fits. */
export function expect(context: Context, value: Value, expected: Expectation): void {
  const { leniency } = context.reading;
  const target = expected.takesBase ? unrefined(expected.type) : expected.type;
  if (fits(value.type, target, leniency)) return checkLiteral(context, value, expected.type);
  if (fits(value.type, target, { ...leniency, optionalForUnknown: true })) {
    const message =
      'FUSE 1.1.0 wrongly refuses an optional where any value will do. Give it a fallback with `??`.';
    return context.report(releaseTypeBug, value.span, message);
  }
  const [hint, fixes] = adviceFor(context, value, expected.type);
  const message = `${expected.says(quoteType(expected.type))}, but this is ${quoteType(unboxed(value.type))}.${hint}`;
  context.report(typeMismatch, value.span, message, { fixes, ...expected.details });
}

function breachOf({ bounds, patterns }: Refined, literal: Expression): string | undefined {
  const size = literal.kind === 'string' ? [...literal.value].length : asNumber(literal);
  if (bounds && size !== undefined && bounds.low <= bounds.high && (size < bounds.low || size > bounds.high))
    return literal.kind === 'string' ? `has a length of ${size}, which lies outside` : 'lies outside';
  const isRefused =
    literal.kind === 'string' &&
    patterns.some((pattern) => rustRegexMatches(pattern, literal.value) === false);
  return isRefused ? 'does not match' : undefined;
}

/** Refinements are tested only when the program runs, but a literal's fate is known now. */
function checkLiteral(context: Context, { expression, span }: Value, type: Type): void {
  const breach = type.kind === 'refined' && expression && breachOf(type, withoutParentheses(expression));
  if (breach)
    context.report(
      outsideRefinement,
      span,
      `This value ${breach} ${quoteType(type)}, so the program fails here when it runs.`,
    );
}
