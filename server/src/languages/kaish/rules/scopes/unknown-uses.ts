import { memoize } from '../../../../core/memoize';
import { shift, type Span } from '../../../../core/text/span';
import type { KaishUnit } from '../../model';
import type { Mention, Namespace } from '../../scopes/definition';
import { namesIn } from '../../scopes/item-names';
import { scriptNames } from '../../scopes/script-names';
import { scriptsRunBy } from '../../scopes/sources';
import type { Item } from '../../syntax';
import { builtins } from '../../vocabulary/builtins';
import { PREBOUND_VARIABLES, SPECIAL_VARIABLES } from '../../vocabulary/variables';
import { visitsOf } from '../../walk';

/** A name that neither the script, nor what it sources, nor kaish defines. */
export interface UnknownName {
  readonly name: string;
  readonly uses: Span[];
}

const hasDefault = (item: Item, { span }: Mention): boolean => namesWithDefault(item).has(span);

const namesWithDefault = memoize(
  (item: Item): ReadonlySet<Span> =>
    new Set(
      visitsOf(item).flatMap(({ node }) => (node.kind === 'variable' && node.fallback ? node.name.span : [])),
    ),
);

/** The uses that only a global definition can explain. */
const openUsesIn = memoize((item: Item): readonly Mention[] =>
  namesIn(item).mentions.filter((mention) => {
    const { namespace, name, span, role, local } = mention;
    if (local || role !== 'read') return false;
    // In `count=` and `count += 1`, kaish sees a command. Another rule says so.
    if (namespace === 'command')
      return !builtins().has(name) && !/^ ?\+?=/.test(item.text.slice(span.end, span.end + 3));
    return (
      !SPECIAL_VARIABLES.has(name) &&
      !PREBOUND_VARIABLES.has(name) &&
      !name.startsWith('_') &&
      !hasDefault(item, mention)
    );
  }),
);

export const unknownNamesOf = memoize((unit: KaishUnit): Record<Namespace, readonly UnknownName[]> => {
  const tables = scriptsRunBy(unit).map(({ model }) => scriptNames(model));
  const unknown = { variable: new Map<string, UnknownName>(), command: new Map<string, UnknownName>() };
  for (const { item, start } of unit.model.items) {
    for (const { namespace, name, span } of openUsesIn(item)) {
      if (tables.some((table) => table[namespace].has(name))) continue;
      if (!unknown[namespace].has(name)) unknown[namespace].set(name, { name, uses: [] });
      unknown[namespace].get(name)?.uses.push(shift(span, start));
    }
  }
  return { variable: [...unknown.variable.values()], command: [...unknown.command.values()] };
});
