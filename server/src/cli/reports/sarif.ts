import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Severity } from '../../core/diagnostics/severity';
import { version } from '../../core/version';
import type { Report, Spot } from './report';

const LEVELS: Record<Severity, string> = {
  error: 'error',
  warning: 'warning',
  information: 'note',
  hint: 'note',
};

/** In SARIF even plain text has syntax: `{0}` is a placeholder and `[text](1)` a link. */
const messageOf = (text: string): object => ({
  text: text.replace(/\{\d+\}/g, '{$&}').replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]'),
});

function locationOf({ file, range: { start, end } }: Spot): object {
  const uri = isAbsolute(file) ? pathToFileURL(file).href : file.split('/').map(encodeURIComponent).join('/');
  const region = {
    startLine: start.line + 1,
    startColumn: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}

export function sarifReport({ entries, skipped }: Report): string {
  const rules = [...new Set(entries.map(({ rule }) => rule))];
  const driver = {
    name: 'Quintet',
    version,
    rules: rules.map(({ code, docs }) => ({
      id: code,
      shortDescription: { text: docs.summary },
      help: { text: docs.why, markdown: docs.why },
    })),
  };
  const results = entries.map((entry) => ({
    ruleId: entry.rule.code,
    ruleIndex: rules.indexOf(entry.rule),
    level: LEVELS[entry.severity],
    message: messageOf(entry.message),
    locations: [locationOf(entry)],
    relatedLocations: entry.related.map((other, id) => ({
      id,
      ...locationOf(other),
      message: messageOf(other.message),
    })),
  }));
  const run = {
    tool: { driver },
    columnKind: 'utf16CodeUnits',
    invocations: [{ executionSuccessful: skipped === 0 }],
    results,
  };
  return JSON.stringify(
    { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] },
    undefined,
    2,
  );
}
