import { changeTo, type Fix } from '../../../../core/diagnostics/rule';
import { shift, textOf } from '../../../../core/text/span';
import { escapedForQuotes } from '../../reading/quoting';
import type { Part, Word } from '../../syntax';
import { unreadableInTail } from './tail';

const unescaped = (bare: string): string => bare.replace(/\\(.)/gs, '$1');

function insideQuotes(part: Part, text: string, followsDollar: boolean): string {
  if (part.kind === 'backquotes') return `$(${text.slice(1).replace(/`$/, '')})`;
  if (part.kind === 'parentheses') return escapedForQuotes(text);
  if (part.kind !== 'string') return text.replaceAll('"', part.kind === 'variable' ? "'" : '"');
  const inside = text.slice(1, -1);
  if (text.startsWith('"')) return inside;
  // Bash's `$'\t'` has the escapes of double quotes.
  return followsDollar ? inside.replace(/["$]/g, '\\$&') : escapedForQuotes(inside);
}

/** What bash would make of the word, written for the inside of double quotes. */
export function asOneString(word: Word): string {
  const stretches: string[] = [];
  let copied = 0;
  for (const part of word.parts) {
    const { start, end } = shift(part.span, -word.span.start);
    const bare = word.text.slice(copied, start);
    const followsDollar = part.kind === 'string' && bare.endsWith('$');
    stretches.push(escapedForQuotes(unescaped(followsDollar ? bare.slice(0, -1) : bare)));
    stretches.push(insideQuotes(part, textOf(word.text, { start, end }), followsDollar));
    copied = end;
  }
  stretches.push(escapedForQuotes(unescaped(word.text.slice(copied))));
  // A name would run on into the text that now follows it.
  return stretches
    .filter(Boolean)
    .map((stretch, index, all) =>
      /^[\w\x80-\uffff]/.test(all[index + 1] ?? '')
        ? stretch.replace(/(?<!\\)\$([A-Za-z_]\w*)$/, '${$1}')
        : stretch,
    )
    .join('');
}

/** Whether bash would expand braces in it. */
export const hasChoices = ({ pieces }: Word): boolean =>
  /\{.*(?:,|\.\.).*\}/.test(
    pieces
      .slice(0, 100)
      .map(({ kind, text }) => (['string', 'variable', 'substitution'].includes(kind) ? '' : text))
      .join('')
      .slice(0, 200),
  );

/** The word as one quoted word, and the fix that writes it so. Of `key=value`, only the value is quoted. */
export function requote(whole: Word): { text: string; fixes: Fix[] } {
  const word = whole.pair?.value ?? whole;
  const inside = asOneString(word);
  const isGlob =
    word.pieces.some(({ kind, text }) => kind === 'glob' && text.includes('*')) && !inside.includes('://');
  const text = isGlob ? `$(glob "${inside}")` : `"${inside}"`;
  const afterSubstitution = /\$\((?!\().*\)(.*)/s.exec(inside.slice(0, 1000))?.[1] ?? '';
  const isCertain =
    !word.pieces.some(({ kind }) => kind === 'glob' || kind === 'parentheses') &&
    !hasChoices(word) &&
    !unreadableInTail(afterSubstitution);
  return { text, fixes: [changeTo(word.span, text, isCertain ? 'safe' : 'unsafe')] };
}
