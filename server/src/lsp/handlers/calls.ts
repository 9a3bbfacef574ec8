import type { CallHierarchyItem, CancellationToken } from 'vscode-languageserver/node';
import type { Analysis } from '../../workspace/analysis';
import {
  callableAt,
  incomingCalls,
  outgoingCalls,
  type Calls,
  type CallSite,
} from '../../workspace/features/calls';
import { SYMBOL_KINDS } from '../kinds';
import type { Session } from '../session';
import { keyOfUri } from '../uris';

export function handleCalls(session: Session): void {
  const { workspace } = session;
  const { callHierarchy } = session.connection.languages;

  const itemOf = ({ unit: { document }, callable }: CallSite): CallHierarchyItem => ({
    name: callable.name,
    kind: SYMBOL_KINDS[callable.kind],
    ...session.location({ document, span: callable.span }),
    selectionRange: document.lines.rangeOf(callable.nameSpan),
    data: document.languageId,
  });

  /** The item's file need not be open: the user walks the hierarchy away from where it began. */
  async function callsOf(
    item: CallHierarchyItem,
    find: (analysis: Analysis, offset: number) => Calls[],
    token: CancellationToken,
  ): Promise<{ analysis: Analysis; calls: Calls }[]> {
    const analyse = (): Analysis | undefined => {
      const document = workspace.documentAt(
        keyOfUri(item.uri),
        typeof item.data === 'string' ? item.data : undefined,
      );
      return document && workspace.analyze(document);
    };
    const languageId = analyse()?.roles.language?.id;
    await session.loadFiles(({ typeId }) => typeId === languageId, token);
    const analysis = analyse();
    if (!analysis) return [];
    return find(analysis, analysis.document.lines.offsetAt(item.selectionRange.start)).map((calls) => ({
      analysis,
      calls,
    }));
  }

  callHierarchy.onPrepare(
    session.atPosition((analysis, offset) => {
      const found = callableAt(analysis, offset);
      return found && [itemOf(found)];
    }),
  );
  callHierarchy.onIncomingCalls(
    session.guard(async ({ item }, token) =>
      (await callsOf(item, incomingCalls, token)).map(({ calls: { other, spans } }) => ({
        from: itemOf(other),
        fromRanges: spans.map((span) => other.unit.document.lines.rangeOf(span)),
      })),
    ),
  );
  callHierarchy.onOutgoingCalls(
    session.guard(async ({ item }, token) =>
      (await callsOf(item, outgoingCalls, token)).map(({ analysis, calls: { other, spans } }) => ({
        to: itemOf(other),
        fromRanges: spans.map((span) => analysis.document.lines.rangeOf(span)),
      })),
    ),
  );
}
