import type { Severity } from '../../core/diagnostics/severity';
import { printable } from '../terminal';
import type { Entry, Report } from './report';

const COMMANDS: Record<Severity, string> = {
  error: 'error',
  warning: 'warning',
  information: 'notice',
  hint: 'notice',
};

const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

function annotation({ file, range: { start, end }, rule, severity, message }: Entry): string {
  // GitHub takes columns only within one line.
  const columns = start.line === end.line && { col: start.character + 1, endColumn: end.character + 1 };
  const properties = Object.entries({
    file,
    line: start.line + 1,
    endLine: end.line + 1,
    ...columns,
    title: rule.code,
  });
  const list = properties.map(([name, value]) => `${name}=${escapeProperty(String(value))}`).join(',');
  return `::${COMMANDS[severity]} ${list}::${escapeData(message)}`;
}

export const githubReport = ({ entries }: Report): string => entries.map(annotation).join('\n');
