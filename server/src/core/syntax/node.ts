import { touches, type Span } from '../text/span';

const NO_CHILDREN: readonly SyntaxNode[] = [];

/**
 * A plain copy of a tree-sitter node, which costs nothing to read and needs no freeing.
 * It is a `Span` in `source`: the text of the top-level item, or of the whole unit, that was copied.
 */
export class SyntaxNode implements Span {
  /** Named and anonymous children, comments included. */
  children: readonly SyntaxNode[] = NO_CHILDREN;

  constructor(
    readonly type: string,
    readonly isNamed: boolean,
    /** Tree-sitter made this token up to recover from an error. */
    readonly isMissing: boolean,
    readonly fieldName: string | undefined,
    readonly start: number,
    readonly end: number,
    readonly source: string,
  ) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** The position alone, for a model that should not keep the node alive. */
  get span(): Span {
    return { start: this.start, end: this.end };
  }

  get namedChildren(): SyntaxNode[] {
    return this.children.filter((child) => child.isNamed);
  }

  field(name: string): SyntaxNode | undefined {
    return this.children.find((child) => child.fieldName === name);
  }

  fields(name: string): SyntaxNode[] {
    return this.children.filter((child) => child.fieldName === name);
  }

  child(type: string): SyntaxNode | undefined {
    return this.children.find((child) => child.type === type);
  }

  /** This node and all below it, in document order. */
  descendants(): SyntaxNode[] {
    const found: SyntaxNode[] = [];
    const pending: SyntaxNode[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      found.push(node);
      if (node.children.length > 0) for (const child of node.children.toReversed()) pending.push(child);
    }
    return found;
  }

  /** The nodes at an offset, outermost first. Between two nodes, the later one wins. */
  pathTo(offset: number): SyntaxNode[] {
    const path: SyntaxNode[] = [this];
    const isThere = (child: SyntaxNode): boolean => child.start < child.end && touches(child, offset);
    for (let node = this.children.findLast(isThere); node; node = node.children.findLast(isThere)) {
      path.push(node);
    }
    return path;
  }
}
