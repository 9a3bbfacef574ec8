import type { BuiltinTable } from './entry';

export const PROCESS_BUILTINS: BuiltinTable = {
  bg: { operands: '[JOB]', summary: 'Lets a stopped job go on in the background.', feature: 'subprocess' },
  date: {
    operands: '[+FORMAT]',
    summary: 'Prints the time: now, or another moment.',
    flags: {
      '-u --utc': 'in UTC',
      '-d --date WHEN': 'a moment such as "2 days ago"',
      '-r --reference FILE': 'when this file last changed',
      '--tz ZONE': 'in a zone such as Europe/Oslo',
      '-I --iso-8601 date|hours|minutes|seconds|ns': 'as ISO 8601, this precisely',
      '-R --rfc-2822': 'as in mail headers',
      '--rfc-3339 date|seconds|ns': 'as RFC 3339, this precisely',
      '--iso': 'the old spelling of -Iseconds',
      '--unix': 'the old spelling of +%s',
      '--format FORMAT': 'the old spelling of +FORMAT',
    },
  },
  env: {
    operands: '[NAME=VALUE...] [COMMAND] [ARGUMENT...]',
    summary: 'Lists the environment, or runs a command in a changed one.',
    commandOperand: 0,
    flags: {
      '-0': 'end each entry with NUL',
      '-i --i': 'inherit nothing',
      '-u --u NAME': 'leave this variable out',
    },
  },
  exec: {
    operands: 'COMMAND [ARGUMENT...]',
    summary: 'Ends the shell by turning it into another program.',
    feature: 'subprocess',
    commandOperand: 0,
  },
  fg: { operands: '[JOB]', summary: 'Lets a stopped job go on, and waits for it.', feature: 'subprocess' },
  gather: {
    summary: 'Ends what `scatter` began, with one result for each item, in the order of the items.',
    flags: { '--lines': 'just the output of the workers that succeeded' },
  },
  hostname: { summary: 'Prints the name of this machine.', feature: 'host' },
  jobs: { summary: 'Shows the background jobs.', flags: { '--cleanup': 'forget those that have ended' } },
  kill: {
    operands: 'TARGET...',
    summary: 'Signals jobs (`%1`) or processes, by default to make them end.',
    takesAnyFlag: true,
    flags: {
      '-s --signal SIGNAL': 'a name such as INT, or a number',
      '--no-wait': 'do not wait for the end',
    },
  },
  ps: {
    summary: 'Shows the running processes. Linux only.',
    feature: 'host',
    flags: {
      '-a --all': 'those of every user',
      '-p --pid ID': 'this one alone',
      '-u --user NAME': 'those of this user',
    },
  },
  scatter: {
    summary:
      'Runs the stages up to `gather` for each item of its input, side by side, with the item in `$ITEM`.',
    flags: {
      '--as NAME': 'the variable to use in place of ITEM',
      '--limit COUNT': 'at most this many at once',
      '--timeout DURATION': 'the time that each may take, such as 30s',
    },
  },
  sleep: { operands: 'DURATION', summary: 'Waits for a time such as `5`, `0.5` or `2m`.' },
  spawn: {
    operands: '[COMMAND] [ARGUMENT...]',
    summary: 'Starts a program, with its folder, environment and time limit spelled out.',
    feature: 'subprocess',
    commandOperand: 0,
    flags: {
      '--command PROGRAM': 'what to start',
      '--argv ARGUMENTS': 'one argument, or a JSON array of them',
      '--env JSON': 'variables, as a JSON object',
      '--cwd FOLDER': 'where to start it',
      '--timeout MILLISECONDS': 'the time that it may take',
      '--clear-env': 'inherit no variables',
    },
  },
  timeout: {
    operands: 'DURATION COMMAND [ARGUMENT...]',
    summary: 'Runs a command, and ends it if it takes too long.',
    commandOperand: 1,
  },
  uname: {
    summary: 'Tells what system this is. The answer is kaish itself, unless `--host` is given.',
    flags: {
      '-s --s': 'the system',
      '-n --n': 'its network name',
      '-r --r': 'its release',
      '-v --v': 'its version',
      '-m --m': 'its processor family',
      '-o --o': 'its operating system',
      '-p --p': 'the same as -m',
      '-i --i': 'the same as -m',
      '-a --a': 'everything',
      '--host': 'ask about the machine below kaish',
    },
  },
  wait: { operands: '[JOB...]', summary: 'Goes on only when these jobs, or all of them, have ended.' },
  which: {
    operands: 'COMMAND...',
    summary: 'Prints where on `PATH` a program is.',
    feature: 'subprocess',
    flags: { '-a --a': 'every place, not the first alone' },
  },
};
