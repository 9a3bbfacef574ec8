const POSITIONS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth'];

/** The variables that the shell sets, and those that nearly every environment has. */
export const SPECIAL_VARIABLES: ReadonlyMap<string, string> = new Map([
  ['?', 'The exit code of the last command: 0 if it succeeded.'],
  ['$', 'The id of this shell.'],
  ['@', 'All arguments of the function or script.'],
  ['#', 'The number of arguments of the function or script.'],
  ['0', 'The name of the function or script.'],
  ...POSITIONS.map(
    (position, index) => [`${index + 1}`, `The ${position} argument of the function or script.`] as const,
  ),
  ['PWD', 'The folder that the shell is in.'],
  ['OLDPWD', 'The folder that the shell was in before the last `cd`.'],
  ['PIPESTATUS', 'A list with the exit code of each stage of the last pipeline.'],
  ['HOME', 'The home folder, from the environment.'],
  ['PATH', 'The folders in which programs and `.kai` scripts are looked for, from the environment.'],
  ['USER', 'The name of the user, from the environment.'],
  ['SHELL', 'The login shell of the user, from the environment.'],
  ['TERM', 'The kind of terminal, from the environment.'],
]);

/** The validator takes these as assigned before the first line. */
export const PREBOUND_VARIABLES: ReadonlySet<string> = new Set(
  'HOME PATH PWD OLDPWD USER SHELL TERM LINENO FUNCNAME BASH_SOURCE IFS RANDOM PID PPID UID EUID'.split(' '),
);

/** What `scatter` calls each item, unless `--as` names it. */
export const SCATTER_VARIABLE = 'ITEM';
