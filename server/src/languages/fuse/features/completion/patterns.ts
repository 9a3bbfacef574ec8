import { snippet, stop, type Completion } from '../../../../core/features/completion';
import type { SyntaxNode } from '../../../../core/syntax/node';
import { fieldsOf, variantsOf } from '../../checker/queries';
import type { VariantDefinition } from '../../checker/resolution/members';
import { childrenOfType } from '../../reading/nodes';
import { isPrimitive, unboxed, type Type } from '../../types/type';
import { typeOfNode, type Cursor } from './cursor';
import { offer, RANK } from './definitions';
import { keywords } from './keywords';

function offerVariant(cursor: Cursor, variant: VariantDefinition): Completion {
  const parts = variant.payload.flatMap((_, index) => [index > 0 ? ', ' : '(', stop('_')]);
  const hasParts = /^\w*\(/.test(cursor.unit.text.slice(cursor.offset, cursor.offset + 100));
  const insert = parts.length > 0 && !hasParts ? [variant.name, ...parts, ')'] : undefined;
  return { ...offer(cursor, variant), insert, rank: RANK.expected };
}

function offerPatterns(cursor: Cursor, matched: Type | undefined): Completion[] {
  const wildcard: Completion = { label: '_', kind: 'keyword', detail: 'any other value' };
  if (!matched) return [wildcard];
  const type = unboxed(matched);
  const struct: Completion[] =
    type.kind === 'struct'
      ? [{ label: type.name, kind: 'type', insert: snippet`${type.name}(${stop()})` }]
      : [];
  return [
    ...variantsOf(cursor.unit, type).map((variant) => offerVariant(cursor, variant)),
    ...struct,
    ...(isPrimitive(type, 'Bool') ? keywords('true', 'false') : []),
    wildcard,
  ];
}

/** An arm with no literal and no variant among its parts leaves nothing of its variant to match. */
const COVERING_PATTERN = /^(\w+)(?:\((?![^]*\b(?:[A-Z\d]|true|false|null))[\w\s,]*\))?$/;

/** At the start of an arm. Variants that other arms cover are left out. */
export function offerArms(cursor: Cursor, match: SyntaxNode | undefined): Completion[] {
  const wordStart = cursor.word.start - (cursor.placed?.start ?? 0);
  const covered = childrenOfType(match?.field('body'), 'arm')
    .filter(({ start }) => start !== wordStart)
    .map((arm) => COVERING_PATTERN.exec(arm.field('pattern')?.text ?? '')?.[1]);
  return offerPatterns(cursor, typeOfNode(cursor, match?.field('subject'))).filter(
    ({ label }) => !covered.includes(label),
  );
}

/** Inside the parentheses of `pattern`: its fields or, for a field or a variant's value, what can match that. */
export function offerPatternParts(
  cursor: Cursor,
  pattern: SyntaxNode | undefined,
  field?: string,
): Completion[] {
  const [type, parts] = [typeOfNode(cursor, pattern), pattern?.child('pattern_parts')];
  if (!type || !parts) return [];
  const fields = fieldsOf(cursor.unit, type);
  if (field !== undefined) return offerPatterns(cursor, fields.find(({ name }) => name === field)?.type);
  const variant = variantsOf(cursor.unit, type).find(({ name }) => name === pattern?.child('path')?.text);
  const offset = cursor.offset - (cursor.placed?.start ?? 0);
  if (variant)
    return offerPatterns(
      cursor,
      variant.payload[childrenOfType(parts, ',').filter(({ end }) => end <= offset).length],
    );
  const named = childrenOfType(parts, 'field_pattern').map((part) => part.field('name')?.text);
  return fields
    .filter(({ name }) => !named.includes(name))
    .map((found) => ({ ...offer(cursor, found), insert: `${found.name}=` }));
}
