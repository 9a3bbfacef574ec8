import type { Node } from 'web-tree-sitter';
import type { Shape, Slot } from './code';

/** A text, and the offset in the tree at which it starts. */
interface Source {
  readonly text: string;
  readonly origin: number;
}

/** Only lists have more children than this, and theirs have no field names, which are slow to ask for. */
const MOST_FIELDS = 64;

const isReusable = (type: string): boolean => /^link$|_(statement|declaration)$/.test(type);

const slice = ({ text, origin }: Source, start: number, end: number): string =>
  text.slice(start - origin, end - origin);

/** A slice would keep the whole old text alive for as long as its shape is reused. */
const detached = (text: string): string => ` ${text}`.slice(1);

/** The `a.B` or `a?.B` of a call on a receiver. */
function accessOf(node: Node): Node | undefined {
  const callee = node.type === 'invocation_expression' ? node.firstChild : null;
  const isAccess =
    callee?.type === 'member_access_expression' || callee?.type === 'conditional_access_expression';
  return isAccess ? callee : undefined;
}

/** Takes a tree out of wasm. Links, statements and members whose text is unchanged are not read again. */
export class Copier {
  private readonly known = new Map<string, Shape>();

  constructor(previous?: Shape) {
    if (previous) this.remember(previous);
  }

  /** The root gets all of the text, so that offsets in it are those of the file. */
  copyRoot(root: Node, text: string): Shape {
    return { type: 'compilation_unit', text, slots: this.slotsOf(root, { text, origin: 0 }, 0) };
  }

  private remember(shape: Shape): void {
    if (isReusable(shape.type) && !shape.isBroken) this.known.set(shape.text, shape);
    if (shape.type !== 'link') for (const slot of shape.slots) this.remember(slot.shape);
  }

  private slotsOf(parent: Node, source: Source, parentStart: number): Slot[] {
    const children = parent.namedChildren;
    const slots: Slot[] = [];
    for (const [index, child] of children.entries()) {
      if (child.type === 'comment') continue;
      const field = children.length <= MOST_FIELDS ? parent.fieldNameForNamedChild(index) : null;
      slots.push({
        shape: this.copy(child, source),
        offset: child.startIndex - parentStart,
        field: field ?? undefined,
      });
    }
    return slots;
  }

  private copy(node: Node, source: Source): Shape {
    const { type, startIndex: start } = node;
    const text = slice(source, start, node.endIndex);
    if (accessOf(node)) return { type: 'chain', text, slots: this.chainSlots(node, source) };
    if (!isReusable(type))
      return { type, text, slots: type === 'identifier' ? [] : this.slotsOf(node, source, start) };
    const known = this.known.get(text);
    if (known?.type === type) return known;
    const own = { text: detached(text), origin: start };
    return { type, text: own.text, slots: this.slotsOf(node, own, start), isBroken: node.hasError };
  }

  private chainSlots(chain: Node, source: Source): Slot[] {
    const slots: Slot[] = [];
    let call = chain;
    let end = chain.endIndex;
    for (let access = accessOf(call); access?.firstChild; access = accessOf(call)) {
      const receiver = access.firstChild;
      const start = receiver.endIndex;
      const text = slice(source, start, end);
      const known = this.known.get(text);
      const shape =
        known?.type === 'link' ? known : this.copyLink(call, access, { text: detached(text), origin: start });
      slots.push({ shape, offset: start - chain.startIndex });
      [call, end] = [receiver, start];
    }
    slots.push({ shape: this.copy(call, source), offset: 0 });
    return slots.reverse();
  }

  private copyLink(call: Node, access: Node, source: Source): Shape {
    const member = access.lastChild;
    const name = member?.type === 'member_binding_expression' ? member.lastChild : member;
    const list = call.lastChild;
    const slots = Object.entries({ name, arguments: list }).flatMap(([field, node]) =>
      node ? [{ shape: this.copy(node, source), offset: node.startIndex - source.origin, field }] : [],
    );
    const isBroken = [...access.children.slice(1), ...call.children.slice(1)].some((node) => node.hasError);
    return { type: 'link', text: source.text, slots, isBroken };
  }
}
