import type { Completion } from '../../../../core/features/completion';
import { textOf } from '../../../../core/text/span';
import type { KaishUnit } from '../../model';
import { findGlobal, localsAt } from '../../reading/scopes/lookup';
import type { Entry, Value } from '../../syntax';
import { isReserved } from '../../vocabulary/keywords';

const LONGEST_DETAIL = 60;

const entriesOf = (value: Value | undefined): readonly Entry[] =>
  value?.kind === 'record' ? value.entries : [];

/** The items of a list are taken to be alike, so any subscript leads to its first. */
function follow(value: Value | undefined, subscript: string): Value | undefined {
  if (value?.kind === 'list') return value.items[0];
  const key = subscript.replace(/^(["'])(.*)\1$/, '$2');
  return entriesOf(value).findLast((entry) => entry.key.value === key)?.value;
}

/** The keys of the literal that a variable was given, below the subscripts that are already written. */
export function* recordKeys(
  unit: KaishUnit,
  offset: number,
  name: string,
  subscripts: string,
): Iterable<Completion> {
  const declared =
    localsAt(unit, offset).find(({ definition }) => definition.name === name) ??
    findGlobal(unit, 'variable', name);
  if (!declared) return;
  const path = Array.from(subscripts.matchAll(/\[(.*?)\]/g), ([, subscript = '']) => subscript);
  for (const { key, value } of entriesOf(path.reduce(follow, declared.definition.value))) {
    if (key.value === undefined) continue;
    yield {
      label: key.value,
      kind: 'field',
      detail:
        value && textOf(declared.placed.item.text, value.span).slice(0, LONGEST_DETAIL).replace(/\s+/g, ' '),
      // Double quotes would end a string that the subscript is in.
      insert: /^[A-Za-z_][\w-]*$/.test(key.value) && !isReserved(key.value) ? key.value : `'${key.value}'`,
    };
  }
}
