import { span, type Span } from '../../../../core/text/span';
import { cut } from '../../reading/pieces';
import { isUnreadable } from '../../reading/roles';

/** What each escape counts as, at its own length. */
const ESCAPES: Readonly<Record<string, string>> = {
  '"': ' "',
  n: ' \n',
  t: '  ',
  r: '  ',
  $: '\\$',
  '\\': '\\\\',
};

/** Quotes, comments, variables and operators, or else (captured) a stretch that must cut into pieces. */
const STRETCH =
  /'[^']*'|"[^"]*"|(?<![^\s;|&<>(])#.*|\$(?:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*|[\d@#?$({])|\\[ \t]*\r?\n|[ \t\r\n()|&;<>]|((?:\+|--?)['"$][^\s()|&;<>]*|[^ \t\r\n()|&;<>'"$]+|.)/g;

/** After a `$(...)`, kaish reads the rest of a double-quoted string as code. This is the first text that it cannot. */
export function unreadableInTail(tail: string): Span | undefined {
  const decoded = tail.replace(
    /\\u[\da-fA-F]{4}|\\(["ntr$\\])/g,
    (escape, letter: string) => ESCAPES[letter] ?? 'é'.repeat(escape.length),
  );
  for (const { 1: bare, index } of decoded.matchAll(STRETCH)) {
    const piece = bare === undefined ? undefined : cut(bare, index).find(isUnreadable);
    if (piece) return span(piece.span.start, piece.span.end);
  }
  return undefined;
}
