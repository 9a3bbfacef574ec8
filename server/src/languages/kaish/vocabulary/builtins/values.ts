import type { BuiltinTable } from './entry';

export const VALUE_BUILTINS: BuiltinTable = {
  fromjson: { operands: '[TEXT]', summary: 'Reads JSON as a list, record or scalar.', yieldsValue: true },
  fromjsonl: { operands: '[TEXT]', summary: 'Reads lines of JSON as a list.', yieldsValue: true },
  jq: {
    operands: 'FILTER [FILE]',
    summary: 'Picks from and reshapes JSON, with the jaq variant of the jq language.',
    yieldsValue: true,
    flags: {
      '-r --raw': 'print strings without quotes',
      '-c --compact': 'one line for each result',
      '-n --null-input': 'read nothing, and start from null',
      '-s --slurp': 'gather all inputs in one array',
      '--path FILE': 'read this file',
      '--arg NAME TEXT': 'give the filter a string as $NAME',
      '--argjson NAME JSON': 'give the filter a JSON value as $NAME',
    },
  },
  keys: {
    operands: 'COLLECTION',
    summary: 'Gives the keys of a record, or the indices of a list.',
    yieldsValue: true,
  },
  push: { operands: 'LIST VALUE...', summary: 'Adds values to the end of a list, named without its `$`.' },
  split: {
    operands: 'TEXT [DELIMITER]',
    summary: 'Cuts text into a list, at white space unless told.',
    yieldsValue: true,
    flags: { '-r --regex PATTERN': 'cut where this matches', '--limit COUNT': 'cut at most this often' },
  },
  tojson: {
    operands: 'VALUE',
    summary: 'Prints a value as JSON.',
    flags: { '--pretty': 'indent it over several lines' },
  },
  tojsonl: { operands: 'LIST', summary: 'Prints each item of a list as a line of JSON.' },
  typeof: {
    operands: 'VALUE',
    summary: 'Gives `list`, `record`, `string`, `number`, `bool`, `null` or `bytes` for a value.',
    yieldsValue: true,
  },
  values: {
    operands: 'COLLECTION',
    summary: 'Gives the items of a list or the values of a record, ready for `for`.',
    yieldsValue: true,
  },
};
