import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as TreeSitter from 'web-tree-sitter';
import { assetPath } from '../assets';
import { ParseBudget } from './budget';
import { TextFeed } from './feed';

type Library = typeof TreeSitter;

/** Node's own types leave WebAssembly to the DOM library. */
declare const WebAssembly: { Module: new (bytes: Uint8Array) => object; RuntimeError: ErrorConstructor };

let current: { library: Library; grammars: Map<string, Grammar> } | undefined;

/** Starts a new tree-sitter runtime. All parsing after that is synchronous. */
export async function startRuntime(): Promise<void> {
  // The library holds one runtime for each copy of its module, so a new runtime needs a new copy.
  const load = createRequire(assetPath('web-tree-sitter.cjs'));
  const path = load.resolve('./web-tree-sitter.cjs');
  const library = load(path) as Library;
  Reflect.deleteProperty(load.cache, path);
  await library.Parser.init({ wasmBinary: readFileSync(assetPath('web-tree-sitter.wasm')) });
  current = { library, grammars: new Map() };
}

/** Loads the grammar when it is first asked for. */
export function grammarNamed(name: string): Grammar {
  if (!current) throw new Error('The parser runtime has not been started.');
  const grammar = current.grammars.get(name) ?? new Grammar(name, current.library);
  current.grammars.set(name, grammar);
  return grammar;
}

export const loadedGrammars = (): string[] => [...(current?.grammars.keys() ?? [])];

class Grammar {
  readonly language: TreeSitter.Language;
  private parser: TreeSitter.Parser;
  private readonly queries = new Map<string, TreeSitter.Query | undefined>();

  constructor(
    private readonly name: string,
    private readonly library: Library,
  ) {
    const bytes = readFileSync(assetPath('grammars', `${name}.wasm`));
    this.language = library.Language.loadSync(new WebAssembly.Module(bytes));
    this.parser = new library.Parser().setLanguage(this.language);
  }

  /** The caller deletes the tree. */
  parse(source: string | TextFeed, previous?: TreeSitter.Tree): TreeSitter.Tree {
    const feed = typeof source === 'string' ? new TextFeed(source) : source;
    const budget = new ParseBudget(feed.text);
    try {
      const tree = this.parser.parse((start) => feed.chunkAt(start), previous, {
        // The offset counts bytes of UTF-16.
        progressCallback: ({ currentOffset }) => budget.isSpentAt(currentOffset / 2),
      });
      if (tree) return tree;
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      // A trap may have damaged the memory. A new parser serves until a new runtime is up.
      void startRuntime();
      this.parser = new this.library.Parser().setLanguage(this.language);
      throw new Error(`the ${this.name} parser failed (${error.message})`, { cause: error });
    }
    // Without this, the next parse would resume the abandoned one.
    this.parser.reset();
    throw budget.overrun ?? new Error(`the ${this.name} parser gave no tree`);
  }

  /** One of the grammar's `queries/*.scm`, compiled once. */
  query(name: string): TreeSitter.Query | undefined {
    if (!this.queries.has(name)) {
      const path = assetPath('queries', this.name, `${name}.scm`);
      const source = existsSync(path) ? readFileSync(path, 'utf8') : undefined;
      this.queries.set(name, source ? new this.library.Query(this.language, source) : undefined);
    }
    return this.queries.get(name);
  }
}
