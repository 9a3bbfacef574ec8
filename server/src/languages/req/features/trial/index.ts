import { levelIn } from '../../../../core/diagnostics/severity';
import type { Trial, TrialArguments, TrialResult, TrialTarget } from '../../../../core/features/trial';
import { memoize } from '../../../../core/memoize';
import { shift } from '../../../../core/text/span';
import { commandAt, commandsIn, type Unit } from '../../model';
import { clauseWord } from '../../reading/quoting';
import { fillHoles } from '../../reading/holes';
import { holdsRequest } from '../../reading/invocation';
import { mayHideClauses, meantRequest, requestIn, type Request } from '../../reading/request';
import { checkCommand } from '../../rules';
import type { Command } from '../../syntax';
import { VERBS } from '../../vocabulary/verbs';
import { curlCommand } from './curl';
import { planOf } from './plan';
import { describePlan, sentHeaders } from './report';

function readArguments(words: readonly string[]): TrialArguments | undefined {
  const [first, ...rest] = words;
  if (first === undefined) return undefined;
  // One word is a file, or a whole command with its own quotes.
  if (rest.length === 0)
    return {
      subject: /^(?:\S+$|req\s)/.test(first) && !VERBS.has(first) ? first : `req ${first}`,
      input: '',
    };
  return {
    subject: ['req', ...(first === 'req' ? rest : words).map((word) => clauseWord(word) || "''")].join(' '),
    input: '',
  };
}

const sendsRequest = memoize((command: Command): boolean => {
  const { verb, target, invocation } = meantRequest(command);
  return (
    holdsRequest(invocation) &&
    target !== undefined &&
    VERBS.get(verb?.text ?? '')?.defaultMethod !== undefined
  );
});

function targets(unit: Unit): TrialTarget[] {
  return [...commandsIn(unit)]
    .filter(({ command }) => sendsRequest(command))
    .map(({ command, base }) => ({ span: shift(command, base), title: 'Preview request' }));
}

const failure = (error: string): TrialResult => ({ succeeded: false, report: error, data: { error } });

/** An expansion that stands for more than a value, such as a whole item, hides a part of the request. */
function isIncomplete(request: Request): boolean {
  const entries = request.clauses.flatMap((clause) => clause.entries);
  return (
    mayHideClauses(request) ||
    entries.some(
      ({ term, name, pairs }) => !term || (term.divider && !name) || pairs.some(({ key }) => !key),
    ) ||
    request.clauses.some(
      ({ key, value }) => value.hasHole && ['under', 'insecure', 'timeout'].includes(key.text),
    )
  );
}

function run(unit: Unit, offset: number): TrialResult {
  const command = commandAt(unit, offset)?.command;
  if (!command) return failure('There is no req command here.');
  const asSpecified = unit.dialect.dialect === 'classic';
  const dialect = { ...unit.dialect, dialect: asSpecified ? 'classic' : 'current' } as const;
  const findings = checkCommand(command).map((finding) => ({
    ...finding,
    level: levelIn(finding.severity ?? finding.rule.severity, dialect),
  }));
  const refusal = findings.find(({ level }) => level === 'error');
  const request = requestIn(dialect, command);
  if (refusal || !request.target)
    return failure(`Nothing would be sent. ${refusal?.message ?? 'The command has no URL.'}`);

  const { expansions } = request.invocation.glued;
  const plan = planOf(request, request.target, asSpecified);
  const curl = curlCommand(plan, expansions);
  const notes = findings.filter(({ level }) => level !== 'off').map(({ message }) => message);
  if (isIncomplete(request)) notes.push('An expansion may add to this request in ways that are not shown.');
  const data: unknown = JSON.parse(
    JSON.stringify({ ...plan, headers: sentHeaders(plan), notes, curl }, (_key, value: unknown) =>
      typeof value === 'string' ? fillHoles(value, expansions) : value,
    ),
  );
  const report = [
    fillHoles(describePlan(plan), expansions),
    notes.map((note) => `Note: ${note}`).join('\n'),
    curl,
  ];
  return {
    succeeded: true,
    report: report.filter(Boolean).join('\n\n'),
    data,
    copy: { label: 'Copy as curl', text: curl },
  };
}

export const trial: Trial<Unit> = {
  usage: {
    arguments: 'WORDS...',
    example: `send https://example.com/notes with='{"text":"hi"}'`,
    summary: 'Show the request that a command would send, and the same for curl. Nothing is sent.',
  },
  readArguments,
  targets,
  run,
};
