import type { Region } from '../../core/host';
import { MappedTextBuilder, type MappedText } from '../../core/text/offset-map';
import { span, textOf, type Span } from '../../core/text/span';

type RustString = Omit<Region, 'language'>;

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

/** The compiler reads CRLF as LF, in raw strings too. */
const IN_RAW_STRING = /\r\n/g;
const IN_STRING = /\r\n|\\(?:\r?\n[ \t\r\n]*|x[0-7][\da-fA-F]|u\{[\da-fA-F][\da-fA-F_]*\}|[nrt0\\"'])/g;

/** Undefined for a byte string, a C string and one that is not closed. */
export function readString({ start, end, text }: Span & { readonly text: string }): RustString | undefined {
  const opener = /^(?:r#*)?"/.exec(text)?.[0];
  const closer = `"${opener?.slice(1, -1)}`;
  if (!opener || !text.slice(opener.length).endsWith(closer)) return undefined;
  const content = span(start + opener.length, end - closer.length);
  const source = text.slice(opener.length, -closer.length);
  const isRaw = opener !== '"';
  const decoded = decode(source, content, isRaw ? IN_RAW_STRING : IN_STRING);
  const escape: RustString['escape'] = (inserted, offset) => {
    const at = decoded.map.toOuter(span(offset)).start - content.start;
    const [before, after] = [source.slice(0, at), source.slice(at)];
    return isRaw ? spellRaw(inserted, before, after, closer) : spellEscaped(inserted, before);
  };
  return { ...decoded, literal: span(start, end), escape };
}

function decode(source: string, content: Span, special: RegExp): MappedText {
  const builder = new MappedTextBuilder();
  let copied = 0;
  const addUpTo = (end: number, decoded = textOf(source, span(copied, end))): void => {
    builder.add(decoded, span(content.start + copied, content.start + end));
    copied = end;
  };
  for (const { 0: found, index } of source.matchAll(special)) {
    addUpTo(index);
    addUpTo(index + found.length, meaningOf(found));
  }
  addUpTo(source.length);
  return builder.build(content);
}

function meaningOf(escape: string): string {
  const kind = escape.charAt(1);
  if (escape === '\r\n') return '\n';
  if (kind === '\r' || kind === '\n') return '';
  if (kind !== 'x' && kind !== 'u') return SIMPLE_ESCAPES[kind] ?? kind;
  const code = parseInt(escape.slice(2).replace(/[{}_]/g, ''), 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD';
}

/** A raw string cannot hold its own closer, nor a CR. */
function spellRaw(text: string, before: string, after: string, closer: string): string | undefined {
  const surrounded = before.slice(-closer.length) + text + after.slice(0, closer.length);
  return surrounded.includes(closer) || text.includes('\r') ? undefined : text;
}

function spellEscaped(text: string, before: string): string {
  const escaped = text.replace(/[\\"]/g, '\\$&').replaceAll('\r', '\\r');
  const code = before.trimEnd();
  // After a backslash and a line break, the compiler drops white space that is not escaped.
  const isContinued = code.endsWith('\\') && /^\r?\n/.test(before.slice(code.length));
  const asCode = (blank: string): string => `\\x${blank.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return isContinued ? escaped.replace(/^[ \t\n]/, asCode) : escaped;
}
