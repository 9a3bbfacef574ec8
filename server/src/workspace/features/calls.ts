import type { Callable } from '../../core/features/results';
import { encloses, touches, type Span } from '../../core/text/span';
import type { Analysis } from '../analysis';
import { FileUnit } from '../unit';
import { allMentions, mentionAt, type Mention } from './navigation';

/** A callable with its spans in the file's offsets. */
export interface CallSite {
  readonly unit: FileUnit;
  readonly callable: Callable;
}

export interface Calls {
  readonly other: CallSite;
  /** In the caller's file. */
  readonly spans: Span[];
}

function callablesIn(unit: FileUnit): CallSite[] {
  return (unit.language.callables?.(unit) ?? []).map((callable) => ({
    unit,
    callable: { ...callable, span: unit.toFile(callable.span), nameSpan: unit.toFile(callable.nameSpan) },
  }));
}

function calleeOf({
  unit,
  occurrence: { entity },
}: Pick<Mention, 'unit' | 'occurrence'>): CallSite | undefined {
  if (entity.kind !== 'function' && entity.kind !== 'method') return undefined;
  return entity.declarations
    .flatMap(({ source = unit }) => (source instanceof FileUnit ? callablesIn(source) : []))
    .find(({ callable }) => callable.key === entity.key);
}

/** The callable that is declared or named at an offset. */
export function callableAt(analysis: Analysis, offset: number): CallSite | undefined {
  const declared = analysis.askAt(offset, (unit) =>
    callablesIn(unit).find(({ callable }) => touches(callable.nameSpan, offset)),
  );
  const mention = declared ? undefined : mentionAt(analysis, offset);
  return declared ?? (mention && calleeOf(mention));
}

function grouped(calls: Iterable<{ other: CallSite | undefined; span: Span }>): Calls[] {
  const groups = new Map<string, Calls>();
  for (const { other, span } of calls) {
    if (!other) continue;
    const key = `${other.callable.nameSpan.start} ${other.unit.document.key}`;
    if (!groups.has(key)) groups.set(key, { other, spans: [] });
    groups.get(key)?.spans.push(span);
  }
  return [...groups.values()];
}

export function incomingCalls(analysis: Analysis, offset: number): Calls[] {
  const target = mentionAt(analysis, offset);
  const uses = (target ? allMentions(target) : []).filter(({ occurrence }) => occurrence.role === 'read');
  return grouped(
    uses.map(({ unit, span }) => ({
      other: callablesIn(unit).findLast(({ callable }) => encloses(callable.span, span)),
      span,
    })),
  );
}

export function outgoingCalls(analysis: Analysis, offset: number): Calls[] {
  const caller = callableAt(analysis, offset);
  if (!caller) return [];
  const { unit, callable } = caller;
  const uses = (unit.language.occurrences?.(unit) ?? [])
    .map((occurrence) => ({ occurrence, span: unit.locate(occurrence).span }))
    .filter(({ occurrence, span }) => occurrence.role === 'read' && encloses(callable.span, span));
  return grouped(uses.map(({ occurrence, span }) => ({ other: calleeOf({ unit, occurrence }), span })));
}
