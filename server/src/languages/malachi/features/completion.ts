import {
  prefixAt,
  snippet,
  stop,
  type Completion,
  type Completions,
} from '../../../core/features/completion';
import { itemBefore } from '../../../core/syntax/item';
import { shift, span } from '../../../core/text/span';
import { captureAround, type MalachiUnit, type PlacedCapture } from '../model';
import type { Part } from '../syntax';
import { describeFilter, FILTERS, isModifier, QUANTIFIERS, RIVALS_OF_EQ } from '../vocabulary';

const CAPTURE: Completion = {
  label: '<name>',
  kind: 'snippet',
  detail: 'capture',
  insert: snippet`<${stop('name')}>`,
};

const GROUPS: readonly Completion[] = [
  {
    label: '{<name>}',
    kind: 'snippet',
    detail: 'normal group',
    insert: snippet`{<${stop('name')}>${stop()}}`,
  },
  {
    label: '[<name>]',
    kind: 'snippet',
    detail: 'priority group',
    insert: snippet`[<${stop('name')}>${stop()}]`,
  },
];

export function complete(unit: MalachiUnit, offset: number): Completions | undefined {
  const around = captureAround(unit.model, offset);
  if (around) return completeInCapture(unit, around, offset);
  if (/\S/.test(unit.text.charAt(offset - 1))) return undefined;
  const segment = itemBefore(unit.model.segments, offset - 1);
  const isInGroup = segment?.item.kind === 'group' && (offset < segment.end || !segment.item.closer);
  return { span: span(offset), items: isInGroup ? [CAPTURE] : [CAPTURE, ...GROUPS] };
}

function completeInCapture(
  unit: MalachiUnit,
  { capture, origin }: PlacedCapture,
  offset: number,
): Completions | undefined {
  const inner = offset - origin;
  const before = capture.parts.filter((part) => part.span.start < inner);
  const last = before.at(-1);
  if (last?.kind === 'name')
    return capture.quantifier || inner < last.span.end
      ? undefined
      : { span: span(offset), items: quantifiers() };

  const typed = last?.kind === 'filterName' && inner <= last.span.end ? last : undefined;
  const previous = before.at(typed ? -2 : -1);
  if (!previous || ![':', ';', 'filterComma'].includes(previous.kind)) return undefined;
  const hasArguments = typed !== undefined && capture.parts[before.length]?.kind === '(';
  const present = filtersBeside(capture.parts, previous, typed);
  return {
    span: typed ? shift(typed.span, origin) : prefixAt(unit.text, offset, /\w/),
    items: filters(present, quoteFor(unit)).map((item) =>
      hasArguments ? { ...item, insert: undefined } : item,
    ),
  };
}

const quantifiers = (): Completion[] =>
  Object.entries(QUANTIFIERS).map(([label, { amount, details }]) => ({
    label,
    kind: 'operator',
    detail: amount,
    documentation: () => [details],
  }));

/** The names of the other filters in the pattern that goes on after `separator`. */
function filtersBeside(parts: readonly Part[], separator: Part, typed: Part | undefined): Set<string> {
  const at = parts.indexOf(separator);
  const start = parts.findLastIndex(({ kind }, index) => kind === ';' && index <= at) + 1;
  const end = parts.findIndex(({ kind }, index) => kind === ';' && index > at);
  const nameOf = ({ kind, text }: Part): string =>
    kind === 'filterName' ? text : kind === 'string' ? 'eq' : kind;
  const others = parts.slice(start, end < 0 ? undefined : end).filter((part) => part !== typed);
  return new Set(others.map(nameOf));
}

/** The command's own style, or else one that needs no escape in a host's string. */
function quoteFor({ text, facts }: MalachiUnit): string {
  return /[:(,;]\s?(["'`])/.exec(text)?.[1] ?? (facts ? "'" : '"');
}

function filters(present: ReadonlySet<string>, quote: string): Completion[] {
  const fits = (name: string): boolean => {
    if (isModifier(name) && present.has(name)) return false;
    if (name === 'eq') return !RIVALS_OF_EQ.some((rival) => present.has(rival));
    return !(RIVALS_OF_EQ.includes(name) && present.has('eq'));
  };
  const items = [...FILTERS]
    .filter(([name]) => fits(name))
    .map(([name, term]): Completion => ({
      label: name,
      kind: 'function',
      detail: term.summary.replaceAll('`', ''),
      documentation: () => describeFilter(term),
      insert: term.parameter ? snippet`${name}(${quote}${stop(term.parameter)}${quote})` : `${name}()`,
      rank: term.parameter ? 4 : 5,
    }));
  const literal: Completion = {
    label: '/regex/',
    kind: 'snippet',
    detail: 'A regex that needs no doubled backslashes.',
    insert: snippet`/^${stop('regex')}$/`,
    rank: 6,
  };
  return fits('regex') ? [...items, literal] : items;
}
