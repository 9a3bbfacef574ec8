import { commands, workspace, type Disposable, type ExtensionContext } from 'vscode';
import { debounce } from './debounce';
import { showDialect } from './dialect';
import { needsServer } from './documents';
import { colourRegions } from './region-colours';
import { Server } from './server';
import { offerTrials } from './trials';

let server: Server | undefined;

/** A project that uses none of our languages never pays for a server. */
function startOnDemand(server: Server): Disposable[] {
  const check = (): void => {
    if (!server.isStarted && workspace.textDocuments.some(needsServer)) void server.start();
  };
  const checkSoon = debounce(check);
  check();
  return [workspace.onDidOpenTextDocument(checkSoon), workspace.onDidChangeTextDocument(checkSoon)];
}

export function activate(context: ExtensionContext): void {
  server = new Server(context.asAbsolutePath('server/quintet.cjs'));
  context.subscriptions.push(
    commands.registerCommand('quintet.restart', () => server?.restart()),
    ...colourRegions(server),
    ...showDialect(server),
    ...offerTrials(server),
    ...startOnDemand(server),
  );
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
