import {
  CodeActionKind,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DocumentFormattingRequest,
  SemanticTokensRegistrationType,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { languages } from '../languages';
import { COMMANDS } from './extensions';
import { TOKEN_TYPES } from './kinds';
import type { Session } from './session';

export const TOKEN_LEGEND = { tokenTypes: [...new Set(Object.values(TOKEN_TYPES))], tokenModifiers: [] };
export const FIX_ALL = `${CodeActionKind.SourceFixAll}.quintet`;

const semanticTokens = { legend: TOKEN_LEGEND, full: true, range: true };

export const pullsDiagnostics = (client: ClientCapabilities): boolean =>
  Boolean(client.textDocument?.diagnostic);

export function serverCapabilities(client: ClientCapabilities): ServerCapabilities {
  const { formatting, semanticTokens: tokens } = client.textDocument ?? {};
  const movable = languages
    .filter((language) => language.followMoves)
    .flatMap(({ extensions }) => extensions);
  return {
    positionEncoding: 'utf-16',
    textDocumentSync: {
      openClose: true,
      change: TextDocumentSyncKind.Incremental,
      save: { includeText: false },
    },
    diagnosticProvider: pullsDiagnostics(client)
      ? { identifier: 'quintet', interFileDependencies: true, workspaceDiagnostics: false }
      : undefined,
    hoverProvider: true,
    completionProvider: {
      triggerCharacters: [...new Set(languages.flatMap((language) => language.completionTriggers))],
      resolveProvider: true,
    },
    signatureHelpProvider: { triggerCharacters: ['(', ',', ' '] },
    inlayHintProvider: true,
    documentLinkProvider: {},
    documentSymbolProvider: { label: 'Quintet' },
    workspaceSymbolProvider: true,
    foldingRangeProvider: client.textDocument?.foldingRange?.dynamicRegistration ? undefined : true,
    selectionRangeProvider: true,
    definitionProvider: true,
    typeDefinitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    callHierarchyProvider: true,
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    codeActionProvider: client.textDocument?.codeAction?.codeActionLiteralSupport
      ? {
          codeActionKinds: [
            CodeActionKind.QuickFix,
            CodeActionKind.RefactorRewrite,
            FIX_ALL,
            CodeActionKind.SourceOrganizeImports,
          ],
        }
      : true,
    codeLensProvider: {},
    executeCommandProvider: { commands: Object.values(COMMANDS) },
    documentFormattingProvider: formatting?.dynamicRegistration ? undefined : true,
    semanticTokensProvider: tokens?.dynamicRegistration ? undefined : semanticTokens,
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      fileOperations: {
        willRename: {
          filters: [
            ...[...movable, '.md', '.json'].map((extension) => ({ pattern: { glob: `**/*${extension}` } })),
            { pattern: { glob: '**/*', matches: 'folder' as const } },
          ].map((filter) => ({ scheme: 'file', ...filter })),
        },
      },
    },
  };
}

/**
 * Editors take one formatter and one set of tokens for a file, and stop folding by indent once anyone
 * offers ranges. So where the client allows it, these are offered for our own file types alone.
 */
export function registerDynamically(session: Session): void {
  const { textDocument, workspace } = session.client;
  const documentSelector = languages.map(({ id }) => ({ language: id }));
  const wanted = [
    {
      client: textDocument?.formatting,
      method: DocumentFormattingRequest.method,
      options: { documentSelector },
    },
    {
      client: textDocument?.foldingRange,
      method: 'textDocument/foldingRange',
      options: { documentSelector },
    },
    {
      client: textDocument?.semanticTokens,
      method: SemanticTokensRegistrationType.method,
      options: { documentSelector, ...semanticTokens },
    },
    // Any file can be imported or sourced, and only this pattern reports a deleted folder.
    {
      client: workspace?.didChangeWatchedFiles,
      method: DidChangeWatchedFilesNotification.method,
      options: { watchers: [{ globPattern: '**/*' }] },
    },
    {
      client: workspace?.didChangeConfiguration,
      method: DidChangeConfigurationNotification.method,
      options: { section: 'quintet' },
    },
  ];
  for (const { client, method, options } of wanted) {
    if (!client?.dynamicRegistration) continue;
    const registrations = [{ id: method, method, registerOptions: options }];
    session.send(
      `to register ${method}`,
      session.connection.sendRequest('client/registerCapability', { registrations }),
    );
  }
}
