import { defineRule } from '../../../core/diagnostics/rule';
import { memoize } from '../../../core/memoize';
import type { Placed } from '../../../core/syntax/item';
import { insert, shift, span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { ODD_IN_CLASSIC, REFUSED_BY_LIBRARY, RELEASE } from '../dialect';
import type { Command } from '../model';
import { capturesOf, type Capture, type Segment } from '../syntax';
import { isModifier } from '../vocabulary';
import { isWellFormed } from '../reading/order';

const isOpenEnded = ({ quantifier, patterns }: Capture): boolean =>
  quantifier !== undefined &&
  (patterns.length === 0 || patterns.some(({ filters }) => filters.every(({ name }) => isModifier(name))));

const openEndOf = memoize((segment: Segment): Capture | undefined =>
  isWellFormed(segment) ? capturesOf(segment).find(isOpenEnded) : undefined,
);

const labelOf = ({ name, quantifier }: Capture): string => quote(`<${name?.text ?? ''}${quantifier}>`);

function* neighbours({ segments }: Command): Iterable<readonly [Placed<Segment>, Placed<Segment>]> {
  let previous: Placed<Segment> | undefined;
  for (const segment of segments) {
    if (previous && previous.item.kind !== 'literal') yield [previous, segment];
    previous = segment;
  }
}

export const openEndedNeighbours = defineRule({
  code: 'MALACHI_OPEN_ENDED_NEIGHBOURS',
  severity: REFUSED_BY_LIBRARY,
  docs: {
    summary: 'Two neighbouring segments both take an open number of any words.',
    why: 'Nothing tells where the first ends and the second begins. A capture is open-ended when it has a quantifier and no filter that narrows it; a group is when one of its captures is.',
    bad: '!mix <wet+> <dry+>',
    good: '!mix <wet+> with <dry+>',
  },
  *check(command: Command) {
    for (const [previous, segment] of neighbours(command)) {
      const first = openEndOf(previous.item);
      const second = first && openEndOf(segment.item);
      if (!second) continue;
      yield {
        span: shift(second.span, segment.start),
        message: `${labelOf(first)} and ${labelOf(second)} could both take the same words, so ${RELEASE} refuses them side by side. Put a literal between them, or give one a filter.`,
        related: [{ span: shift(first.span, previous.start), message: 'This is open-ended too.' }],
      };
    }
  },
});

export const joinedSegments = defineRule({
  code: 'MALACHI_JOINED_SEGMENTS',
  severity: ODD_IN_CLASSIC,
  docs: {
    summary: 'No white space separates two segments.',
    why: 'The specification has white space between all segments. The library needs none after a capture or a group, and matches the same either way.',
    dialect: 'classic',
    bad: '!move <row><column>',
    good: '!move <row> <column>',
  },
  *check(command: Command) {
    for (const [previous, { start }] of neighbours(command)) {
      if (previous.end < start || !isWellFormed(previous.item)) continue;
      yield {
        span: span(start, start + 1),
        message: 'Segments are separated by white space. Add a space here.',
        fixes: [{ title: 'Add a space', safety: 'safe', edits: [insert(start, ' ')] }],
      };
    }
  },
});
