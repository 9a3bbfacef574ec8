import type { Span } from '../../../../core/text/span';

/** What is wrong with a regex, sed program or jq filter. The span counts in that text, without its quoting. */
export interface Flaw {
  readonly span: Span;
  readonly message: string;
  /** What was probably meant in place of the span. */
  readonly replacement?: string;
}
