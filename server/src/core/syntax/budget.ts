import { LimitError, LIMITS, tooMany } from '../limits';

/** Tree-sitter reports its progress every 100 steps, and a token takes about 8. */
const TOKENS_PER_REPORT = 100 / 8;

/** Watches one parse, to end it before a hopeless text has eaten time and memory. */
export class ParseBudget {
  /** Why the parse must end. */
  overrun: LimitError | undefined;
  private readonly deadline = performance.now() + LIMITS.parseSeconds * 1000;
  private offset = 0;
  private tokens = 0;
  private line = { from: 0, end: -1, tokensBefore: 0 };

  constructor(private readonly text: string) {}

  isSpentAt(offset: number): boolean {
    if (offset > this.line.end) {
      const next = this.text.indexOf('\n', offset);
      this.line = { from: offset, end: next < 0 ? this.text.length : next, tokensBefore: this.tokens };
    }
    // Balancing the finished tree is reported too, always at the same offset.
    if (offset !== this.offset) this.tokens += TOKENS_PER_REPORT;
    this.offset = offset;
    this.overrun = this.findOverrun();
    return this.overrun !== undefined;
  }

  private findOverrun(): LimitError | undefined {
    if (this.tokens - this.line.tokensBefore > LIMITS.tokensOnLine)
      return tooMany('one line', LIMITS.tokensOnLine, 'tokens', this.line.from);
    if (this.tokens > LIMITS.tokens) return tooMany('it', LIMITS.tokens, 'tokens');
    if (performance.now() > this.deadline)
      return new LimitError(`it takes more than ${LIMITS.parseSeconds} seconds to parse`);
    return undefined;
  }
}
