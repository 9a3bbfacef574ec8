import {
  DiagnosticSeverity,
  DiagnosticTag,
  DocumentDiagnosticReportKind,
  type Diagnostic as ProtocolDiagnostic,
} from 'vscode-languageserver/node';
import type { Severity } from '../../core/diagnostics/severity';
import { contain } from '../../core/faults';
import type { Document } from '../../workspace/document';
import { diagnose, type Diagnostic } from '../../workspace/features/diagnostics';
import { pullsDiagnostics } from '../capabilities';
import type { Session } from '../session';
import { keyOfUri } from '../uris';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};
const TAGS = { unnecessary: DiagnosticTag.Unnecessary, deprecated: DiagnosticTag.Deprecated };

export function toProtocol(session: Session, document: Document, diagnostic: Diagnostic): ProtocolDiagnostic {
  const { rule, severity, message, span, related } = diagnostic;
  const { publishDiagnostics, diagnostic: pull } = session.client.textDocument ?? {};
  const client = { ...publishDiagnostics, ...pull };
  return {
    range: document.lines.rangeOf(span),
    severity: SEVERITIES[severity],
    code: rule.code,
    source: 'quintet',
    message,
    tags: rule.tag && client.tagSupport ? [TAGS[rule.tag]] : undefined,
    relatedInformation:
      related.length > 0 && client.relatedInformation
        ? related.map((other) => ({ location: session.location(other), message: other.message }))
        : undefined,
  };
}

function diagnosticsOf(session: Session, document: Document): ProtocolDiagnostic[] {
  warnOfBrokenSettings(session, document);
  return diagnose(session.workspace, document).map((diagnostic) => toProtocol(session, document, diagnostic));
}

/** A `quintet.json` shows its own squiggles only while it is open. */
function warnOfBrokenSettings(session: Session, document: Document): void {
  const { units, surroundings } = session.workspace.analyze(document);
  const file = units.length > 0 ? surroundings.projectFile : undefined;
  if (file?.findings[0] && !session.buffers.has(file.path))
    session.warnOnce(`${file.path}: ${file.findings[0].message}`);
}

export function clearDiagnostics(session: Session, uri: string): void {
  if (pullsDiagnostics(session.client)) return;
  session.send('diagnostics', session.connection.sendDiagnostics({ uri, diagnostics: [] }));
}

export function handleDiagnostics(session: Session): void {
  const { connection, workspace, buffers } = session;
  /** Documents that changed, or whose surroundings did, since the last turn. */
  const due = new Map<string, 'edited' | 'affected'>();

  function push(key: string): void {
    const buffer = buffers.get(key);
    if (!buffer) return;
    const diagnostics = diagnosticsOf(session, buffer.document);
    session.send(
      'diagnostics',
      connection.sendDiagnostics({ uri: buffer.uri, version: buffer.version, diagnostics }),
    );
  }

  function flush(): void {
    const batch = [...due];
    due.clear();
    if (session.phase !== 'running') return;
    if (!pullsDiagnostics(session.client)) for (const [key] of batch) contain('diagnostics', () => push(key));
    if (batch.some(([, why]) => why === 'affected')) askForRefresh(session);
  }

  workspace.onAffected = (documents, edited) => {
    // A client that pulls does so by itself after its own edit.
    const news = pullsDiagnostics(session.client)
      ? documents.filter((document) => document !== edited)
      : documents;
    if (due.size === 0 && news.length > 0) setImmediate(flush);
    for (const document of news) due.set(document.key, document === edited ? 'edited' : 'affected');
  };

  connection.languages.diagnostics.on(
    session.guard(({ textDocument }) => {
      const buffer = buffers.get(keyOfUri(textDocument.uri));
      return {
        kind: DocumentDiagnosticReportKind.Full,
        items: buffer ? diagnosticsOf(session, buffer.document) : [],
      };
    }),
  );
}

/** Tells the client that answers it holds are outdated by a change outside their own documents. */
function askForRefresh(session: Session): void {
  const { diagnostics, inlayHint, semanticTokens } = session.client.workspace ?? {};
  const refreshes = {
    'workspace/diagnostic/refresh': pullsDiagnostics(session.client) && diagnostics?.refreshSupport,
    'workspace/inlayHint/refresh': inlayHint?.refreshSupport,
    'workspace/semanticTokens/refresh': semanticTokens?.refreshSupport,
  };
  for (const [method, isSupported] of Object.entries(refreshes)) {
    if (isSupported) session.send(method, session.connection.sendRequest(method));
  }
}
