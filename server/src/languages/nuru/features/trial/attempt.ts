import { quote } from '../../../../core/text/wording';
import type { OptionPart, Part, Value } from '../../facts';
import { printValue, spellingOf, spellingsOf } from '../../reading/parts';

export type Bound = string | readonly string[] | boolean | null;

/** One way to reach a route: by its own words or by an alias. */
export interface Candidate {
  /** Its group's prefix leads as literals. */
  readonly parts: readonly Part[];
  readonly score: number;
  /** Whether the route fails without this flag. */
  requiresFlag(flag: OptionPart): boolean;
  /** Why the text is no value of the parameter's type, if it is none. */
  misfit(value: Value, text: string): string | undefined;
}

/** A flag has no value, and goes by its own name. */
const keyOf = (part: { value?: Value; long?: string; short?: string }): string =>
  part.value?.name ?? part.long ?? part.short ?? '';

/** How a command line fared against one candidate. */
export class Attempt {
  readonly values = new Map<string, Bound>();
  /** Why the route does not match. */
  mismatch: string | undefined;
  /** A value did not convert, which ends the run: no other route is tried. */
  failure: string | undefined;
  /** The options that it did without. */
  omitted = 0;
  /** Arguments that it has no place for, and matches in spite of. */
  ignored: readonly string[] = [];
  private readonly spellings: ReadonlySet<string>;

  constructor(readonly candidate: Candidate) {
    this.spellings = new Set(this.options.flatMap(spellingsOf));
    // Values are shown in the order of the pattern, not in that of matching.
    for (const part of candidate.parts) {
      if (part.kind === 'option' || part.kind === 'parameter') this.values.set(keyOf(part), null);
    }
  }

  get options(): OptionPart[] {
    return this.candidate.parts.filter((part) => part.kind === 'option');
  }

  /** Only what the route declares is an option. Anything else with a dash is an ordinary value. */
  isOption(argument: string): boolean {
    return this.spellings.has(argument);
  }

  /** The first reason stands. */
  refuse(reason: string): void {
    this.mismatch ??= reason;
  }

  bind(value: Value, bound: string | readonly string[] | null): void {
    this.values.set(value.name, bound);
    if (this.mismatch !== undefined) return;
    for (const text of [bound ?? []].flat()) this.failure ??= this.candidate.misfit(value, text);
  }

  bindFlag(flag: OptionPart, isGiven: boolean): void {
    this.values.set(keyOf(flag), isGiven);
    if (!isGiven && this.candidate.requiresFlag(flag)) {
      this.refuse(
        `${quote(spellingOf(flag))} is missing, and a flag that the handler does not take is required`,
      );
    }
  }

  /** `text` is undefined when the option, or only its value, is not given. */
  bindOption(option: OptionPart, value: Value, isGiven: boolean, text: string | undefined): void {
    const label = quote(spellingOf(option));
    if (!isGiven && !option.isOptional) this.refuse(`the option ${label} is missing`);
    if (isGiven && text === undefined && !value.isOptional) this.refuse(`${label} needs a value`);
    this.bind(value, text ?? null);
  }

  /** Matches a word, the separator or a single parameter against its argument. */
  take(part: Exclude<Part, OptionPart>, argument: string | undefined): void {
    if (part.kind === 'parameter') {
      if (argument === undefined && !part.value.isOptional)
        this.refuse(`${quote(printValue(part.value))} is missing`);
      this.bind(part.value, argument ?? null);
      return;
    }
    const expected = part.kind === 'literal' ? part.text : '--';
    if (argument === undefined) this.refuse(`${quote(expected)} is missing`);
    else if (argument !== expected) this.refuse(`it expects ${quote(expected)}, not ${quote(argument)}`);
  }

  refuseSurplus(argument: string | undefined): void {
    if (argument !== undefined) this.refuse(`it has no place for ${quote(argument)}`);
  }
}

/** How one dialect picks a route. */
export interface Matcher {
  readonly dialect: 'classic' | 'current';
  /** The argument overrides a setting, so no route sees it. */
  isConfiguration(argument: string): boolean;
  score(parts: readonly Part[]): number;
  attempt(candidate: Candidate, commandLine: readonly string[]): Attempt;
  /** Sorts the better attempt first. Ties go to the route that was registered first. */
  compare(a: Attempt, b: Attempt): number;
}
