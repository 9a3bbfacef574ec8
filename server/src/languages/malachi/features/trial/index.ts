import { levelIn } from '../../../../core/diagnostics/severity';
import type { Trial, TrialResult } from '../../../../core/features/trial';
import { cover, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { behaviourIn } from '../../dialect';
import type { MalachiUnit } from '../../model';
import { diagnose } from '../../rules';
import { isList, type Capture, type Literal } from '../../syntax';
import { Matcher, segmentsRead, type Binding, type Outcome } from './matcher';
import { GaveUp } from './message';

const NO_MATCH = { captures: null, rest: null };

export const trial: Trial<MalachiUnit> = {
  prompt: 'A message to match against the command',
  usage: {
    arguments: 'PATTERN INPUT',
    example: `'!roll <dice+>' '!roll d6 d20'`,
    summary: 'Show what a Malachi command captures from a message',
  },
  readArguments: ([subject, input, ...extra]) =>
    subject === undefined || input === undefined || extra.length > 0 ? undefined : { subject, input },
  targets: ({ model: { segments } }) => [
    { span: cover(segments[0] ?? span(0), segments.at(-1) ?? span(0)), title: 'Try a message' },
  ],
  run(unit, _offset, input) {
    const error = diagnose(unit).find(
      ({ severity, rule }) => levelIn(severity ?? rule.severity, unit.dialect) === 'error',
    );
    if (error) return noAnswer(`the command has an Error: ${error.message}`);
    const behaviour = behaviourIn(unit.dialect.dialect);
    const segments = segmentsRead(unit.model, behaviour);
    if (segments.length === 0)
      return { succeeded: false, report: 'No match: an empty command matches nothing.', data: NO_MATCH };
    try {
      return present(new Matcher(segments, input, behaviour).match(), input);
    } catch (thrown) {
      if (thrown instanceof GaveUp) return noAnswer(`${thrown.message}.`);
      throw thrown;
    }
  },
};

const noAnswer = (error: string): TrialResult => ({
  succeeded: false,
  report: `No answer: ${error}`,
  data: { ...NO_MATCH, error },
});

function present({ bindings, end, stoppedAt }: Outcome, input: string): TrialResult {
  const captures = capturesFrom(bindings);
  const rest = input.slice(end);
  const lines = [...captures].map(([name, value]) => `  ${name} = ${JSON.stringify(value)}`);
  if (stoppedAt) {
    const place = rest.trim() === '' ? 'the end of the message' : quote(rest.trimStart());
    const verdict = `No match: expected ${expectation(stoppedAt)} at ${place}.`;
    const report = [verdict, ...(lines.length > 0 ? ['Captured until then:'] : []), ...lines].join('\n');
    return { succeeded: false, report, data: NO_MATCH };
  }
  const report = ['Match.', ...lines, `Rest: ${JSON.stringify(rest)}`].join('\n');
  const byName = [...captures].sort(([a], [b]) => (a < b ? -1 : 1));
  return { succeeded: true, report, data: { captures: Object.fromEntries(byName), rest } };
}

/** A capture without a value is absent, and of two with one name the later wins. */
function capturesFrom(bindings: readonly Binding[]): Map<string, string | readonly string[]> {
  const captures = new Map<string, string | readonly string[]>();
  for (const { capture, values } of bindings) {
    const [first] = values;
    if (first !== undefined) captures.set(capture.name?.text ?? '', isList(capture) ? values : first);
  }
  return captures;
}

const expectation = (wanted: Literal | Capture): string =>
  wanted.kind === 'literal' ? quote(wanted.value) : `a value for ${quote(wanted.text)}`;
