import { changeTo, didYouMean } from '../../../../core/diagnostics/rule';
import { replace } from '../../../../core/text/span';
import { listOf, quote } from '../../../../core/text/wording';
import { ARIA_NAMES, ARIA_VALUES } from '../../vocabulary/builtins/html';
import { withoutParentheses } from '../../reading/expressions';
import { attributeComma, attributeMap, invalidAria } from '../../rules/html';
import { repeatedDeclaration } from '../../rules/lints';
import type { Argument, Call, Expression, MapLiteral, Name } from '../../syntax';
import { STRING } from '../../types/type';
import type { Context } from '../context';
import { expect, valueOf } from '../expressions/expectations';
import { repeatsIn } from '../repeats';
import type { ItemFix } from '../reporter';

export function checkAttributeCommas(context: Context, call: Call, takesAttributes: boolean): void {
  const { entries, commas } = call.arguments;
  let next = 0;
  for (const comma of commas) {
    while ((entries[next]?.span.start ?? Infinity) < comma.end) next++;
    if (!entries[next]?.name) continue;
    const gap = /\s/.test(context.item.text.charAt(comma.end)) ? '' : ' ';
    context.report(
      attributeComma,
      comma,
      'Since FUSE 0.9.0 attributes are parted by white space alone. Remove this comma.',
      {
        fixes:
          takesAttributes && entries[next - 1]?.name
            ? [{ title: 'Remove the comma', safety: 'safe', edits: [replace(comma, gap)] }]
            : [],
      },
    );
  }
}

/** The entries of a map as `name=value`, if each key can be written so. */
function asAttributes(context: Context, { entries }: MapLiteral): string | undefined {
  const attributes = entries.map(({ key, value }) =>
    key.kind === 'string' && /^[a-z][a-z\d-]*$/i.test(key.value)
      ? `${key.value.replaceAll('-', '_')}=${context.textOf(value)}`
      : undefined,
  );
  return attributes.includes(undefined) ? undefined : attributes.join(' ');
}

/** The children of `tag({…}, [a, b])` as a block, which only the last thing on a line can have. */
function asBlock(context: Context, call: Call, children: Expression): string | undefined {
  const { text } = context.item;
  const before = text.slice(text.lastIndexOf('\n', call.span.start) + 1, call.span.start);
  const isWholeValue =
    /^ *(?:return |(?:let|var) \w+ = )$/.test(before) && context.endOf(call) === call.span.end;
  const items = children.kind === 'list' ? children.items : [children];
  if (items.length === 0) return '';
  const indent = `\n${context.indentAt(call.span.start)}  `;
  return isWholeValue ? `:${items.map((item) => indent + context.textOf(item)).join('')}` : undefined;
}

function attributeFixes(context: Context, call: Call, map: MapLiteral): ItemFix[] {
  const [, children] = call.arguments.entries;
  const attributes = asAttributes(context, map);
  const block = children ? asBlock(context, call, children.value) : '';
  if (attributes === undefined || block === undefined) return [];
  const edits = [replace(call.arguments.span, `(${attributes})${block}`)];
  // `input()` reads a line, and a comment in the map would be lost.
  const isSafe = attributes !== '' && !children && !context.textOf(map).includes('\n');
  return [{ title: 'Write named attributes', safety: isSafe ? 'safe' : 'unsafe', edits }];
}

/** `takesAttributes` is false for a function that only shares a tag's name. */
export function checkAttributeMap(context: Context, call: Call, takesAttributes: boolean): void {
  const [first] = call.arguments.entries;
  const map = first && !first.name && withoutParentheses(first.value);
  if (!map || map.kind !== 'map') return;
  const message = takesAttributes
    ? 'Since FUSE 0.9.0 attributes are written `name=value`, not as a map literal.'
    : `Since FUSE 0.9.0 a map literal cannot come first after ${context.quote(call.callee)}, the name of a tag. Put it in a variable.`;
  context.report(attributeMap, map.span, message, {
    fixes: takesAttributes ? attributeFixes(context, call, map) : [],
  });
}

export function checkAttributeValues(context: Context, attributes: readonly Argument[]): void {
  for (const { name, value } of attributes) {
    const says = (wanted: string): string => `The value of ${quote(name?.text ?? '')} must be a ${wanted}`;
    expect(context, valueOf(context, value), { type: STRING, says });
  }
  for (const [later, related] of repeatsIn(attributes.flatMap(({ name }) => name ?? [])))
    context.report(
      repeatedDeclaration,
      later.span,
      `The attribute ${quote(later.text)} is given twice, and only one counts.`,
      { related },
    );
}

function checkAriaName(context: Context, name: Name, aria: string): void {
  if (aria === 'role')
    return context.report(
      invalidAria,
      name.span,
      'There is no `aria-role`, and FUSE refuses it since 0.9.0. The attribute is called `role`.',
      {
        fixes: [changeTo(name.span, 'role', 'safe')],
      },
    );
  const { hint, fixes } = didYouMean(
    name.text,
    name.span,
    Array.from(ARIA_NAMES, (known) => `aria_${known}`),
  );
  context.report(
    invalidAria,
    name.span,
    `${quote(name.text)} is no ARIA attribute, and FUSE refuses it since 0.9.0.${hint}`,
    { fixes },
  );
}

export function checkAria(context: Context, name: Name, expression: Expression): void {
  const aria = /^aria_(.*)/.exec(name.text)?.[1];
  if (aria === undefined) return;
  if (!ARIA_NAMES.has(aria)) return checkAriaName(context, name, aria);
  const value = withoutParentheses(expression);
  if (value.kind !== 'string') return;
  const words = ARIA_VALUES.get(aria);
  const isValid =
    aria === 'level' ? /^\+?0*[1-9]\d*$/.test(value.value) : (words?.includes(value.value) ?? true);
  if (isValid) return;
  const wanted = words ? listOf(words.map(quote), 'or') : 'a whole number above 0';
  context.report(invalidAria, value.span, `Since FUSE 0.9.0 ${quote(name.text)} must be ${wanted}.`, {
    fixes: didYouMean(value.value, value.content, words ?? []).fixes,
  });
}
