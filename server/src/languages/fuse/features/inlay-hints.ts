import type { InlayHint } from '../../../core/features/results';
import type { Placed } from '../../../core/syntax/item';
import { meets, type Span } from '../../../core/text/span';
import { builtinOf } from '../checker/definition';
import { callsIn, referencesIn } from '../checker/queries';
import type { FuseUnit, Item } from '../model';
import type { Argument, Call } from '../syntax';
import { spellType } from '../types/spell';
import { holdsInvalid, isOpaque, type Signature } from '../types/type';

/** `let user = User(...)` says its type already. */
const namesItsType = (rest: string, type: string): boolean => /^ *= *(\w+)[.(]/.exec(rest)?.[1] === type;

function* typeHints(unit: FuseUnit, placed: Placed<Item>): Iterable<InlayHint> {
  const { text, node } = placed.item;
  for (const { span, role, definition } of referencesIn(unit, placed)) {
    const { kind, type } = definition;
    if (role !== 'declaration' || kind !== 'variable' || builtinOf(definition)) continue;
    const [parent, name] = node.pathTo(span.start).slice(-2);
    if (name?.type !== 'identifier' || parent?.field('type') || isOpaque(type) || holdsInvalid(type))
      continue;
    const label = spellType(type);
    if (!namesItsType(text.slice(span.end, span.end + label.length + 8), label)) {
      yield { offset: placed.start + span.end, label: `: ${label}`, kind: 'type' };
    }
  }
}

/** An argument such as `width` or `box.width` says as much as the parameter's name would. */
const speaksForItself = ({ value }: Argument, parameter: string): boolean =>
  (value.kind === 'name' && value.text === parameter) ||
  (value.kind === 'member' && value.name.text === parameter);

const isBareValue = ({ value }: Argument): boolean =>
  ['integer', 'float', 'boolean', 'null'].includes(value.kind);

function* parameterHints(call: Call, { parameters }: Signature, start: number): Iterable<InlayHint> {
  const { entries } = call.arguments;
  if (entries.some(({ name }) => name)) return;
  // One argument cannot be mixed up with another, but a bare number or flag still says nothing of its purpose.
  if (entries.length === 1 && !entries.some(isBareValue)) return;
  // Where some may be left out in front, as in `log`, no position is sure.
  if (parameters[0]?.isOptional && parameters.some(({ isOptional }) => !isOptional)) return;
  for (const [index, argument] of entries.entries()) {
    const { name, type } = parameters[index] ?? {};
    if (name && type?.kind !== 'unknown' && !speaksForItself(argument, name)) {
      yield { offset: start + argument.span.start, label: `${name}:`, kind: 'parameter' };
    }
  }
}

export function* inlayHints(unit: FuseUnit, range: Span): Iterable<InlayHint> {
  for (const placed of unit.model.items) {
    if (!placed.item.declaration || !meets(placed, range)) continue;
    const calls = [...callsIn(unit, placed)].flatMap(([call, signature]) => [
      ...parameterHints(call, signature, placed.start),
    ]);
    yield* [...typeHints(unit, placed), ...calls].sort((a, b) => a.offset - b.offset);
  }
}
