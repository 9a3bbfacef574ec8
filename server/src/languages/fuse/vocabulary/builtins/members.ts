import {
  BOOL,
  BYTES,
  ERROR,
  HTML,
  HTML_LIST,
  INT,
  INVALID,
  listType,
  mapType,
  optionalType,
  primitive,
  resultType,
  STRING,
  STRING_MAP,
  UNIT,
  UNKNOWN,
} from '../../types/type';
import { all, builtinType, fn, untypedFn, value, type Builtin } from './builtin';

function database(): Record<string, Builtin[]> {
  const query = builtinType('Query');
  const row = mapType(STRING, UNKNOWN);
  // Any list at all will do, even one of optionals, which do not fit Unknown.
  const statement = { sql: STRING, 'params?': listType(INVALID) };
  return {
    db: all({ needs: 'db', hasEffects: true }, [
      fn('exec', statement, UNIT, 'Runs an SQL statement. Each `?` in it takes the next of `params`.'),
      fn('query', statement, listType(row), 'Runs an SQL query and gives all its rows.'),
      fn('one', statement, optionalType(row), 'Runs an SQL query and gives its first row, or `null`.'),
      fn('from', { table: STRING }, query, 'Starts building a query on a table.'),
    ]),
    Query: [
      fn('select', { columns: listType(STRING) }, query, 'Chooses the columns to read.'),
      {
        ...fn(
          'where',
          { column: STRING, op: STRING, value: UNKNOWN },
          query,
          'Keeps the rows that pass a test.',
        ),
        choices: { op: ['=', '!=', '<', '<=', '>', '>=', 'like', 'in'] },
      },
      {
        ...fn('order_by', { column: STRING, dir: STRING }, query, 'Sorts the rows by a column.'),
        choices: { dir: ['asc', 'desc'] },
      },
      fn('limit', { n: INT }, query, 'Keeps the first `n` rows at most.'),
      fn('delete', {}, query, 'Makes the query delete the rows that it matches.'),
      fn('one', {}, optionalType(row), 'Runs the query for its first row. `one<T>()` gives it as a `T`.'),
      fn('all', {}, listType(row), 'Runs the query for all its rows. `all<T>()` gives each as a `T`.'),
      fn('exec', {}, UNIT, 'Runs the query for its effect.'),
      fn('sql', {}, STRING, 'The SQL text that the query would run.'),
      fn('params', {}, listType(UNKNOWN), 'The values that the query would bind.'),
      ...all({ since: '0.8.0' }, [
        fn('insert', { value: UNKNOWN }, query, 'Makes the query add a row, with a column for each field.'),
        fn('update', { column: STRING, value: UNKNOWN }, query, 'Makes the query set a column of its rows.'),
        fn('count', {}, INT, 'Runs the query for the number of its rows.'),
      ]),
      {
        ...fn('upsert', { value: UNKNOWN }, query, 'Makes the query add a row, or replace it.'),
        since: '0.9.0',
      },
    ],
  };
}

function httpClient(): Record<string, Builtin[]> {
  const outcome = resultType(builtinType('http.response'), builtinType('http.error'));
  const options = { 'headers?': STRING_MAP, 'timeout_ms?': INT };
  const exchange = [
    value('method', STRING, 'The method of the request.'),
    value('url', STRING, 'The address that was asked.'),
    value('headers', STRING_MAP, 'The headers of the answer.'),
  ];
  return {
    http: all({ needs: 'network' }, [
      fn('get', { url: STRING, ...options }, outcome, 'Sends a GET request.'),
      fn('post', { url: STRING, body: STRING, ...options }, outcome, 'Sends a POST request.'),
      fn(
        'request',
        { method: STRING, url: STRING, 'body?': STRING, ...options },
        outcome,
        'Sends a request with any method.',
      ),
    ]),
    'http.response': [
      ...exchange,
      value('status', INT, 'The status code of the answer.'),
      value('body', STRING, 'The text of the answer.'),
    ],
    'http.error': [
      ...exchange,
      value('code', STRING, 'The kind of failure, as a short word.'),
      value('message', STRING, 'What went wrong, for people.'),
      value('status', optionalType(INT), 'The status code, if an answer came.'),
      value('body', optionalType(STRING), 'The text of the answer, if one came.'),
    ],
  };
}

const webPages = (): Record<string, Builtin[]> => ({
  html: [
    fn('text', { value: STRING }, HTML, 'Text as HTML, with its special characters escaped.'),
    fn('raw', { value: STRING }, HTML, 'Markup taken as it is, with nothing escaped.'),
    fn(
      'node',
      { name: STRING, attrs: STRING_MAP, children: HTML_LIST },
      HTML,
      'An element with any tag name.',
    ),
    fn('render', { value: HTML }, STRING, 'The markup of an `Html` value.'),
  ],
  svg: [{ ...fn('inline', { name: STRING }, HTML, 'The content of an SVG asset.'), hasEffects: true }],
  request: [
    fn('header', { name: STRING }, optionalType(STRING), 'A header of the request, or `null`.'),
    fn('cookie', { name: STRING }, optionalType(STRING), 'A cookie of the request, or `null`.'),
  ],
  response: all({ hasEffects: true }, [
    fn('header', { name: STRING, value: STRING }, UNIT, 'Adds a header to the response.'),
    fn('cookie', { name: STRING, value: STRING }, UNIT, 'Sets a cookie in the browser.'),
    fn('delete_cookie', { name: STRING }, UNIT, 'Tells the browser to drop a cookie.'),
  ]),
});

const utilities = (): Record<string, Builtin[]> => ({
  json: [
    untypedFn('encode', { value: UNKNOWN }, STRING, 'A value as JSON text.'),
    untypedFn('decode', { text: STRING }, UNKNOWN, 'The value that a JSON text holds.'),
  ],
  time: all({ needs: 'time' }, [
    fn('now', {}, INT, 'The milliseconds since the start of 1970, UTC.'),
    { ...fn('sleep', { ms: INT }, UNIT, 'Waits for some milliseconds.'), hasEffects: true },
    fn('format', { epoch: INT, fmt: STRING }, STRING, 'A moment as text, laid out like `%Y-%m-%d`.'),
    fn('parse', { text: STRING, fmt: STRING }, resultType(INT, ERROR), 'The moment that a text names.'),
  ]),
  crypto: all({ needs: 'crypto', choices: { algo: ['sha256', 'sha512'] } }, [
    fn('hash', { algo: STRING, data: BYTES }, BYTES, 'The `sha256` or `sha512` digest of some data.'),
    fn('hmac', { algo: STRING, key: BYTES, data: BYTES }, BYTES, 'Signs data with a secret key.'),
    fn('random_bytes', { n: INT }, BYTES, 'Random bytes that are fit for secrets.'),
    fn(
      'constant_time_eq',
      { a: BYTES, b: BYTES },
      BOOL,
      'Compares secrets without showing where they differ.',
    ),
  ]),
  task: all({ removedIn: '0.2.0' }, [
    fn('id', { task: UNKNOWN }, primitive('Id'), 'The identifier of a task.'),
    fn('done', { task: UNKNOWN }, BOOL, 'Whether a task has ended.'),
    fn('cancel', { task: UNKNOWN }, BOOL, 'Asks a task to stop.'),
  ]),
});

/** The members of each builtin type, by its name. */
export const members = (): Record<string, Builtin[]> => ({
  ...database(),
  ...httpClient(),
  ...webPages(),
  ...utilities(),
});
