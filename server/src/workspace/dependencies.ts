/** Who has read what. A reader is a document's key, and what it read is a path. */
export class Dependencies {
  private readonly readersOf = new Map<string, Set<string>>();
  private readonly readBy = new Map<string, Set<string>>();

  add(reader: string, path: string): void {
    link(this.readersOf, path, reader);
    link(this.readBy, reader, path);
  }

  removeReader(reader: string): void {
    for (const path of this.readBy.get(reader) ?? []) {
      const readers = this.readersOf.get(path);
      readers?.delete(reader);
      if (readers?.size === 0) this.readersOf.delete(path);
    }
    this.readBy.delete(reader);
  }

  /** The keys themselves, and all that read them at any remove. */
  affectedBy(keys: Iterable<string>): Set<string> {
    return reach(this.readersOf, keys);
  }

  /** The keys themselves, and all that they read at any remove. */
  neededBy(keys: Iterable<string>): Set<string> {
    return reach(this.readBy, keys);
  }
}

type Edges = Map<string, Set<string>>;

function link(edges: Edges, from: string, to: string): void {
  const targets = edges.get(from);
  if (targets) targets.add(to);
  else edges.set(from, new Set([to]));
}

function reach(edges: Edges, starts: Iterable<string>): Set<string> {
  const reached = new Set(starts);
  // A set's iterator also visits what is added on the way, and visits it once, so cycles end.
  for (const key of reached) for (const next of edges.get(key) ?? []) reached.add(next);
  return reached;
}
