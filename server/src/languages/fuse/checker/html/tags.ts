import { cover, replace } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { builtinValues } from '../../vocabulary/builtins';
import { TAGS, VOID_TAGS } from '../../vocabulary/builtins/html';
import { withoutParentheses } from '../../reading/expressions';
import { htmlCall } from '../../rules/html';
import { callTypeArguments } from '../../rules/interfaces';
import type { Argument, Call, Name } from '../../syntax';
import {
  functionType,
  HTML,
  HTML_LIST,
  isPrimitive,
  STRING_MAP,
  unrefined,
  type Type,
} from '../../types/type';
import { checkAria, checkAttributeValues } from './attributes';
import { checkChild, checkChildren } from './children';
import type { Context } from '../context';
import { defineBuiltin, type Definition } from '../definition';
import { expect, valueOf } from '../expressions/expectations';
import { COMPONENT_PARAMETERS } from '../resolution/signatures';
import { isValue, noteNewer } from '../expressions/values';

export function defineTag(name: string): Definition {
  const isVoid = VOID_TAGS.has(name);
  const type = functionType(COMPONENT_PARAMETERS.slice(0, isVoid ? 1 : 2), HTML);
  const takes = isVoid ? 'attributes, and no children' : 'attributes, and children in a block';
  return defineBuiltin({ name, type, doc: `The HTML element \`<${name}>\`. It takes ${takes}.` }, 'function');
}

/** `input` is the tag when its call looks like one, whatever else has that name, and otherwise reads a line. */
function isInputTag(
  { reading }: Context,
  { arguments: { entries }, children }: Call,
  isHidden: boolean,
): boolean {
  const [first] = entries;
  if (children || entries.some(({ name }) => name)) return true;
  return first ? withoutParentheses(first.value).kind === 'map' : reading.bareInputIsTag && !isHidden;
}

/** Whether a call of a bare name builds an element. A value of that name hides most tags. */
export function isTagCall(context: Context, call: Call, name: string): boolean {
  if (!TAGS.has(name)) return false;
  const isVariable = context.frame.scope.find(name) !== undefined;
  const isOwn = isValue(context.world.lookup(context.module, name));
  if (name === 'input') return isInputTag(context, call, isVariable || isOwn);
  if (name === 'html') return !isOwn && !(isVariable && call.arguments.entries.some((entry) => entry.name));
  return !isVariable && !isOwn && !builtinValues().has(name);
}

function checkNamed(context: Context, tag: string, entries: readonly Argument[]): void {
  const attributes = entries.filter(({ name }) => name);
  checkAttributeValues(context, attributes);
  for (const { name, value } of entries) {
    if (!name) {
      context.infer(value);
      context.report(
        htmlCall,
        value.span,
        `${quote(tag)} cannot mix named attributes with other arguments. Give its children in a block, after \`:\`.`,
      );
      continue;
    }
    checkAria(context, name, value);
    if (withoutParentheses(value).kind !== 'string')
      noteNewer(context, value.span, 'an attribute value that is no plain string', '0.9.0');
  }
}

function checkAttributeArgument(context: Context, call: Call, tag: string, first: Argument): void {
  const value = valueOf(context, first.value);
  const isContent = isPrimitive(unrefined(value.type), 'String', 'Html');
  if (!isContent)
    return expect(context, value, {
      type: STRING_MAP,
      says: (wanted) => `The attributes of ${quote(tag)} are ${wanted}`,
    });
  const asBlock = `(): ${context.textOf(first)}`;
  const canTakeBlock =
    call.arguments.entries.length === 1 && !call.children && context.endOf(call) === call.span.end;
  context.report(
    htmlCall,
    first.span,
    `The first argument of a tag is for its attributes. Content goes in a block: ${quote(tag + asBlock)}.`,
    {
      fixes: canTakeBlock
        ? [
            {
              title: 'Move it into a block',
              safety: 'unsafe',
              edits: [replace(call.arguments.span, asBlock)],
            },
          ]
        : [],
    },
  );
}

function checkPositional(context: Context, call: Call, tag: string): void {
  const [attributes, children, ...surplus] = call.arguments.entries;
  if (attributes) checkAttributeArgument(context, call, tag, attributes);
  const list = children && withoutParentheses(children.value);
  if (list?.kind === 'list') for (const item of list.items) checkChild(context, item);
  else if (list)
    expect(context, valueOf(context, list), {
      type: HTML_LIST,
      says: (wanted) => `The children of ${quote(tag)} are ${wanted}`,
    });
  for (const { value } of surplus) context.infer(value);
  const [first, last] = [surplus[0], surplus.at(-1)];
  if (first && last)
    context.report(
      htmlCall,
      cover(first.span, last.span),
      'A tag takes two arguments at most: its attributes, and a list of children.',
    );
}

export function inferTag(context: Context, call: Call, { text: tag, span }: Name): Type {
  const { entries } = call.arguments;
  const definition = defineTag(tag);
  context.refer(span, definition);
  if (definition.type.kind === 'function') context.analysis.calls.set(call, definition.type.signature);
  if (call.typeArguments)
    context.report(callTypeArguments, call.typeArguments.span, 'A tag takes no type arguments.', {
      severity: 'warning',
    });
  const hasNamed = entries.some(({ name }) => name);
  if (hasNamed) checkNamed(context, tag, entries);
  else checkPositional(context, call, tag);
  if (call.children) checkChildren(context, call.children);
  if (VOID_TAGS.has(tag) && (call.children || (!hasNamed && entries.length > 1)))
    context.report(htmlCall, span, `${quote(tag)} is a void tag, so it cannot have children.`);
  return HTML;
}
