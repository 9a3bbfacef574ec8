import { expect } from 'vitest';
import { dedent, expectDiagnostics, expectFix, findingsOf } from '../../support';

export const FILE = 'script.kai';
export const current = { dialect: 'current' } as const;

// Each of these checks a text under `current`, and wants exactly the findings that are marked.
export const refuses = (code: string) => (marked: string) =>
  expectDiagnostics(FILE, marked, [`error KAISH_${code}`], current);
export const warns = (code: string) => (marked: string) =>
  expectDiagnostics(FILE, marked, [`warning KAISH_${code}`], current);
export const accepts = (text: string) => expectDiagnostics(FILE, text, [], current);

/** The text has one finding, whose first fix gives `mended`, which has none. */
export const mends = (severity: 'error' | 'warning') => (marked: string, code: string, mended: string) => {
  expectDiagnostics(FILE, marked, [`${severity} KAISH_${code}`], current);
  expectFix(FILE, marked, mended, current);
  expect(findingsOf(FILE, dedent(mended), current)).toEqual([]);
};
