import { hasHole } from '../../reading/holes';
import { cookieList, type FormPart, type Plan, type PlannedBody } from './plan';
import type { Field } from './url';

/** All headers that the command itself causes. */
export function sentHeaders({ headers, login, cookies, body }: Plan): Field[] {
  const sent = [...headers];
  if (login !== undefined) {
    const encoded = hasHole(login) ? `<base64 of ${login}>` : Buffer.from(login).toString('base64');
    sent.push({ name: 'Authorization', value: `Basic ${encoded}` });
  }
  if (cookies.length > 0) sent.push({ name: 'Cookie', value: cookieList(cookies) });
  if (body?.kind === 'form') sent.push({ name: 'Content-Type', value: 'multipart/form-data' });
  if (!sent.some(({ name }) => name.toLowerCase() === 'accept-encoding'))
    sent.push({ name: 'Accept-Encoding', value: 'gzip, br' });
  return sent;
}

/** The request much as it goes over the wire, and then how it is handled. */
export function describePlan(plan: Plan): string {
  const head = [
    `${plan.method} ${plan.url}`,
    ...sentHeaders(plan).map(({ name, value }) => `${name}: ${value}`),
  ];
  return [head.join('\n'), plan.body && describeBody(plan.body), describeHandling(plan)]
    .filter(Boolean)
    .join('\n\n');
}

function describeBody(body: PlannedBody): string {
  if (body.kind === 'form') return body.parts.map(describePart).join('\n');
  if (body.kind === 'text') return body.content;
  return body.kind === 'input' ? '<standard input>' : `<the file ${body.content}>`;
}

function describePart({ name, value, file, filename, type }: FormPart): string {
  const details = [filename ? `an upload named ${filename}` : 'a plain field', type]
    .filter(Boolean)
    .join(', ');
  return `${name} = ${value ?? `<the file ${file}>`} (${details})`;
}

function describeHandling({
  timeout = 30,
  sizeLimit,
  retries,
  proxy,
  isInsecure,
  output,
  followsRedirects,
}: Plan): string {
  return [
    timeout > 0 ? `Gives up after ${timeout} s.` : 'Never gives up.',
    followsRedirects && 'Follows up to 5 redirects.',
    sizeLimit !== undefined && `Accepts up to ${sizeLimit} bytes.`,
    retries && `Tries again up to ${retries} times.`,
    proxy && `Goes through the proxy ${proxy}.`,
    isInsecure && 'Does not check certificates.',
    output && `Writes the reply to ${output}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
