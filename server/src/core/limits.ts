export const LIMITS = {
  fileBytes: 4 * 1024 * 1024,
  lines: 250_000,
  /** Both counts of tokens are rough: they are measured in the parser's steps. */
  tokens: 1_000_000,
  tokensOnLine: 200_000,
  nesting: 1000,
  diagnostics: 1000,
  parseSeconds: 20,
  /** Of our own languages, and as many host files again. */
  indexedFiles: 5000,
  /** Of our own languages, whose models stay in memory. */
  indexedBytes: 8 * 1024 * 1024,
  visitedEntries: 200_000,
} as const;

/** The text is beyond what Quintet analyses. The message completes "This file was not checked: ...". */
export class LimitError extends Error {
  constructor(
    message: string,
    readonly offset = 0,
  ) {
    super(message);
  }
}

export const tooDeep = (offset = 0): LimitError =>
  new LimitError(
    `it nests or chains more than ${LIMITS.nesting} levels deep. Split the construct up`,
    offset,
  );

export const TOO_LARGE = `it is larger than ${LIMITS.fileBytes / 1024 / 1024} MB`;

/** As in "it has more than 250,000 lines". */
export const tooMany = (whole: string, limit: number, things: string, offset = 0): LimitError =>
  new LimitError(`${whole} has more than ${limit.toLocaleString('en')} ${things}. Split it up`, offset);
