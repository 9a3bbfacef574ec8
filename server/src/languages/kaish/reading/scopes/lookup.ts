import { itemBefore, type Placed } from '../../../../core/syntax/item';
import { touches } from '../../../../core/text/span';
import type { KaishUnit } from '../../model';
import type { Item } from '../../syntax';
import type { Mention, NamedArgument, Namespace } from './definition';
import { namesIn } from './item-names';
import { declarationsIn, globalsMentionedIn, scriptNames, type PlacedDefinition } from './script-names';
import { scriptsRunBy, scriptsRunningWith } from './sources';

/** A definition, and the script that it is in. */
export interface Declared extends PlacedDefinition {
  readonly unit: KaishUnit;
}

export const declaredIn = (scripts: readonly KaishUnit[], namespace: Namespace, name: string): Declared[] =>
  scripts.flatMap((unit) => declarationsIn(unit.model, namespace, name).map((found) => ({ ...found, unit })));

/** Looks in the script and in what it sources. Of a function defined twice in one script, the last wins. */
export function findGlobal(reader: KaishUnit, namespace: Namespace, name: string): Declared | undefined {
  for (const unit of scriptsRunBy(reader)) {
    const found = declarationsIn(unit.model, namespace, name).at(-1);
    if (found) return { unit, placed: found.placed, definition: found.definition };
  }
  return undefined;
}

/** With `$a-b` read as one name wherever a variable has that name. */
export const mentionsIn = (unit: KaishUnit, item: Item): Mention[] =>
  namesIn(item).mentions.map((mention) =>
    mention.dashed && findGlobal(unit, 'variable', mention.dashed.name) ? mention.dashed : mention,
  );

/**
 * The scripts for which a global is one and the same: those that name it and run together, at any remove.
 * So two scripts do not share what their common library never names. Too slow for work on every key.
 */
export function sharersOf(unit: KaishUnit, namespace: Namespace, name: string): KaishUnit[] {
  const sharers = new Map([[unit.path, unit]]);
  for (const sharer of sharers.values()) {
    for (const other of scriptsRunningWith(sharer)) {
      if (!sharers.has(other.path) && globalsMentionedIn(other.model)[namespace].has(name))
        sharers.set(other.path, other);
    }
  }
  return [...sharers.values()];
}

export function resolve(unit: KaishUnit, placed: Placed<Item>, mention: Mention): Declared | undefined {
  const { namespace, name, local } = mention;
  return local ? { unit, placed, definition: local } : findGlobal(unit, namespace, name);
}

export function parameterFor(unit: KaishUnit, { command, name }: NamedArgument): Declared | undefined {
  const tool = findGlobal(unit, 'command', command);
  if (!tool?.definition.function?.parameters.length) return undefined;
  const definition = namesIn(tool.placed.item).locals.find(
    (local) => local.function === tool.definition.function && local.name === name,
  );
  return definition && { ...tool, definition };
}

export function* globalNames(unit: KaishUnit, namespace: Namespace): Iterable<string> {
  for (const { model } of scriptsRunBy(unit)) yield* scriptNames(model)[namespace].keys();
}

/** Innermost first. */
export function localsAt(unit: KaishUnit, offset: number): Declared[] {
  const placed = itemBefore(unit.model.items, offset);
  if (!placed) return [];
  return namesIn(placed.item)
    .locals.filter(({ reach }) => reach && touches(reach, offset - placed.start))
    .map((definition) => ({ unit, placed, definition }))
    .reverse();
}
