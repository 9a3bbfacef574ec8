import type { Span } from '../../core/text/span';

export type Quoting = 'none' | 'single' | 'double';

/** A run of a shell word that is all of one kind. Its span leaves the quotes out. */
export interface Part extends Span {
  readonly kind: 'text' | 'escape' | 'expansion';
  /** What the shell hands on. For an expansion, the expansion as it is written. */
  readonly text: string;
  readonly quoting: Quoting;
}

export interface Word extends Span {
  readonly parts: readonly Part[];
  /** The parts' texts, joined. */
  readonly text: string;
}

/** A shell operator that ends a command, and the first word after it. */
export interface Ending extends Span {
  readonly operator: string;
  readonly next: Word | undefined;
}

/** A simple command, from its name on. Redirects and leading assignments are not among its words. */
export interface Command extends Span {
  readonly name: Word;
  readonly words: readonly Word[];
  readonly ending: Ending | undefined;
  /** It has a fault, so what its words are is anyone's guess. */
  readonly isBroken: boolean;
  /** The text of its line, which all spans count in. */
  readonly source: string;
}

/** Text that the shell cannot read. */
export type Fault =
  | { readonly kind: 'unclosed'; readonly span: Span; readonly opener: string; readonly end: number }
  | { readonly kind: 'heredoc' | 'redirect' | 'parenthesis' | 'unreadable'; readonly span: Span };

/** One line as the shell counts them: with its continuations, and all that is nested in it. */
export interface Line {
  /** The commands named `req`. */
  readonly commands: readonly Command[];
  /** The first command, when it has another name. */
  readonly other: Command | undefined;
  /** The first word, when it is shaped `key=...`. */
  readonly assignment: Word | undefined;
  readonly faults: readonly Fault[];
  /** It is a `)` that no `(` opened. */
  readonly isCloser: boolean;
  /** It starts a `case`, whose labels end in a `)` that closes nothing. */
  readonly opensCase: boolean;
}
