import picocolors from 'picocolors';

const { env, stdout, stderr } = process;

export const colour = picocolors.createColors(
  !env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : stdout.isTTY && env.TERM !== 'dumb') === true,
);

/** Users' text with a stand-in for each character that a terminal would obey or reorder by. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\uFFFD';
  });
}

export const printableLine = (text: string): string => printable(text).replaceAll('\n', '\u240A');

export function print(text: string): void {
  stdout.write(`${text}\n`);
}

export function complain(message: string): void {
  stderr.write(`quintet: ${printableLine(message)}\n`);
}

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;

/** A count on the last line of a terminal, shown only once a run has proved long. */
export class Progress {
  private nextDraw = performance.now() + QUIET_MILLISECONDS;
  private isShown = false;

  constructor(private readonly total: number) {}

  show(done: number): void {
    if (!stderr.isTTY || performance.now() < this.nextDraw) return;
    this.nextDraw = performance.now() + REDRAW_MILLISECONDS;
    this.isShown = true;
    stderr.write(`\r\x1b[K${done} of ${this.total} files`);
  }

  clear(): void {
    if (this.isShown) stderr.write('\r\x1b[K');
    this.isShown = false;
  }
}
