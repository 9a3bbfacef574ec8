import type { Leniency } from '../types/relations';
import { FLOAT, INT, UNIT, UNKNOWN, type Type } from '../types/type';

/**
 * The points on which the dialects, and the newest release, give code different types. An item is read as
 * it is meant; where that finds an Error, the other readings tell whether they find it too.
 */
export interface Reading {
  readonly leniency: Leniency;
  /** Builtins of which nothing is known. */
  readonly untypedBuiltins: readonly string[];
  /** The result of a function without `->`. */
  readonly unstatedResult: Type;
  /** The result of arithmetic on a refined Float with no plain Float beside it. */
  readonly refinedFloatResult: Type;
  /** Whether `input()` is the tag, rather than a line from standard input. */
  readonly bareInputIsTag: boolean;
  /** Without them, a file's own `request` or `crypto` is not hidden by a builtin. */
  readonly hasNewerBuiltins: boolean;
  readonly checksMigrations: boolean;
}

export const AS_MEANT: Reading = {
  leniency: {},
  untypedBuiltins: [],
  unstatedResult: UNIT,
  refinedFloatResult: FLOAT,
  bareInputIsTag: false,
  hasNewerBuiltins: true,
  checksMigrations: true,
};

export const AS_RELEASED: Reading = { ...AS_MEANT, refinedFloatResult: INT };

export const AS_CLASSIC: Reading = {
  ...AS_MEANT,
  leniency: { baseForRefinement: true, textForIdentifier: true, optionalForUnknown: true },
  untypedBuiltins: ['env', 'time'],
  unstatedResult: UNKNOWN,
  bareInputIsTag: true,
  hasNewerBuiltins: false,
  checksMigrations: false,
};
