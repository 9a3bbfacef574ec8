import type { OutlineEntry } from '../../../core/features/results';
import type { Placed } from '../../../core/syntax/item';
import { encloses, shift } from '../../../core/text/span';
import { nameKindOf } from './describe';
import type { KaishUnit } from '../model';
import type { Definition } from '../reading/scopes/definition';
import { namesIn } from '../reading/scopes/item-names';
import { parametersOf } from '../reading/scopes/parameters';
import { declarationsIn, namespaceOf } from '../reading/scopes/script-names';
import type { Item } from '../syntax';

interface Branch extends OutlineEntry {
  readonly children: Branch[];
}

function entryOf(definition: Definition, by: number): Branch {
  const { kind, name, span, nameSpan, function: node, parameter } = definition;
  const parameters = kind === 'function' && node ? parametersOf(node) : [];
  return {
    name,
    kind: nameKindOf(definition),
    detail: parameter?.type?.text ?? (parameters.map(({ label }) => label).join(' ') || undefined),
    span: shift(span, by),
    nameSpan: shift(nameSpan, by),
    children: [],
  };
}

function outlineOfItem(unit: KaishUnit, { item, start }: Placed<Item>): OutlineEntry[] {
  const { globals, locals } = namesIn(item);
  const isDeclaration = (global: Definition): boolean =>
    namespaceOf(global) === 'command' ||
    declarationsIn(unit.model, 'variable', global.name)[0]?.definition === global;
  const shownLocals = locals.filter(({ kind }) => ['assignment', 'read', 'parameter'].includes(kind));
  const entries = [...globals.filter(isDeclaration), ...shownLocals]
    .map((definition) => entryOf(definition, start))
    .sort((a, b) => a.nameSpan.start - b.nameSpan.start);

  const roots: Branch[] = [];
  let enclosing: Branch[] = [];
  for (const entry of entries) {
    enclosing = enclosing.filter(({ span }) => encloses(span, entry.span) && span.start < entry.span.start);
    (enclosing.at(-1)?.children ?? roots).push(entry);
    if (entry.kind === 'function') enclosing.push(entry);
  }
  return roots;
}

/** Functions with the variables that they define, aliases, and each global once. */
export const outline = (unit: KaishUnit): OutlineEntry[] =>
  unit.model.items.flatMap((placed) => outlineOfItem(unit, placed));
