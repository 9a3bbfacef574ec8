import type { OptionPart } from '../../facts';
import { spellingsOf } from '../../reading/parts';
import { currentScore } from '../../reading/scores';
import { Attempt, type Candidate, type Matcher } from './attempt';

const HELP_FLAGS = ['--help', '-h'];
const OVERRIDABLE_FLAGS = [...HELP_FLAGS, '--version', '--capabilities'];
const BUILTIN_FLAGS = [...OVERRIDABLE_FLAGS, '--search', '-s'];

export const isBuiltinFlag = ([only = '', ...rest]: readonly string[]): boolean =>
  rest.length === 0 && BUILTIN_FLAGS.includes(only);

const literalsOf = ({ parts }: Candidate): string[] =>
  parts.flatMap((part) => (part.kind === 'literal' ? [part.text] : []));

/** Some leading words of a route, followed by nothing but a help flag. */
export function asksForHelp(words: readonly string[], commandLine: readonly string[]): boolean {
  const [flag = '', ...rest] = commandLine.slice(words.length);
  const hasWords = words.length > 0 && words.every((word, index) => commandLine[index] === word);
  return hasWords && rest.length === 0 && HELP_FLAGS.includes(flag);
}

export const showsOwnHelp = (candidate: Candidate, commandLine: readonly string[]): boolean =>
  asksForHelp(literalsOf(candidate), commandLine);

function declinesBuiltinFlag(candidate: Candidate, commandLine: readonly string[]): boolean {
  const [only, ...rest] = candidate.parts;
  const spelling =
    only?.kind === 'option' && !only.value && rest.length === 0 ? spellingsOf(only).join() : '';
  return (
    isBuiltinFlag(commandLine) && literalsOf(candidate).length === 0 && !OVERRIDABLE_FLAGS.includes(spelling)
  );
}

/** Binds one option from the arguments before `--`, and notes in `used` which of them it took. */
function takeOption(
  attempt: Attempt,
  option: OptionPart,
  searched: readonly string[],
  used: Set<number>,
): void {
  const spellings = spellingsOf(option);
  const texts: string[] = [];
  let isGiven = false;
  for (const [index, argument] of searched.entries()) {
    const joined = option.value && spellings.find((spelling) => argument.startsWith(`${spelling}=`));
    if ((!joined && !spellings.includes(argument)) || (isGiven && !option.isRepeated)) continue;
    isGiven = true;
    used.add(index);
    const next = searched[index + 1];
    if (joined) texts.push(argument.slice(joined.length + 1));
    else if (option.value && next !== undefined && !attempt.isOption(next)) {
      texts.push(next);
      used.add(index + 1);
    }
  }
  if (!option.value) attempt.bindFlag(option, isGiven);
  else if (option.isRepeated) attempt.bind(option.value, texts);
  else attempt.bindOption(option, option.value, isGiven, texts[0]);
}

function takePositionals(attempt: Attempt, positionals: readonly string[]): void {
  let next = 0;
  let takesSurplus = attempt.options.length > 0;
  for (const part of attempt.candidate.parts) {
    if (part.kind === 'option') continue;
    if (part.kind === 'parameter') takesSurplus ||= part.value.isOptional || part.value.isCatchAll;
    if (part.kind === 'parameter' && part.value.isCatchAll) attempt.bind(part.value, positionals.slice(next));
    else attempt.take(part, positionals[next++]);
  }
  if (!takesSurplus) attempt.refuseSurplus(positionals[next]);
  else if (!attempt.candidate.parts.some((part) => part.kind === 'parameter' && part.value.isCatchAll)) {
    attempt.ignored = positionals.slice(next);
  }
}

const fewestArguments = ({ parts }: Candidate): number =>
  parts.filter((part) =>
    part.kind === 'parameter' ? !part.value.isOptional && !part.value.isCatchAll : part.kind !== 'option',
  ).length;

function attempt(candidate: Candidate, commandLine: readonly string[]): Attempt {
  const attempt = new Attempt(candidate);
  if (declinesBuiltinFlag(candidate, commandLine))
    attempt.refuse('a route without words leaves this flag to Nuru');
  const separator = commandLine.indexOf('--');
  const used = new Set<number>();
  const searched = separator < 0 ? commandLine : commandLine.slice(0, separator);
  for (const option of attempt.options) takeOption(attempt, option, searched, used);
  // Options are converted before any word is compared, so a bad value ends the run even from another route.
  const earlyFailure = commandLine.length >= fewestArguments(candidate) ? attempt.failure : undefined;
  const optionMismatch = attempt.mismatch;
  attempt.mismatch = undefined;

  if (!candidate.parts.some(({ kind }) => kind === 'separator')) used.add(separator);
  takePositionals(
    attempt,
    commandLine.filter((_, index) => !used.has(index)),
  );
  // A wrong word explains more than a missing option does.
  attempt.mismatch ??= optionMismatch;
  if (attempt.mismatch !== undefined) attempt.failure = earlyFailure;
  return attempt;
}

export const currentMatcher: Matcher = {
  dialect: 'current',
  isConfiguration: (argument) => /^(--[^=:]+|\/\p{L}[^=:]*)[=:]/u.test(argument),
  score: currentScore,
  attempt,
  compare: (a, b) => b.candidate.score - a.candidate.score,
};
