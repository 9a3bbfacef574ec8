import { collect } from '../../../../core/lists';
import { memoize } from '../../../../core/memoize';
import { Sieve } from '../../../../core/syntax/sieve';
import { shift, type Span } from '../../../../core/text/span';
import type { KaishUnit } from '../../model';
import { badCharactersIn } from '../../reading/roles';
import type { Mention, Namespace } from '../../reading/scopes/definition';
import { namesIn } from '../../reading/scopes/item-names';
import { scriptNames, type ScriptNames } from '../../reading/scopes/script-names';
import { scriptsRunBy } from '../../reading/scopes/sources';
import type { Item } from '../../syntax';
import { builtins } from '../../vocabulary/builtins';
import { PREBOUND_VARIABLES, SPECIAL_VARIABLES } from '../../vocabulary/variables';
import { visitsOf } from '../../reading/walk';

/** A name that neither the script, nor what it sources, nor kaish defines. */
export interface UnknownName {
  readonly name: string;
  readonly uses: Span[];
}

const namesWithDefault = memoize(
  (item: Item): ReadonlySet<Span> =>
    new Set(
      collect(visitsOf(item), ({ node }) =>
        node.kind === 'variable' && node.fallback ? node.name.span : undefined,
      ),
    ),
);

/** In `count=` and `count += 1` kaish sees a command, but another rule says so. */
const isOpenCommand = (item: Item, { name, span }: Mention): boolean =>
  !builtins().has(name) && !/^ ?\+?=/.test(item.text.slice(span.end, span.end + 3));

function isOpenVariable(item: Item, { name, span }: Mention): boolean {
  if (SPECIAL_VARIABLES.has(name) || PREBOUND_VARIABLES.has(name) || name.startsWith('_')) return false;
  return badCharactersIn(name) === '' && !(item.text.includes(':-') && namesWithDefault(item).has(span));
}

/** The uses that only a global definition can explain. */
const openUsesIn = memoize((item: Item): readonly Mention[] =>
  namesIn(item)
    .mentions.filter(({ role, local }) => role === 'read' && !local)
    .filter((mention) => (mention.namespace === 'command' ? isOpenCommand : isOpenVariable)(item, mention)),
);

/** The uses that the script itself does not explain. */
const unexplainedUses = new Sieve<Item, Mention>();

const isDefinedIn = (names: ScriptNames, { namespace, name, dashed }: Mention): boolean =>
  names[namespace].has(name) || (dashed !== undefined && names[namespace].has(dashed.name));

export const unknownNamesOf = memoize((unit: KaishUnit): Record<Namespace, readonly UnknownName[]> => {
  const own = scriptNames(unit.model);
  const tables = scriptsRunBy(unit).map(({ model }) => scriptNames(model));
  const unknown = { variable: new Map<string, UnknownName>(), command: new Map<string, UnknownName>() };
  const find = (item: Item): Mention[] => openUsesIn(item).filter((use) => !isDefinedIn(own, use));
  for (const { found, start } of unexplainedUses.catches(own, unit.model.items, find)) {
    for (const use of found) {
      if (tables.some((names) => isDefinedIn(names, use))) continue;
      const { namespace, name, span } = use;
      if (!unknown[namespace].has(name)) unknown[namespace].set(name, { name, uses: [] });
      unknown[namespace].get(name)?.uses.push(shift(span, start));
    }
  }
  return { variable: [...unknown.variable.values()], command: [...unknown.command.values()] };
});
