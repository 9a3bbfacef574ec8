import { METHODS, VERBS } from '../vocabulary/verbs';
import type { Clause } from './clause';
import type { Request } from './request';

interface Method {
  readonly name: string;
  /** The `using=` or `with=` that decides it. Undefined when the verb does. */
  readonly setBy: Clause | undefined;
}

/** Undefined when no request is sent, or the text does not tell. */
export function methodOf({ verb, clauses }: Request): Method | undefined {
  const initial = VERBS.get(verb?.text ?? '')?.defaultMethod;
  if (initial === undefined) return undefined;
  let method: Method = { name: initial, setBy: undefined };
  for (const clause of clauses) {
    if (clause.key.text === 'using') method = { name: clause.value.text.toUpperCase(), setBy: clause };
    if (clause.key.text === 'with' && method.name === 'GET') method = { name: 'POST', setBy: clause };
  }
  return METHODS.includes(method.name) ? method : undefined;
}
