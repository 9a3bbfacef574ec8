import { unescape } from 'node:querystring';
import type { Excerpt } from '../../reading/excerpt';
import { hasHole } from '../../reading/holes';
import { isUrl } from '../../reading/request';
import { readAddress } from '../../reading/url';

export interface Field {
  readonly name: string;
  readonly value: string;
}

const percentEncoded = (character: string): string =>
  hasHole(character) ? character : Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');

/** Go's spelling of text that may hold `%` escapes: only the characters of `plain` stand as themselves. */
const respell = (text: string, plain: RegExp): string =>
  text.replace(/%([\da-f]{2})|[^]/giu, (found, hex?: string) => {
    const character = hex ? String.fromCharCode(parseInt(hex, 16)) : found;
    if (plain.test(character)) return character;
    return hex ? found.toUpperCase() : percentEncoded(character);
  });

/** Go keeps a path as it is written, unless any of it needs an escape. */
function sentPath(path: string): string {
  const needsEscape = [...path].some(
    (character) => !/[\w!$%&'()*+,./:;=@[\]~-]/.test(character) && !hasHole(character),
  );
  return needsEscape ? respell(path, /[\w$&+,./:;=@~-]/) : path;
}

const sentField = (escaped: string): string => respell(escaped, /[\w.~ -]/).replaceAll(' ', '+');

/** With their `%` escapes. Go drops a pair that has a `;` or a bad `%`. */
function fieldsIn(query: string): Field[] {
  return query
    .split('&')
    .filter((pair) => pair !== '' && !/;|%(?![\da-f]{2})/i.test(pair))
    .map((pair) => {
      const [name = '', ...rest] = pair.replaceAll('+', ' ').split('=');
      return { name, value: rest.join('=') };
    });
}

const escapeField = ({ name, value }: Field): Field => ({
  name: name.replaceAll('%', '%25'),
  value: value.replaceAll('%', '%25'),
});

const byName = (a: Field, b: Field): number =>
  Buffer.compare(Buffer.from(unescape(a.name)), Buffer.from(unescape(b.name)));

/** The URL as it goes out. The tool sorts the query by name; the specification keeps it in order. */
export function finalUrl(target: Excerpt, params: readonly Field[], isSorted: boolean): string {
  const { query, path } = readAddress(target);
  const fields = [...fieldsIn(query?.text ?? ''), ...params.map(escapeField)];
  if (isSorted) fields.sort(byName);
  const search = fields.map(({ name, value }) => `${sentField(name)}=${sentField(value)}`).join('&');
  const scheme = isUrl(target) || target.slice(0, 1).hasHole ? '' : 'https://';
  const origin = target.text.slice(0, path.range.start - target.range.start);
  return scheme + origin + sentPath(path.text) + (search !== '' || query?.text === '' ? `?${search}` : '');
}

/** What `save` calls its file. */
export function fileNameOf(target: Excerpt): string {
  const name = unescape(readAddress(target).path.text).split('/').at(-1) ?? '';
  return name.includes('.') ? name : 'download';
}
