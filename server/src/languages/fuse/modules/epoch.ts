import type { Model } from '../model';
import type { Module } from './module';

/** Programs of one epoch give the same answers to any check, so all that was found in one holds in the others. */
export interface Epoch {
  /** What those answers depend on: each module's path, its shape, and where its imports lead. */
  readonly grounds: readonly unknown[];
}

const latest = new WeakMap<Model['lineage'], Epoch>();

export function epochOf({ lineage }: Model, modules: Iterable<Module>): Epoch {
  const grounds: unknown[] = [];
  for (const { path, contents, links } of modules) {
    grounds.push(path, contents.shape);
    for (const { target } of links) grounds.push('path' in target ? target.path : undefined);
  }
  const before = latest.get(lineage);
  if (
    before?.grounds.length === grounds.length &&
    grounds.every((ground, index) => ground === before.grounds[index])
  )
    return before;
  const epoch = { grounds };
  latest.set(lineage, epoch);
  return epoch;
}
