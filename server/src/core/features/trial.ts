import type { Span } from '../text/span';

/** Something in a unit that can be tried, which gets a code lens. */
export interface TrialTarget {
  readonly span: Span;
  readonly title: string;
}

export interface TrialResult {
  /** False when nothing matched; the command line then exits with 1. */
  readonly succeeded: boolean;
  /** Plain text for people. */
  readonly report: string;
  /** What `--json` prints. */
  readonly data: unknown;
  /** Text that the editor offers to copy. */
  readonly copy?: { readonly label: string; readonly text: string };
}

/** What the words after `quintet try LANGUAGE` mean. `subject` is source text, or the path of a file. */
export interface TrialArguments {
  readonly subject: string;
  readonly input: string;
}

/** Shows what a pattern or command would do, without running anything. */
export interface Trial<Unit> {
  /** The question that asks the user for input. Left out when none is needed. */
  readonly prompt?: string;
  /** For `--help`: the arguments, and one example of them as typed in a shell. */
  readonly usage: { readonly arguments: string; readonly example: string; readonly summary: string };
  /** Undefined when the words do not fit `usage`. */
  readArguments(words: readonly string[]): TrialArguments | undefined;
  targets(unit: Unit): readonly TrialTarget[];
  /** `offset` is the start of one of the targets. */
  run(unit: Unit, offset: number, input: string): TrialResult;
}
