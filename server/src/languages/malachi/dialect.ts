import type { Dialect } from '../../core/diagnostics/dialect';
import { levelIn, milder, type LevelByDialect, type Levels } from '../../core/diagnostics/severity';

/** The release that `current` stands for. Nothing in a command tells the dialects apart. */
export const RELEASE = 'Malachi 0.9.8';

/** The specification is silent, and the library refuses the command. */
export const REFUSED_BY_LIBRARY: LevelByDialect = { classic: 'warning', current: 'error', unknown: 'error' };

/** The specification forbids it, and the library lets it through to no use. */
export const REFUSED_BY_SPECIFICATION: LevelByDialect = {
  classic: 'error',
  current: 'warning',
  unknown: 'error',
};

/** It works as the specification says, but not in the library. */
export const BROKEN_IN_LIBRARY: LevelByDialect = { classic: 'off', current: 'warning', unknown: 'warning' };

export const ODD_IN_CLASSIC: LevelByDialect = { classic: 'warning', current: 'off', unknown: 'off' };

/** The levels of a finding in text that the library never reads. */
export function whenUnread(levels: Levels): LevelByDialect {
  const classic = levelIn(levels, { dialect: 'classic', reason: '' });
  const unknown = levelIn(levels, { dialect: 'unknown', reason: '' });
  return { classic, current: 'off', unknown: unknown === 'off' ? unknown : milder(unknown, 'warning') };
}

/** Where the dialects match the same command differently. */
export interface Behaviour {
  readonly stopsAtStrayBackslash: boolean;
  /** Of one capture outside a group. */
  readonly mostRepeats: number;
  readonly starGivesBackFirstValue: boolean;
  /** `ends` without `starts` takes one word, and not all text up to the suffix. */
  readonly suffixEndsWord: boolean;
  /** A member of a normal group goes to the back of the queue once it has taken a value. */
  readonly rotatesNormalGroups: boolean;
  /** A last `+` capture with a regex in each pattern must use up the message. */
  readonly lastRegexListTakesAll: boolean;
}

const LIBRARY: Behaviour = {
  stopsAtStrayBackslash: true,
  mostRepeats: 51,
  starGivesBackFirstValue: false,
  suffixEndsWord: false,
  rotatesNormalGroups: false,
  lastRegexListTakesAll: false,
};

const SPECIFICATION: Behaviour = {
  stopsAtStrayBackslash: false,
  mostRepeats: Infinity,
  starGivesBackFirstValue: true,
  suffixEndsWord: true,
  rotatesNormalGroups: true,
  lastRegexListTakesAll: true,
};

export const behaviourIn = (dialect: Dialect): Behaviour => (dialect === 'classic' ? SPECIFICATION : LIBRARY);
