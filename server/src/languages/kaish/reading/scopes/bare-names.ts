import { span } from '../../../../core/text/span';
import { usesOf, type BuiltinCall } from '../arguments';
import { sourceOfValue } from '../strings';
import type { Token, Word } from '../../syntax';

/** What a builtin does with the variables that its operands name without a `$`. */
export const VARIABLE_TAKERS: ReadonlyMap<string, 'all' | 'first'> = new Map([
  ['export', 'all'],
  ['read', 'all'],
  ['unset', 'all'],
  ['push', 'first'],
]);

/** The name that a word starts with: all of `x` or `"x"`, and the `x` of `x=1` or `x[key]`. */
export function nameIn(word: Word): Token | undefined {
  if (word.pair) return word.pair.key;
  const text = /^[A-Za-z_\x80-\uffff][-\w\x80-\uffff]*(?=$|[[=])/.exec(word.value ?? word.text)?.[0];
  if (text === undefined) return undefined;
  const { start } = word.span;
  const place =
    word.value === undefined ? span(start, start + text.length) : sourceOfValue(word, span(0, text.length));
  return { text, span: place };
}

export function wordsThatNameVariables({ builtin, operands, pairs }: BuiltinCall): readonly Word[] {
  const taken = VARIABLE_TAKERS.get(builtin.name);
  if (!taken) return [];
  return taken === 'first' ? operands.slice(0, 1) : [...operands, ...pairs];
}

export function scatterVariableOf(call: BuiltinCall): Token | undefined {
  const word = usesOf(call, '--as').at(-1)?.values[0];
  return word && nameIn(word);
}
