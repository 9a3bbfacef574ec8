import { InlayHintKind } from 'vscode-languageserver/node';
import { textOf } from '../../core/text/span';
import { hover, inlayHints, links, signatureHelp } from '../../workspace/features/assist';
import { markupContent } from '../markup';
import type { Session } from '../session';

const HINT_STYLES = {
  type: { kind: InlayHintKind.Type },
  parameter: { kind: InlayHintKind.Parameter, paddingRight: true },
  note: { paddingLeft: true },
} as const;

export function handleAssists(session: Session): void {
  const { connection } = session;

  connection.onHover(
    session.atPosition((analysis, offset) => {
      const found = hover(analysis, offset);
      if (!found) return undefined;
      const contents = markupContent(
        found.markup,
        found.language,
        session.client.textDocument?.hover?.contentFormat,
      );
      return { contents, range: analysis.document.lines.rangeOf(found.span) };
    }),
  );

  connection.onSignatureHelp(
    session.atPosition((analysis, offset) => {
      const found = signatureHelp(analysis, offset);
      if (!found) return undefined;
      const { label, documentation, language, activeParameter = found.parameters.length } = found;
      const client = session.client.textDocument?.signatureHelp?.signatureInformation;
      const parameters = found.parameters.map((span) => ({
        label: client?.parameterInformation?.labelOffsetSupport
          ? ([span.start, span.end] as [number, number])
          : textOf(label, span),
      }));
      const content = documentation && markupContent(documentation, language, client?.documentationFormat);
      const signature = {
        label,
        parameters,
        documentation: client?.documentationFormat ? content : content?.value,
      };
      return { signatures: [signature], activeSignature: 0, activeParameter };
    }),
  );

  connection.languages.inlayHint.on(
    session.inFile((analysis, { range }) => {
      const { lines } = analysis.document;
      return inlayHints(analysis, lines.spanAt(range)).map(({ offset, label, kind }) => ({
        position: lines.positionAt(offset),
        label,
        ...HINT_STYLES[kind],
      }));
    }),
  );

  connection.onDocumentLinks(
    session.inFile((analysis) =>
      links(analysis).map(({ span, path }) => ({
        range: analysis.document.lines.rangeOf(span),
        target: session.uriOf(path),
      })),
    ),
  );
}
