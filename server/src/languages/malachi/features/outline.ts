import type { OutlineEntry } from '../../../core/features/results';
import { cover, shift, span } from '../../../core/text/span';
import type { MalachiUnit } from '../model';
import { bracketsOf, type Capture, type Segment } from '../syntax';
import { QUANTIFIERS } from '../vocabulary';

/** The command, named by its leading literal if it has one, and its captures and groups below that. */
export function outline({ model: { segments } }: MalachiUnit): OutlineEntry[] {
  const children = segments.flatMap(({ item, start }) => entriesOf(item, start));
  const [first, last] = [segments[0], segments.at(-1)];
  if (first?.item.kind !== 'literal' || !last) return children;
  return [
    {
      name: first.item.text,
      kind: 'route',
      span: cover(first, last),
      nameSpan: cover(first, first),
      children,
    },
  ];
}

function entriesOf(segment: Segment, origin: number): OutlineEntry[] {
  if (segment.kind === 'literal') return [];
  if (segment.kind === 'capture') return captureEntries(segment, origin);
  return [
    {
      name: bracketsOf(segment).join('…'),
      kind: 'module',
      detail: segment.isPriority ? 'priority group' : 'normal group',
      span: shift(segment.span, origin),
      nameSpan: span(origin, origin + 1),
      children: segment.captures.flatMap((capture) => captureEntries(capture, origin)),
    },
  ];
}

function captureEntries({ name, quantifier, span: whole }: Capture, origin: number): OutlineEntry[] {
  if (!name) return [];
  return [
    {
      name: name.text,
      kind: 'parameter',
      detail: quantifier && QUANTIFIERS[quantifier].amount,
      span: shift(whole, origin),
      nameSpan: shift(name.span, origin),
    },
  ];
}
