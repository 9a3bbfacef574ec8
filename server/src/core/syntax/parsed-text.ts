import type { Node, TreeCursor } from 'web-tree-sitter';
import type { Language } from '../language';
import { byPosition, partitionPoint, shift, span, type Span } from '../text/span';
import { NodeCopier } from './copy';
import type { Placed } from './item';
import { LiveTree, type TreeChange } from './live-tree';
import type { SyntaxNode } from './node';
import { grammarNamed } from './runtime';

export interface Capture {
  readonly name: string;
  readonly span: Span;
  /** The index of the query's pattern. */
  readonly pattern: number;
}

/** All that is kept of one top-level node. */
interface Lowered {
  readonly key: string;
  readonly item: unknown;
  /** A comment or the like, which may stand anywhere. */
  readonly isExtra: boolean;
  captures?: Map<string, Capture[]>;
}

interface Entry extends Placed<unknown> {
  readonly lowered: Lowered;
}

/** A query is quadratic on unclosed brackets, so it gets this long for all of a text. */
const QUERY_MILLISECONDS = 2000;

/** A text of one language, with its tree and its model kept up to date at the cost of what changed. */
export class ParsedText {
  text: string | undefined;
  model: unknown;
  private entries: readonly Entry[] = [];
  private readonly tree: LiveTree;

  constructor(readonly language: Language) {
    this.tree = new LiveTree(language.id, true);
  }

  update(text: string): void {
    if (text === this.text) return;
    const [known, previous] = [this.text === undefined ? [] : this.entries, this.model];
    // Should a limit or a fault end this update, the next one trusts nothing.
    this.text = undefined;
    const change = this.tree.update(text);
    const moved = change ? movedBy(change, known) : known;
    this.entries = this.refresh(text, moved, change ? staleRuns(change, moved) : [span(0, known.length)]);
    const items = this.entries.filter(({ item }) => item !== undefined);
    this.model = this.language.assemble(items, previous);
    this.text = text;
  }

  /** Frees the tree. The model stays. */
  release(): void {
    this.tree.release();
  }

  syntaxTree(): SyntaxNode {
    return this.withCursor((cursor) => this.copier().copy(cursor, this.text ?? '', 0).node);
  }

  /** The spans of the nodes around an offset, innermost first. */
  spansAround(offset: number): Span[] {
    const entry = this.entries[partitionPoint(this.entries, ({ start }) => start <= offset) - 1];
    if (!entry || offset > entry.end) return [];
    return this.withCursor((cursor) => {
      seek(cursor, entry.start);
      const { node } = this.copier().copy(cursor, '', 0);
      return node
        .pathTo(offset)
        .map((around) => around.span)
        .reverse();
    });
  }

  /** What one of the grammar's queries captures, run only on the top-level nodes that it has not seen. */
  captures(queryName: string): Capture[] {
    const query = grammarNamed(this.language.id).query(queryName);
    if (!query) return [];
    const deadline = performance.now() + QUERY_MILLISECONDS;
    const run = (node: Node): Capture[] =>
      query.captures(node, { progressCallback: () => performance.now() > deadline }).map((capture) => ({
        name: capture.name,
        span: shift(span(capture.node.startIndex, capture.node.endIndex), -node.startIndex),
        pattern: capture.patternIndex,
      }));
    return this.entries.flatMap(({ start, lowered }) => {
      const found =
        lowered.captures?.get(queryName) ??
        this.withCursor((cursor) => (seek(cursor, start) ? run(cursor.currentNode) : []));
      if (performance.now() <= deadline) (lowered.captures ??= new Map()).set(queryName, found);
      return found.map((capture) => ({ ...capture, span: shift(capture.span, start) }));
    });
  }

  /** Walks the tree only from each run of stale entries to the next entry that still stands. */
  private refresh(text: string, known: readonly Entry[], runs: readonly Span[]): Entry[] {
    const stale = runs.flatMap(({ start, end }) => known.slice(start, end));
    const spare = new Map(stale.map(({ lowered }) => [lowered.key, lowered]));
    const copier = this.copier();
    let entries: Entry[] = [];
    let next = 0;

    const lowerUntilKnown = (cursor: TreeCursor): void => {
      const from = entries.at(-1)?.end ?? 0;
      for (let isOnNode = seek(cursor, from); isOnNode; isOnNode = cursor.gotoNextSibling()) {
        const { startIndex: start, endIndex: end } = cursor;
        if (start === end) continue;
        // A new node can take in reused ones from before it.
        while ((entries.at(-1)?.end ?? 0) > start) entries.pop();
        while ((known[next]?.start ?? start) < start) next++;
        if (known[next]?.start === start && known[next]?.end === end) return;
        const source = detached(text.slice(start, end));
        const { node, shape } = copier.copy(cursor, source, start);
        const key = `${shape} ${source}`;
        const lowered = spare.get(key) ?? {
          key,
          item: this.language.lower(node),
          isExtra: node.children.length === 0 && cursor.currentNode.isExtra,
        };
        // Two places never share an item, so that an item can stand for its declaration.
        spare.delete(key);
        entries.push({ start, end, item: lowered.item, lowered });
      }
      next = known.length;
    };

    for (const run of runs) {
      entries = entries.concat(known.slice(next, run.start));
      next = Math.max(next, run.end);
      this.withCursor(lowerUntilKnown);
    }
    return entries.concat(known.slice(next));
  }

  private copier(): NodeCopier {
    return new NodeCopier(this.tree.current.language, this.language.nestingTypes);
  }

  private withCursor<Result>(use: (cursor: TreeCursor) => Result): Result {
    const cursor = this.tree.current.walk();
    try {
      return use(cursor);
    } finally {
      cursor.delete();
    }
  }
}

/** A slice would keep the whole old text alive for as long as its item lives. */
const detached = (slice: string): string => ` ${slice}`.slice(1);

/** Moves a cursor from the root to the first top-level node that ends after the offset. */
function seek(cursor: TreeCursor, offset: number): boolean {
  // A root that is itself an error has loose tokens for children, so it counts as one node.
  if (cursor.nodeType === 'ERROR') return offset < cursor.endIndex;
  // The jump finds nothing when it lands between two nodes, on a hidden token. Its result is no guide.
  for (const goal of [offset, offset - 1]) if (cursor.currentDepth === 0) cursor.gotoFirstChildForIndex(goal);
  if (cursor.currentDepth === 0 && !cursor.gotoFirstChild()) return false;
  while (cursor.endIndex <= offset) if (!cursor.gotoNextSibling()) return false;
  return true;
}

function movedBy({ replaced, growth }: TreeChange, known: readonly Entry[]): Entry[] {
  const moved = (offset: number): number =>
    offset <= replaced.start ? offset : Math.max(offset, replaced.end) + growth;
  const unmoved = partitionPoint(known, ({ end }) => end <= replaced.start);
  const rest = known
    .slice(unmoved)
    .map(({ start, end, item, lowered }) => ({ start: moved(start), end: moved(end), item, lowered }));
  return known.slice(0, unmoved).concat(rest);
}

/** The indices of the entries that a change may have reshaped, as runs in order. */
function staleRuns({ replaced, growth, reread }: TreeChange, entries: readonly Entry[]): Span[] {
  const runs: Span[] = [];
  for (const area of [span(replaced.start, replaced.end + growth), ...reread].sort(byPosition)) {
    let first = partitionPoint(entries, ({ end }) => end < area.start);
    // The first token of an entry decides how the one before it ends.
    const entry = entries[first];
    if (!entry || entry.lowered.isExtra || area.start <= entry.start) {
      do first--;
      while (entries[first]?.lowered.isExtra);
    }
    const run = span(
      Math.max(0, first),
      partitionPoint(entries, ({ start }) => start <= area.end),
    );
    const last = runs.at(-1);
    if (!last || run.start > last.end) runs.push(run);
    else runs[runs.length - 1] = span(Math.min(last.start, run.start), Math.max(last.end, run.end));
  }
  return runs;
}
