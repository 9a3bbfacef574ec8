import { span, type Span } from '../../../../core/text/span';
import { count, quote } from '../../../../core/text/wording';
import type { Flaw } from './flaw';

/** Judges the regex at a span of the program, in which a backslash takes the meaning from `delimiter`. */
type RegexJudge = (pattern: Span, delimiter: string) => Flaw | undefined;

const COMMANDS = 'It knows `s`, `y`, `d`, `p`, `q`, `a`, `i` and `c`.';

const MISSING_FEATURES: readonly [characters: string, message: string][] = [
  ['!', "has no `!`. To keep only the matching lines, write `sed -n '/pattern/p'`."],
  ['{}', 'has no `{ }` groups. Repeat the address before each command.'],
  ['~+', 'has no steps or offsets in addresses. Use line numbers, `$` or `/pattern/`.'],
  ['hHgGx', 'has no hold space. Use `awk` to remember lines.'],
  [':btT', 'has no labels or branches. Use `awk`.'],
  ['nNDP', 'works on one line at a time. Use `awk` to join or skip lines.'],
];

class SedReader {
  private offset = 0;

  constructor(
    private readonly text: string,
    private readonly judgeRegex: RegexJudge,
  ) {}

  firstFlaw(): Flaw | undefined {
    for (this.take(/[;\s]*/y); this.offset < this.text.length; this.take(/[;\s]*/y)) {
      const start = this.offset;
      const flaw = this.addresses() ?? this.command(start);
      if (flaw) return flaw;
    }
    return undefined;
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    const taken = pattern.exec(this.text)?.[0] ?? '';
    this.offset += taken.length;
    return taken;
  }

  private takeCharacter(): string {
    return this.take(/./suy);
  }

  /** Moves past the next unescaped delimiter, and gives what stands before it. */
  private takeUpTo(delimiter: string): Span | undefined {
    const start = this.offset;
    for (let character = this.takeCharacter(); character; character = this.takeCharacter()) {
      if (character === '\\') this.takeCharacter();
      else if (character === delimiter) return span(start, this.offset - delimiter.length);
    }
    return undefined;
  }

  private since(start: number): Span {
    return span(start, this.offset);
  }

  private addresses(): Flaw | undefined {
    do {
      const start = this.offset;
      const address = this.take(/\d+|[$/]/y);
      if (address === '') return undefined;
      if (address !== '/') continue;
      const pattern = this.takeUpTo('/');
      if (!pattern)
        return { span: this.since(start), message: 'This address needs a closing `/` and a command.' };
      const flaw = this.judgeRegex(pattern, '/');
      if (flaw) return flaw;
    } while (this.take(/,\s*/y));
    return undefined;
  }

  private command(addressStart: number): Flaw | undefined {
    this.take(/\s*/y);
    const start = this.offset;
    const letter = this.takeCharacter();
    if (letter === '' || letter === ';') {
      const message = 'This address needs a command after it, such as `p` to print or `d` to delete.';
      return { span: span(addressStart, start), message };
    }
    if (letter === 's' || letter === 'y') return this.replacement(letter, start);
    if ('aic'.includes(letter)) this.offset = this.text.length;
    if ('aicdpq'.includes(letter)) return undefined;
    const missing = MISSING_FEATURES.find(([characters]) => characters.includes(letter))?.[1];
    const message = `kaish's \`sed\` ${missing ?? `has no command ${quote(letter)}. ${COMMANDS}`}`;
    return { span: this.since(start), message };
  }

  private replacement(letter: 's' | 'y', start: number): Flaw | undefined {
    const delimiter = this.takeCharacter();
    const from = this.takeUpTo(delimiter);
    const to = this.takeUpTo(delimiter);
    if (!from || !to) {
      const shape = [letter, 'old', 'new', ''].join(delimiter || '/');
      return {
        span: this.since(start),
        message: `This ${quote(letter)} command is not closed. Write it as ${quote(shape)}.`,
        replacement: from && this.text.slice(start) + delimiter,
      };
    }
    if (letter === 's') return this.judgeRegex(from, delimiter) ?? this.substitutionFlags(delimiter);
    const lengthOf = (part: Span): number =>
      Array.from(
        this.text
          .slice(part.start, part.end)
          .replace(/\\(.)/gsu, (pair, next) => (next === delimiter ? next : pair)),
      ).length;
    if (lengthOf(from) === lengthOf(to)) return undefined;
    const lengths = `${count(lengthOf(from), 'character')} and the second ${lengthOf(to)}`;
    return {
      span: span(from.start, to.end),
      message: `\`y\` swaps characters one for one, but the first list has ${lengths}. Make them equally long.`,
    };
  }

  private substitutionFlags(delimiter: string): Flaw | undefined {
    const start = this.offset;
    const flags = this.take(/[giImMp\d]*/y);
    const unknown = this.take(/[^; \t\n]/uy);
    if (unknown) {
      const advice = this.take(/[^; \t\n]*/y)
        .concat(unknown)
        .includes(delimiter)
        ? `If the text holds ${quote(delimiter)}, escape it or choose another delimiter.`
        : 'It takes `g`, `i`, `m`, `p` and a number.';
      const message = `${quote(unknown)} is no flag of the \`s\` command. ${advice}`;
      return { span: this.since(start + flags.length), message };
    }
    if (!/^0+$/.test(flags.replace(/\D/g, ''))) return undefined;
    return {
      span: this.since(start),
      message: 'Matches are counted from 1, so there is no match 0 to replace.',
    };
  }
}

export function findSedFlaw(program: string, judgeRegex: RegexJudge): Flaw | undefined {
  if (/[^;\s]/.test(program)) return new SedReader(program.trimEnd(), judgeRegex).firstFlaw();
  return {
    span: span(0, program.length),
    message: `This \`sed\` program is empty. Write one such as \`s/old/new/\`.`,
  };
}
