import { span, type Span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { isPrimitive, type Parameter, type Signature, type Type } from './type';

/** A type as its user would write it. */
export function spellType(type: Type): string {
  switch (type.kind) {
    case 'unknown':
    case 'invalid':
      return 'Unknown';
    case 'refined':
      return `${spellType(type.base)}(${type.constraints})`;
    case 'list':
      return `List<${spellType(type.content)}>`;
    case 'map':
      return `Map<${spellType(type.key)}, ${spellType(type.content)}>`;
    case 'task':
      return `Task<${spellType(type.content)}>`;
    case 'box':
      return `box ${spellType(type.content)}`;
    case 'optional':
      return endsInSuffix(type.content)
        ? `Option<${spellType(type.content)}>`
        : `${spellType(type.content)}?`;
    case 'result':
      return spellResult(type.content, type.failure);
    case 'function':
      return spellSignature('fn', type.signature).label;
    default:
      return type.name;
  }
}

/** A second suffix would be read as one token with the first, or as a part of the error type. */
const endsInSuffix = (type: Type): boolean => type.kind === 'optional' || type.kind === 'result';

function spellResult(content: Type, failure: Type): string {
  if (content.kind === 'result') return `Result<${spellType(content)}, ${spellType(failure)}>`;
  const success = content.kind === 'optional' ? `Option<${spellType(content.content)}>` : spellType(content);
  return `${success}!${spellType(failure)}`;
}

/** A type inside a message. */
export const quoteType = (type: Type): string =>
  quote(type.kind === 'optional' && type.content.kind === 'unknown' ? 'null' : spellType(type));

function spellParameter({ name, type, isOptional }: Parameter): string {
  if (name === '') return spellType(type);
  return `${name}${type.kind === 'unknown' ? '' : `: ${spellType(type)}`}${isOptional ? ' = …' : ''}`;
}

/** `head<T>(a: T) -> Int where T: Shape`, and where each parameter stands in it. */
export function spellSignature(head: string, signature: Signature): { label: string; parameters: Span[] } {
  const { typeParameters, result } = signature;
  const generics = typeParameters.map(({ name }) => name).join(', ');
  let label = generics ? `${head}<${generics}>(` : `${head}(`;
  const parameters = signature.parameters.map((parameter, index) => {
    if (index > 0) label += ', ';
    const start = label.length;
    label += spellParameter(parameter);
    return span(start, label.length);
  });
  label += isPrimitive(result, 'Unit') ? ')' : `) -> ${spellType(result)}`;
  const bounds = typeParameters.flatMap(({ name, bound }) =>
    typeof bound === 'object' ? [`${name}: ${bound.name}`] : [],
  );
  return { label: bounds.length > 0 ? `${label} where ${bounds.join(', ')}` : label, parameters };
}
