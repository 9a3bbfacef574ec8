import { memoize } from '../../../core/memoize';
import type { Item } from '../model';
import type { Program } from '../modules/program';
import { holdsIn, namesAskedFor, Witness, type Testimony } from '../modules/witness';
import type { World } from '../modules/world';
import type { Analysis } from './context';
import { analyze } from './declarations';
import { AS_MEANT } from './reading';
import type { ItemFinding } from './reporter';
import { findingsOf } from './verdicts';

/** Keeps a result for as long as the item is unchanged, and so is all that it asked of the world. */
export function perItem<Result>(
  compute: (witness: Witness, item: Item) => Result,
): (world: World, item: Item) => Result {
  const known = new WeakMap<Item, { testimony: Testimony; result: Result }>();
  return (world, item) => {
    const kept = known.get(item);
    if (kept && holdsIn(kept.testimony, world)) return kept.result;
    const witness = new Witness(world);
    const result = compute(witness, item);
    known.set(item, { testimony: witness.testimony, result });
    return result;
  };
}

/** The little that diagnostics need of an item. */
export interface Summary {
  readonly findings: readonly ItemFinding[];
  readonly usedNames: readonly string[];
  readonly usedCapabilities: readonly string[];
}

const summaryOf = perItem((witness, item): Summary => {
  const analysis = analyze(witness, item, AS_MEANT);
  const findings = findingsOf(witness, item, analysis);
  return {
    findings,
    usedNames: namesAskedFor(witness.testimony),
    usedCapabilities: [...analysis.usedCapabilities],
  };
});

/** Far larger than a summary, so it is kept only for the items that a feature asks about. */
export const analysisOf = perItem((witness, item): Analysis => analyze(witness, item, AS_MEANT));

export const referencesOf = perItem((witness, item) => analyze(witness, item, AS_MEANT).references);

export const summariesOf = memoize((program: Program) =>
  program.unit.model.items.map(({ item, start }) => ({ item, start, summary: summaryOf(program, item) })),
);
