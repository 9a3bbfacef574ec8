import type { DialectChoice } from '../../../core/diagnostics/dialect';
import { levelIn, type LevelByDialect } from '../../../core/diagnostics/severity';

/** The releases in which Nuru's verdicts changed. */
export const RELEASES = {
  /** The codes got their present numbers, and P002 fell out of use. */
  lettersInCodes: '2.1.0-beta.12',
  anyTypeName: '2.1.0-beta.31',
  moreNumberTypes: '3.0.0-beta.13',
  sourceGenerator: '3.0.0-beta.24',
  singleWordEndpoints: '3.0.0-beta.36',
  current: '3.0.0-beta.72',
} as const;

/** An error that the specification lists, and that Nuru dropped in this release. */
export const refusedBefore = (switchesAt: string): LevelByDialect => ({
  classic: 'error',
  current: 'off',
  unknown: 'error',
  switchesAt,
});

/** An error that the specification does not know. `before` is what the text deserves until then. */
export const refusedFrom = (switchesAt: string, before: 'warning' | 'off'): LevelByDialect => ({
  classic: before,
  current: 'error',
  unknown: 'warning',
  switchesAt,
});

/** For a mistake that another rule reports until this release. */
export const takenOverAt = (switchesAt: string, level: 'error' | 'warning'): LevelByDialect => ({
  classic: 'off',
  current: level,
  unknown: 'off',
  switchesAt,
});

/** Whether the Nuru in use has what came with a release. Without evidence, it is taken to be the newest. */
export const hasRelease = (choice: DialectChoice, switchesAt: string): boolean =>
  levelIn({ classic: 'off', current: 'error', unknown: 'error', switchesAt }, choice) !== 'off';
