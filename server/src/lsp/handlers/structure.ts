import {
  SymbolKind,
  type DocumentSymbol,
  type SelectionRange,
  type SymbolInformation,
} from 'vscode-languageserver/node';
import { matchesTyped } from '../../core/features/completion';
import type { OutlineEntry } from '../../core/features/results';
import type { Lines } from '../../core/text/lines';
import type { Analysis } from '../../workspace/analysis';
import { folds, outline, selections } from '../../workspace/features/structure';
import { hosts } from '../../hosts';
import { knownKind, SYMBOL_KINDS } from '../kinds';
import type { Session } from '../session';

const MOST_WORKSPACE_SYMBOLS = 1000;

export function handleStructure(session: Session): void {
  const { connection, workspace } = session;

  const kindOf = ({ kind }: OutlineEntry): SymbolKind =>
    knownKind(
      SYMBOL_KINDS[kind],
      session.client.textDocument?.documentSymbol?.symbolKind?.valueSet,
      SymbolKind.Class,
    );

  const nested = (lines: Lines, entries: readonly OutlineEntry[]): DocumentSymbol[] =>
    entries.map((entry) => ({
      name: entry.name,
      detail: entry.detail,
      kind: kindOf(entry),
      range: lines.rangeOf(entry.span),
      selectionRange: lines.rangeOf(entry.nameSpan),
      children: nested(lines, entry.children ?? []),
    }));

  const flat = (
    analysis: Analysis,
    entries: readonly OutlineEntry[],
    containerName?: string,
  ): SymbolInformation[] =>
    entries.flatMap((entry) => [
      {
        name: entry.name,
        kind: kindOf(entry),
        location: session.location({ document: analysis.document, span: entry.span }),
        containerName,
      },
      ...flat(analysis, entry.children ?? [], entry.name),
    ]);

  connection.onDocumentSymbol(
    session.inFile((analysis) => {
      if (analysis.units.length === 0) return undefined;
      return session.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? nested(analysis.document.lines, outline(analysis))
        : flat(analysis, outline(analysis));
    }),
  );

  connection.onWorkspaceSymbol(
    session.guard(async ({ query }, token) => {
      // A host with a ceiling holds examples, which are no symbols of the project.
      const isExamples = (typeId?: string): boolean =>
        hosts.some(({ id, ceiling }) => id === typeId && ceiling);
      const closed = await session.loadFiles(({ typeId }) => !isExamples(typeId), token);
      const open = workspace.openDocuments.map((document) => workspace.analyze(document));
      const typed = query.trim().toLowerCase();
      const closeness = ({ name }: SymbolInformation): number =>
        name.toLowerCase().includes(typed) ? name.length : 1e6;
      return [...open.filter(({ roles }) => !isExamples(roles.host?.id)), ...closed]
        .flatMap((analysis) => flat(analysis, outline(analysis)))
        .filter(({ name }) => matchesTyped(name, typed))
        .sort((a, b) => closeness(a) - closeness(b))
        .slice(0, MOST_WORKSPACE_SYMBOLS);
    }),
  );

  connection.onFoldingRanges(
    session.inFile((analysis) => (analysis.units.length > 0 ? folds(analysis) : undefined)),
  );

  connection.onSelectionRanges(
    session.inFile((analysis, { positions }) => {
      const { lines } = analysis.document;
      const chains = positions.map((position) =>
        selections(analysis, lines.offsetAt(position)).reduceRight<SelectionRange | undefined>(
          (parent, span) => ({ range: lines.rangeOf(span), parent }),
          undefined,
        ),
      );
      if (!chains.some(Boolean)) return undefined;
      return positions.map(
        (position, index) => chains[index] ?? { range: { start: position, end: position } },
      );
    }),
  );
}
