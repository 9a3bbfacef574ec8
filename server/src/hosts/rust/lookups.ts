import { span, type Span } from '../../core/text/span';
import type { Source } from '../../core/unit';
import type { Lookup } from '../../languages/malachi/facts';
import { readString } from './strings';
import type { Token, Tokens } from './tokens';
import { receiversOf, variablesHolding } from './variables';

/** The methods of a match that take the name of a capture. */
const ACCESSORS = ['get', 'get_once', 'get_many', 'is_present', 'take', 'take_many'];
/** These pass the value on, at most in another `Option` or `Result`. */
const UNWRAPPERS = ['unwrap', 'expect', 'ok', 'ok_or', 'ok_or_else', 'map_err', 'as_ref', 'as_mut', 'clone'];

/** An expression whose value is the command, or a match of it. */
interface Trail {
  readonly expression: Span;
  readonly isMatch: boolean;
}

/** Follows a new command through method calls and variables, to the names that are asked of its matches. */
export function lookupsOf(construction: Span, tokens: Tokens, source: Source): Lookup[] {
  const lookups: Lookup[] = [];
  const trails: Trail[] = [{ expression: construction, isMatch: false }];
  const followed = new Set<number>();
  for (const trail of trails) {
    const { expression, isMatch, method } = extend(trail, tokens);
    if (method) {
      const lookup = isMatch && lookupAt(method, tokens, source);
      if (lookup) lookups.push(lookup);
      continue;
    }
    for (const receiver of variablesHolding(expression, tokens).flatMap((held) =>
      receiversOf(held, tokens),
    )) {
      if (!followed.has(receiver.start)) trails.push({ expression: receiver, isMatch });
      followed.add(receiver.start);
    }
  }
  return lookups;
}

/** Takes in the calls that keep to the trail, and gives the first method that leaves it. */
function extend({ expression, isMatch }: Trail, tokens: Tokens): Trail & { readonly method?: Token } {
  for (;;) {
    const next = tokens.after(expression);
    const method = next?.text === '.' ? tokens.after(next) : undefined;
    if (!method && next?.text !== '?') return { expression, isMatch };
    const name = method?.text ?? '';
    const keepsToTrail = name === 'get_matches' || UNWRAPPERS.includes(name);
    const end = method ? keepsToTrail && tokens.endOfCall(method) : next?.end;
    if (!end) return { expression, isMatch, method };
    expression = span(expression.start, end);
    isMatch ||= name === 'get_matches';
  }
}

function lookupAt(method: Token, tokens: Tokens, source: Source): Lookup | undefined {
  const literal = ACCESSORS.includes(method.text) ? tokens.soleString(method) : undefined;
  const name = literal && readString(literal);
  if (!name) return undefined;
  const place = { name: method.text, span: span(method.start, method.end), source };
  return { name: name.text, span: name.map.outer, source, method: place };
}
