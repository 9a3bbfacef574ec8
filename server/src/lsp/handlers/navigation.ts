import { DocumentHighlightKind, type Location as ProtocolLocation } from 'vscode-languageserver/node';
import { definitions, highlights, references, relatedPlaces } from '../../workspace/features/navigation';
import type { Location } from '../../workspace/unit';
import type { Session } from '../session';

export function handleNavigation(session: Session): void {
  const { connection } = session;
  const answer = (locations: readonly Location[]): ProtocolLocation[] | undefined =>
    locations.length > 0 ? locations.map((location) => session.location(location)) : undefined;

  connection.onDefinition(session.atPosition((analysis, offset) => answer(definitions(analysis, offset))));
  connection.onTypeDefinition(
    session.atPosition((analysis, offset) => answer(relatedPlaces(analysis, offset, 'typeDefinition'))),
  );
  connection.onImplementation(
    session.acrossFiles((analysis, offset) => answer(relatedPlaces(analysis, offset, 'implementations'))),
  );
  connection.onReferences(
    session.acrossFiles((analysis, offset, { context }) =>
      answer(
        references(analysis, offset).filter(
          ({ occurrence }) => context?.includeDeclaration || occurrence.role !== 'declaration',
        ),
      ),
    ),
  );
  connection.onDocumentHighlight(
    session.atPosition((analysis, offset) => {
      const mentions = highlights(analysis, offset);
      if (mentions.length === 0) return undefined;
      return mentions.map(({ span, occurrence }) => ({
        range: analysis.document.lines.rangeOf(span),
        kind: occurrence.role === 'read' ? DocumentHighlightKind.Read : DocumentHighlightKind.Write,
      }));
    }),
  );
}
