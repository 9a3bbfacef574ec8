import type { Part, Value } from '../facts';

/** How specific a route is. Of two that match a command line, the higher score wins. */
type Scoring = (parts: readonly Part[]) => number;

const summing =
  (score: (part: Part) => number): Scoring =>
  (parts) =>
    parts.reduce((total, part) => total + score(part), 0);

export const currentScore = summing((part) => {
  if (part.kind === 'literal') return 1000;
  if (part.kind === 'separator') return 0;
  if (part.kind === 'option') return part.isOptional ? 25 : 75;
  if (part.value.isCatchAll) return 10;
  return part.value.isOptional ? 50 : 100;
});

function classicValueScore({ isCatchAll, isOptional, type }: Value): number {
  if (isCatchAll) return 1;
  if (isOptional) return 5;
  return type ? 20 : 10;
}

export const classicScore = summing((part) => {
  if (part.kind === 'parameter') return classicValueScore(part.value);
  if (part.kind !== 'option') return 100;
  return (part.isOptional ? 25 : 50) + (part.value ? classicValueScore(part.value) : 0);
});
