import { dirname } from 'node:path';
import { FileChangeType, TextDocumentContentChangeEvent, type FileEvent } from 'vscode-languageserver/node';
import { Lines } from '../../core/text/lines';
import { applyEdits } from '../../core/text/span';
import type { Document } from '../../workspace/document';
import { typeByExtension } from '../../workspace/file-types';
import { statOf } from '../../workspace/files/disk';
import { foldersUpFrom } from '../../workspace/files/paths';
import type { Configuration } from '../configuration';
import type { Session } from '../session';
import { keyOfUri, pathOfUri } from '../uris';
import { clearDiagnostics } from './diagnostics';

/** Each change applies to the result of the one before. */
function changedText(document: Document, changes: readonly TextDocumentContentChangeEvent[]): string {
  return changes.reduce((text, change, index) => {
    if (!TextDocumentContentChangeEvent.isIncremental(change)) return change.text;
    const lines = index === 0 ? document.lines : new Lines(text);
    return applyEdits(text, [{ span: lines.spanAt(change.range), text: change.text }]);
  }, document.text);
}

function addsFiles({ uri, type }: FileEvent): boolean {
  const path = pathOfUri(uri);
  if (type !== FileChangeType.Created || !path || /[\\/](\.git|node_modules)[\\/]/.test(path)) return false;
  return typeByExtension(path) !== undefined || (statOf(path)?.isDirectory() ?? false);
}

export function handleDocuments(session: Session, configuration: Configuration): void {
  const { connection, workspace, buffers } = session;

  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) => {
    if (session.phase !== 'running') return;
    // Not every client watches files, and none watches outside its folders.
    workspace.refresh();
    const document = workspace.open({ key: keyOfUri(uri), path: pathOfUri(uri), languageId }, text);
    buffers.set(document.key, { document, uri, version });
  });

  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const buffer = buffers.get(keyOfUri(uri));
    if (!buffer) return;
    buffer.version = version;
    workspace.change(buffer.document, changedText(buffer.document, contentChanges));
  });

  connection.onDidSaveTextDocument(() => workspace.refresh());

  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    const buffer = buffers.get(keyOfUri(uri));
    if (!buffer) return;
    buffers.delete(buffer.document.key);
    workspace.close(buffer.document);
    workspace.sweep();
    clearDiagnostics(session, buffer.uri);
  });

  connection.onDidChangeWatchedFiles(({ changes }) => {
    const paths = new Set(changes.flatMap(({ uri }) => pathOfUri(uri) ?? []));
    const parents = new Set([...paths].map((path) => dirname(path)));
    const isAffected = (known: string): boolean =>
      parents.has(known) || foldersUpFrom(known).some((path) => paths.has(path));
    workspace.refresh(workspace.knownPaths.filter(isAffected));
    if (changes.some(addsFiles)) configuration.scan();
  });
}
