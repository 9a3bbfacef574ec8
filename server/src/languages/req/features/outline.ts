import type { OutlineEntry } from '../../../core/features/results';
import { memoize } from '../../../core/memoize';
import { cover, shift, span } from '../../../core/text/span';
import { commandsIn, type Unit } from '../model';
import { methodOf } from '../reading/method';
import { meantRequest } from '../reading/request';
import type { Command } from '../syntax';

const entryOf = memoize((command: Command): OutlineEntry | undefined => {
  const request = meantRequest(command);
  const head = [request.verb, request.subcommand, request.target].filter((piece) => piece !== undefined);
  const [first] = head;
  if (!first) return undefined;
  return {
    name: head.map(({ shown }) => shown).join(' '),
    kind: 'route',
    detail: methodOf(request)?.name,
    span: span(command.start, command.end),
    nameSpan: cover(first.span, (head.at(-1) ?? first).span),
  };
});

export function outline(unit: Unit): OutlineEntry[] {
  return [...commandsIn(unit)].flatMap(({ command, base }) => {
    const entry = entryOf(command);
    return entry ? [{ ...entry, span: shift(entry.span, base), nameSpan: shift(entry.nameSpan, base) }] : [];
  });
}
