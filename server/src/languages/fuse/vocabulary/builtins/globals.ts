import { BOOL, FLOAT, INT, optionalType, STRING, UNIT, UNKNOWN } from '../../types/type';
import { all, builtinType, fn, untypedFn, value, type Builtin } from './builtin';

const object = (name: string, doc: string): Builtin => value(name, builtinType(name), doc);

/** The names that every file can use. */
export const globals = (): Builtin[] => [
  ...all({ hasEffects: true }, [
    untypedFn('print', { 'value?': UNKNOWN }, UNIT, 'Writes a value and a line break to standard output.'),
    {
      ...untypedFn(
        'log',
        { 'level?': UNKNOWN, message: UNKNOWN, 'data?': UNKNOWN },
        UNIT,
        'Writes a log line. The level is `trace`, `debug`, `info`, `warn` or `error`; any number of values may follow.',
      ),
      isVariadic: true,
    },
    {
      ...untypedFn('serve', { port: UNKNOWN }, UNIT, 'Serves the routes of the service over HTTP.'),
      needs: 'network',
    },
    fn('input', { 'prompt?': STRING }, STRING, 'Reads one line from standard input.'),
    fn('asset', { path: STRING }, STRING, 'The public URL of a static file.'),
    fn('env', { name: STRING }, optionalType(STRING), 'An environment variable, or `null` if it is not set.'),
    ...all({ since: '0.9.1' }, [
      fn('env_int', { name: STRING }, optionalType(INT), 'An environment variable, read as a whole number.'),
      fn('env_float', { name: STRING }, optionalType(FLOAT), 'An environment variable, read as a number.'),
      fn(
        'env_bool',
        { name: STRING },
        optionalType(BOOL),
        'An environment variable, read as `true` or `false`.',
      ),
    ]),
  ]),
  untypedFn('assert', { condition: BOOL, 'message?': UNKNOWN }, UNIT, 'Fails unless the condition holds.'),
  value('errors', UNKNOWN, 'A reserved name. The compiler accepts any use of it.'),
  { ...object('json', 'Turns values into JSON text and back.'), isUntyped: true },
  object('html', 'Builds and renders `Html` values. Called by itself, it is the `<html>` tag.'),
  object('svg', 'Embeds SVG files in HTML.'),
  object('db', 'The SQLite database of the program. Needs `requires db`.'),
  object('time', 'The clock, and dates as text. Needs `requires time`.'),
  object('task', 'Inspected tasks until FUSE 0.2.0. Only `spawn` and `await` are left.'),
  { ...object('request', 'The HTTP request that the route is answering.'), since: '0.6.0' },
  { ...object('response', 'The HTTP response that the route is building.'), since: '0.6.0' },
  { ...object('crypto', 'Hashes, signatures and random bytes. Needs `requires crypto`.'), since: '0.8.0' },
  { ...object('http', 'Sends HTTP requests. Needs `requires network`.'), since: '0.9.6' },
];
