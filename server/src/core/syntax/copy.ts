import type { Language, TreeCursor } from 'web-tree-sitter';
import { LIMITS, tooDeep } from '../limits';
import { SyntaxNode } from './node';

interface Copy {
  readonly node: SyntaxNode;
  /** Tells apart two parses of the same text. */
  readonly shape: number;
}

interface NodeKind {
  readonly type: string;
  readonly isNamed: boolean;
  readonly nests: boolean;
}

/** Takes nodes out of wasm in one pass, with as few calls across as can be, and without recursion. */
export class NodeCopier {
  private readonly kinds = new Map<number, NodeKind>();

  constructor(
    private readonly language: Language,
    private readonly nestingTypes: readonly string[],
  ) {}

  /** Copies the node under the cursor and leaves the cursor there. Offsets count from `origin`. */
  copy(cursor: TreeCursor, source: string, origin: number): Copy {
    const open: { node: SyntaxNode; nesting: number; firstChild: number }[] = [];
    // The children of all open nodes. An array of each node's own would be allocated with much room to spare.
    const children: SyntaxNode[] = [];
    let shape = 0;
    for (;;) {
      const typeId = cursor.nodeTypeId;
      const { type, isNamed, nests } = this.kinds.get(typeId) ?? this.learnKind(cursor);
      const start = cursor.startIndex - origin;
      const end = cursor.endIndex - origin;
      const parent = open.at(-1);
      const fieldName = (parent && this.language.fields[cursor.currentFieldId]) ?? undefined;
      const isMissing = start === end && cursor.nodeIsMissing;
      let node = new SyntaxNode(type, isNamed, isMissing, fieldName, start, end, source);
      children.push(node);
      shape = Math.imul(Math.imul(shape ^ typeId, 0x01000193) ^ (start * 31 + end), 0x01000193);

      if (cursor.gotoFirstChild()) {
        const nesting = (parent?.nesting ?? 0) + Number(nests);
        if (nesting > LIMITS.nesting) throw tooDeep(origin + start);
        open.push({ node, nesting, firstChild: children.length });
        continue;
      }
      while (open.length === 0 || !cursor.gotoNextSibling()) {
        const closed = open.pop();
        if (!closed) return { node, shape };
        node = closed.node;
        node.children = children.splice(closed.firstChild);
        cursor.gotoParent();
      }
    }
  }

  private learnKind({ nodeTypeId, nodeType, nodeIsNamed }: TreeCursor): NodeKind {
    const kind = { type: nodeType, isNamed: nodeIsNamed, nests: this.nestingTypes.includes(nodeType) };
    this.kinds.set(nodeTypeId, kind);
    return kind;
  }
}
