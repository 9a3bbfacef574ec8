import { EventEmitter, Uri, ViewColumn, window, workspace, type Disposable } from 'vscode';

const REPORT_URI = Uri.from({ scheme: 'quintet-try', path: 'Quintet Try' });

/** A read-only document beside the editor that holds the latest report. */
export class ReportView implements Disposable {
  private report = '';
  private readonly changed = new EventEmitter<Uri>();
  private readonly provider = workspace.registerTextDocumentContentProvider(REPORT_URI.scheme, {
    onDidChange: this.changed.event,
    provideTextDocumentContent: () => this.report,
  });

  async show(report: string): Promise<void> {
    this.report = report;
    this.changed.fire(REPORT_URI);
    const shown = window.visibleTextEditors.find(({ document }) => document.uri.scheme === REPORT_URI.scheme);
    await window.showTextDocument(REPORT_URI, {
      viewColumn: shown?.viewColumn ?? ViewColumn.Beside,
      preserveFocus: true,
    });
  }

  dispose(): void {
    this.provider.dispose();
  }
}
