import { shellWord } from '../../reading/quoting';
import { cookieList, type FormPart, type Plan, type PlannedBody } from './plan';

/** An option of curl's and its value. */
type Option = readonly string[];

const when = (condition: unknown, ...option: (string | number | undefined)[]): Option[] =>
  condition ? [option.map(String)] : [];

/** A command for curl that sends the same request, one option to a line. */
export function curlCommand(plan: Plan, expansions: readonly string[]): string {
  const { url, headers, login, cookies, body, timeout, sizeLimit, retries, proxy, output } = plan;
  const has = (wanted: string): boolean => headers.some(({ name }) => name.toLowerCase() === wanted);
  const options: Option[] = [
    ...methodOptions(plan),
    // To curl, `Name:` means no such header, and `Name;` an empty one.
    ...headers.map(({ name, value }) => ['-H', value === '' ? `${name};` : `${name}: ${value}`]),
    ...when(body && body.kind !== 'form' && !has('content-type'), '-H', 'Content-Type:'),
    ...when(login, '-u', login),
    ...when(cookies.length, '-b', cookieList(cookies)),
    ...(body ? bodyOptions(body) : []),
    ...when(!has('accept-encoding'), '--compressed'),
    ...when(plan.followsRedirects, '-L', '--max-redirs', 5),
    ...when(timeout && timeout > 0, '--max-time', timeout),
    ...when(sizeLimit, '--max-filesize', sizeLimit),
    ...when(retries, '--retry', retries),
    ...when(proxy, '-x', proxy?.replace(/^\/\//, 'http://')),
    ...when(plan.isInsecure, '-k'),
    ...when(output, '-o', asFileName(output ?? '')),
  ];
  // curl reads brackets in a URL as a range.
  const start = ['curl', ...(/[[\]]/.test(url) ? ['-g'] : []), url];
  return [start, ...options]
    .map((words) => words.map((word) => shellWord(word, expansions)).join(' '))
    .join(' \\\n  ');
}

function methodOptions({ method, body }: Plan): Option[] {
  if (method === 'HEAD' && !body) return [['-I']];
  return when(method !== (body ? 'POST' : 'GET'), '-X', method);
}

/** To curl, a lone dash is standard input or output. */
const asFileName = (path: string): string => (path === '-' ? './-' : path);

function bodyOptions(body: PlannedBody): Option[] {
  if (body.kind === 'form') return body.parts.map(formOption);
  return [body.kind === 'text' ? ['--data-raw', body.content] : ['--data-binary', `@${body.content}`]];
}

/** The quotes of curl's `-F`, inside which `;`, `,`, `@` and `<` are plain text. */
const formQuoted = (text: string): string =>
  /^[\w./-]+$/.test(text) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;

function formOption({ name, value = '', file, filename, type }: FormPart): Option {
  if (file === undefined && filename === undefined && type === undefined)
    return ['--form-string', `${name}=${value}`];
  const content =
    file === undefined ? formQuoted(value) : (filename ? '@' : '<') + formQuoted(asFileName(file));
  const mediaType = type ?? (filename && 'application/octet-stream');
  const details =
    (filename ? `;filename=${formQuoted(filename)}` : '') + (mediaType ? `;type=${mediaType}` : '');
  return ['-F', `${name}=${content}${details}`];
}
