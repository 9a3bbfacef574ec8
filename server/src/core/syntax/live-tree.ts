import type { Edit as TreeEdit, Point, Tree } from 'web-tree-sitter';
import { difference } from '../text/difference';
import { cover, encloses, span, type Span } from '../text/span';
import { TextFeed } from './feed';
import { grammarNamed } from './runtime';

/** What an incremental parse changed. */
export interface TreeChange {
  /** The replaced text, in the old offsets. */
  readonly replaced: Span;
  readonly growth: number;
  /** What the parser read anew, in the new offsets. `getChangedRanges` would visit every top-level node. */
  readonly reread: readonly Span[];
}

/** The tree of a text that changes. It lives in wasm memory until `release`. */
export class LiveTree {
  private tree: Tree | undefined;
  private text = '';

  constructor(
    private readonly grammarName: string,
    /** Spend a second parse on broken text, so that the tree does not depend on the edits that led to it. */
    private readonly isRepeatable = false,
  ) {}

  /** Parses again if the tree was released. */
  get current(): Tree {
    return (this.tree ??= grammarNamed(this.grammarName).parse(this.text));
  }

  /** Undefined when there was no tree to build on. */
  update(text: string): TreeChange | undefined {
    const [oldTree, oldText] = [this.tree, this.text];
    [this.tree, this.text] = [undefined, text];
    const grammar = grammarNamed(this.grammarName);
    if (oldTree?.language !== grammar.language) return undefined;
    try {
      const { span: replaced, text: inserted } = difference(oldText, text);
      oldTree.edit(treeEdit(oldText, replaced, inserted));
      const feed = new TextFeed(text);
      this.tree = grammar.parse(feed, oldTree);
      if (this.isRepeatable && this.tree.rootNode.hasError) this.recoverAfresh(this.tree, feed);
      return { replaced, growth: text.length - oldText.length, reread: feed.read };
    } finally {
      oldTree.delete();
    }
  }

  release(): void {
    this.tree?.delete();
    this.tree = undefined;
  }

  /** Error recovery takes other turns around reused nodes, so nothing near an error is reused. */
  private recoverAfresh(broken: Tree, feed: TextFeed): void {
    const grammar = grammarNamed(this.grammarName);
    const surroundings = errorSurroundings(broken, 2);
    this.tree = undefined;
    try {
      const edited = surroundings.length > 8 ? [surroundings.reduce(cover)] : surroundings;
      for (const area of edited)
        broken.edit(treeEdit(this.text, area, this.text.slice(area.start, area.end)));
      this.tree = grammar.parse(feed, broken);
    } finally {
      broken.delete();
    }
    const isContained = (error: Span): boolean => surroundings.some((area) => encloses(area, error));
    if (errorSurroundings(this.tree, 1).every(isContained)) return;
    this.release();
    this.tree = grammar.parse(feed);
  }
}

/** Each run of top-level nodes that holds an error, with `margin` neighbours on either side. */
function errorSurroundings({ rootNode }: Tree, margin: number): Span[] {
  const nodes = rootNode.isError ? [rootNode] : rootNode.children;
  const areas: Span[] = [];
  for (const [index, node] of nodes.entries()) {
    if (!node.hasError) continue;
    const area = span(
      nodes[index - margin]?.startIndex ?? 0,
      nodes[index + margin]?.endIndex ?? rootNode.endIndex,
    );
    const last = areas.at(-1);
    if (last && area.start <= last.end) areas[areas.length - 1] = cover(last, area);
    else areas.push(area);
  }
  // An error in a hidden node shows on no child.
  return areas.length === 0 && rootNode.hasError ? [span(0, rootNode.endIndex)] : areas;
}

function treeEdit(text: string, { start, end }: Span, inserted: string): TreeEdit {
  const startPosition = advance({ row: 0, column: 0 }, text.slice(0, start));
  return {
    startIndex: start,
    oldEndIndex: end,
    newEndIndex: start + inserted.length,
    startPosition,
    oldEndPosition: advance(startPosition, text.slice(start, end)),
    newEndPosition: advance(startPosition, inserted),
  } as TreeEdit;
}

/** Tree-sitter starts a row only at LF, unlike editors, so its points are counted apart from ours. */
function advance({ row, column }: Point, text: string): Point {
  let lastBreak = -1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    row++;
    lastBreak = at;
  }
  return { row, column: lastBreak < 0 ? column + text.length : text.length - lastBreak - 1 };
}
