import { memoize } from '../../../core/memoize';
import { bracketsOf, type Capture, type Part, type PartKind, type Segment } from '../syntax';
import { NOT_IN_NAME } from '../vocabulary';

const FILTER_START: readonly PartKind[] = ['filterName', 'string', 'regex'];
const AFTER_FILTER: readonly PartKind[] = ['filterComma', ';', '>'];

const MAY_FOLLOW: Partial<Record<PartKind, readonly PartKind[]>> = {
  '<': ['name', 'quantifier', ':', '>'],
  name: ['quantifier', ':', '>'],
  quantifier: [':', '>'],
  ':': [...FILTER_START, ';', '>'],
  filterName: ['('],
  '(': ['argument', 'argumentComma', ')'],
  argument: ['argumentComma', ')'],
  argumentComma: ['argument', ')'],
  ')': AFTER_FILTER,
  string: AFTER_FILTER,
  regex: AFTER_FILTER,
  filterComma: [...FILTER_START, ';', '>'],
  ';': [...FILTER_START, '>'],
};

/** The first place where a capture's parts are out of order. */
export interface Slip {
  readonly capture: Capture;
  readonly previous: Part;
  /** Undefined when the capture breaks off. */
  readonly found: Part | undefined;
  readonly following: readonly Part[];
}

export const slipIn = memoize((capture: Capture): Slip | undefined => {
  const { parts } = capture;
  const index = parts.findIndex(
    (part, at) => part.kind !== '>' && !mayFollow(part, parts[at + 1], parts[at + 2]),
  );
  const previous = parts[index];
  return previous && { capture, previous, found: parts[index + 1], following: parts.slice(index + 2) };
});

function mayFollow(previous: Part, part: Part | undefined, next: Part | undefined): boolean {
  if (!part || !MAY_FOLLOW[previous.kind]?.includes(part.kind)) return false;
  if (part.kind === 'name') return !NOT_IN_NAME.test(part.text);
  if (part.kind === '(') return previous.span.end === part.span.start;
  // A separator may end an empty list, but not start a list.
  if (previous.kind === ':' && part.kind === ';') return next?.kind === '>';
  if (previous.kind === '(' && part.kind === 'argumentComma') return next?.kind === ')';
  return part.text !== '//';
}

/** Its parts are in order, so its meaning is known. */
export const isWellFormed = memoize((segment: Segment): boolean => {
  if (segment.kind === 'literal') return true;
  if (segment.kind === 'capture') return !slipIn(segment);
  const { closer, strays, captures } = segment;
  return closer?.text === bracketsOf(segment)[1] && strays.length === 0 && captures.every(isWellFormed);
});
