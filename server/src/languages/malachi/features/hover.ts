import { inlineCode, type Markup } from '../../../core/features/markup';
import type { Hover } from '../../../core/features/results';
import { itemBefore } from '../../../core/syntax/item';
import { shift, span, touches, type Span } from '../../../core/text/span';
import { listOf } from '../../../core/text/wording';
import { behaviourIn, type Behaviour } from '../dialect';
import type { MalachiUnit } from '../model';
import { argumentsOf, hasFilter, isList, isRequired } from '../syntax';
import type { Capture, Group, Part, Pattern, Segment } from '../syntax';
import { describeFilter, FILTERS, isQuantifier, QUANTIFIERS, signatureOf } from '../vocabulary';

const SEPARATORS: Partial<Record<Part['kind'], string>> = {
  ':': 'Patterns follow the `:`. Without any, a capture takes the next word.',
  ';': '`;` separates patterns. They are tried in order, and the first that matches is final.',
  filterComma: '`,` joins filters into one pattern. Filters of one name pool their arguments.',
};

const PRIORITY_GROUP =
  '**Priority group.** Its captures match in any order. Each value goes to the first of them, as written, that can take it.';
const NORMAL_GROUP =
  '**Normal group.** Its captures match in any order. Required ones are tried first, and among equals those with filters.';

export function hover({ model, dialect }: MalachiUnit, offset: number): Hover | undefined {
  const segment = itemBefore(model.segments, offset);
  if (!segment || offset > segment.end) return undefined;
  const found = hoverIn(segment.item, offset - segment.start, behaviourIn(dialect.dialect));
  return found && { ...found, span: shift(found.span, segment.start) };
}

function hoverIn(segment: Segment, offset: number, behaviour: Behaviour): Hover | undefined {
  if (segment.kind === 'group') {
    const capture = lastAt(segment.captures, offset);
    return capture && offset < capture.span.end
      ? hoverIn(capture, offset, behaviour)
      : groupHover(segment, offset);
  }
  if (segment.kind === 'literal') {
    const value = behaviour.stopsAtStrayBackslash ? segment.valueBeforeStray : segment.value;
    const text = `**Literal.** The message must go on with ${inlineCode(value)}, in this letter case. No word boundary has to follow.`;
    return value === '' ? undefined : { span: segment.span, markup: [text] };
  }
  const part = lastAt(segment.parts, offset);
  const markup = part && describePart(part, segment, behaviour);
  return markup && { span: part.span, markup };
}

const lastAt = <Spanned extends { span: Span }>(
  list: readonly Spanned[],
  offset: number,
): Spanned | undefined => list.findLast((entry) => touches(entry.span, offset));

function groupHover({ closer, isPriority }: Group, offset: number): Hover | undefined {
  const bracket = [span(0, 1), closer?.span].find((target) => target && touches(target, offset));
  return bracket && { span: bracket, markup: [isPriority ? PRIORITY_GROUP : NORMAL_GROUP] };
}

function describePart(
  { kind, text, span: target }: Part,
  capture: Capture,
  behaviour: Behaviour,
): Markup | undefined {
  if (kind === 'name' || kind === '<' || kind === '>') return describeCapture(capture, behaviour);
  if (isQuantifier(text))
    return [
      `${inlineCode(text)} makes the capture take ${QUANTIFIERS[text].amount}. ${QUANTIFIERS[text].details}`,
    ];
  const separator = SEPARATORS[kind];
  if (separator) return [separator];
  const filter = capture.patterns.map(({ filters }) => lastAt(filters, target.start)).findLast(Boolean);
  const term = filter && FILTERS.get(filter.name);
  return term && [{ code: signatureOf(filter.name, term) }, ...describeFilter(term)];
}

function describeCapture(capture: Capture, behaviour: Behaviour): Markup {
  const { name, quantifier, patterns, text } = capture;
  const title = `**${isRequired(capture) ? 'Required' : 'Optional'} capture** of ${
    quantifier ? QUANTIFIERS[quantifier].amount : 'one value'
  }`;
  const forms = patterns.map((pattern) => describePattern(pattern, behaviour));
  const call = `${isList(capture) ? 'get_many' : 'get_once'}("${name?.text ?? ''}")`;
  return [
    { code: text },
    forms.length > 1
      ? `${title}, by the first form that fits:\n${forms.map((form) => `- ${form}`).join('\n')}`
      : `${title}: ${forms[0] ?? 'any word'}.`,
    `Read it with ${inlineCode(call)}.`,
  ];
}

function describePattern(pattern: Pattern, { suffixEndsWord }: Behaviour): string {
  const [texts, prefixes, suffixes, regexes] = ['eq', 'starts', 'ends', 'regex'].map((name) =>
    listOf(
      argumentsOf(pattern, name).map(({ value }) => inlineCode(value.text)),
      'or',
    ),
  );
  const isKept = hasFilter(pattern, 'notrim');
  const anyCase = hasFilter(pattern, 'nocase') ? ' (in any case)' : '';
  const form = (): string => {
    if (texts) return `exactly ${texts}${anyCase}`;
    if (prefixes && suffixes)
      return `the text between ${prefixes}${anyCase} and ${suffixes}${isKept ? ', with both' : ''}`;
    if (prefixes)
      return `${isKept ? 'a word that begins with' : 'the word right after'} ${prefixes}${anyCase}`;
    if (suffixes) return `${suffixEndsWord ? 'a word that ends with' : 'all text up to'} ${suffixes}`;
    return 'any word';
  };
  return regexes ? `${form()}, if it matches ${regexes}` : form();
}
