import { itemBefore } from '../../../core/syntax/item';
import { TAGS } from '../vocabulary/builtins/html';
import { builtinOf, type Definition } from '../checker/definition';
import { callsIn, referenceAt } from '../checker/queries';
import type { FuseUnit } from '../model';
import type { Argument, Call } from '../syntax';
import type { Signature } from '../types/type';

/** The call whose arguments an offset is in. */
export interface OpenCall {
  readonly call: Call;
  readonly signature: Signature;
  readonly callee: Definition | undefined;
  /** Literals take fields, and tags attributes. Components take parameters by name, and attributes. */
  readonly form: 'literal' | 'tag' | 'component' | 'function';
  /** The argument at the offset, if one has been begun. */
  readonly argument: Argument | undefined;
  /** How many commas come before the offset. */
  readonly position: number;
}

function formOf(callee: Definition | undefined): OpenCall['form'] {
  if (callee?.kind === 'type') return 'literal';
  if (callee?.keyword === 'component') return 'component';
  return callee?.kind === 'function' && builtinOf(callee) && TAGS.has(callee.name) ? 'tag' : 'function';
}

export function callAround(unit: FuseUnit, offset: number): OpenCall | undefined {
  const placed = itemBefore(unit.model.items, offset);
  if (!placed) return undefined;
  const inner = offset - placed.start;
  let innermost: [Call, Signature] | undefined;
  for (const entry of callsIn(unit, placed)) {
    const { span, isClosed } = entry[0].arguments;
    const isInside = span.start < inner && inner <= span.end - Number(isClosed);
    if (isInside && span.start > (innermost?.[0].arguments.span.start ?? -1)) innermost = entry;
  }
  if (!innermost) return undefined;
  const [call, signature] = innermost;
  const callee = referenceAt(unit, placed.start + call.callee.span.end)?.definition;
  const { entries, commas } = call.arguments;
  const argument = entries.find(({ span }) => span.start <= inner && inner <= span.end);
  const position = commas.filter(({ end }) => end <= inner).length;
  return { call, signature, callee, form: formOf(callee), argument, position };
}

/** The index of the parameter that is being given. In a literal, that is else the first field still to give. */
export function activeParameter({ call, signature, form, argument, position }: OpenCall): number | undefined {
  const { parameters } = signature;
  const given = new Set(call.arguments.entries.map(({ name }) => name?.text));
  const find = (accepts: (name: string) => boolean): number | undefined => {
    const index = parameters.findIndex(({ name }) => accepts(name));
    return index < 0 ? undefined : index;
  };
  if (argument?.name) {
    const attributes = form === 'literal' ? undefined : find((name) => name === 'attrs');
    return find((name) => name === argument.name?.text) ?? attributes;
  }
  if (form === 'literal') return find((name) => !given.has(name));
  return position < parameters.length ? position : undefined;
}
