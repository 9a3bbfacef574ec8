import { quote } from '../../../../core/text/wording';
import { TAGS } from '../../vocabulary/builtins/html';
import { asDottedName, asName, withoutParentheses } from '../../reading/expressions';
import { htmlCall } from '../../rules/html';
import { callTypeArguments } from '../../rules/interfaces';
import { wrongOperand } from '../../rules/types';
import type { Call } from '../../syntax';
import { quoteType } from '../../types/spell';
import { INVALID, isOpaque, isPrimitive, UNKNOWN, type Type } from '../../types/type';
import { resolveCallee } from '../expressions/access';
import {
  checkArguments,
  checkArgumentTypes,
  checkCount,
  componentArguments,
  plainArguments,
  type Invocation,
} from './arguments';
import { checkAttributeCommas, checkAttributeMap } from '../html/attributes';
import type { Context } from '../context';
import { isDeclared } from '../resolution/declared-names';
import { builtinOf } from '../definition';
import { checkEffects } from '../expressions/effects';
import { inferStructLiteral, inferUnnamedLiteral, reportNamedArguments } from './struct-literals';
import { inferTag, isTagCall } from '../html/tags';
import { inferTypedQuery } from './typed-queries';
import { noteNewer, type Resolved } from '../expressions/values';
import { resolveType } from '../resolution/written-types';
import { builtinMembers } from '../../vocabulary/builtins';
import { indentAt } from '../../reading/lines';

/** One syntax stands for struct literals, tags, typed queries and calls. This tells them apart. */
export function inferCall(context: Context, call: Call): Type {
  const name = asName(call.callee);
  const isMarkup =
    name !== undefined &&
    (TAGS.has(name.text) || isDeclared(context.world.lookup(context.module, name.text), 'component'));
  const isTag = name !== undefined && isTagCall(context, call, name.text);
  if (isMarkup || call.children) checkAttributeSyntax(context, call, isTag);
  if (isTag) return inferTag(context, call, name);
  const callee = withoutParentheses(call.callee);
  if (call.typeArguments && callee.kind === 'member' && ['one', 'all'].includes(callee.name.text))
    return inferTypedQuery(context, call, callee, call.typeArguments);
  const path = isMarkup || call.typeArguments || call.children ? undefined : asDottedName(callee);
  if (path && hasNamedArgument(call)) return inferStructLiteral(context, call, path);
  return (path && inferUnnamedLiteral(context, call, path)) ?? inferPlainCall(context, call);
}

const hasNamedArgument = (call: Call): boolean => call.arguments.entries.some(({ name }) => name);

/** The compiler's parser does this, so it goes by spelling, and holds in unchecked code too. */
function checkAttributeSyntax(context: Context, call: Call, isTag: boolean): void {
  const name = asName(call.callee)?.text ?? '';
  const meaning = context.world.lookup(context.module, name);
  const takesAttributes = isTag || isDeclared(meaning, 'component');
  // For a function, the names of the arguments are the mistake, and draw the Error.
  const isBlamedForNames = !isTag && isDeclared(meaning, 'function') && !context.frame.isUnchecked;
  context.within({ isUnchecked: false }, () => {
    if (takesAttributes || TAGS.has(name)) checkAttributeMap(context, call, takesAttributes);
    if (!isBlamedForNames) checkAttributeCommas(context, call, takesAttributes);
  });
}

function inferPlainCall(context: Context, call: Call): Type {
  const callee = resolveCallee(context, call.callee);
  const { type, definition } = callee;
  checkEffects(context, call.callee, definition);
  if (definition?.type.kind === 'function') context.analysis.calls.set(call, definition.type.signature);
  if (type.kind !== 'function') return inferUncheckedCall(context, call, callee);
  const invocation = { call, signature: type.signature, definition };
  context.analysis.calls.set(call, type.signature);
  if (builtinOf(definition)?.name === 'input' && call.arguments.entries.length > 0)
    noteNewer(context, call.callee.span, '`input` with a prompt', '0.2.0');
  if (!hasNamedArgument(call)) return checkPositionalCall(context, invocation);
  if (definition?.keyword === 'component')
    return checkArguments(context, invocation, componentArguments(context, invocation));
  reportNamedArguments(
    context,
    call,
    type.signature.parameters.map(({ name }) => name),
  );
  plainArguments(context, call);
  return type.signature.typeParameters.length > 0 ? INVALID : type.signature.result;
}

function checkPositionalCall(context: Context, invocation: Invocation): Type {
  const { call, signature } = invocation;
  const values = plainArguments(context, call);
  const { result } = signature;
  if (!call.children || isOpaque(result) || isPrimitive(result, 'Html') || result.kind === 'parameter')
    return checkArguments(context, invocation, values);
  context.report(
    htmlCall,
    call.callee.span,
    `A block can follow only a call that gives \`Html\`, and ${context.quote(call.callee)} gives ${quoteType(result)}.`,
  );
  return INVALID;
}

function reportNotCallable(context: Context, call: Call, { type, definition }: Resolved): void {
  const { callee } = call;
  const name = asName(callee)?.text ?? '';
  const isVariant = definition?.kind === 'variant';
  let hint = isVariant ? ' This variant has no payload: remove the parentheses.' : '';
  if (TAGS.has(name))
    hint = ` It hides the tag of that name: ${builtinOf(definition)?.type.kind === 'builtin' ? '' : 'rename it, or '}use ${quote(`html.node("${name}", …)`)}.`;
  const [member] = type.kind === 'builtin' && type.name === name ? builtinMembers(name).keys() : [];
  if (member && !hint) hint = ` Call one of its members, such as ${quote(`${name}.${member}`)}.`;
  if (indentAt(context.item.text, call.arguments.span.start))
    hint = ' The line below starts with `(`, and so calls it. Start that line with something else.';
  const what = member ? 'a builtin' : quoteType(type);
  context.report(wrongOperand, callee.span, `${context.quote(callee)} is ${what}, not a function.${hint}`);
}

/** The compiler looks at no argument of a callee that it knows nothing of, such as `print`. */
function inferUncheckedCall(context: Context, call: Call, callee: Resolved): Type {
  const { type, definition } = callee;
  if (!isOpaque(type)) reportNotCallable(context, call, callee);
  context.within({ isUnchecked: true }, () => {
    for (const node of call.typeArguments?.entries ?? []) resolveType(context, node);
    if (type.kind === 'unknown' && call.typeArguments)
      context.report(
        callTypeArguments,
        call.typeArguments.span,
        `${context.quote(call.callee)} takes no type arguments.`,
      );
    const values = plainArguments(context, call);
    if (type.kind !== 'unknown' || definition?.type.kind !== 'function') return;
    // What takes any value takes an optional or a result too.
    const { signature } = definition.type;
    const parameters = signature.parameters.map((parameter) =>
      parameter.type.kind === 'unknown' ? { ...parameter, type: INVALID } : parameter,
    );
    const invocation = { call, signature: { ...signature, parameters }, definition };
    if (builtinOf(definition)?.isVariadic || checkCount(context, invocation, values))
      checkArgumentTypes(context, invocation, values);
  });
  return type.kind === 'unknown' ? UNKNOWN : INVALID;
}
