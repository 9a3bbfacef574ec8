import { matchesTyped, type Completion } from '../../../../core/features/completion';
import { memoize } from '../../../../core/memoize';
import type { Definition } from '../../checker/definition';
import { importable } from '../../checker/queries';
import { describe } from '../describe';
import { spellSignature, spellType } from '../../types/spell';
import type { Cursor } from './cursor';

/** Lower sorts first. */
export const RANK = {
  expected: 1,
  local: 2,
  declared: 3,
  builtin: 4,
  keyword: 5,
  rare: 6,
  elsewhere: 8,
} as const;

const detailOf = memoize(({ kind, type, keyword }: Definition): string | undefined => {
  if (type.kind === 'function') return spellSignature(kind === 'variant' ? '' : 'fn', type.signature).label;
  const isValue = kind === 'variable' || kind === 'parameter' || kind === 'field' || kind === 'constant';
  return isValue ? spellType(type) : keyword;
});

function rankOf({ kind, origin }: Definition): number {
  if (kind === 'variable' || kind === 'parameter' || kind === 'field') return RANK.local;
  return origin.kind === 'builtin' ? RANK.builtin : RANK.declared;
}

export const offer = ({ unit }: Cursor, definition: Definition): Completion => ({
  label: definition.name,
  kind: definition.kind,
  detail: detailOf(definition),
  documentation: () => describe(unit, definition),
  rank: rankOf(definition),
});

/** Skips at once what cannot match, as a file can declare thousands of names. */
export const offerAll = (cursor: Cursor, definitions: readonly Definition[]): Completion[] =>
  definitions
    .filter(({ name }) => matchesTyped(name, cursor.typed))
    .map((definition) => offer(cursor, definition));

export const isTypeName = ({ kind }: Definition): boolean => kind === 'type' || kind === 'enum';

/** Names of other modules that begin as typed. Accepting one adds its import. */
export function offerImports(cursor: Cursor, accepts: (definition: Definition) => boolean): Completion[] {
  const typed = cursor.typed.toLowerCase();
  if (typed === '') return [];
  return importable(cursor.unit, (name) => name.toLowerCase().startsWith(typed))
    .filter(({ definition }) => accepts(definition))
    .map(({ definition, source, edits }) => ({
      ...offer(cursor, definition),
      detail: `import from "${source}"`,
      extraEdits: edits,
      rank: RANK.elsewhere,
    }));
}
