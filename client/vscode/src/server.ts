import { EventEmitter, type Position, type TextDocument } from 'vscode';
import type { LanguageClient, StaticFeature } from 'vscode-languageclient/node';
import { documentSelector, needsServer } from './documents';

/** Asks for code lenses and actions that carry our `quintet.try` command. */
const tryCapability: StaticFeature = {
  fillClientCapabilities(capabilities) {
    capabilities.experimental = { ...capabilities.experimental, quintetTry: true };
  },
  initialize() {},
  getState: () => ({ kind: 'static' }),
  clear() {},
};

/** The language server's process, and the connection to it. Nothing is loaded until `start`. */
export class Server {
  private readonly started = new EventEmitter<void>();
  private client: LanguageClient | undefined;
  private starting: Promise<void> | undefined;

  /** Fires after a restart too. */
  readonly onDidStart = this.started.event;

  constructor(private readonly modulePath: string) {}

  get isStarted(): boolean {
    return this.starting !== undefined;
  }

  start(): Promise<void> {
    return (this.starting ??= this.launch());
  }

  async stop(): Promise<void> {
    await this.starting;
    // A server that hangs is killed after a while, which is what a restart is for.
    if (this.client?.isRunning()) await this.client.stop().catch(() => undefined);
    this.starting = undefined;
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  /** Sends one of Quintet's own requests. The answer is null for a document with none of our languages. */
  async ask<Answer>(method: string, document: TextDocument, position?: Position): Promise<Answer | null> {
    if (!this.isStarted || !needsServer(document)) return null;
    await this.starting;
    if (!this.client?.isRunning()) return null;
    return this.client.sendRequest(method, { textDocument: { uri: document.uri.toString() }, position });
  }

  private async launch(): Promise<void> {
    this.client ??= await this.createClient();
    // The client tells the user of a failure itself.
    await this.client.start().catch(() => undefined);
  }

  private async createClient(): Promise<LanguageClient> {
    const { LanguageClient, State, TransportKind } = await import('vscode-languageclient/node');
    const run = { module: this.modulePath, transport: TransportKind.stdio };
    const debug = { ...run, options: { execArgv: ['--inspect=6009'] } };
    const client = new LanguageClient('quintet', 'Quintet', { run, debug }, { documentSelector });
    client.registerFeature(tryCapability);
    client.onDidChangeState(({ newState }) => newState === State.Running && this.started.fire());
    return client;
  }
}
