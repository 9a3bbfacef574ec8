import type { Trial, TrialTarget } from '../../../../core/features/trial';
import { cover } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { routeAt, routesOf, type Unit } from '../../model';
import { joinCommandLine, splitCommandLine } from './command-line';
import { outcomeOf, type Outcome } from './outcome';

/** A command line is tried against a whole app, so the lines of a file make one target together. */
function targets(unit: Unit): TrialTarget[] {
  const routes = routesOf(unit);
  const [first, last] = [routes[0], routes.at(-1)];
  return first && last ? [{ span: cover(first, last), title: 'Try a command line' }] : [];
}

function verdict({ result, route, values, explanation }: Outcome): string[] {
  if (result === 'no match') return ['No route matches.'];
  if (result === 'built in') return [explanation ?? ''];
  if (result === 'invalid value') {
    return [`Stops at: ${route}`, `  ${explanation}. The app reports that and tries no other route.`];
  }
  return [
    `Matches: ${route}`,
    ...Object.entries(values).map(([name, value]) => `  ${name} = ${JSON.stringify(value)}`),
  ];
}

function report(outcome: Outcome): string {
  const { configuration, ignored, others, route, matching } = outcome;
  const note = (label: string, words: readonly string[]): string[] =>
    words.length > 0 ? [`${label}: ${words.map(quote).join(', ')}`] : [];
  const losers = others.map((other) => `  ${other.route}\n    ${other.reason}`);
  const paragraphs = [
    verdict(outcome),
    [
      ...note('Read as configuration, so no route sees it', configuration),
      ...note('Ignored as surplus', ignored),
    ],
    losers.length > 0 ? [route ? 'Other routes:' : 'Nearest routes:', ...losers] : [],
    [`Matched by the rules of the ${matching} dialect.`],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

export const trial: Trial<Unit> = {
  prompt: "Command line, without the program's name",
  usage: {
    arguments: 'PATTERN-or-FILE ARGS...',
    example: "'deploy {env} --force' deploy staging --force",
    summary: 'Show which route takes a command line, and with which values',
  },
  readArguments: ([subject, ...commandLine]) =>
    subject === undefined ? undefined : { subject, input: joinCommandLine(commandLine) },
  targets,
  run(unit, offset, input) {
    const route = routeAt(unit, offset);
    if (!route) return { succeeded: false, report: 'There is no route here.', data: null };
    const outcome = outcomeOf(route, splitCommandLine(input));
    const succeeded = outcome.result === 'matched' || outcome.result === 'built in';
    return { succeeded, report: report(outcome), data: outcome };
  },
};
