import type { OptionPart, Part, Value } from '../../facts';
import { spellingsOf } from '../../reading/parts';
import { classicScore } from '../../reading/scores';
import { Attempt, type Candidate, type Matcher } from './attempt';

/** A one-letter name also matches a group of letters, as `-v` does `-xvf`. */
function isSpelling(option: OptionPart, argument: string): boolean {
  const isGrouped = option.short?.length === 1 && /^-[^-]/.test(argument) && argument.includes(option.short);
  return isGrouped || spellingsOf(option).includes(argument);
}

/** Walks a route's parts, each taking its arguments out of those that are left. */
class Walk {
  private readonly left: string[];
  private isPastSeparator = false;

  constructor(
    private readonly attempt: Attempt,
    commandLine: readonly string[],
  ) {
    this.left = [...commandLine];
  }

  run(): void {
    const { parts } = this.attempt.candidate;
    const isRepeated = (part: Part): boolean => part.kind === 'option' && part.isRepeated;
    for (const part of [...parts.filter(isRepeated), ...parts.filter((other) => !isRepeated(other))]) {
      if (part.kind === 'option') this.takeOption(part);
      else if (part.kind === 'parameter' && part.value.isCatchAll) this.takeRest(part.value);
      else this.takePositional(part);
    }
    const hasCatchAll = parts.some((part) => part.kind === 'parameter' && part.value.isCatchAll);
    if (hasCatchAll) this.attempt.ignored = this.left;
    else this.attempt.refuseSurplus(this.left[0]);
  }

  private isOption(argument: string): boolean {
    return !this.isPastSeparator && this.attempt.options.some((option) => isSpelling(option, argument));
  }

  /** The index of the option's next occurrence, or -1. What follows a declared `--` is never an option. */
  private find(option: OptionPart): number {
    const hasSeparator = this.attempt.candidate.parts.some(({ kind }) => kind === 'separator');
    const separator = hasSeparator ? this.left.indexOf('--') : -1;
    const index = this.left.findIndex((argument) => isSpelling(option, argument));
    return separator >= 0 && index > separator ? -1 : index;
  }

  /** Takes the option at an index, and gives the argument after it if that can be its value. */
  private takeAt(index: number, isValue: (argument: string) => boolean): string | undefined {
    const next = this.left[index + 1];
    return this.left.splice(index, next !== undefined && isValue(next) ? 2 : 1)[1];
  }

  private takeOption(option: OptionPart): void {
    const { value } = option;
    if (value && option.isRepeated) {
      this.takeRepeated(option, value);
      return;
    }
    const index = this.find(option);
    const text =
      index < 0 ? undefined : this.takeAt(index, (next) => value !== undefined && !this.isOption(next));
    if (index < 0) this.attempt.omitted++;
    if (value) this.attempt.bindOption(option, value, index >= 0, text);
    else this.attempt.bindFlag(option, index >= 0);
  }

  private takeRepeated(option: OptionPart, value: Value): void {
    const texts: string[] = [];
    for (let index = this.find(option); index >= 0; index = this.find(option)) {
      const text = this.takeAt(index, (next) => !next.startsWith('-'));
      if (text !== undefined) texts.push(text);
    }
    if (texts.length === 0) this.attempt.omitted++;
    this.attempt.bind(value, texts);
  }

  private takeRest(value: Value): void {
    const firstOption = this.left.findIndex((argument) => this.isOption(argument));
    this.attempt.bind(value, this.left.splice(0, firstOption < 0 ? this.left.length : firstOption));
  }

  private takePositional(part: Exclude<Part, OptionPart>): void {
    const [next] = this.left;
    this.attempt.take(part, next === undefined || this.isOption(next) ? undefined : this.left.shift());
    this.isPastSeparator ||= part.kind === 'separator';
  }
}

function attempt(candidate: Candidate, commandLine: readonly string[]): Attempt {
  const attempt = new Attempt(candidate);
  new Walk(attempt, commandLine).run();
  // Values are converted only for the route that wins.
  if (attempt.mismatch !== undefined) attempt.failure = undefined;
  return attempt;
}

export const classicMatcher: Matcher = {
  dialect: 'classic',
  isConfiguration: (argument) => argument.startsWith('--') && argument.includes(':'),
  score: classicScore,
  attempt,
  compare: (a, b) => a.omitted - b.omitted || b.candidate.score - a.candidate.score,
};
