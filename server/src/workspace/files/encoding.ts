import { isUtf8 } from 'node:buffer';
import * as windows1252 from 'windows-1252';

export interface Encoding {
  readonly name: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';
  readonly hasBom: boolean;
}

export const BOM = '\uFEFF';
export const PLAIN_UTF8: Encoding = { name: 'UTF-8', hasBom: false };

/** How much of a file is looked at to tell text from binary, as git does. */
const SNIFFED_BYTES = 8000;

/** Without a mark, UTF-16 shows by the zero half of its ASCII characters. */
function utf16Order(bytes: Buffer): Encoding['name'] | undefined {
  if (bytes.length % 2 === 1) return undefined;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  if (!sample.includes(0)) return undefined;
  const isMostlyAscii = (low: number): boolean =>
    sample.filter((byte, at) => at % 2 === low && byte >= 9 && byte < 127 && sample[at ^ 1] === 0).length >
    sample.length * 0.4;
  if (isMostlyAscii(0)) return 'UTF-16LE';
  return isMostlyAscii(1) ? 'UTF-16BE' : undefined;
}

function decodeAs(name: Encoding['name'], bytes: Buffer): string {
  if (name === 'Windows-1252') return windows1252.decode(bytes);
  if (name === 'UTF-8') return bytes.toString('utf8');
  return (name === 'UTF-16BE' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}

/** The text without its byte order mark. Undefined for a binary file. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } | undefined {
  const name = utf16Order(bytes) ?? (isUtf8(bytes) ? 'UTF-8' : 'Windows-1252');
  const text = decodeAs(name, bytes);
  if (text.slice(0, SNIFFED_BYTES).includes('\0')) return undefined;
  const hasBom = text.startsWith(BOM);
  return { text: hasBom ? text.slice(1) : text, encoding: { name, hasBom } };
}

/** Throws if the encoding cannot hold a character of the text. */
export function encode(text: string, { name, hasBom }: Encoding): Buffer {
  if (name === 'Windows-1252') return Buffer.from(windows1252.encode(text, { mode: 'fatal' }));
  const bytes = Buffer.from(hasBom ? BOM + text : text, name === 'UTF-8' ? 'utf8' : 'utf16le');
  return name === 'UTF-16BE' ? bytes.swap16() : bytes;
}
