import { Console } from 'node:console';
import {
  createConnection,
  DidChangeWorkspaceFoldersNotification,
  ErrorCodes,
  ResponseError,
  StreamMessageReader,
} from 'vscode-languageserver/node';
import { onFault } from '../core/faults';
import { startRuntime } from '../core/syntax/runtime';
import { version } from '../core/version';
import { registerDynamically, serverCapabilities } from './capabilities';
import { Configuration } from './configuration';
import { handleActions } from './handlers/actions';
import { handleAssists } from './handlers/assists';
import { handleCalls } from './handlers/calls';
import { handleColours } from './handlers/colours';
import { handleCommands } from './handlers/commands';
import { handleCompletion } from './handlers/completion';
import { handleDiagnostics } from './handlers/diagnostics';
import { handleDocuments } from './handlers/documents';
import { handleEdits } from './handlers/edits';
import { handleNavigation } from './handlers/navigation';
import { handleStructure } from './handlers/structure';
import { Session } from './session';
import { WholeMessageWriter } from './writer';

/** Serves LSP on standard input and output until the editor ends it, or goes away. */
export async function serve(): Promise<void> {
  // Anything else on stdout would corrupt the message stream.
  globalThis.console = new Console(process.stderr);
  await startRuntime();

  const connection = createConnection(
    new StreamMessageReader(process.stdin),
    new WholeMessageWriter(process.stdout),
  );
  const session = new Session(connection);
  const configuration = new Configuration(session);
  const logFault = (task: string, error: unknown): void =>
    connection.console.error(
      `Quintet failed in ${task}: ${error instanceof Error ? error.stack : String(error)}`,
    );
  onFault(logFault);
  process.on('unhandledRejection', (error) => logFault('the background', error));

  handleLifecycle(session, configuration);
  handleDocuments(session, configuration);
  for (const handle of [
    handleDiagnostics,
    handleCompletion,
    handleAssists,
    handleStructure,
    handleColours,
    handleNavigation,
    handleCalls,
    handleEdits,
    handleActions,
    handleCommands,
  ]) {
    handle(session);
  }
  connection.listen();
}

function handleLifecycle(session: Session, configuration: Configuration): void {
  const { connection } = session;
  connection.onInitialize((params) => {
    if (session.phase !== 'starting')
      return new ResponseError(ErrorCodes.InvalidRequest, 'Already initialized.', { retry: false });
    session.phase = 'running';
    session.client = params.capabilities;
    configuration.start(params);
    return { capabilities: serverCapabilities(session.client), serverInfo: { name: 'quintet', version } };
  });
  connection.onInitialized(() => {
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) =>
      configuration.changeFolders(event.added, event.removed),
    );
    registerDynamically(session);
    configuration.reload();
    configuration.scan();
  });
  connection.onDidChangeConfiguration(({ settings }) => configuration.reload(settings));
  connection.onShutdown((token) =>
    session.guard(() => {
      session.phase = 'shutDown';
    })(undefined, token),
  );
  // The library would count even a refused shutdown.
  const exit = (): never => process.exit(session.phase === 'shutDown' ? 0 : 1);
  connection.onExit(exit);
  process.stdin.on('end', exit).on('close', exit);
  connection.onRequest((method, params, token) =>
    session.guard(() => new ResponseError(ErrorCodes.MethodNotFound, `Quintet has no ${method}.`))(
      params,
      token,
    ),
  );
}
