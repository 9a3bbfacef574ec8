import { METHODS } from './verbs';

export interface ClauseTerm {
  /** `core` is in the specification, `extra` only in the tool, and `dead` is known to it but always fails. */
  readonly standing: 'core' | 'extra' | 'dead';
  readonly usage: string;
  readonly summary: string;
  /** All the values that it takes or, for a number, some examples. */
  readonly values?: readonly string[];
  /** The key that does the same job. */
  readonly instead?: string;
}

export const FORMATS: ReadonlyMap<string, string> = new Map([
  ['json', 'Pretty-prints a JSON reply.'],
  ['csv', 'Prints a CSV reply as it comes.'],
  ['text', 'Prints the reply as text.'],
  ['raw', 'Prints the bytes of the reply.'],
  ['auto', 'Leaves the format to req, which prints the reply as it comes.'],
]);

export const BODY_TYPES: ReadonlyMap<string, string> = new Map([
  ['json', 'application/json'],
  ['form', 'application/x-www-form-urlencoded'],
]);

const core = (usage: string, summary: string, values?: readonly string[]): ClauseTerm => ({
  standing: 'core',
  usage,
  summary,
  values,
});

const extra = (usage: string, summary: string, instead?: string): ClauseTerm => ({
  standing: 'extra',
  usage,
  summary: `${summary} It is recognised only before any other word with \`=\`.`,
  instead,
});

const dead = (key: string, instead?: string): [string, ClauseTerm] => [
  key,
  {
    standing: 'dead',
    usage: `${key}=`,
    summary: 'req knows this key, but refuses every use of it.',
    instead,
  },
];

export const CLAUSES: ReadonlyMap<string, ClauseTerm> = new Map([
  ...Object.entries({
    using: core('using=METHOD', 'Sets the HTTP method.', METHODS),
    with: core('with=TEXT | @FILE | @-', 'Sets the body: text, a file or standard input.'),
    include: core("include='ITEM; ITEM'", 'Adds headers, query parameters, cookies or a Basic login.'),
    attach: core("attach='part: name=NAME, file=@FILE; ...'", 'Sends a multipart form.'),
    expect: core("expect='CHECK, CHECK'", 'Checks the reply. If a check fails, req exits with 3.'),
    as: core('as=FORMAT', 'Sets how the reply is printed.', [...FORMATS.keys()]),
    to: core('to=PATH', 'Writes the reply to a file.'),
    retry: core('retry=COUNT', 'Sets how often a failed request is to be tried again.', ['3']),
    under: core('under=DURATION | SIZE', 'Sets a timeout (30 s by default) or a size limit.', [
      '10s',
      '1m',
      '10MB',
    ]),
    via: core('via=PROXY', 'Sends the request through a proxy.'),
    follow: core('follow=smart', 'Follows redirects; for a request that writes, only 307 and 308.', [
      'smart',
    ]),
    insecure: core('insecure=true | false', 'With `true`, skips the check of TLS certificates.', [
      'true',
      'false',
    ]),
    timeout: extra('timeout=DURATION', 'Sets a timeout.', 'under'),
    proxy: extra('proxy=PROXY', 'Sends the request through a proxy.', 'via'),
    pick: extra('pick=PATH', 'Is meant to select a part of a JSON reply, but does nothing.'),
    verbose: extra('verbose', 'Is meant to print more, but does nothing.'),
    resume: extra('resume', 'Is meant to continue a download, but does nothing.'),
  }),
  dead('every'),
  dead('until'),
  dead('headers', 'include'),
  dead('params', 'include'),
  dead('backoff'),
  dead('field', 'attach'),
]);

export const CORE_KEYS = [...CLAUSES].filter(([, { standing }]) => standing === 'core').map(([key]) => key);

/** Written without `=`. */
export const SWITCHES = ['verbose', 'resume'];

export const REPEATABLE_KEYS = ['include', 'attach'];

/** Keys that people bring from other tools, and req's own for each. */
export const FOREIGN_KEYS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    method: 'using',
    body: 'with',
    data: 'with',
    json: 'with',
    format: 'as',
    output: 'to',
    out: 'to',
    retries: 'retry',
    header: 'include',
    param: 'include',
    query: 'include',
    cookie: 'include',
  }),
);

/** curl's options, and the start of the clause that does the same. One that ends in `=` or a blank takes a value. */
export const CURL_OPTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '-X --request': 'using=',
    '-H --header': 'include=header: ',
    '-b --cookie': 'include=cookie: ',
    '-u --user': 'include=basic: ',
    '-d --data --data-raw --data-binary --json': 'with=',
    '-o --output': 'to=',
    '--retry': 'retry=',
    '-k --insecure': 'insecure=true',
    '-L --location': 'follow=smart',
  }).flatMap(([options, clause]) => options.split(' ').map((option) => [option, clause] as const)),
);
