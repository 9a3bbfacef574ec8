import type { BuiltinTable } from './entry';

const AMOUNT_FLAGS = { '-n --lines COUNT': 'how many lines', '-c --bytes COUNT': 'how many bytes, instead' };

export const TEXT_BUILTINS: BuiltinTable = {
  awk: {
    operands: 'PROGRAM [FILE...]',
    summary: 'Runs an awk program on each line, cut into fields.',
    flags: {
      '-F --field-separator TEXT': 'what stands between fields',
      '-v --var NAME=VALUE': 'give the program a variable',
    },
  },
  base64: {
    operands: '[FILE]',
    summary: 'Turns bytes into base64 text, or back.',
    flags: { '-d --decode': 'from base64 to bytes', '-w --wrap COLUMNS': 'line length; 0 for one line' },
  },
  cut: {
    operands: '[FILE...]',
    summary: 'Keeps chosen fields or characters of each line.',
    flags: {
      '-d --delimiter TEXT': 'what stands between fields',
      '-f --fields LIST': 'the fields to keep, such as 1,3 or 2-4',
      '-c --characters LIST': 'the character positions to keep',
      '-s --only-delimited': 'drop lines that have just one field',
    },
  },
  echo: {
    operands: '[WORD...]',
    summary: 'Prints its words with blanks between them, and a line break.',
    flags: { '-n --no-newline': 'no line break at the end' },
  },
  head: { operands: '[FILE...]', summary: 'Prints the first lines: ten, unless told.', flags: AMOUNT_FLAGS },
  printf: {
    operands: 'FORMAT [VALUE...]',
    summary: 'Prints a format, with values in place of `%s`, `%d` and the like.',
  },
  sed: {
    operands: 'PROGRAM [FILE...]',
    summary: 'Edits lines as they pass, with the commands `s`, `y`, `d`, `p`, `q`, `a`, `i` and `c`.',
    flags: {
      '-n --quiet': 'print only what the program asks for',
      '-e --expression PROGRAM': 'one of several programs',
      '-E -r --regexp-extended': 'a backslash makes an operator plain text',
      '-i --in-place': 'rewrite the files; takes no suffix',
    },
  },
  seq: {
    operands: '[FIRST [STEP]] LAST',
    summary: 'Counts from one number to another, a line for each.',
    flags: { '-s --separator TEXT': 'what to put between numbers', '-w --width': 'pad with leading zeros' },
  },
  sort: {
    operands: '[FILE...]',
    summary: 'Puts lines in order.',
    flags: {
      '-n --numeric': 'compare as numbers',
      '-r --reverse': 'largest first',
      '-u --unique': 'keep one of equal lines',
      '-k --key FIELD': 'compare by this field',
      '-t --delimiter TEXT': 'what stands between fields',
    },
  },
  tac: { operands: '[FILE...]', summary: 'Prints lines from last to first.' },
  tail: { operands: '[FILE...]', summary: 'Prints the last lines: ten, unless told.', flags: AMOUNT_FLAGS },
  tokens: {
    operands: '[TEXT]',
    summary: 'Tells how many tokens a language model would see in a text.',
    feature: 'tokens',
    flags: { '-e --encoding cl100k|o200k|p50k': 'the tokenizer', '-v --verbose': 'list the ids too' },
  },
  tr: {
    operands: 'FROM [TO]',
    summary: 'Swaps or drops single characters of its input.',
    flags: {
      '-d --delete': 'drop the characters',
      '-s --squeeze': 'shorten each run to one',
      '-c -C --complement': 'act on all other characters',
    },
  },
  uniq: {
    operands: '[FILE]',
    summary: 'Merges equal lines that follow one another.',
    flags: {
      '-c --count': 'say how often each came',
      '-d --repeated': 'only those that came twice or more',
      '-u --unique': 'only those that came once',
      '-i --ignore-case': 'compare in any letter case',
    },
  },
  wc: {
    operands: '[FILE...]',
    summary: 'Counts lines, words and bytes.',
    flags: {
      '-l --lines': 'count lines',
      '-w --words': 'count words',
      '-m --chars': 'count characters',
      '-c --bytes': 'count bytes',
    },
  },
  xxd: {
    operands: '[FILE]',
    summary: 'Shows bytes in hexadecimal, or turns that back into bytes.',
    flags: {
      '-p --plain': 'the digits alone',
      '-r --reverse': 'from hexadecimal to bytes',
      '-l --length BYTES': 'stop after this many',
      '-s --seek BYTES': 'start this far in',
    },
  },
};
