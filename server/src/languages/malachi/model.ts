import { itemBefore, type Placed } from '../../core/syntax/item';
import type { Unit } from '../../core/unit';
import type { MalachiFacts } from './facts';
import { capturesOf, type Capture, type Segment } from './syntax';

export interface Command {
  readonly segments: readonly Placed<Segment>[];
  /** The index of the literal in which a stray backslash makes the library stop reading, or Infinity. */
  readonly cutAt: number;
}

export type MalachiUnit = Unit<Command, MalachiFacts>;

/** A capture, and the offset that its spans count from. */
export interface PlacedCapture {
  readonly capture: Capture;
  readonly origin: number;
}

export function assemble(segments: readonly Placed<Segment>[]): Command {
  const cutAt = segments.findIndex(({ item }) => item.kind === 'literal' && item.strayBackslashes.length > 0);
  return { segments, cutAt: cutAt < 0 ? Infinity : cutAt };
}

export const allCaptures = ({ segments }: Command): PlacedCapture[] =>
  segments.flatMap(({ item, start }) => capturesOf(item).map((capture) => ({ capture, origin: start })));

/** The capture that a cursor is inside. One without its `>` reaches up to whatever comes next. */
export function captureAround({ segments }: Command, offset: number): PlacedCapture | undefined {
  const segment = itemBefore(segments, offset - 1);
  if (!segment) return undefined;
  const { item, start: origin } = segment;
  if (item.kind === 'group' && item.closer && offset >= segment.end) return undefined;
  const capture = capturesOf(item).findLast(({ span }) => origin + span.start < offset);
  if (!capture) return undefined;
  const isInside = origin + capture.span.end > offset || capture.parts.at(-1)?.kind !== '>';
  return isInside ? { capture, origin } : undefined;
}
