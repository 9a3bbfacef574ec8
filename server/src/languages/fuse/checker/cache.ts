import { memoize } from '../../../core/memoize';
import { Sieve, type Catch } from '../../../core/syntax/sieve';
import type { Item } from '../model';
import type { Epoch } from '../modules/epoch';
import type { Program } from '../modules/program';
import { holdsIn, namesAskedFor, Witness, type Testimony } from '../modules/witness';
import type { Analysis } from './context';
import { analyze } from './declarations';
import { AS_MEANT } from './reading';
import type { ItemFinding } from './reporter';
import { findingsOf } from './verdicts';

/** Keeps a result for as long as the item is unchanged, and so is all that it asked of the world. */
export function perItem<Result>(
  compute: (witness: Witness, item: Item) => Result,
): (program: Program, item: Item) => Result {
  const known = new WeakMap<Item, { epoch: Epoch; readonly testimony: Testimony; readonly result: Result }>();
  return (program, item) => {
    const { epoch } = program;
    const kept = known.get(item);
    if (kept && (kept.epoch === epoch || holdsIn(kept.testimony, program))) {
      kept.epoch = epoch;
      return kept.result;
    }
    const witness = new Witness(program);
    const result = compute(witness, item);
    known.set(item, { epoch, testimony: witness.testimony, result });
    return result;
  };
}

/** The little that diagnostics need of an item. */
interface Summary {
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

/** Gives the items of a program whose summaries hold something, with what that is. */
export function fromSummaries<Found>(
  pick: (summary: Summary, item: Item, program: Program) => readonly Found[],
): (program: Program) => Catch<Item, Found>[] {
  const sieve = new Sieve<Item, Found>();
  return memoize((program: Program) =>
    sieve.catches(program.epoch, program.unit.model.items, (item) =>
      pick(summaryOf(program, item), item, program),
    ),
  );
}
