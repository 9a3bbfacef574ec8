import type { LevelByDialect } from '../../core/diagnostics/severity';

/** The release that `current` stands for. */
export const RELEASE = 'kaish 0.15';

/** The specification is silent, and the shell refuses the script. So it is with all that its validator finds. */
export const REFUSED_BY_SHELL: LevelByDialect = {
  classic: 'warning',
  current: 'error',
  unknown: 'error',
  likelyClassic: 'warning',
};

/** The specification shows it, and the shell refuses it. */
export const CLASSIC_ONLY: LevelByDialect = { classic: 'off', current: 'error', unknown: 'information' };

/** The specification lists it as an error, and the shell accepts it. */
export const REFUSED_BY_SPECIFICATION: LevelByDialect = {
  classic: 'error',
  current: 'off',
  unknown: 'error',
};

/** As above, but what the shell makes of it is hardly what was meant. */
export const MISREAD_BY_SHELL: LevelByDialect = { classic: 'error', current: 'warning', unknown: 'error' };

export const NEWER_THAN_SPECIFICATION: LevelByDialect = { classic: 'error', current: 'off', unknown: 'off' };
