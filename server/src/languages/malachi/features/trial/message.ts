const MOST_STEPS = 200_000;
/** Searching this many characters counts as one step. */
const CHARACTERS_A_STEP = 200;

/** Matching was given up. The message says why, and completes "No answer: ...". */
export class GaveUp extends Error {}

/** The text being matched. Each look at it is counted, so that no command can run for long. */
export class Message {
  private steps = 0;

  constructor(readonly text: string) {}

  spend(characters = 0): void {
    this.steps += 1 + characters / CHARACTERS_A_STEP;
    if (this.steps > MOST_STEPS) throw new GaveUp('matching takes too many steps');
  }

  /** Past the four characters that Malachi counts as blank. */
  afterBlanks(from: number): number {
    return this.after(/[ \t\r\n]*/y, from);
  }

  afterWhiteSpace(from: number): number {
    return this.after(/\p{White_Space}*/uy, from);
  }

  afterWord(from: number): number {
    return this.after(/\P{White_Space}*/uy, from);
  }

  /** The end of `wanted`, if the text goes on with it. */
  afterText(wanted: string, from: number, ignoresCase = false): number | undefined {
    this.spend(wanted.length);
    if (this.text.startsWith(wanted, from)) return from + wanted.length;
    if (!ignoresCase) return undefined;
    let end = from;
    for (const character of wanted) {
      const code = this.text.codePointAt(end);
      const found = code === undefined ? '' : String.fromCodePoint(code);
      if (found.toLowerCase() !== character.toLowerCase()) return undefined;
      this.spend();
      end += found.length;
    }
    return end;
  }

  indexOf(wanted: string, from: number): number | undefined {
    const found = this.text.indexOf(wanted, from);
    this.spend((found < 0 ? this.text.length : found) - from + wanted.length);
    return found < 0 ? undefined : found;
  }

  private after(run: RegExp, from: number): number {
    run.lastIndex = from;
    run.test(this.text);
    this.spend(run.lastIndex - from);
    return run.lastIndex;
  }
}
