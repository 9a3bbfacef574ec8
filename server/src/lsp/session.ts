import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  ErrorCodes,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type Location as ProtocolLocation,
  type Position,
  type TextDocumentIdentifier,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { reportFault } from '../core/faults';
import { difference } from '../core/text/difference';
import type { Edit } from '../core/text/span';
import type { Analysis } from '../workspace/analysis';
import type { Document } from '../workspace/document';
import { Refusal } from '../workspace/features/refusal';
import type { FileEdits } from '../workspace/features/rename';
import type { IndexedFile } from '../workspace/files/file-index';
import type { Location } from '../workspace/unit';
import { Workspace } from '../workspace/workspace';
import { keyOfUri, uriOfPath } from './uris';

/** An open document as the client knows it. */
interface OpenBuffer {
  readonly document: Document;
  /** In the client's own spelling. */
  readonly uri: string;
  version: number;
}

const LONGEST_TURN_MILLISECONDS = 10;

/** What all handlers share: the client, the workspace, and the way between their terms. */
export class Session {
  readonly workspace = new Workspace();
  readonly buffers = new Map<string, OpenBuffer>();
  phase: 'starting' | 'running' | 'shutDown' = 'starting';
  client: ClientCapabilities = {};
  /** Settles when the workspace folders have been listed. */
  indexing: Promise<void> = Promise.resolve();
  private readonly warnings = new Set<string>();

  constructor(readonly connection: Connection) {}

  /** Wraps a request's handler, so that it runs only in its time and a fault costs only the one request. */
  guard<Params, Result>(
    handle: (params: Params, token: CancellationToken) => Result | Promise<Result>,
  ): (params: Params, token: CancellationToken) => Promise<Result> {
    return async (params, token) => {
      if (this.phase === 'starting')
        throw new ResponseError(ErrorCodes.ServerNotInitialized, 'Send initialize first.');
      if (this.phase === 'shutDown')
        throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has shut down.');
      try {
        throwIfCancelled(token);
        return await handle(params, token);
      } catch (error) {
        if (error instanceof ResponseError) throw error;
        if (error instanceof Refusal) throw new ResponseError(LSPErrorCodes.RequestFailed, error.message);
        reportFault('a request', error);
        throw new ResponseError(ErrorCodes.InternalError, `Quintet failed on this request: ${String(error)}`);
      }
    };
  }

  /** A handler for a request about a document. One that is not open gets null. */
  inFile<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    handle: (analysis: Analysis, params: Params) => Result | undefined,
  ): (params: Params, token: CancellationToken) => Promise<Result | null> {
    return this.guard((params: Params) => {
      const analysis = this.analysisOf(params.textDocument.uri);
      return (analysis && handle(analysis, params)) ?? null;
    });
  }

  /** A handler for a request about a position. A line past the end gets null. */
  atPosition<Params extends { textDocument: TextDocumentIdentifier; position: Position }, Result>(
    handle: (analysis: Analysis, offset: number, params: Params) => Result | undefined,
  ): (params: Params, token: CancellationToken) => Promise<Result | null> {
    return this.inFile((analysis, params: Params) => {
      const { lines } = analysis.document;
      return params.position.line < lines.count
        ? handle(analysis, lines.offsetAt(params.position), params)
        : undefined;
    });
  }

  /** Like `atPosition`, for a request whose answer can lie in any file of the language. */
  acrossFiles<Params extends { textDocument: TextDocumentIdentifier; position: Position }, Result>(
    handle: (analysis: Analysis, offset: number, params: Params) => Result | undefined,
  ): (params: Params, token: CancellationToken) => Promise<Result | null> {
    return this.guard(async (params: Params, token) => {
      const asked = await this.atPosition(({ document, roles }, offset) => ({
        text: document.text,
        roles,
        offset,
      }))(params, token);
      if (asked) await this.loadFiles(({ typeId }) => typeId === asked.roles.language?.id, token);
      const analysis = this.analysisOf(params.textDocument.uri);
      if (!asked || !analysis) return null;
      // The user may have typed on while the files were loading.
      const { span, text } = difference(asked.text, analysis.document.text);
      const offset =
        asked.offset < span.end ? asked.offset : asked.offset + text.length - (span.end - span.start);
      return handle(analysis, offset, params) ?? null;
    });
  }

  analysisOf(uri: string): Analysis | undefined {
    const buffer = this.buffers.get(keyOfUri(uri));
    return buffer && this.workspace.analyze(buffer.document);
  }

  /** Parses the chosen files of the workspace, as they now are on disk, and lets other messages in between. */
  async loadFiles(isWanted: (file: IndexedFile) => boolean, token: CancellationToken): Promise<Analysis[]> {
    await this.indexing;
    const { workspace } = this;
    const files = workspace.closedFiles.filter(isWanted);
    workspace.refresh(workspace.knownPaths);
    const loaded: Analysis[] = [];
    let turnStart = performance.now();
    for (const { path } of files) {
      const document = workspace.documentAt(path);
      if (document) loaded.push(workspace.analyze(document));
      if (performance.now() - turnStart < LONGEST_TURN_MILLISECONDS) continue;
      await nextTurn();
      throwIfCancelled(token);
      turnStart = performance.now();
    }
    return loaded;
  }

  uriOf(key: string): string {
    return this.buffers.get(key)?.uri ?? uriOfPath(key);
  }

  location({ document, span }: Location): ProtocolLocation {
    return { uri: this.uriOf(document.key), range: document.lines.rangeOf(span) };
  }

  workspaceEdit(edits: FileEdits): WorkspaceEdit {
    const files = [...edits].map(([document, changes]) => ({
      textDocument: {
        uri: this.uriOf(document.key),
        version: this.buffers.get(document.key)?.version ?? null,
      },
      edits: textEdits(document, changes),
    }));
    return this.client.workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: files }
      : { changes: Object.fromEntries(files.map((file) => [file.textDocument.uri, file.edits])) };
  }

  showMessage(type: MessageType, message: string): void {
    this.send('a message', this.connection.sendNotification(ShowMessageNotification.type, { type, message }));
  }

  warnOnce(message: string): void {
    if (!this.warnings.has(message)) this.showMessage(MessageType.Warning, message);
    this.warnings.add(message);
  }

  /** Sends what needs no answer. A refusal is only logged: left unhandled, it would end Node. */
  send(what: string, sending: Promise<unknown>): void {
    sending.catch((error: unknown) => console.error(`The client refused ${what}: ${String(error)}`));
  }
}

export const textEdits = ({ lines }: Document, edits: readonly Edit[]): TextEdit[] =>
  edits.map(({ span, text }) => ({ range: lines.rangeOf(span), newText: text }));

function throwIfCancelled(token: CancellationToken): void {
  if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
}
