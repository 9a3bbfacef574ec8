import type { Severity } from '../../core/diagnostics/severity';
import type { Range } from '../../core/text/lines';
import type { FileRule } from '../../workspace/rules';

export interface Spot {
  readonly file: string;
  readonly range: Range;
}

/** A diagnostic that needs its document no more. */
export interface Entry extends Spot {
  readonly rule: FileRule;
  readonly severity: Severity;
  readonly message: string;
  /** The line that the range starts on. */
  readonly sourceLine: string | undefined;
  readonly related: readonly (Spot & { readonly message: string })[];
  readonly fix: { readonly title: string; readonly isSafe: boolean } | undefined;
}

export interface Report {
  readonly entries: readonly Entry[];
  readonly files: number;
  readonly skipped: number;
  readonly fixed: number;
}
