export const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];

interface Verb {
  readonly summary: string;
  /** Left out for a verb that sends no request. */
  readonly defaultMethod?: string;
  /** What `using=` may say. */
  readonly methods: readonly string[];
  readonly followsRedirects?: boolean;
}

export const VERBS: ReadonlyMap<string, Verb> = new Map(
  Object.entries({
    read: {
      summary: 'Fetches a resource and prints it.',
      defaultMethod: 'GET',
      methods: ['GET', 'HEAD', 'OPTIONS'],
      followsRedirects: true,
    },
    save: {
      summary: 'Downloads to a file, which is named after the URL unless `to=` names it.',
      defaultMethod: 'GET',
      methods: ['GET', 'POST'],
      followsRedirects: true,
    },
    send: {
      summary: 'Sends data. A `with=` body makes it a POST.',
      defaultMethod: 'GET',
      methods: ['POST', 'PUT', 'PATCH'],
    },
    upload: {
      summary: 'Uploads the parts of `attach=`, or the body of `with=`.',
      defaultMethod: 'POST',
      methods: ['POST', 'PUT'],
    },
    watch: { summary: 'Fetches a resource once: it does not poll.', defaultMethod: 'GET', methods: ['GET'] },
    inspect: {
      summary: 'Asks about a resource without fetching it.',
      defaultMethod: 'HEAD',
      methods: ['HEAD', 'GET', 'OPTIONS'],
    },
    authenticate: {
      summary:
        'Logs in, and stores the cookies and the `access_token` of the reply for later requests to the host.',
      defaultMethod: 'POST',
      methods: METHODS,
      followsRedirects: true,
    },
    session: { summary: 'Shows, clears or uses the login stored for a host.', methods: METHODS },
  }),
);

/** The verbs that allow a method. `authenticate`, which allows all, is named only as the last resort. */
export function verbsFor(method: string): string[] {
  const verbs = [...VERBS].filter(([, { methods }]) => methods !== METHODS && methods.includes(method));
  return verbs.length > 0 ? verbs.map(([verb]) => verb) : ['authenticate'];
}

/** Verbs that people bring from other tools, and req's own for each. */
export const FOREIGN_VERBS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    get: 'read',
    fetch: 'read',
    download: 'save',
    post: 'send',
    head: 'inspect',
    login: 'authenticate',
    auth: 'authenticate',
  }),
);

export const SUBCOMMANDS: ReadonlyMap<string, string> = new Map([
  ['show', 'Prints the stored login. Secrets are hidden unless `as=json` is given.'],
  ['clear', 'Deletes the stored login.'],
  ['use', 'Prints an `export` line that selects the stored login.'],
]);

/** First words that are not verbs. */
export const SPECIAL_WORDS: ReadonlyMap<string, string> = new Map([
  ['explain', 'Prints the plan of the command that follows, and sends nothing.'],
  ['help', 'Prints a summary of the grammar.'],
]);

export const FLAGS: ReadonlyMap<string, string> = new Map([
  ['dry-run', 'Prints the plan as JSON, and sends nothing.'],
  ['help', 'Prints the usage. The rest of the command is ignored.'],
  ['version', 'Prints the version. The rest of the command is ignored.'],
  ['tui', 'Builds the command interactively.'],
]);
