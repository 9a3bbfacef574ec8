type Slip = 'case' | 'swapped' | 'doubled' | 'missing' | 'extra' | 'wrong';

interface Suspicion {
  /** For each slip, how long the known name must be for it to count. */
  readonly shortest: Readonly<Partial<Record<Slip, number>>>;
  /** Another first or last letter is often another name, as with `gsed` or `API_KEYS`. */
  readonly trustsEnds: boolean;
}

/** An unknown name may well be a program or come from the environment, so not every slip is worth a word. */
const SUSPICIONS = {
  builtin: {
    shortest: { case: 2, swapped: 4, doubled: 3, missing: 4, extra: 5, wrong: 5 },
    trustsEnds: true,
  },
  function: {
    shortest: { case: 2, swapped: 3, doubled: 3, missing: 4, extra: 4, wrong: 4 },
    trustsEnds: false,
  },
  variable: {
    shortest: { case: 2, swapped: 3, doubled: 3, missing: 4, extra: 3, wrong: 4 },
    trustsEnds: false,
  },
  environment: { shortest: { swapped: 4, doubled: 4, missing: 5, extra: 5, wrong: 6 }, trustsEnds: true },
} satisfies Record<string, Suspicion>;

/** The one slip of the fingers that turns `meant` into `typed`, where they first differ at `at`. */
function slipAt(typed: string, meant: string, at: number): Slip | undefined {
  const restAgrees = (inTyped: number, inMeant: number): boolean =>
    typed.slice(at + inTyped) === meant.slice(at + inMeant);
  if (typed.length < meant.length) return restAgrees(0, 1) ? 'missing' : undefined;
  if (typed.length > meant.length) {
    if (!restAgrees(1, 0)) return undefined;
    return typed[at] === typed[at - 1] ? 'doubled' : 'extra';
  }
  if (typed.toLowerCase() === meant.toLowerCase()) return 'case';
  if (restAgrees(1, 1)) return 'wrong';
  return typed[at] === meant[at + 1] && typed[at + 1] === meant[at] && restAgrees(2, 2)
    ? 'swapped'
    : undefined;
}

function isNearMiss(typed: string, meant: string, { shortest, trustsEnds }: Suspicion): boolean {
  if (Math.abs(typed.length - meant.length) > 1 || typed === meant) return false;
  let at = 0;
  while (typed[at] === meant[at]) at++;
  const slip = slipAt(typed, meant, at);
  if (!slip || meant.length < (shortest[slip] ?? Infinity)) return false;
  if (!trustsEnds || ['case', 'swapped', 'doubled'].includes(slip)) return true;
  const changesEnd = at === 0 || (slip !== 'missing' && typed.at(-1) !== meant.at(-1));
  return !changesEnd && !/\d/.test(typed.charAt(at) + meant.charAt(at));
}

/** The first known name that `typed` is a likely slip of. */
export function nearMiss(
  typed: string,
  known: Iterable<string>,
  kind: keyof typeof SUSPICIONS,
): string | undefined {
  for (const meant of known) if (isNearMiss(typed, meant, SUSPICIONS[kind])) return meant;
  return undefined;
}
