import { span, type Span } from '../../../core/text/span';
import type { Word } from '../syntax';

const ESCAPE = /\\(?:["\\$ntr]|u[\da-fA-F]{4})/g;
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };

/** The inside of double quotes, as the command gets it. */
export const decodeEscapes = (text: string): string =>
  text.replace(ESCAPE, (escape) =>
    escape.length > 2
      ? String.fromCharCode(parseInt(escape.slice(2), 16))
      : (CONTROLS[escape.charAt(1)] ?? escape.charAt(1)),
  );

/** Where a stretch of a word's `value` is written. */
export function sourceOfValue(word: Word, { start, end }: Span): Span {
  const [quoted] = word.parts;
  const inside = word.span.start + (quoted?.kind === 'string' ? quoted.opener.text.length : 0);
  const escapes = word.text.startsWith('"') ? [...word.text.slice(1).matchAll(ESCAPE)] : [];
  const written = (offset: number): number =>
    escapes.reduce((moved, escape) => (escape.index < moved ? moved + escape[0].length - 1 : moved), offset);
  return span(inside + written(start), inside + written(end));
}
