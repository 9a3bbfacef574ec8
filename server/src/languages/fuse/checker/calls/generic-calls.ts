import { count, listOf, quote } from '../../../../core/text/wording';
import { lookupPath } from '../../modules/world';
import { callTypeArguments, inferenceFails } from '../../rules/interfaces';
import type { Call } from '../../syntax';
import { candidatesFor, substituteIn } from '../../types/generics';
import { quoteType } from '../../types/spell';
import {
  holdsInvalid,
  INVALID,
  isNominal,
  type Bound,
  type Named,
  type Signature,
  type Type,
  type TypeParameter,
} from '../../types/type';
import type { Context } from '../context';
import { isDeclared } from '../resolution/declared-names';
import { resolveType } from '../resolution/written-types';
import { releaseTypeBug } from '../../rules/types';

function meetsBound({ world }: Context, type: Type, bound: Named): boolean {
  if (type.kind === 'parameter') return type.bound === 'invalid' || type.bound?.name === bound.name;
  if (!isNominal(type)) return type.kind === 'invalid';
  return world.impls(type.name).some(({ module, node }) => {
    const meaning = lookupPath(world, module, node.interface.text);
    return !isDeclared(meaning, 'interface') || meaning.node.name.text === bound.name;
  });
}

/** The compiler matches an impl with a bound by text, so an alias on one side alone hides it. */
function checkSpelling(context: Context, call: Call, type: Type, { name, written }: Bound): void {
  const spellings = isNominal(type)
    ? context.world.impls(type.name).map(({ node }) => node.interface.text)
    : [];
  const other = spellings.find((text) => text.split('.').at(-1) === name);
  if (written === undefined || other === undefined || spellings.includes(written)) return;
  context.report(
    releaseTypeBug,
    call.callee.span,
    `FUSE 1.1.0 wrongly refuses this call, as the bound says ${quote(written)} and the \`impl\` ${quote(other)}. Spell both alike.`,
  );
}

function checkBound(context: Context, call: Call, { name, bound }: TypeParameter, type: Type): void {
  if (typeof bound !== 'object') return;
  if (meetsBound(context, type, bound)) return checkSpelling(context, call, type, bound);
  const remedy =
    type.kind === 'parameter'
      ? `where ${type.name}: ${bound.name}`
      : isNominal(type) && `impl ${bound.name} for ${type.name}`;
  const advice = remedy ? `Add ${quote(remedy)}.` : 'Only declared types and enums can.';
  context.report(
    inferenceFails,
    call.callee.span,
    `${context.quote(call.callee)} needs a ${quote(name)} that implements ${quote(bound.name)}, and ${quoteType(type)} does not. ${advice}`,
    {
      declaredAt: bound,
    },
  );
}

function inferTypeArguments(
  context: Context,
  call: Call,
  signature: Signature,
  argumentTypes: readonly Type[],
): Type[] {
  let isReported =
    argumentTypes.some(holdsInvalid) || signature.parameters.some(({ type }) => holdsInvalid(type));
  return Array.from(candidatesFor(signature, argumentTypes), ([name, candidates]) => {
    const [only, other] = candidates;
    if (only && !other && only.kind !== 'unknown') return only;
    const problem = other
      ? `The arguments make ${quote(name)} both ${listOf(candidates.map(quoteType), 'and')}`
      : `The arguments do not tell what ${quote(name)} is`;
    const example = `${context.textOf(call.callee)}<${signature.typeParameters.map(() => '…').join(', ')}>(…)`;
    if (!isReported)
      context.report(inferenceFails, call.callee.span, `${problem}. Write it out: ${quote(example)}.`);
    isReported = true;
    return INVALID;
  });
}

function writtenTypeArguments(
  context: Context,
  call: Call,
  { typeParameters }: Signature,
): Type[] | undefined {
  const { typeArguments, callee } = call;
  const types = typeArguments?.entries.map((node) => resolveType(context, node));
  if (!typeArguments || types?.length === typeParameters.length) return types;
  const wanted =
    typeParameters.length === 0 ? 'no type arguments' : count(typeParameters.length, 'type argument');
  context.report(callTypeArguments, typeArguments.span, `${context.quote(callee)} takes ${wanted}.`, {
    fixes: [
      {
        title: 'Remove the type arguments',
        safety: 'unsafe',
        edits: [{ span: typeArguments.span, text: '' }],
      },
    ],
  });
  return [];
}

/** The signature with its type parameters replaced, by the call's type arguments or by inference. */
export function instantiate(
  context: Context,
  call: Call,
  signature: Signature,
  argumentTypes: readonly Type[],
): Signature {
  if (signature.typeParameters.length === 0 && !call.typeArguments) return signature;
  const types =
    writtenTypeArguments(context, call, signature) ??
    inferTypeArguments(context, call, signature, argumentTypes);
  const typeArguments = new Map<string, Type>();
  signature.typeParameters.forEach((parameter, index) => {
    const type = types[index] ?? INVALID;
    checkBound(context, call, parameter, type);
    typeArguments.set(parameter.name, type);
  });
  return substituteIn(signature, typeArguments);
}
