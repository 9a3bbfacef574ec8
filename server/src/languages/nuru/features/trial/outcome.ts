import { nearestName } from '../../../../core/text/suggest';
import { quote } from '../../../../core/text/wording';
import { hasRelease, RELEASES } from '../../dialect/levels';
import type { App, Mount } from '../../facts';
import { isEndpoint, peersOf, registeredRoutes, type Route } from '../../model';
import { mountsOf } from '../../reading/parts';
import { patternError } from '../../rules/pattern';
import { Attempt, type Bound, type Matcher } from './attempt';
import { candidatesOf, type RouteCandidate } from './candidates';
import { classicMatcher } from './classic';
import { asksForHelp, currentMatcher, isBuiltinFlag, showsOwnHelp } from './current';

interface Loser {
  readonly route: string;
  readonly reason: string;
}

/** What the app does with a command line. This is also what `--json` prints. */
export interface Outcome {
  readonly result: 'matched' | 'invalid value' | 'built in' | 'no match';
  readonly matching: Matcher['dialect'];
  readonly route: string | null;
  readonly values: Readonly<Record<string, Bound>>;
  /** For an invalid value or a built-in answer, what happens instead of the handler. */
  readonly explanation: string | null;
  /** Arguments that are taken as configuration before any route sees them. */
  readonly configuration: readonly string[];
  /** Arguments that the winning route has no place for. */
  readonly ignored: readonly string[];
  /** The nearest other routes. */
  readonly others: readonly Loser[];
}

interface Entry {
  readonly candidate: RouteCandidate;
  readonly attempt: Attempt;
}

const MOST_LOSERS = 5;

/** Rises with each word of the route that the command line has, or nearly has. */
function nearness({ candidate, attempt }: Entry, commandLine: readonly string[]): number {
  const words = candidate.parts.flatMap((part) => (part.kind === 'literal' ? [part.text] : []));
  const shared = words.filter((word) => commandLine.includes(word)).length;
  const near = words.filter((word) => !commandLine.includes(word) && nearestName(word, commandLine)).length;
  return shared + near / 2 + (attempt.mismatch === undefined ? words.length + 1 : 0);
}

function whyItLost({ omitted, candidate }: Attempt, winner: Attempt): string {
  if (omitted > winner.omitted) return 'it matches too, but leaves out more of its options';
  if (candidate.score === winner.candidate.score)
    return 'it matches too, with the same score, but comes later';
  return `it matches too, but scores ${candidate.score} against ${winner.candidate.score}`;
}

function losersAmong(
  entries: readonly Entry[],
  winner: Entry | undefined,
  commandLine: readonly string[],
): Loser[] {
  const ranked = entries
    .filter((entry) => entry !== winner)
    .map((entry) => ({ entry, nearness: nearness(entry, commandLine) }))
    .sort((a, b) => b.nearness - a.nearness);
  const hasNearOnes = winner !== undefined || (ranked[0]?.nearness ?? 0) > 0;
  return ranked
    .filter((loser) => loser.nearness > 0 || !hasNearOnes)
    .slice(0, MOST_LOSERS)
    .map(({ entry }) => ({
      route: entry.candidate.title,
      reason: entry.attempt.mismatch ?? whyItLost(entry.attempt, (winner ?? entry).attempt),
    }));
}

const isDecisive = ({ attempt }: Entry): boolean =>
  attempt.mismatch === undefined || attempt.failure !== undefined;

/** What the generated code answers by itself, without reaching a handler. */
function builtinAnswer(
  app: App | undefined,
  entries: readonly Entry[],
  commandLine: readonly string[],
): string | undefined {
  const line = commandLine.join(' ');
  if (app?.hasRepl && (line === '--interactive' || line === '-i')) return 'Nuru starts its interactive mode.';
  const group = entries.find(({ candidate }) => asksForHelp(candidate.prefix, commandLine))?.candidate.prefix;
  if (group) return `Nuru shows the help for the group ${quote(group.join(' '))}.`;
  const first = entries.find((entry) => showsOwnHelp(entry.candidate, commandLine) || isDecisive(entry));
  if (!first) return isBuiltinFlag(commandLine) ? `Nuru answers ${quote(line)} itself.` : undefined;
  const { candidate } = first;
  return showsOwnHelp(candidate, commandLine)
    ? `Nuru shows the help for ${quote(candidate.title)}.`
    : undefined;
}

function resultOf(winner: Entry | undefined, builtin: string | undefined): Outcome['result'] {
  if (!winner) return builtin ? 'built in' : 'no match';
  return winner.attempt.failure ? 'invalid value' : 'matched';
}

function entriesOf(route: Route, mount: Mount, matcher: Matcher, commandLine: readonly string[]): Entry[] {
  const error =
    !isEndpoint(route) && patternError(route, { ...route.unit.dialect, dialect: matcher.dialect });
  return candidatesOf(route, mount, matcher).map((candidate) => {
    if (!error) return { candidate, attempt: matcher.attempt(candidate, commandLine) };
    const attempt = new Attempt(candidate);
    attempt.refuse(`its pattern is invalid. ${error.message}`);
    return { candidate: { ...candidate, title: route.item.text }, attempt };
  });
}

/** Runs a command line against all routes of the app that `target` belongs to. */
export function outcomeOf(target: Route, typed: readonly string[]): Outcome {
  const { dialect } = target.unit;
  const matcher = hasRelease(dialect, RELEASES.sourceGenerator) ? currentMatcher : classicMatcher;
  const commandLine = typed.filter((argument) => !matcher.isConfiguration(argument));
  const app = mountsOf(target)[0]?.app;
  const entries = registeredRoutes(peersOf(target.unit))
    .flatMap((route) => {
      const mount = mountsOf(route).find((candidate) => candidate.app === app);
      return mount ? entriesOf(route, mount, matcher, commandLine) : [];
    })
    .sort((a, b) => matcher.compare(a.attempt, b.attempt));

  const builtin = matcher === currentMatcher ? builtinAnswer(app, entries, commandLine) : undefined;
  const winner = builtin ? undefined : entries.find(isDecisive);
  const result = resultOf(winner, builtin);
  const matched = result === 'matched' ? winner?.attempt : undefined;
  return {
    result,
    matching: matcher.dialect,
    route: winner?.candidate.title ?? null,
    values: Object.fromEntries(matched?.values ?? []),
    explanation: builtin ?? winner?.attempt.failure ?? null,
    configuration: typed.filter((argument) => matcher.isConfiguration(argument)),
    ignored: matched?.ignored ?? [],
    others: builtin ? [] : losersAmong(entries, winner, commandLine),
  };
}
