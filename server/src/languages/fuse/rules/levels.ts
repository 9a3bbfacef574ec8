import type { LevelByDialect } from '../../../core/diagnostics/severity';

/** Newer than the specification. */
export const ONLY_CURRENT: LevelByDialect = { classic: 'error', current: 'off', unknown: 'off' };

/** Refused by the current release, where the specification is silent. */
export const ONLY_CLASSIC: LevelByDialect = { classic: 'off', current: 'error', unknown: 'warning' };

/** Refused by the current release, though the specification shows it. */
export const SHOWN_BY_SPECIFICATION: LevelByDialect = { ...ONLY_CLASSIC, unknown: 'information' };

/** Right by the language's rules, but the current release trips over it. */
export const RELEASE_BUG: LevelByDialect = { classic: 'off', current: 'warning', unknown: 'warning' };
