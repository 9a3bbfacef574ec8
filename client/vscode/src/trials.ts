import { commands, env, window, type Disposable } from 'vscode';
import { CLIENT_TRY_COMMAND, COMMANDS, REQUESTS } from '../../../server/src/lsp/extensions';
import type { TrialAnswer, TrialOffer, TryArgument } from '../../../server/src/lsp/extensions';
import { ReportView } from './report-view';
import type { Server } from './server';

async function trialAtCursor(server: Server): Promise<TryArgument | undefined> {
  const editor = window.activeTextEditor;
  if (!editor) return undefined;
  const [nearest] =
    (await server.ask<TrialOffer[]>(REQUESTS.trials, editor.document, editor.selection.active)) ?? [];
  return (
    nearest && { uri: editor.document.uri.toString(), position: nearest.range.start, prompt: nearest.prompt }
  );
}

async function offerCopy({ label, text }: NonNullable<TrialAnswer['copy']>): Promise<void> {
  if (await window.showInformationMessage('This is a preview; nothing was run.', label)) {
    await env.clipboard.writeText(text);
  }
}

/** A code lens or action names what to try; from the command palette it is whatever is nearest the cursor. */
export function offerTrials(server: Server): Disposable[] {
  const lastInputs = new Map<string, string>();
  const reports = new ReportView();

  async function runTrial({ uri, position, prompt }: TryArgument): Promise<void> {
    const input = prompt ? await window.showInputBox({ prompt, value: lastInputs.get(uri) }) : '';
    if (input === undefined) return;
    if (prompt) lastInputs.set(uri, input);
    const answer = await commands.executeCommand<TrialAnswer | null>(COMMANDS.runTrial, {
      uri,
      position,
      input,
    });
    if (!answer) return explainTrials();
    await reports.show(answer.report);
    if (answer.copy) void offerCopy(answer.copy);
  }

  return [
    commands.registerCommand(CLIENT_TRY_COMMAND, async (named?: TryArgument) => {
      const trial = named ?? (await trialAtCursor(server));
      return trial ? runTrial(trial) : explainTrials();
    }),
    reports,
  ];
}

function explainTrials(): void {
  void window.showInformationMessage('There is no Nuru route, Malachi pattern or req command here to try.');
}
