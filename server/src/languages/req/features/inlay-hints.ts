import type { InlayHint } from '../../../core/features/results';
import { meets, shift, type Span } from '../../../core/text/span';
import { commandsIn, type Unit } from '../model';
import { holdsRequest } from '../reading/invocation';
import { methodOf } from '../reading/method';
import { mayHideClauses, requestIn } from '../reading/request';

/** The method, after the verb, wherever no `using=` spells it out. */
export function* inlayHints(unit: Unit, range: Span): Iterable<InlayHint> {
  for (const { command, base } of commandsIn(unit)) {
    if (!meets(shift(command, base), range)) continue;
    const request = requestIn(unit.dialect, command);
    const method = methodOf(request);
    if (!request.verb || !method || method.setBy?.key.text === 'using') continue;
    if (holdsRequest(request.invocation) && !mayHideClauses(request))
      yield { offset: base + request.verb.span.end, label: method.name, kind: 'note' };
  }
}
