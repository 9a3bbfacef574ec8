interface Term {
  readonly usage: string;
  readonly summary: string;
}

export interface TagTerm extends Term {
  /** What stands between the name and the value, for an entry that has both. */
  readonly divider?: ':' | '=';
}

/** A clause whose value is a list of entries shaped `tag: ...`. */
export interface ListTerm {
  /** What one entry is called. */
  readonly noun: string;
  readonly separator: ';' | ',';
  readonly tags: ReadonlyMap<string, TagTerm>;
}

const list = (noun: string, separator: ';' | ',', tags: Record<string, TagTerm>): ListTerm => ({
  noun,
  separator,
  tags: new Map(Object.entries(tags)),
});

export const LISTS: ReadonlyMap<string, ListTerm> = new Map(
  Object.entries({
    include: list('item', ';', {
      header: { usage: 'header: NAME: VALUE', summary: 'Sets a request header.', divider: ':' },
      param: {
        usage: 'param: KEY=VALUE',
        summary: 'Adds a query parameter, which req encodes.',
        divider: '=',
      },
      cookie: { usage: 'cookie: NAME=VALUE', summary: 'Sends a cookie.', divider: '=' },
      basic: { usage: 'basic: USER:PASSWORD', summary: 'Logs in with Basic authentication.', divider: ':' },
    }),
    attach: list('item', ';', {
      part: { usage: 'part: name=NAME, file=@FILE | value=TEXT', summary: 'Adds a field to the form.' },
      boundary: {
        usage: 'boundary: TOKEN',
        summary: 'Sets the text between the parts, which is otherwise random.',
      },
    }),
    expect: list('check', ',', {
      status: { usage: 'status:CODE', summary: 'Checks that the reply has exactly this status.' },
      header: {
        usage: 'header:NAME=VALUE',
        summary: 'Checks that a reply header has exactly this value.',
        divider: '=',
      },
      contains: { usage: 'contains:TEXT', summary: 'Checks that the body holds this text.' },
      jsonpath: { usage: 'jsonpath:PATH', summary: 'Is meant to check that a JSON body has this path.' },
      matches: { usage: 'matches:REGEX', summary: 'Checks that some of the body matches a Go (RE2) regex.' },
    }),
  }),
);

/** Tags that people bring from other tools, and req's own for each. */
export const FOREIGN_TAGS: ReadonlyMap<string, string> = new Map(
  Object.entries({ query: 'param', auth: 'basic', body: 'contains', regex: 'matches', code: 'status' }),
);

/** In the order that the specification gives them. */
export const PART_KEYS: ReadonlyMap<string, Term> = new Map(
  Object.entries({
    name: { usage: 'name=NAME', summary: 'Names the form field. Every part needs one.' },
    file: { usage: 'file=@FILE', summary: 'Takes the content of the part from a file.' },
    value: { usage: 'value=TEXT', summary: 'Gives the content of the part as text.' },
    filename: { usage: 'filename=NAME', summary: 'Sends the part as a file upload of this name.' },
    type: { usage: 'type=MEDIA-TYPE', summary: 'Is meant to set the content type of the part.' },
  }),
);
