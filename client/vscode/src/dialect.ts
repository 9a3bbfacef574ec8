import { commands, languages, StatusBarAlignment, window, workspace, type Disposable } from 'vscode';
import { COMMANDS, REQUESTS, type DialectStatus } from '../../../server/src/lsp/extensions';
import { debounce } from './debounce';
import type { Server } from './server';

const CHOOSE_COMMAND = 'quintet.chooseDialect';

const CHOICES = [
  { label: 'auto', detail: 'Look for evidence in the file and its project' },
  { label: 'classic', detail: 'Judge by the specification' },
  { label: 'current', detail: 'Judge by the newest release of the real tool' },
];

async function dialectAtCursor(server: Server): Promise<DialectStatus | null> {
  const editor = window.activeTextEditor;
  return editor ? server.ask(REQUESTS.dialect, editor.document, editor.selection.active) : null;
}

async function chooseDialect(server: Server): Promise<void> {
  const uri = window.activeTextEditor?.document.uri;
  const status = await dialectAtCursor(server);
  if (!uri || !status) {
    void window.showInformationMessage('Put the cursor in text of one of the languages that Quintet knows.');
    return;
  }
  // An untitled file belongs to no project, so its choice goes into the user's settings.
  const isInProject = uri.scheme === 'file';
  const choice = await window.showQuickPick(
    CHOICES.map((choice) => ({ ...choice, description: choice.label === status.setting ? 'in force' : '' })),
    {
      title: `Dialect of ${status.title}`,
      placeHolder: `Kept in ${isInProject ? 'quintet.json' : 'your settings'}`,
    },
  );
  if (!choice) return;
  const { language } = status;
  if (isInProject) {
    await commands.executeCommand(COMMANDS.setDialect, {
      uri: uri.toString(),
      language,
      dialect: choice.label,
    });
  } else {
    await workspace.getConfiguration('quintet.dialect').update(language, choice.label, true);
  }
}

/** Shows the dialect in force in the status bar, where a click changes it. */
export function showDialect(server: Server): Disposable[] {
  const item = window.createStatusBarItem('dialect', StatusBarAlignment.Right, 100);
  item.name = 'Quintet Dialect';
  item.command = CHOOSE_COMMAND;

  const refresh = debounce(async () => {
    const status = await dialectAtCursor(server).catch(() => null);
    if (!status) return item.hide();
    item.text = `${status.title}: ${status.dialect === 'unknown' ? 'auto' : status.dialect}`;
    item.tooltip = `${status.title} is read this way because ${status.reason}. Click to choose the dialect.`;
    item.show();
  });

  return [
    item,
    commands.registerCommand(CHOOSE_COMMAND, () => chooseDialect(server).then(refresh)),
    server.onDidStart(refresh),
    window.onDidChangeActiveTextEditor(refresh),
    window.onDidChangeTextEditorSelection(refresh),
    workspace.onDidOpenTextDocument(refresh),
    workspace.onDidChangeConfiguration(refresh),
    // A changed project file shows as new diagnostics.
    languages.onDidChangeDiagnostics(refresh),
  ];
}
