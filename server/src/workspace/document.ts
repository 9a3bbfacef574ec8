import type { Language } from '../core/language';
import { LiveTree } from '../core/syntax/live-tree';
import { ParsedText } from '../core/syntax/parsed-text';
import { Lines } from '../core/text/lines';
import type { Source } from '../core/unit';

export interface DocumentIdentity {
  /** The path of a file, or any unique name for a buffer that has none. */
  readonly key: string;
  readonly path: string | undefined;
  readonly languageId?: string;
}

/** A file or buffer: its text, and the parses that outlive an edit. */
export class Document implements Source, DocumentIdentity {
  readonly key: string;
  readonly path: string | undefined;
  readonly languageId: string | undefined;
  private currentText: string;
  private knownLines: Lines | undefined;
  private areLinesCurrent = false;
  private parses: ParsedText[] = [];
  private readonly hostTrees = new Map<string, LiveTree>();

  constructor(
    { key, path, languageId }: DocumentIdentity,
    text: string,
    /** An open document's text is the truth, whatever the disk holds. */
    readonly isOpen: boolean,
  ) {
    this.key = key;
    this.path = path;
    this.languageId = languageId;
    this.currentText = text;
  }

  get text(): string {
    return this.currentText;
  }

  /** Change it through the workspace, which knows who else is affected. */
  set text(text: string) {
    this.currentText = text;
    this.areLinesCurrent = false;
  }

  get lines(): Lines {
    if (!this.knownLines || !this.areLinesCurrent)
      this.knownLines = new Lines(this.currentText, this.knownLines);
    this.areLinesCurrent = true;
    return this.knownLines;
  }

  hostTree(grammar: string): LiveTree {
    const tree = this.hostTrees.get(grammar) ?? new LiveTree(grammar);
    this.hostTrees.set(grammar, tree);
    return tree;
  }

  /** Gives each text a parse: the one that it had, or else one left over, to be edited incrementally. */
  assignParses<Wanted extends { language: Language; text: string }>(
    wanted: readonly Wanted[],
  ): { wanted: Wanted; parse: ParsedText }[] {
    const byText = new Map<string | undefined, ParsedText[]>();
    // Hashing the one long text of an ordinary file would be a waste.
    for (const parse of this.parses.length > 1 ? this.parses.toReversed() : []) {
      const same = byText.get(parse.text);
      if (same) same.push(parse);
      else byText.set(parse.text, [parse]);
    }
    const spare = new Set(this.parses);
    const take = (language: Language, parse: ParsedText | undefined): ParsedText | undefined =>
      parse?.language === language && spare.delete(parse) ? parse : undefined;
    const unchanged = wanted.map(({ language, text }) =>
      byText.size > 0 ? take(language, byText.get(text)?.pop()) : undefined,
    );
    const assigned = wanted.map((entry, index) => ({
      wanted: entry,
      parse:
        unchanged[index] ??
        take(entry.language, spare.values().next().value) ??
        new ParsedText(entry.language),
    }));
    for (const parse of spare) parse.release();
    this.parses = assigned.map(({ parse }) => parse);
    return assigned;
  }

  /** Frees all wasm memory. What was lowered stays, and a tree is parsed again if it is needed. */
  releaseTrees(): void {
    for (const tree of [...this.parses, ...this.hostTrees.values()]) tree.release();
  }
}
