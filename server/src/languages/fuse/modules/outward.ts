import { memoize } from '../../../core/memoize';
import { overlaps, textOf } from '../../../core/text/span';
import { namesIn } from '../reading/expressions';
import type { Item } from '../model';
import type { FunctionDeclaration } from '../syntax';

// What other code can see of a declaration. While this stays the same, nothing that uses it is checked again.

export const hasBrokenHeader = ({ brokenLines }: Item, { header }: FunctionDeclaration): boolean =>
  brokenLines.some((line) => overlaps(line, header));

const mentionsSelf = memoize(({ body, parameters }: FunctionDeclaration) =>
  [body, ...parameters.map(({ defaultValue }) => defaultValue)].some(
    (code) => code && namesIn(code).some(({ text }) => text === 'self'),
  ),
);

/** A method is called on a value exactly if its body names `self`. Of a broken one, that cannot be told. */
export function receiverOf(item: Item, method: FunctionDeclaration): 'value' | 'type' | 'either' {
  if (mentionsSelf(method)) return 'value';
  return item.brokenLines.some((line) => overlaps(line, method.span)) ? 'either' : 'type';
}

const headerOf = (item: Item, node: FunctionDeclaration): string =>
  `${hasBrokenHeader(item, node)} ${textOf(item.text, node.header)}`;

export const outwardText = memoize((item: Item): string => {
  const node = item.declaration;
  if (node?.kind === 'function' || node?.kind === 'component') return headerOf(item, node);
  if (node === undefined) return '';
  if (node.kind === 'service' || 'body' in node) return `${node.kind} ${node.name.text}`;
  if (node.kind !== 'impl') return item.text;
  const methods = node.methods.map((method) => `${receiverOf(item, method)} ${headerOf(item, method)}`);
  return [item.brokenLines.length > 0, textOf(item.text, node.header), ...methods].join('\n');
});
