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

const encodeField = (text: string): string =>
  text.replace(/[^\w.~ -]/gu, percentEncoded).replaceAll(' ', '+');

const decodeField = (text: string): string =>
  text.replaceAll('+', ' ').replace(/(?:%[\da-f]{2})+/gi, (run) => unescape(run));

/** Go drops a pair that has a `;` or a bad `%`. */
function fieldsIn(query: string): Field[] {
  return query
    .split('&')
    .filter((pair) => pair !== '' && !/;|%(?![\da-f]{2})/i.test(pair))
    .map((pair) => {
      const [name = '', ...rest] = pair.split('=');
      return { name: decodeField(name), value: decodeField(rest.join('=')) };
    });
}

/** The URL as it goes out. The tool sorts the query by name; the specification keeps it in order. */
export function finalUrl(target: Excerpt, params: readonly Field[], isSorted: boolean): string {
  const { query, path } = readAddress(target);
  const fields = [...fieldsIn(query?.text ?? ''), ...params];
  if (isSorted) fields.sort((a, b) => Buffer.compare(Buffer.from(a.name), Buffer.from(b.name)));
  const search = fields.map(({ name, value }) => `${encodeField(name)}=${encodeField(value)}`).join('&');
  const scheme = isUrl(target) || target.slice(0, 1).hasHole ? '' : 'https://';
  const origin = target.text.slice(0, path.range.start - target.range.start);
  return (
    scheme +
    origin +
    path.text.replace(/[^\w!$%&'()*+,./:;=@[\]~-]/gu, percentEncoded) +
    (search && `?${search}`)
  );
}

/** What `save` calls its file. */
export function fileNameOf(target: Excerpt): string {
  const name = unescape(readAddress(target).path.text).split('/').at(-1) ?? '';
  return name.includes('.') ? name : 'download';
}
