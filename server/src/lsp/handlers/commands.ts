import { dirname, join } from 'node:path';
import {
  ErrorCodes,
  MessageType,
  Position,
  ResponseError,
  type Command,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { DIALECT_SETTINGS } from '../../core/diagnostics/dialect';
import { applyEdits } from '../../core/text/span';
import type { Analysis } from '../../workspace/analysis';
import { Refusal } from '../../workspace/features/refusal';
import { nearestFirst, trials, type FileTrial } from '../../workspace/features/trials';
import { languageNamed, PROJECT_FILE } from '../../workspace/file-types';
import { writeText } from '../../workspace/files/disk';
import { editsToSetDialect } from '../../workspace/settings/project-file';
import {
  CLIENT_TRY_COMMAND,
  COMMANDS,
  REQUESTS,
  type AtPosition,
  type DialectStatus,
  type RunTrialArgument,
  type SetDialectArgument,
  type TrialAnswer,
  type TrialOffer,
  type TryArgument,
} from '../extensions';
import type { Session } from '../session';

const offsetOf = ({ document }: Analysis, position?: Position): number =>
  position ? document.lines.offsetAt(position) : 0;

/** Undefined when the trial needs input and the client has no way to ask for it. */
export function tryCommand(session: Session, { title, prompt, span, unit }: FileTrial): Command | undefined {
  const { uri, range } = session.location({ document: unit.document, span });
  if ((session.client.experimental as { quintetTry?: boolean } | undefined)?.quintetTry) {
    return {
      title,
      command: CLIENT_TRY_COMMAND,
      arguments: [{ uri, position: range.start, prompt } satisfies TryArgument],
    };
  }
  const argument: RunTrialArgument = { uri, position: range.start, show: true };
  return prompt ? undefined : { title, command: COMMANDS.runTrial, arguments: [argument] };
}

function openAnalysis(session: Session, uri: unknown): Analysis {
  const analysis = typeof uri === 'string' ? session.analysisOf(uri) : undefined;
  if (!analysis)
    throw new ResponseError(ErrorCodes.InvalidParams, 'The command needs the `uri` of an open document.');
  return analysis;
}

function runTrial(session: Session, { uri, position, input, show }: Partial<RunTrialArgument>): TrialAnswer {
  const analysis = openAnalysis(session, uri);
  const [trial] = nearestFirst(
    trials(analysis),
    offsetOf(analysis, Position.is(position) ? position : undefined),
  );
  if (!trial) throw new Refusal('This file has no Nuru route, Malachi pattern or req command to try.');
  const { succeeded, report, copy } = trial.run(String(input ?? ''));
  if (show) session.showMessage(MessageType.Info, report);
  return { succeeded, report, copy };
}

async function setDialect(
  session: Session,
  { uri, language = '', dialect }: Partial<SetDialectArgument>,
): Promise<null> {
  const { document, surroundings } = openAnalysis(session, uri);
  if (!languageNamed(language) || !dialect || !DIALECT_SETTINGS.includes(dialect)) {
    throw new ResponseError(ErrorCodes.InvalidParams, 'The command needs a `language` id and a `dialect`.');
  }
  if (!document.path)
    throw new Refusal(`Save the file first: the dialect is set in the nearest ${PROJECT_FILE}.`);
  const { workspace } = session;
  const path =
    surroundings.projectFile?.path ??
    join(workspace.rootOf(document.path) ?? dirname(document.path), PROJECT_FILE);
  workspace.refresh([path]);
  const file = workspace.read(path);
  const buffer = session.buffers.get(path)?.document;
  const text = buffer?.text ?? file.text ?? '';
  const edits = file.problem === 'unreadable' ? undefined : editsToSetDialect(text, language, dialect);
  if (!edits) throw new Refusal(`${path} has a mistake or cannot be read. Mend it first.`);

  if (buffer) return applyEdit(session, session.workspaceEdit(new Map([[buffer, edits]])));
  writeText(path, applyEdits(text, edits), workspace.readDisk(path).encoding);
  workspace.refresh([path]);
  return null;
}

async function applyEdit(session: Session, edit: WorkspaceEdit): Promise<null> {
  await session.connection.workspace.applyEdit(edit);
  return null;
}

function dialectStatus(analysis: Analysis, { position }: AtPosition): DialectStatus | undefined {
  const unit = analysis.unitsAt(offsetOf(analysis, position))[0] ?? analysis.units[0];
  if (!unit) return undefined;
  const { language, setting } = unit;
  const { dialect, reason } = unit.dialect;
  return {
    language: language.id,
    title: language.title,
    setting,
    dialect: dialect === 'likelyClassic' ? 'unknown' : dialect,
    reason,
  };
}

function trialOffers(analysis: Analysis, { position }: AtPosition): TrialOffer[] {
  return nearestFirst(trials(analysis), offsetOf(analysis, position)).map(({ span, title, prompt }) => ({
    range: analysis.document.lines.rangeOf(span),
    title,
    prompt,
  }));
}

export function handleCommands(session: Session): void {
  const { connection } = session;
  connection.onRequest(REQUESTS.dialect, session.inFile(dialectStatus));
  connection.onRequest(REQUESTS.trials, session.inFile(trialOffers));

  connection.onCodeLens(
    session.inFile((analysis) =>
      trials(analysis).flatMap((trial) => {
        const command = tryCommand(session, trial);
        return command ? [{ range: analysis.document.lines.rangeOf(trial.span), command }] : [];
      }),
    ),
  );

  connection.onExecuteCommand(
    session.guard(({ command, arguments: given }): unknown => {
      const argument = Object(given?.[0]) as object;
      if (command === COMMANDS.runTrial) return runTrial(session, argument);
      if (command === COMMANDS.setDialect) return setDialect(session, argument);
      if (command === COMMANDS.applyEdit) return applyEdit(session, argument);
      throw new ResponseError(ErrorCodes.InvalidParams, `Quintet has no command ${command}.`);
    }),
  );
}
