import { withoutParentheses } from '../../reading/expressions';
import { htmlChild } from '../../rules/html';
import { newerFeature } from '../../rules/names';
import { releaseTypeBug } from '../../rules/types';
import type { Block, Expression } from '../../syntax';
import { quoteType } from '../../types/spell';
import { HTML_LIST, isOpaque, isPrimitive, type Type } from '../../types/type';
import type { Context } from '../context';
import { howToUnwrap, interpolate, valueOf, wrap, type Value } from '../expressions/expectations';

const isMarkup = (type: Type): boolean => isOpaque(type) || isPrimitive(type, 'Html');
const isChild = (type: Type): boolean => isMarkup(type) || isPrimitive(type, 'String');

export function checkChild(context: Context, expression: Expression): void {
  const value = valueOf(context, expression);
  const { type } = value;
  if (!isChild(type.kind === 'list' ? type.content : type)) {
    const isPrintable = type.kind === 'primitive' || type.kind === 'refined';
    const hint = isPrintable ? ' Interpolate it: `"${…}"`.' : howToUnwrap(type);
    context.report(
      htmlChild,
      value.span,
      `A child must be \`Html\`, a plain \`String\` or a list of these, but this is ${quoteType(type)}.${hint}`,
      {
        fixes: isPrintable ? interpolate(value) : [],
      },
    );
  } else if (withoutParentheses(expression).kind === 'string') {
    if (context.frame.scope.find('html'))
      context.report(
        releaseTypeBug,
        value.span,
        'FUSE 1.1.0 wrongly refuses a string child where a variable is called `html`. Rename that variable.',
      );
  } else if (!isMarkup(type))
    context.report(
      newerFeature,
      value.span,
      `In classic FUSE a child is \`Html\` or a plain string literal, and this is ${quoteType(type)}. FUSE 0.9.0 and later accept it.`,
      {
        fixes: type.kind === 'list' ? [] : wrap(value, 'Wrap it in `html.text`', 'html.text(', ')'),
      },
    );
}

/** Checks the block of a call, which stands for its last argument. */
export function checkChildren(context: Context, block: Block): Value {
  context.within({ isAmongChildren: true }, () => context.checkBlock(block));
  return { type: HTML_LIST, span: { start: block.span.start, end: block.span.start + 1 } };
}
