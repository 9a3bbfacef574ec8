import {
  prefixAt,
  snippet,
  stop,
  type Completion,
  type Completions,
} from '../../../core/features/completion';
import { shift, span, touches, type Span } from '../../../core/text/span';
import { bindingsOf, boundTo, unboundParameters } from '../reading/binding';
import { hasRelease } from '../dialect/levels';
import type { HandlerParameter } from '../facts';
import { describeBuiltin, describeCustom } from './hover';
import { routeAt, routesOf, type Position, type Route, type Unit } from '../model';
import { printValue } from '../reading/parts';
import { labelOf, type Option, type Parameter } from '../syntax';
import { BUILTIN_TYPES, builtinType, customTypes, elementTypeOf, MARKS } from '../vocabulary';
import { kebabCase } from '../reading/words';

export function complete(unit: Unit, offset: number): Completions | undefined {
  const form = unit.facts?.route?.form;
  // An endpoint's pattern is one plain word.
  if (unit.facts && (!form || form === 'endpoint')) return undefined;
  // Blanks after a line's last token are no part of it, but a parameter or a description may be open there.
  const blanks = prefixAt(unit.text, offset, /[ \t]/);
  const route = routeAt(unit, offset) ?? routeAt(unit, blanks.start);
  if (!route) {
    const isInComment = unit.model.lines.some((line) => touches(line, blanks.start));
    return isInComment
      ? undefined
      : { span: span(offset), items: newSegments(unit.facts && routesOf(unit)[0]) };
  }
  const index = route.item.segments.findLastIndex(({ start }) => start < offset - route.start);
  const found = completeSegment({ route, index, offset: offset - route.start });
  return found && { span: shift(found.span, route.start), items: found.items };
}

/** Its span counts from the start of the route. */
function completeSegment(at: Position): Completions | undefined {
  const { route, index, offset } = at;
  const segment = route.item.segments[index];
  const parameter = segment?.kind === 'option' ? segment.value : segment;
  if (parameter?.kind === 'parameter' && parameter.start < offset) {
    if (!parameter.isClosed || offset < parameter.end) return completeParameter(parameter, at);
    const canRepeat = segment?.kind === 'option' && offset === segment.end && !segment.repeatMark;
    if (canRepeat) return { span: span(offset), items: [mark('*', 'repeated')] };
  } else if (segment?.kind === 'option') return completeOption(segment, at);
  if (segment?.kind === 'separator' && offset <= segment.end)
    return { span: segment, items: newSegments(route) };
  return !segment || offset > segment.end ? { span: span(offset), items: newSegments(route) } : undefined;
}

const mark = (label: string, name: keyof typeof MARKS): Completion => ({
  label,
  kind: 'operator',
  detail: MARKS[name].brief,
  documentation: () => [`\`${label}\` ${MARKS[name].meaning}`],
  rank: 7,
});

function completeParameter(parameter: Parameter, at: Position): Completions | undefined {
  const { name, colon, type, bar, catchAllMark, optionalMarks } = parameter;
  const { offset } = at;
  const isPast = (piece: Span | undefined): boolean => piece !== undefined && piece.start < offset;
  if (isPast(bar) || isPast(parameter.unexpected)) return undefined;
  const wordAt = (word: Span | undefined): Span => (word && touches(word, offset) ? word : span(offset));
  const isOptionalHere = optionalMarks.some(isPast);
  if (isPast(colon) && (!type || offset <= type.end)) return { span: wordAt(type), items: types(at) };
  if (!name || offset <= name.end) {
    const names = parameterNames(parameter, at);
    const canCatchAll = !name && !catchAllMark && at.route.item.segments[at.index] === parameter;
    if (canCatchAll) names.push(mark('*', 'catchAll'));
    if (names.length > 0 || offset !== name?.end) return { span: wordAt(name), items: names };
  }
  const items = [
    ...(colon ? [] : [mark(':', 'type')]),
    ...(isOptionalHere || catchAllMark ? [] : [mark('?', 'optionalParameter')]),
    ...(bar ? [] : [mark('|', 'description')]),
  ];
  return { span: span(offset), items };
}

function types({ route, index }: Position): Completion[] {
  const { unit } = route;
  const wanted = elementTypeOf(boundTo(route, index)?.type ?? '');
  const rank = (name: string, usual: number): number => (name === wanted ? 0 : usual);
  const builtins = BUILTIN_TYPES.filter(({ since }) => !since || hasRelease(unit.dialect, since));
  return [
    ...builtins.map((type): Completion => {
      const { name, meaning, since } = type;
      return {
        label: name,
        kind: 'type',
        detail: meaning,
        documentation: () => describeBuiltin(type),
        rank: rank(name, since ? 4 : 2),
      };
    }),
    ...customTypes(unit).map((type): Completion => ({
      label: type.name,
      kind: type.members ? 'enum' : 'type',
      detail: type.converter ?? 'enum',
      documentation: () => describeCustom(type),
      rank: rank(type.name, 3),
    })),
  ];
}

const isCollection = ({ type }: HandlerParameter): boolean => /\[\]|</.test(type);

/** The parameter that gives a handler's parameter its value, with the type that it declares. */
function parameterFor(wanted: HandlerParameter, isCatchAll: boolean): string {
  const declared = elementTypeOf(wanted.type);
  const type = builtinType(declared)?.name ?? declared;
  const isOptional = wanted.type.endsWith('?') && !isCollection(wanted);
  return printValue({
    name: wanted.name,
    type: type === 'string' ? undefined : type,
    isOptional,
    isCatchAll,
  });
}

const forHandler = ({ type, name }: HandlerParameter): Pick<Completion, 'detail' | 'rank'> => ({
  detail: `${type} ${name}`.trim(),
  rank: 1,
});

/** The handler's parameters that still lack a segment and start like the name being typed. */
function parameterNames({ name }: Parameter, { route, index, offset }: Position): Completion[] {
  const typed = name?.text.slice(0, Math.max(0, offset - name.start)).toLowerCase() ?? '';
  return (bindingsOf(route) ?? [])
    .filter((binding) => binding.index === undefined || (binding.index === index && offset !== name?.end))
    .filter(({ parameter }) => parameter.name.toLowerCase().startsWith(typed))
    .map(({ parameter }) => ({ label: parameter.name, kind: 'parameter', ...forHandler(parameter) }));
}

function completeOption(option: Option, { route, offset }: Position): Completions | undefined {
  const { long, short, bar, optionalMark, end } = option;
  if (bar && offset > bar.start) return undefined;
  if (offset > end) return { span: span(offset), items: newSegments(route) };
  const written = long ?? short;
  if (!written || offset > written.end) return undefined;
  const label = labelOf(option);
  const variant = (suffix: string, name: keyof typeof MARKS): Completion => ({
    ...mark(suffix.charAt(0), name),
    label: label + suffix,
  });
  const items = newSegments(route).filter((item) => item.label.startsWith(label));
  // The option as it stands comes first, so that Enter never changes it.
  if (items.length === 0 && !option.comma && !optionalMark && !bar) {
    items.push({ label, kind: 'option', detail: 'option', rank: 0 }, variant('?', 'optionalOption'));
    if (long) items.push(variant(`,-${label.charAt(2)}`, 'alias'));
  }
  return { span: written, items };
}

const TEMPLATES: readonly Completion[] = (
  [
    ['{name}', 'parameter', snippet`{${stop('name')}}`],
    ['{name:type}', 'typed parameter', snippet`{${stop('name')}:${stop('int')}}`],
    ['{name?}', 'optional parameter', snippet`{${stop('name')}?}`],
    ['{*args}', 'catch-all', snippet`{*${stop('args')}}`],
    ['--flag', 'flag', snippet`--${stop('flag')}`],
    ['--option {value}', 'required option', snippet`--${stop('option')} {${stop('value')}}`],
    ['--option? {value}', 'optional option', snippet`--${stop('option')}? {${stop('value')}}`],
    ['--option {value}*', 'repeatable option', snippet`--${stop('option')} {${stop('value')}}*`],
    ['-- {*args}', 'end of options', snippet`-- {*${stop('args')}}`],
  ] as const
).map(([label, detail, insert]) => ({ label, kind: 'snippet', detail, insert }));

/** Whole segments: those that the handler still lacks, and then the general forms. */
function newSegments(route: Route | undefined): Completion[] {
  const lacking = (route ? unboundParameters(route) : []).flatMap((wanted): Completion[] => {
    const option = `--${kebabCase(wanted.name)}`;
    const common = forHandler(wanted);
    if (wanted.type === 'bool') return [{ label: option, kind: 'option', ...common }];
    const isMany = isCollection(wanted);
    return [
      { label: parameterFor(wanted, isMany), kind: 'parameter', ...common },
      { label: `${option} ${parameterFor(wanted, false)}${isMany ? '*' : ''}`, kind: 'option', ...common },
    ];
  });
  return [...lacking, ...TEMPLATES];
}
