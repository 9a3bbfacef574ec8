import { matchesTyped, type Completion } from '../../../../core/features/completion';
import { lazy } from '../../../../core/memoize';
import { describeBuiltin, describeDefinition, detailOf, nameKindOf } from '../describe';
import type { KaishUnit } from '../../model';
import type { Namespace } from '../../reading/scopes/definition';
import { findGlobal, globalNames, localsAt, type Declared } from '../../reading/scopes/lookup';
import { builtins } from '../../vocabulary/builtins';
import { SPECIAL_VARIABLES } from '../../vocabulary/variables';

const RANK = { local: 1, global: 3, builtin: 5, special: 7 };

function offer(declared: Declared, reader: KaishUnit): Completion {
  const { definition } = declared;
  return {
    label: definition.name,
    kind: nameKindOf(definition),
    detail: detailOf(definition),
    documentation: () => describeDefinition(declared, reader),
    rank: definition.reach ? RANK.local : RANK.global,
  };
}

/** A script can have thousands, so those that do not fit what is typed are dropped before any work. */
function* globals(unit: KaishUnit, namespace: Namespace, typed: string): Iterable<Completion> {
  for (const name of globalNames(unit, namespace)) {
    const declared = matchesTyped(name, typed) && findGlobal(unit, namespace, name);
    if (declared) yield offer(declared, unit);
  }
}

/** Of two items with one label, the first hides the other. */
function* distinct(...groups: Iterable<Completion>[]): Iterable<Completion> {
  const labels = new Set<string>();
  for (const group of groups) {
    for (const item of group) {
      if (!labels.has(item.label)) yield item;
      labels.add(item.label);
    }
  }
}

const specialVariables = lazy((): readonly Completion[] =>
  Array.from(SPECIAL_VARIABLES, ([label, summary]) => ({
    label,
    kind: 'constant',
    detail: summary.replaceAll('`', ''),
    rank: RANK.special,
  })),
);

export const builtinCommands = lazy((): readonly Completion[] =>
  [...builtins().values()]
    .filter(({ name }) => /^\w/.test(name))
    .map((builtin) => ({
      label: builtin.name,
      kind: 'function',
      detail: builtin.synopsis,
      documentation: () => describeBuiltin(builtin),
      rank: RANK.builtin,
    })),
);

/** `$1` and `$?` are offered only where a `$` comes before the name. */
export function variables(
  unit: KaishUnit,
  offset: number,
  typed: string,
  hasSigil: boolean,
): Iterable<Completion> {
  return distinct(
    localsAt(unit, offset).map((local) => offer(local, unit)),
    globals(unit, 'variable', typed),
    specialVariables().filter(({ label }) => hasSigil || /^[A-Z]/.test(label)),
  );
}

export const commands = (unit: KaishUnit, typed: string): Iterable<Completion> =>
  distinct(globals(unit, 'command', typed), builtinCommands());
