import { sameType } from './relations';
import { partsOf, type Signature, type Type } from './type';

/** What each type parameter stands for, by its name. */
type TypeArguments = ReadonlyMap<string, Type>;

function substitute(type: Type, typeArguments: TypeArguments): Type {
  if (type.kind === 'parameter') return typeArguments.get(type.name) ?? type;
  if (type.kind === 'refined') return { ...type, base: substitute(type.base, typeArguments) };
  if (!('content' in type)) return type;
  const content = substitute(type.content, typeArguments);
  if (type.kind === 'map') return { ...type, key: substitute(type.key, typeArguments), content };
  if (type.kind === 'result') return { ...type, content, failure: substitute(type.failure, typeArguments) };
  return { ...type, content };
}

export function substituteIn(signature: Signature, typeArguments: TypeArguments): Signature {
  return {
    ...signature,
    parameters: signature.parameters.map((parameter) => ({
      ...parameter,
      type: substitute(parameter.type, typeArguments),
    })),
    result: substitute(signature.result, typeArguments),
  };
}

/** The different types that the arguments offer for each type parameter. Inference needs exactly one. */
export function candidatesFor(signature: Signature, argumentTypes: readonly Type[]): Map<string, Type[]> {
  const candidates = new Map<string, Type[]>(signature.typeParameters.map(({ name }) => [name, []]));
  const collect = (wanted: Type, given: Type | undefined): void => {
    if (!given) return;
    if (wanted.kind === 'parameter') {
      const found = candidates.get(wanted.name);
      if (found && !found.some((type) => sameType(type, given))) found.push(given);
    } else if (wanted.kind === 'refined') {
      collect(wanted.base, given);
    } else if (wanted.kind === given.kind) {
      const givenParts = partsOf(given);
      partsOf(wanted).forEach((part, index) => collect(part, givenParts[index]));
    }
  };
  signature.parameters.forEach(({ type }, index) => collect(type, argumentTypes[index]));
  return candidates;
}
