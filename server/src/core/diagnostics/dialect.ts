export const DIALECT_SETTINGS = ['auto', 'classic', 'current'] as const;
export type DialectSetting = (typeof DIALECT_SETTINGS)[number];

/** `unknown` is `auto` without evidence; `likelyClassic` is that with signs of an older text. */
export type Dialect = 'classic' | 'current' | 'unknown' | 'likelyClassic';

/** The dialect in force for one unit, and why. */
export interface DialectChoice {
  readonly dialect: Dialect;
  /** Completes "because ...", such as "the file has a heredoc". */
  readonly reason: string;
  /** The tool's version, when the project states it. Rules with `switchesAt` go by it. */
  readonly release?: string;
}
