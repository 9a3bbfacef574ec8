import { lazy } from '../../../../core/memoize';
import type { Builtin } from './builtin';
import { globals } from './globals';
import { members } from './members';

const byName = (builtins: readonly Builtin[]): ReadonlyMap<string, Builtin> =>
  new Map(builtins.map((builtin) => [builtin.name, builtin]));

export const builtinValues = lazy(() => byName(globals()));

const memberTables = lazy(
  () => new Map(Object.entries(members()).map(([owner, builtins]) => [owner, byName(builtins)])),
);

export const builtinMembers = (owner: string): ReadonlyMap<string, Builtin> =>
  memberTables().get(owner) ?? new Map();
