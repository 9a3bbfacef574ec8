import { pairOf, pathOf, readBody, type Body, type Clause, type Entry } from '../../reading/clause';
import { sentCookieValue } from '../../reading/cookies';
import type { Excerpt } from '../../reading/excerpt';
import { readLimit, type Limit } from '../../reading/limits';
import { methodOf } from '../../reading/method';
import { clauseOf, clausesOf, entriesOf, type Request } from '../../reading/request';
import { BODY_TYPES } from '../../vocabulary/clauses';
import { VERBS } from '../../vocabulary/verbs';
import { fileNameOf, finalUrl, type Field } from './url';

export interface FormPart {
  readonly name: string;
  readonly value?: string;
  readonly file?: string;
  readonly filename?: string;
  readonly type?: string;
}

export type PlannedBody =
  | { readonly kind: Body['kind']; readonly content: string }
  | { readonly kind: 'form'; readonly parts: readonly FormPart[] };

/** The request that a command would send. Its texts still have holes in them. */
export interface Plan {
  readonly method: string;
  readonly url: string;
  readonly headers: readonly Field[];
  /** `user:password`, when that is what the Authorization header is made of. */
  readonly login: string | undefined;
  readonly cookies: readonly Field[];
  readonly body: PlannedBody | undefined;
  readonly followsRedirects: boolean;
  readonly timeout: number | undefined;
  readonly sizeLimit: number | undefined;
  readonly retries: string | undefined;
  readonly proxy: string | undefined;
  readonly isInsecure: boolean;
  readonly output: string | undefined;
}

const lastPerName = (fields: readonly Field[], identify = (name: string): string => name): Field[] => [
  ...new Map(fields.map((field) => [identify(field.name), field])).values(),
];

const fieldsOf = (entries: readonly Entry[]): Field[] =>
  entries.map(({ name, value }) => ({ name: name?.text ?? '', value: value.text }));

const isNamed =
  (wanted: string) =>
  ({ name }: Field): boolean =>
    name.toLowerCase() === wanted;

/** With `asSpecified`, all that the specification promises takes effect; otherwise only what the tool does. */
export function planOf(request: Request, target: Excerpt, asSpecified: boolean): Plan {
  const valueOf = (...keys: string[]): string | undefined =>
    clausesOf(request, ...keys).at(-1)?.value.text || undefined;
  const limitOf = (kind: Limit['kind']): number | undefined =>
    clausesOf(request, 'under', 'timeout')
      .map(({ value }) => readLimit(value.text))
      .findLast((limit) => limit?.kind === kind)?.amount;
  const verb = request.verb?.text ?? '';
  const params = fieldsOf(entriesOf(request, 'include', 'param'));
  const cookies = lastPerName(fieldsOf(entriesOf(request, 'include', 'cookie')));
  const source = clausesOf(request, 'with', 'attach').at(-1);
  const sentCookies = asSpecified
    ? cookies
    : cookies.map(({ name, value }) => ({ name, value: sentCookieValue(value) }));
  const { headers, login } = headersOf(request, source, asSpecified);
  return {
    method: methodOf(request)?.name ?? valueOf('using') ?? 'GET',
    url: finalUrl(target, asSpecified ? params : lastPerName(params), !asSpecified),
    ...joinCookies(headers, sentCookies),
    login,
    body: source && bodyOf(request, source, asSpecified),
    followsRedirects: Boolean(VERBS.get(verb)?.followsRedirects ?? clauseOf(request, 'follow')?.value.text),
    timeout: limitOf('duration'),
    sizeLimit: asSpecified ? limitOf('size') : undefined,
    retries: asSpecified ? valueOf('retry') : undefined,
    proxy: valueOf('via', 'proxy'),
    isInsecure: valueOf('insecure')?.trim().toLowerCase() === 'true',
    output: valueOf('to') ?? (verb === 'save' ? fileNameOf(target) : undefined),
  };
}

export const cookieList = (cookies: readonly Field[]): string =>
  cookies.map(({ name, value }) => `${name}=${value}`).join('; ');

/** A request has one Cookie header, so the cookies go into any that is set by name. */
function joinCookies(
  headers: readonly Field[],
  cookies: readonly Field[],
): Pick<Plan, 'headers' | 'cookies'> {
  const own = headers.findLast(isNamed('cookie'));
  if (!own || cookies.length === 0) return { headers, cookies };
  const value = [own.value, cookieList(cookies)].filter(Boolean).join('; ');
  return { headers: headers.map((header) => (header === own ? { ...own, value } : header)), cookies: [] };
}

function headersOf(
  request: Request,
  source: Clause | undefined,
  asSpecified: boolean,
): Pick<Plan, 'headers' | 'login'> {
  const entries = entriesOf(request, 'include', 'header');
  const basic = entriesOf(request, 'include', 'basic').at(-1);
  const rival = entries.findLast(({ name }) => name?.text.toLowerCase() === 'authorization');
  const basicWins = basic && (asSpecified || !rival || rival.whole.range.start < basic.whole.range.start);
  const isForm = source?.key.text === 'attach';
  const type = source && !isForm ? BODY_TYPES.get(readBody(source, !asSpecified).type ?? '') : undefined;
  const defaulted = type ? ['accept-encoding', 'content-type'] : ['accept-encoding'];
  const headers = (
    asSpecified ? fieldsOf(entries) : lastPerName(fieldsOf(entries), (name) => name.toLowerCase())
  )
    .filter((header) => !(basicWins && isNamed('authorization')(header)))
    .filter((header) => !(isForm && isNamed('content-type')(header)))
    // To the tool, an empty header is not set, and so gets its default.
    .filter((header) => header.value !== '' || !defaulted.includes(header.name.toLowerCase()));
  if (type && !headers.some(isNamed('content-type'))) headers.push({ name: 'Content-Type', value: type });
  return { headers, login: basicWins ? basic.argument.unquote().text : undefined };
}

function bodyOf(request: Request, source: Clause, asSpecified: boolean): PlannedBody {
  if (source.key.text === 'with') {
    const { kind, content } = readBody(source, !asSpecified);
    return { kind, content: content.text };
  }
  const entries = asSpecified ? entriesOf(request, 'attach', 'part') : source.entries;
  const parts = entries
    .filter(({ tag }) => tag?.text === 'part')
    .map((part): FormPart => {
      const textOf = (key: string): string | undefined => pairOf(part, key)?.value.text || undefined;
      const file = pairOf(part, 'file');
      return {
        name: textOf('name') ?? '',
        value: textOf('value'),
        file: (file && pathOf(file).text) || undefined,
        filename: textOf('filename'),
        type: asSpecified ? textOf('type') : undefined,
      };
    });
  return { kind: 'form', parts };
}
