import { isOpaque, isPrimitive, partsOf, type Signature, type Type } from './type';

/** What `fits` lets through beyond the compiler's own rules. */
export interface Leniency {
  /** A plain value where its refinement is expected. */
  readonly baseForRefinement?: boolean;
  /** A `String` for an `Id` or an `Email`, and the reverse. */
  readonly textForIdentifier?: boolean;
  /** An optional where any value at all is expected. */
  readonly optionalForUnknown?: boolean;
}

/** Whether `holds` is true of each pair of parts of two containers of one kind. */
function partsAgree(a: Type, b: Type, holds: (a: Type, b: Type) => boolean): boolean {
  const others = partsOf(b);
  return partsOf(a).every((part, index) => holds(part, others[index] ?? part));
}

const spellBounds = ({ typeParameters }: Signature): string =>
  typeParameters.map(({ bound }) => (typeof bound === 'object' ? bound.name : '_')).join();

export function sameSignature(a: Signature, b: Signature): boolean {
  return (
    spellBounds(a) === spellBounds(b) &&
    a.parameters.length === b.parameters.length &&
    a.parameters.every(({ name, type, isOptional }, index) => {
      const other = b.parameters[index];
      return name === other?.name && isOptional === other.isOptional && sameType(type, other.type);
    }) &&
    sameType(a.result, b.result)
  );
}

/** Refinements of one base are the same type, whatever their constraints. */
export function sameType(a: Type, b: Type): boolean {
  if (a === b || a.kind === 'invalid' || b.kind === 'invalid') return true;
  if (a.kind !== b.kind) return false;
  if ('name' in a && 'name' in b) return a.name === b.name;
  if (a.kind === 'refined' && b.kind === 'refined') return sameType(a.base, b.base);
  if (a.kind === 'function' && b.kind === 'function') return sameSignature(a.signature, b.signature);
  return partsAgree(a, b, sameType);
}

function areTextAndIdentifier(a: Type, b: Type): boolean {
  return isPrimitive(a, 'String') && isPrimitive(b, 'Id', 'Email');
}

/** Whether a value may stand where the target type is expected. */
export function fits(value: Type, target: Type, leniency: Leniency = {}): boolean {
  if (sameType(value, target)) return true;
  if (value.kind === 'box') return fits(value.content, target, leniency);
  if (target.kind === 'box') return fits(value, target.content, leniency);
  if (value.kind === 'refined') return fits(value.base, target, leniency);
  if (value.kind === target.kind && 'content' in value)
    return partsAgree(value, target, (part, wanted) => fits(part, wanted, leniency));
  if (target.kind === 'result') return fits(value, target.content, leniency);
  if (value.kind === 'result') return false;
  if (value.kind === 'optional') return target.kind === 'unknown' && leniency.optionalForUnknown === true;
  if (target.kind === 'optional') return fits(value, target.content, leniency);
  if (isOpaque(value) || isOpaque(target)) return true;
  if (target.kind === 'refined' && leniency.baseForRefinement) return fits(value, target.base, leniency);
  return (
    leniency.textForIdentifier === true &&
    (areTextAndIdentifier(value, target) || areTextAndIdentifier(target, value))
  );
}

/** The type that holds both, as for the items of a list. */
export function join(a: Type, b: Type, leniency: Leniency): Type | undefined {
  if (a.kind === 'invalid' || b.kind === 'unknown') return a;
  if (isOpaque(a) || isOpaque(b)) return b;
  if (fits(b, a, leniency)) return a;
  return fits(a, b, leniency) ? b : undefined;
}
