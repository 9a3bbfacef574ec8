/** Commands of bash that kaish lacks, and what to do without them. */
export const BASH_BUILTINS: ReadonlyMap<string, string> = new Map([
  ['shift', 'Use `$2`, `$3` and so on, or loop with `for argument in $@`.'],
  ['eval', 'Write the command out, or choose one with `case`.'],
  ['trap', 'Clean up before each `exit`.'],
  ['declare', 'Assign with `name=value`, `name=[]` for a list or `name={}` for a record.'],
  ['typeset', 'Assign with `name=value` or `local name=value`.'],
  ['readonly', 'Assign with `name=value`.'],
  ['getopts', 'Loop with `for argument in $@` and a `case`.'],
  ['let', 'Calculate with `name=$((expression))`.'],
  ['mapfile', 'Make a list with `name=$(split "$text" "\\n")`.'],
  ['readarray', 'Make a list with `name=$(split "$text" "\\n")`.'],
  ['pushd', 'Keep `$PWD` in a variable, and use `cd`.'],
  ['popd', 'Go back with `cd -`.'],
  ['shopt', 'Its options are those of `set -o`.'],
  ['command', 'Use `which` to look for a program, or its path to run it.'],
  ['type', 'Use `which` to look for a program.'],
  ['builtin', 'Write `/v/bin/NAME` to run a builtin.'],
]);

/** Programs whose names are a slip away from a builtin, or from a likely name of a function. */
export const WELL_KNOWN_PROGRAMS: ReadonlySet<string> = new Set(
  `base32 base58 basenc bash bat cal cargo chmod chown clang clear cmake column comm curl dig dir docker du
  expand expr fd fmt fold free git go gzip helm host id install java join less link lint locate logger make
  man more mount nice node npm paste perl ping pip print python rename req rev rg rmdir rsync ruby scp sh
  shred shuf sha1sum ssh strip stty sudo sum sync tar time top tput tsc unlink unzip uptime users vi vim
  watch wget who whoami xargs yarn yes zip`.split(/\s+/),
);
