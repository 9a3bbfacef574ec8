import { memoize } from '../../../core/memoize';
import type { Mount, OptionPart, Part, Value } from '../facts';
import type { Route } from '../model';
import { isCatchAll, isOptional, nameOf, type Parameter, type Pattern, type Segment } from '../syntax';

function valueOf(parameter: Parameter): Value {
  return {
    name: nameOf(parameter),
    type: parameter.type?.text,
    isOptional: isOptional(parameter),
    isCatchAll: isCatchAll(parameter),
  };
}

function partOf(segment: Segment): Part {
  if (segment.kind === 'parameter') return { kind: 'parameter', value: valueOf(segment) };
  if (segment.kind === 'separator') return { kind: 'separator' };
  if (segment.kind !== 'option') return { kind: 'literal', text: segment.text };
  return {
    kind: 'option',
    long: segment.long?.name?.text,
    short: segment.short?.name?.text,
    isOptional: segment.optionalMark !== undefined,
    isRepeated: segment.repeatMark !== undefined,
    value: segment.value && valueOf(segment.value),
  };
}

/** One part for each segment, in the same order. */
const partsOfPattern = memoize((pattern: Pattern): readonly Part[] => pattern.segments.map(partOf));

export function partsOf({ item, unit }: Route): readonly Part[] {
  const members = unit.facts?.route?.members;
  return members?.length ? [...partsOfPattern(item), ...members] : partsOfPattern(item);
}

const STANDALONE: readonly Mount[] = [{ app: { isRun: false, hasRepl: false }, prefix: [], isCertain: true }];

export const mountsOf = ({ unit }: Route): readonly Mount[] => unit.facts?.route?.mounts ?? STANDALONE;

/** The ways to write an option on a command line, the long one first. */
export const spellingsOf = ({ long, short }: OptionPart): string[] =>
  [long && `--${long}`, short && `-${short}`].filter((spelling) => typeof spelling === 'string');

export const spellingOf = (option: OptionPart): string => spellingsOf(option)[0] ?? '-';

export function printValue({ name, type, isOptional, isCatchAll }: Value): string {
  return `{${isCatchAll ? '*' : ''}${name}${type ? `:${type}` : ''}${isOptional ? '?' : ''}}`;
}

export function printPart(part: Part): string {
  if (part.kind === 'literal') return part.text;
  if (part.kind === 'separator') return '--';
  if (part.kind === 'parameter') return printValue(part.value);
  const names = spellingsOf(part).join(',') + (part.isOptional ? '?' : '');
  return part.value ? `${names} ${printValue(part.value)}${part.isRepeated ? '*' : ''}` : names;
}

/** The whole route, with its group's prefix and without descriptions. */
export function titleOf(route: Route, mount = mountsOf(route)[0]): string {
  return [...(mount?.prefix ?? []), ...partsOf(route).map(printPart)].join(' ') || '(default route)';
}
