import type { InitializeParams, WorkspaceFolder } from 'vscode-languageserver/node';
import { LIMITS } from '../core/limits';
import { scanFolders } from '../workspace/files/file-index';
import { mergeSettings, NO_SETTINGS, readSettings, type Settings } from '../workspace/settings/settings';
import type { Session } from './session';
import { pathOfUri } from './uris';

/** Some clients wrap the settings in their section's name. */
const settingsIn = (value: unknown): Settings =>
  readSettings(typeof value === 'object' && value !== null && 'quintet' in value ? value.quintet : value);

/** Keeps the workspace in step with the client's folders and settings. Nothing waits for either. */
export class Configuration {
  private initial = NO_SETTINGS;
  private folders: string[] = [];
  private applied = '';
  private lastPull = 0;
  private isScanWaiting = false;

  constructor(private readonly session: Session) {}

  private get roots(): string[] {
    return this.folders.flatMap((uri) => pathOfUri(uri) ?? []);
  }

  start({ initializationOptions, workspaceFolders, rootUri }: InitializeParams): void {
    this.initial = settingsIn(initializationOptions);
    this.folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    this.session.workspace.useRoots(this.roots);
    this.apply([]);
  }

  changeFolders(added: readonly WorkspaceFolder[], removed: readonly WorkspaceFolder[]): void {
    const gone = new Set(removed.map(({ uri }) => pathOfUri(uri)));
    this.folders = [
      ...this.folders.filter((uri) => !gone.has(pathOfUri(uri))),
      ...added.map(({ uri }) => uri),
    ];
    this.session.workspace.useRoots(this.roots);
    this.reload();
    this.scan();
  }

  /** Asks for the settings if the client can be asked. `pushed` is what it sent by itself. */
  reload(pushed?: unknown): void {
    const { client, connection } = this.session;
    const pull = ++this.lastPull;
    if (!client.workspace?.configuration) {
      if (pushed !== undefined) this.apply([pushed]);
      return;
    }
    const scopes = [undefined, ...this.folders];
    const answer = connection.workspace.getConfiguration(
      scopes.map((scopeUri) => ({ scopeUri, section: 'quintet' })),
    );
    this.session.send(
      'the request for settings',
      answer.then((values: unknown[] | null) => {
        if (pull === this.lastPull) this.apply([values?.[0] ?? pushed, ...(values ?? []).slice(1)]);
      }),
    );
  }

  /** Lists the folders again, after any scan that is under way. Requests for one more are merged. */
  scan(): void {
    if (this.isScanWaiting) return;
    this.isScanWaiting = true;
    const { session } = this;
    session.indexing = session.indexing.then(async () => {
      this.isScanWaiting = false;
      const index = await scanFolders(this.roots);
      session.workspace.useIndex(index);
      if (index.isComplete) return;
      const message = `Quintet indexed only part of this workspace (the limits are ${LIMITS.indexedFiles} files, ${LIMITS.indexedBytes / 2 ** 20} MB and ${LIMITS.visitedEntries} folder entries), so references and rename may miss files. List what is not needed in .quintetignore.`;
      session.warnOnce(message);
    });
  }

  /** `values` are the client's settings as a whole, then those of each folder. */
  private apply([whole, ...ofFolders]: readonly unknown[]): void {
    const editor = mergeSettings(this.initial, settingsIn(whole));
    const byRoot = this.folders.map((uri, index): [string, Settings] => [
      pathOfUri(uri) ?? uri,
      mergeSettings(editor, settingsIn(ofFolders[index])),
    ]);
    const state = JSON.stringify([editor, byRoot]);
    if (state === this.applied) return;
    this.applied = state;
    this.session.workspace.configure({ editor, byRoot: new Map(byRoot) });
  }
}
