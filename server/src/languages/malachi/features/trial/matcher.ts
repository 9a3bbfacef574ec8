import { memoize } from '../../../../core/memoize';
import type { Behaviour } from '../../dialect';
import type { Command } from '../../model';
import {
  hasFilter,
  isList,
  isRequired,
  type Capture,
  type Group,
  type Literal,
  type Segment,
} from '../../syntax';
import { GaveUp, Message } from './message';
import { ValueReader, type Taken } from './values';

/** Each segment that looks ahead is one more level of recursion. */
const DEEPEST_LOOKAHEAD = 300;

export interface Binding {
  readonly capture: Capture;
  readonly values: readonly string[];
}

/** What some segments took, and where the message goes on after them. */
export interface Outcome {
  readonly bindings: readonly Binding[];
  readonly end: number;
  /** What was wanted at `end`, and not found. */
  readonly stoppedAt?: Literal | Capture;
}

/** Whether the segments after the one at hand match from an offset on. */
type Fits = (offset: number) => boolean;

/** The segments that take part in matching. */
export function segmentsRead({ segments, cutAt }: Command, behaviour: Behaviour): Segment[] {
  const all = segments.map(({ item }) => item);
  const cut = all[cutAt];
  if (cut?.kind !== 'literal' || !behaviour.stopsAtStrayBackslash) return all;
  const stump = cut.valueBeforeStray === '' ? [] : [{ ...cut, value: cut.valueBeforeStray }];
  return [...all.slice(0, cutAt), ...stump];
}

function rankOf(capture: Capture): number {
  if (capture.patterns.length === 0) return isRequired(capture) ? 1 : 4;
  if (isRequired(capture)) return 0;
  return capture.quantifier === '?' ? 2 : 3;
}

const tryOrderOf = memoize(({ captures, isPriority }: Group): readonly Capture[] =>
  isPriority ? captures : captures.toSorted((a, b) => rankOf(a) - rankOf(b)),
);

/** Matches one message. Throws `GaveUp` when that costs too much. */
export class Matcher {
  private readonly message: Message;
  private readonly reader: ValueReader;
  /** Without these, looking ahead would take exponential time. */
  private readonly knownFits = new Map<string, boolean>();
  private depth = 0;

  constructor(
    private readonly segments: readonly Segment[],
    text: string,
    private readonly behaviour: Behaviour,
  ) {
    this.message = new Message(text);
    this.reader = new ValueReader(this.message, behaviour);
  }

  match(first = 0, offset = 0): Outcome {
    const bindings: Binding[] = [];
    let end = offset;
    for (let index = first, segment = this.segments[index]; segment; segment = this.segments[++index]) {
      const next = index + 1;
      const outcome = this.matchSegment(segment, end, (tail) => this.fits(next, tail));
      for (const binding of outcome.bindings) bindings.push(binding);
      if (outcome.stoppedAt) return { ...outcome, bindings };
      end = outcome.end;
    }
    return { bindings, end, stoppedAt: this.unfinishedList(end) };
  }

  private fits(index: number, offset: number): boolean {
    if (index === this.segments.length) return true;
    const key = `${index} ${offset}`;
    if (++this.depth > DEEPEST_LOOKAHEAD) throw new GaveUp('too many segments depend on those after them');
    const fits = this.knownFits.get(key) ?? !this.match(index, offset).stoppedAt;
    this.depth--;
    this.knownFits.set(key, fits);
    return fits;
  }

  private unfinishedList(end: number): Capture | undefined {
    const last = this.segments.at(-1);
    if (!this.behaviour.lastRegexListTakesAll || last?.kind !== 'capture') return undefined;
    const { quantifier, patterns } = last;
    const isRegexList =
      quantifier === '+' && patterns.length > 0 && patterns.every((pattern) => hasFilter(pattern, 'regex'));
    return isRegexList && this.message.afterWhiteSpace(end) < this.message.text.length ? last : undefined;
  }

  private matchSegment(segment: Segment, from: number, fits: Fits): Outcome {
    if (segment.kind === 'group') return this.matchGroup(segment, from, fits);
    const failure = { bindings: [], end: from, stoppedAt: segment };
    if (segment.kind === 'literal') {
      const end = this.message.afterText(segment.value, this.message.afterBlanks(from));
      return end === undefined ? failure : { bindings: [], end };
    }
    const run = this.keptRun(segment, from, fits);
    if (run.length === 0 && isRequired(segment)) return failure;
    return {
      bindings: [{ capture: segment, values: run.map(({ value }) => value) }],
      end: run.at(-1)?.end ?? from,
    };
  }

  /** The longest run of values that leaves the rest matching, or else the least that the capture keeps. */
  private keptRun(capture: Capture, from: number, fits: Fits): Taken[] {
    const most = isList(capture) ? this.behaviour.mostRepeats : 1;
    const run: Taken[] = [];
    for (let end = from; run.length < most;) {
      const taken = this.reader.take(capture, end);
      if (!taken) break;
      run.push(taken);
      if (taken.end === end && most === Infinity) break;
      end = taken.end;
    }
    const { quantifier } = capture;
    const least =
      quantifier === '?' || (quantifier === '*' && this.behaviour.starGivesBackFirstValue) ? 0 : 1;
    return run.slice(0, run.findLastIndex(({ end }, index) => index < least || fits(end)) + 1);
  }

  private matchGroup(group: Group, from: number, fits: Fits): Outcome {
    const order = tryOrderOf(group);
    const queue = new Set(order);
    const wanting = new Set(order.filter(isRequired));
    const history: (Taken & { capture: Capture })[] = [];
    let kept = wanting.size === 0 ? 0 : undefined;
    this.message.spend(order.length * 20);
    for (let next = this.firstTake(queue, from); next; next = this.firstTake(queue, next.end)) {
      const { capture } = next;
      if (isList(capture) && next.end === (history.at(-1)?.end ?? from))
        throw new GaveUp('a repeated capture of a group matches nothing, so the library would loop for ever');
      history.push(next);
      wanting.delete(capture);
      const rotates = !group.isPriority && this.behaviour.rotatesNormalGroups;
      if (!isList(capture) || rotates) queue.delete(capture);
      if (isList(capture)) queue.add(capture);
      if (wanting.size === 0 && fits(next.end)) kept = history.length;
    }
    // With no state to return to, the match fails: for want of a member, or else in a later segment.
    kept ??= history.length;
    const [stoppedAt] = wanting;
    const bindings = new Map(order.map((capture) => [capture, { capture, values: [] as string[] }]));
    for (const { capture, value } of history.slice(0, kept)) bindings.get(capture)?.values.push(value);
    return { bindings: [...bindings.values()], end: history[kept - 1]?.end ?? from, stoppedAt };
  }

  private firstTake(queue: Iterable<Capture>, from: number): (Taken & { capture: Capture }) | undefined {
    for (const capture of queue) {
      const taken = this.reader.take(capture, from);
      if (taken) return { ...taken, capture };
    }
    return undefined;
  }
}
