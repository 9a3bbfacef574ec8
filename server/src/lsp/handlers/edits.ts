import { MessageType } from 'vscode-languageserver/node';
import { languageNamed } from '../../workspace/file-types';
import { formatFile } from '../../workspace/features/format';
import { Refusal } from '../../workspace/features/refusal';
import { followMoves, rename, renameTarget } from '../../workspace/features/rename';
import { textEdits, type Session } from '../session';
import { pathOfUri } from '../uris';

export function handleEdits(session: Session): void {
  const { connection, workspace } = session;

  connection.onPrepareRename(
    session.atPosition((analysis, offset) => {
      const target = renameTarget(analysis, offset);
      return target && { range: session.location(target).range, placeholder: target.occurrence.entity.name };
    }),
  );

  connection.onRenameRequest(
    session.acrossFiles((analysis, offset, { newName }) => {
      const edits = rename(analysis, offset, newName);
      return edits && session.workspaceEdit(edits);
    }),
  );

  connection.workspace.onWillRenameFiles(
    session.guard(async ({ files }, token) => {
      const moves = files.flatMap(({ oldUri, newUri }) => {
        const [from, to] = [pathOfUri(oldUri), pathOfUri(newUri)];
        return from && to ? [{ from, to }] : [];
      });
      const closed = await session.loadFiles(
        ({ typeId }) => Boolean(languageNamed(typeId)?.followMoves),
        token,
      );
      const documents = [...workspace.openDocuments, ...closed.map(({ document }) => document)];
      const edits = followMoves(
        documents.flatMap((document) => workspace.analyze(document).ownUnit ?? []),
        moves,
      );
      return edits.size > 0 ? session.workspaceEdit(edits) : null;
    }),
  );

  connection.onDocumentFormatting(
    session.inFile((analysis) => {
      try {
        return analysis.roles.language && textEdits(analysis.document, formatFile(analysis));
      } catch (error) {
        // As an error, this would interrupt every save of a file that is being written.
        if (!(error instanceof Refusal)) throw error;
        session.showMessage(MessageType.Warning, error.message);
        return undefined;
      }
    }),
  );
}
