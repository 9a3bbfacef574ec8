import type { Entity, Occurrence } from '../../../core/features/names';
import { memoize } from '../../../core/memoize';
import { shift } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import type { Place } from '../../../core/unit';
import { allCaptures, type MalachiUnit } from '../model';
import { NOT_IN_NAME } from '../vocabulary';

/** Captures of one name fill one entry of a match, so they are one entity. */
export const occurrences = memoize(({ model, facts }: MalachiUnit): Occurrence[] => {
  const entities = new Map<string, Entity & { declarations: Place[] }>();
  const found: Occurrence[] = [];
  for (const { capture, origin } of allCaptures(model)) {
    if (!capture.name) continue;
    const [name, span] = [capture.name.text, shift(capture.name.span, origin)];
    const entity = entities.get(name) ?? { key: name, name, kind: 'parameter', declarations: [] };
    entities.set(name, entity);
    entity.declarations.push({ span });
    found.push({ span, entity, role: 'declaration' });
  }
  for (const { name, span, source } of facts?.lookups ?? []) {
    const entity = entities.get(name);
    if (entity) found.push({ span, source, entity, role: 'read' });
  }
  return found;
});

export function refuseRename(unit: MalachiUnit, _entity: Entity, name: string): string | undefined {
  if (name === '' || NOT_IN_NAME.test(name))
    return `${quote(name)} cannot name a capture. Use letters, digits, \`_\` and \`-\`.`;
  const isTaken = occurrences(unit).some(({ entity }) => entity.name === name);
  return isTaken ? `The command already has a capture ${quote(name)}.` : undefined;
}
