import type { HostFile } from '../../../core/host';
import { grammarNamed } from '../../../core/syntax/runtime';
import { difference } from '../../../core/text/difference';
import { applyEdits, shift, type Edit } from '../../../core/text/span';
import { Code, type Shape } from './code';
import { Copier } from './copy';
import { withoutDirectives } from './directives';

const GRAMMAR = 'c-sharp';

const latest = new WeakMap<object, Shape>();

/** The file's syntax as plain data, at the cost of what changed since the last call. */
export function treeOf(file: HostFile): Code {
  const previous = latest.get(file.identity);
  const shape =
    (previous && updated(previous, file.text)) ??
    new Copier(previous).copyRoot(file.parse(GRAMMAR, withoutDirectives(file.text)), file.text);
  latest.set(file.identity, shape);
  return new Code(shape);
}

/**
 * Even an incremental parse of a long chain takes tens of milliseconds. Most keys fall inside one call,
 * and while that call stays well-formed nothing around it can change, so it is parsed alone.
 */
function updated(root: Shape, text: string): Shape | undefined {
  return root.text === text ? root : patched(root, difference(root.text, text));
}

function patched(shape: Shape, edit: Edit): Shape | undefined {
  const { start, end } = edit.span;
  const index = shape.slots.findIndex(
    (slot) => slot.offset <= start && end < slot.offset + slot.shape.text.length,
  );
  const slot = shape.slots[index];
  if (shape.isBroken && shape.type === 'link') return undefined;
  const inner = slot && patched(slot.shape, { span: shift(edit.span, -slot.offset), text: edit.text });
  if (!inner) return shape.type === 'link' ? parseLink(applyEdits(shape.text, [edit])) : undefined;
  const growth = edit.text.length - (end - start);
  const slots = shape.slots.map((other, at) => {
    if (at === index) return { ...other, shape: inner };
    return at < index ? other : { ...other, offset: other.offset + growth };
  });
  return { ...shape, text: applyEdits(shape.text, [edit]), slots };
}

/** Undefined unless the text is exactly one call, free of errors. */
function parseLink(text: string): Shape | undefined {
  const statement = `receiver${text};`;
  const tree = grammarNamed(GRAMMAR).parse(statement);
  try {
    if (tree.rootNode.hasError) return undefined;
    const root = new Code(new Copier().copyRoot(tree.rootNode, statement));
    const link = root.child('global_statement')?.child('expression_statement')?.child('chain')?.child('link');
    return link?.text === text ? link.shape : undefined;
  } finally {
    tree.delete();
  }
}
