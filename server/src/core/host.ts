import type { Node } from 'web-tree-sitter';
import type { Severity } from './diagnostics/severity';
import type { FileType } from './language';
import type { MappedText } from './text/offset-map';
import type { Span } from './text/span';
import type { Files, Source } from './unit';

/** Text of one of our languages inside a host file. */
export interface Region extends MappedText {
  /** The language's id. */
  readonly language: string;
  /** Spells `text` so that it means itself at this offset of the region. Undefined if it cannot be. */
  escape(text: string, offset: number): string | undefined;
  /** The whole literal or fence, delimiters included, in the host's offsets. Suppressions go above it. */
  readonly literal?: Span;
  /** In the region's offsets. */
  readonly holes?: readonly Span[];
  /** Of the type that the language declares. Places in it name the host file as their `source`. */
  readonly facts?: unknown;
}

export interface HostFile extends Source {
  readonly text: string;
  readonly files: Files;
  /** The same object from one edit to the next, so it can key a cache. */
  readonly identity: object;
  /** The ids of all languages. */
  readonly languages: readonly string[];
  /**
   * Loads the grammar and parses, incrementally after the first time. Test the text cheaply first.
   * `text` stands in for the file's, at the same offsets, where the grammar needs something blanked out.
   * The nodes are live: keep none of them, and expect each read to cost about a microsecond.
   */
  parse(grammar: string, text?: string): Node;
}

/** A kind of file that can hold regions. */
export interface Host extends FileType {
  /** Nothing in its regions is reported above this. */
  readonly ceiling?: Severity;
  /** In document order, and not overlapping. */
  findRegions(file: HostFile): readonly Region[];
}
