import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Lines } from '../../server/src/core/text/lines';
import { applyEdits, textOf } from '../../server/src/core/text/span';
import { LspClient } from '../support/lsp-client.js';
import { readMarks } from '../support/markers';
import { later, scratchFolder } from '../support/scratch';

/** A client that can do all that an up-to-date editor can, but register capabilities. */
export const RICH = {
  workspace: {
    workspaceEdit: { documentChanges: true },
    diagnostics: { refreshSupport: true },
    workspaceFolders: true,
  },
  textDocument: {
    diagnostic: { relatedInformation: true, tagSupport: { valueSet: [1, 2] } },
    hover: { contentFormat: ['markdown'] },
    completion: { completionItem: { snippetSupport: true, documentationFormat: ['markdown'] } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
    rename: { prepareSupport: true },
  },
  experimental: { quintetTry: true },
};

export function startClient(...args: ConstructorParameters<typeof LspClient>) {
  const client = new LspClient(...args);
  later(() => client.stop());
  return client;
}

interface Setup {
  files?: Record<string, string | Buffer>;
  capabilities?: object;
  /** Laid over the parameters of `initialize`. */
  params?: (folder: string) => object;
  answers?: Record<string, (params: never) => unknown>;
}

/** The built server, started on a scratch folder. */
export async function startEditor({ files, capabilities = RICH, params, answers = {} }: Setup = {}) {
  const folder = scratchFolder(files);
  const client = startClient();
  const received = [];
  client.answers = answers;
  client.on('message', (message) => message.method && received.push(message));
  const uriOf = (name: string) => (/^\w+:/.test(name) ? name : pathToFileURL(join(folder, name)).href);
  await client.initialize({ rootUri: uriOf('.'), capabilities, ...params?.(folder) });
  return {
    client,
    folder,
    uriOf,
    /** The parameters of all that the server has sent by this method. */
    received: (method: string) =>
      received.filter((message) => message.method === method).map((message) => message.params),
    /** `name` is a relative path or a URI, and the text may mark a cursor. */
    open: (name: string, marked: string, languageId?: string) =>
      openBuffer(client, uriOf(name), marked, languageId),
    /** Settles once the server has dealt with all that was sent before. */
    settle: async () => {
      for (let turn = 0; turn < 3; turn++)
        await client.request('textDocument/hover', { textDocument: { uri: 'none:' } });
    },
  };
}

function openBuffer(client: LspClient, uri: string, marked: string, languageId?: string) {
  const { text, cursor = 0 } = readMarks(marked);
  const lines = new Lines(text);
  const textDocument = { uri };
  const position = lines.positionAt(cursor);
  let version = 1;
  client.open(uri, text, languageId);
  const ask = (method: string, params = {}) =>
    client.request(`textDocument/${method}`, { textDocument, position, ...params });
  const apply = (edits) =>
    applyEdits(
      text,
      edits.map(({ range, newText }) => ({ span: lines.spanAt(range), text: newText })),
    );
  const diagnostics = async () => (await ask('diagnostic')).items;
  return {
    uri,
    text,
    position,
    ask,
    diagnostics,
    /** Text edits, applied to the text as it was opened. */
    apply,
    applyWorkspaceEdit: ({ changes, documentChanges }) =>
      apply(changes?.[uri] ?? documentChanges.find((change) => change.textDocument.uri === uri).edits),
    textAt: (range) => textOf(text, lines.spanAt(range)),
    wholeRange: lines.rangeOf({ start: 0, end: text.length }),
    codes: async () => (await diagnostics()).map(({ code }) => code),
    actions: async (only?: string[]) =>
      (await ask('codeAction', {
        range: { start: position, end: position },
        context: { diagnostics: [], only },
      })) ?? [],
    change: (...contentChanges) =>
      client.notify('textDocument/didChange', { textDocument: { uri, version: ++version }, contentChanges }),
    close: () => client.close(uri),
  };
}

export type Editor = Awaited<ReturnType<typeof startEditor>>;
export type OpenBuffer = ReturnType<typeof openBuffer>;

export const range = (line: number, from: number, to: number) => ({
  start: { line, character: from },
  end: { line, character: to },
});
