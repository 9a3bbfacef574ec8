import type { Declaration, ImplDeclaration } from '../syntax';
import { outwardText } from './outward';
import type { Declared, Meaning, World } from './world';

type Observation =
  | {
      readonly of: 'name';
      readonly module: string;
      readonly name: string;
      readonly seen: Meaning | undefined;
    }
  | { readonly of: 'impls'; readonly target: string; readonly seen: readonly Declared<ImplDeclaration>[] }
  | { readonly of: 'capabilities'; readonly module: string; readonly seen: readonly string[] };

/** What a check asked of the code around it, and what it was told. */
export interface Testimony {
  readonly entry: string;
  readonly observations: readonly Observation[];
}

const looksTheSame = (a: Declared<Declaration>, b: Declared<Declaration> | undefined): boolean =>
  a.module === b?.module && (a.item === b.item || outwardText(a.item) === outwardText(b.item));

function meansTheSame(a: Meaning | undefined, b: Meaning | undefined): boolean {
  if (a?.kind === 'declared' && b?.kind === 'declared') return looksTheSame(a, b);
  return a?.kind === b?.kind && a?.module === b?.module;
}

function isStillSo(observation: Observation, world: World): boolean {
  switch (observation.of) {
    case 'name':
      return meansTheSame(observation.seen, world.lookup(observation.module, observation.name));
    case 'impls': {
      const impls = world.impls(observation.target);
      const { seen } = observation;
      return seen.length === impls.length && seen.every((impl, index) => looksTheSame(impl, impls[index]));
    }
    case 'capabilities':
      return observation.seen.join() === world.capabilities(observation.module).join();
  }
}

/** True if the same check would be told the same in this world, and so come to the same result. */
export const holdsIn = ({ entry, observations }: Testimony, world: World): boolean =>
  entry === world.entry && observations.every((observation) => isStillSo(observation, world));

/** The top-level names of the entry that were asked for. */
export const namesAskedFor = ({ entry, observations }: Testimony): string[] =>
  observations.flatMap((observation) =>
    observation.of === 'name' && observation.module === entry ? observation.name : [],
  );

/** A world that notes each question put to it. */
export class Witness implements World {
  readonly entry: string;
  private readonly observations = new Map<string, Observation>();

  constructor(private readonly world: World) {
    this.entry = world.entry;
  }

  get testimony(): Testimony {
    return { entry: this.entry, observations: [...this.observations.values()] };
  }

  lookup(module: string, name: string): Meaning | undefined {
    const seen = this.world.lookup(module, name);
    this.observations.set(module === this.entry ? name : `${name} in ${module}`, {
      of: 'name',
      module,
      name,
      seen,
    });
    return seen;
  }

  impls(target: string): readonly Declared<ImplDeclaration>[] {
    const seen = this.world.impls(target);
    this.observations.set(`impls: ${target}`, { of: 'impls', target, seen });
    return seen;
  }

  capabilities(module: string): readonly string[] {
    const seen = this.world.capabilities(module);
    this.observations.set(`capabilities: ${module}`, { of: 'capabilities', module, seen });
    return seen;
  }
}
