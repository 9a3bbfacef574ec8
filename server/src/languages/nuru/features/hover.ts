import { inlineCode, type Block, type Markup } from '../../../core/features/markup';
import type { Hover } from '../../../core/features/results';
import { shift, touches, type Span } from '../../../core/text/span';
import { listOf } from '../../../core/text/wording';
import { bindingsOf, boundTo } from '../reading/binding';
import { hasRelease, RELEASES } from '../dialect/levels';
import type { CustomType } from '../facts';
import { routeAt, type Position, type Route, type Unit } from '../model';
import { titleOf } from '../reading/parts';
import { isOptional, labelOf, nameOf, type Option, type Parameter, type Segment, type Word } from '../syntax';
import { builtinType, customType, MARKS, type BuiltinType } from '../vocabulary';

export function hover(unit: Unit, offset: number): Hover | undefined {
  const route = routeAt(unit, offset);
  const index = route?.item.segments.findLastIndex((segment) => touches(segment, offset - route.start)) ?? -1;
  const segment = route?.item.segments[index];
  if (!route || !segment) return undefined;
  const found = explainSegment(segment, { route, index, offset: offset - route.start });
  return found && { span: shift(found.span, route.start), markup: found.markup };
}

export function describeBuiltin({ name, meaning, example, since }: BuiltinType): Markup {
  const origin = since ? `Built in from Nuru ${since}.` : 'Built in.';
  return [`${inlineCode(name)}: ${withArticle(meaning)}, such as ${example}. ${origin}`];
}

export function describeCustom({ name, converter, members }: CustomType): Markup {
  const reader = converter ? `, read by ${inlineCode(converter)}` : '';
  const choices = members?.length ? ` It takes ${listOf(members.map(inlineCode), 'or')}, in any case.` : '';
  return [`${inlineCode(name)}: ${members ? 'an enum' : 'a custom type'}${reader}.${choices}`];
}

const withArticle = (noun: string): string => `${/^(?!URI)[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;

const isOn = (target: Span | undefined, { offset }: Position): target is Span =>
  target !== undefined && target.start <= offset && offset < target.end;

const prose = (text: string | undefined): Block[] => (text ? [{ userText: text }] : []);

function explainSegment(segment: Segment, at: Position): Hover | undefined {
  if (segment.kind === 'parameter') return explainParameter(segment, undefined, at);
  if (segment.kind === 'option') return explainOption(segment, at);
  if (segment.kind === 'separator') {
    const meaning =
      'ends the options. The user types it, and all that follows goes to the catch-all, even with dashes.';
    return { span: segment, markup: [`\`--\` ${meaning}`] };
  }
  if (segment.kind !== 'literal') return undefined;
  const meaning = `${inlineCode(segment.text)} is a literal word of the command, typed exactly so.`;
  return { span: segment, markup: [{ code: titleOf(at.route) }, meaning, ...prose(commentOf(at.route))] };
}

/** The route's description in C#, or else the comment lines straight above it. */
function commentOf({ unit, start }: Route): string | undefined {
  if (unit.facts) return unit.facts.route?.description;
  const comments: string[] = [];
  let below = start;
  for (const line of unit.model.lines.filter(({ end }) => end < start).reverse()) {
    if (!line.item.isComment || !/^[ \t]*(\r\n?|\n)[ \t]*$/.test(unit.text.slice(line.end, below))) break;
    comments.push(line.item.text.replace(/^#+\s*/, ''));
    below = line.start;
  }
  return comments.reverse().join('\n');
}

/** A mark is explained on top of the segment that it is part of. */
function withMark(
  whole: Hover,
  at: Position,
  marks: readonly [Span | undefined, keyof typeof MARKS][],
): Hover {
  const [mark, name] = marks.find(([candidate]) => isOn(candidate, at)) ?? [];
  if (!mark || !name) return whole;
  const sentence = `${inlineCode(at.route.item.text.charAt(mark.start))} ${MARKS[name].meaning}`;
  return { span: mark, markup: [...whole.markup, sentence] };
}

function explainType({ text }: Word, unit: Unit): Markup {
  const [builtin, custom] = [builtinType(text), customType(unit, text)];
  if (builtin) return describeBuiltin(builtin);
  if (custom) return describeCustom(custom);
  return [`${inlineCode(text)} is not built in. It needs a converter, or a handler that takes an enum.`];
}

function meaningOf(parameter: Parameter, option: Option | undefined): string {
  const { type, catchAllMark } = parameter;
  const name = inlineCode(nameOf(parameter));
  const noun =
    builtinType(type?.text ?? 'string')?.meaning ?? `value of type ${inlineCode(type?.text ?? '')}`;
  if (catchAllMark)
    return `${name} is a catch-all: it takes all remaining arguments, each ${withArticle(noun)}.`;
  const kind = isOptional(parameter) ? 'an optional' : 'a required';
  const role = option ? `the value of ${inlineCode(labelOf(option))}` : 'a positional parameter';
  return `${name} is ${kind} ${noun}, ${role}.`;
}

function handlerNote({ route, index }: Position): Block[] {
  if (!bindingsOf(route)) return [];
  const parameter = boundTo(route, index);
  if (!parameter) return ['The handler does not take it.'];
  return [`The handler takes it as ${inlineCode(`${parameter.type} ${parameter.name}`.trim())}.`];
}

function explainParameter(parameter: Parameter, option: Option | undefined, at: Position): Hover | undefined {
  const { name, type, description, catchAllMark, colon, bar, optionalMarks } = parameter;
  if (!name) return undefined;
  const markup = [
    { code: parameter.text },
    meaningOf(parameter, option),
    ...prose(description?.text),
    ...handlerNote(at),
  ];
  if (type && isOn(type, at)) return { span: type, markup: [...markup, ...explainType(type, at.route.unit)] };
  return withMark({ span: parameter, markup }, at, [
    [catchAllMark, 'catchAll'],
    [optionalMarks.find((mark) => isOn(mark, at)), 'optionalParameter'],
    [colon, 'type'],
    [bar, 'description'],
  ]);
}

function flagPresence({ optionalMark }: Option, { route, index }: Position): string {
  const isSelective = !optionalMark && hasRelease(route.unit.dialect, RELEASES.current);
  if (!isSelective || boundTo(route, index)) return 'an optional flag: true when given, and false otherwise';
  if (bindingsOf(route)) return 'a flag that selects this route, so it is required';
  return `a flag: true when given. From Nuru ${RELEASES.current} it is required unless the handler takes it`;
}

function optionPresence({ optionalMark, repeatMark }: Option, value: Parameter): string {
  if (repeatMark) return 'a repeatable option, which may be given any number of times, each with a value';
  return `${optionalMark ? 'an optional' : 'a required'} option with ${isOptional(value) ? 'an optional' : 'a required'} value`;
}

function explainOption(option: Option, at: Position): Hover | undefined {
  const { long, short, value, description, comma, optionalMark, bar, repeatMark } = option;
  if (value && touches(value, at.offset) && !isOn(repeatMark, at)) return explainParameter(value, option, at);
  const alias = long && short ? ` (or ${inlineCode(short.text)})` : '';
  const presence = value ? optionPresence(option, value) : flagPresence(option, at);
  const meaning = `${inlineCode(labelOf(option))}${alias} is ${presence}.`;
  const markup = [{ code: option.text }, meaning, ...prose(description?.text), ...handlerNote(at)];
  return withMark({ span: option, markup }, at, [
    [comma, 'alias'],
    [optionalMark, 'optionalOption'],
    [bar, 'description'],
    [repeatMark, 'repeated'],
  ]);
}
