import isAtLeast from 'semver/functions/gte.js';
import type { DialectChoice } from './dialect';

export const SEVERITIES = ['error', 'warning', 'information', 'hint'] as const;
export type Severity = (typeof SEVERITIES)[number];
export type Level = Severity | 'off';

export interface LevelByDialect {
  readonly classic: Level;
  readonly current: Level;
  readonly unknown: Level;
  /** As `unknown` when left out. */
  readonly likelyClassic?: Level;
  /** The first release that behaves as `current`. Earlier ones count as `classic`. */
  readonly switchesAt?: string;
}

export type Levels = Level | LevelByDialect;

export function levelIn(levels: Levels, { dialect, release }: DialectChoice): Level {
  if (typeof levels === 'string') return levels;
  if (release && levels.switchesAt)
    return isAtLeast(release, levels.switchesAt) ? levels.current : levels.classic;
  return levels[dialect] ?? levels.unknown;
}

export const milder = (a: Severity, b: Severity): Severity =>
  SEVERITIES.indexOf(a) > SEVERITIES.indexOf(b) ? a : b;
