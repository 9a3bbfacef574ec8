import { DecorationRangeBehavior, Range, ThemeColor, window, workspace } from 'vscode';
import type { Disposable, TextEditor } from 'vscode';
import { REQUESTS, type RegionToken } from '../../../server/src/lsp/extensions';
import { debounce } from './debounce';
import { isHost } from './documents';
import type { Server } from './server';

/** The manifest's colours, and the token types that each one paints. Strings keep the host's colour. */
const TOKEN_TYPES: Readonly<Record<string, readonly string[]>> = {
  'quintet.keyword': ['keyword', 'operator'],
  'quintet.function': ['function', 'method'],
  'quintet.variable': ['variable', 'parameter'],
  'quintet.type': ['type', 'enum'],
  'quintet.number': ['number'],
  'quintet.regexp': ['regexp'],
  'quintet.option': ['property'],
};

const rangeOf = ({ range: { start, end } }: RegionToken): Range =>
  new Range(start.line, start.character, end.line, end.character);

/**
 * Paints the regions of host files. Only decorations will do: VS Code keeps one server's semantic tokens, and
 * the host's server, which calls the whole literal a string, hides an injected grammar.
 */
export function colourRegions(server: Server): Disposable[] {
  const brushes = Object.entries(TOKEN_TYPES).map(([colour, types]) => ({
    types,
    decoration: window.createTextEditorDecorationType({
      color: new ThemeColor(colour),
      rangeBehavior: DecorationRangeBehavior.ClosedClosed,
    }),
  }));

  async function paint(editor: TextEditor): Promise<void> {
    const { document } = editor;
    const { version } = document;
    // Markdown fences have an injected grammar, which follows the theme exactly.
    const isPainted = isHost(document) && document.languageId !== 'markdown';
    const tokens = (isPainted && (await server.ask<RegionToken[]>(REQUESTS.regionTokens, document))) || [];
    if (document.version !== version) return;
    for (const { types, decoration } of brushes) {
      editor.setDecorations(decoration, tokens.filter(({ type }) => types.includes(type)).map(rangeOf));
    }
  }

  const repaint = debounce(
    () => server.isStarted && Promise.allSettled(window.visibleTextEditors.map(paint)),
  );
  return [
    ...brushes.map(({ decoration }) => decoration),
    server.onDidStart(repaint),
    window.onDidChangeVisibleTextEditors(repaint),
    workspace.onDidOpenTextDocument(repaint),
    workspace.onDidChangeTextDocument(({ document }) => isHost(document) && repaint()),
  ];
}
