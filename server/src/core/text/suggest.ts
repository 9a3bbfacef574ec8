import distance from 'damerau-levenshtein';

/** The candidate that `name` most likely misspells: another letter case first, then a few slips. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let allowed = Math.min(3, Math.floor(name.length / 3));
  let nearest: string | undefined;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > allowed) continue;
    const { steps } = distance(wanted, candidate.toLowerCase());
    if (steps > allowed) continue;
    if (steps === 0) return candidate;
    nearest = candidate;
    allowed = steps - 1;
  }
  return nearest;
}
