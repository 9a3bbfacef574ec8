import type { DialectChoice } from './diagnostics/dialect';
import type { SyntaxNode } from './syntax/node';
import type { Span } from './text/span';

/** Names a text that spans count in: a file, or a region of one. Only the workspace looks inside. */
export interface Source {
  readonly path: string | undefined;
}

/** A span in the unit at hand or, with `source`, in another unit or in the host file. */
export interface Place {
  readonly span: Span;
  readonly source?: Source;
}

export type FileText =
  | { readonly text: string; readonly isUtf8: boolean; readonly problem?: undefined }
  | { readonly text?: undefined; readonly problem: 'missing' | 'unreadable'; readonly cause: string };

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/**
 * The files around a unit, by absolute path. Unsaved text counts, answers are cached, and whoever asked
 * is checked again when an answer changes.
 */
export interface Files {
  /** Gives the same object for as long as the file is unchanged, so it can key a cache. */
  read(path: string): FileText;
  kindOf(path: string): 'file' | 'folder' | undefined;
  list(folder: string): readonly FolderEntry[];
  /** The path of the nearest file of this name in `folder` or above. */
  findUp(name: string, folder: string): string | undefined;
  /** The workspace folder that holds a path. */
  rootOf(path: string): string | undefined;
}

export interface Project<Model, Facts = never> extends Files {
  /** Reads a file as the same language, whatever its name. Undefined if it is unreadable or over a limit. */
  load(path: string): Unit<Model, Facts> | undefined;
  /** The language's own files among those open or indexed: one array until any changes. Not for diagnostics. */
  all(): readonly Unit<Model, Facts>[];
}

/**
 * One text of one language: a file of its own, or a region of a host file. A unit is a snapshot, replaced
 * when its text or anything it read changes, so `memoize` on it is always current.
 */
export interface Unit<Model, Facts = never> extends Source {
  readonly text: string;
  /** The same object for as long as the text is unchanged. */
  readonly model: Model;
  readonly dialect: DialectChoice;
  readonly project: Project<Model, Facts>;
  /** True for a region. Its `path` is then that of the host file. */
  readonly isEmbedded: boolean;
  /** Text that the host fills in when it runs. Nothing is known of it. */
  readonly holes: readonly Span[];
  /** What the host knows about this region, such as the handler of a route. */
  readonly facts: Facts | undefined;
  /** All units of this language in the file, this one included. They share the one array. */
  readonly siblings: readonly Unit<Model, Facts>[];
  /** A copy of the whole tree. Slow: for formatting and the like, not for work on every key. */
  syntaxTree(): SyntaxNode;
}
