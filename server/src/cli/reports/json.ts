import type { Report } from './report';

export function jsonReport({ entries }: Report): string {
  const findings = entries.map(({ file, rule, severity, message, range }) => ({
    file,
    code: rule.code,
    severity,
    message,
    range,
  }));
  return JSON.stringify(findings, undefined, 2);
}
