import type { DialectChoice } from './diagnostics/dialect';
import type { Finding, Fix, Rule } from './diagnostics/rule';
import type { Completions } from './features/completion';
import type { Entity, Occurrence } from './features/names';
import type {
  Callable,
  Hover,
  InlayHint,
  Link,
  OutlineEntry,
  SignatureHelp,
  Token,
} from './features/results';
import type { Trial } from './features/trial';
import type { Placed } from './syntax/item';
import type { SyntaxNode } from './syntax/node';
import type { Edit, Span } from './text/span';
import type { Place, Unit } from './unit';

/** How files of a language or of a host are recognised. */
export interface FileType {
  /** The editor's language id. For a language, also its grammar, its settings key and its fence tag. */
  readonly id: string;
  /** As written in prose. */
  readonly title: string;
  /** Lower case, with the dot. */
  readonly extensions: readonly string[];
  /** Other language ids that editors use. */
  readonly aliases?: readonly string[];
  /** Programs that mark a file as this type when its `#!` line names them. */
  readonly interpreters?: readonly string[];
  /** How to write a comment on a line of its own. Suppressions need one. */
  readonly comment?: { readonly open: string; readonly close?: string };
}

/**
 * All that Quintet knows about one language. Features take a unit and answer in its offsets; hosts,
 * positions, settings, suppression and the protocol are handled for them.
 *
 * Folding, selection ranges and colours come from the grammar and its `folds.scm` and `highlights.scm`.
 */
export interface Language<Item = unknown, Model = unknown, Facts = unknown> extends FileType {
  /** The node types that count towards the nesting limit: all through which the grammar recurses. */
  readonly nestingTypes: readonly string[];
  /** What the real tool makes of a file that is not plain UTF-8. */
  readonly encodings: {
    readonly acceptsBom: boolean;
    readonly acceptsUtf16: boolean;
    readonly acceptsLegacy: boolean;
  };

  /** Turns one child of the root, comments and ERROR nodes too, into plain data. Undefined drops it. */
  lower(node: SyntaxNode): Item | undefined;
  /** Runs on every key, so it does little per item. `previous` lets caches outlive an edit. */
  assemble(items: readonly Placed<Item>[], previous: Model | undefined): Model;
  /** Looks for evidence under `auto`. It must not read `unit.dialect`. */
  detectDialect?(unit: Unit<Model, Facts>): DialectChoice | undefined;

  readonly rules: readonly Rule[];
  /** Reports for all dialects alike; each finding's levels decide what the user sees. */
  diagnose(unit: Unit<Model, Facts>): Iterable<Finding>;

  hover(unit: Unit<Model, Facts>, offset: number): Hover | undefined;
  readonly completionTriggers: readonly string[];
  complete(unit: Unit<Model, Facts>, offset: number): Completions | undefined;
  outline(unit: Unit<Model, Facts>): readonly OutlineEntry[];
  /** The unit's text, laid out. It is only asked of text with no syntax Error. */
  format(unit: Unit<Model, Facts>, lineEnd: string): string;

  /** Every name in the unit and what it refers to. */
  occurrences?(unit: Unit<Model, Facts>): readonly Occurrence[];
  /** Why the entity cannot take this name: it is invalid, or collides here. Asked of each unit that changes. */
  refuseRename?(unit: Unit<Model, Facts>, entity: Entity, name: string): string | undefined;
  typeDefinition?(unit: Unit<Model, Facts>, offset: number): readonly Place[];
  implementations?(unit: Unit<Model, Facts>, offset: number): readonly Place[];
  /** The declarations whose bodies can hold calls. With `occurrences`, they give the call hierarchy. */
  callables?(unit: Unit<Model, Facts>): readonly Callable[];

  signatureHelp?(unit: Unit<Model, Facts>, offset: number): SignatureHelp | undefined;
  inlayHints?(unit: Unit<Model, Facts>, range: Span): Iterable<InlayHint>;
  links?(unit: Unit<Model, Facts>): Iterable<Link>;
  /** Colours that neither the highlight query nor `occurrences` can give. They go on top of both. */
  tokens?(unit: Unit<Model, Facts>): Iterable<Token>;

  organizeImports?(unit: Unit<Model, Facts>): Fix | undefined;
  /** Edits that keep this unit's imports right. `moved` gives the new path of any file, its own too. */
  followMoves?(unit: Unit<Model, Facts>, moved: (path: string) => string): readonly Edit[];

  readonly trial?: Trial<Unit<Model, Facts>>;
}
