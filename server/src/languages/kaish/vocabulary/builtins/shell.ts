import type { BuiltinEntry, BuiltinTable } from './entry';

const SOURCE: BuiltinEntry = {
  operands: 'FILE',
  summary: 'Runs a script in this scope, so that both share their variables and functions.',
  takesAnyFlag: true,
};

export const SHELL_BUILTINS: BuiltinTable = {
  ':': { summary: 'Does nothing, and succeeds.', takesAnyFlag: true },
  '.': SOURCE,
  alias: {
    operands: '[NAME=TEXT]',
    summary: 'Makes a name stand for the start of a command, or lists those.',
  },
  assert: { operands: 'VALUE [MESSAGE]', summary: 'Fails with a message unless a value is true.' },
  export: {
    operands: 'NAME[=VALUE]...',
    summary: 'Hands variables on to the programs that the script starts.',
    flags: { '-p --p': 'list what is exported' },
  },
  false: { summary: 'Does nothing, and fails with exit code 1.', takesAnyFlag: true },
  help: { operands: '[TOPIC]', summary: 'Explains a builtin, or a topic such as `syntax` or `limits`.' },
  'kaish-ast': {
    operands: '[CODE]',
    summary: 'Prints the syntax tree of some code, and runs none of it.',
    flags: { '--on': 'do so for every command from now on', '--off': 'stop doing so' },
  },
  'kaish-clear': { summary: 'Forgets all variables, and resets the working folder.' },
  'kaish-ignore': {
    operands: '[SUBCOMMAND]',
    summary: 'Shows or changes which ignore files are heeded when folders are walked.',
    subcommands: {
      'add FILE': 'heed this ignore file',
      'remove FILE': 'stop heeding it',
      clear: 'ignore nothing',
      'defaults on|off': 'the built-in list of ignored folders',
      'auto on|off': 'pick up each .gitignore on the way',
      'scope advisory|enforced': 'whether every builtin must obey',
    },
  },
  'kaish-last': { summary: 'Prints the data, or else the output, of the command before it.' },
  'kaish-mounts': { summary: 'Shows what makes up the virtual file system.' },
  'kaish-output-limit': {
    operands: '[SUBCOMMAND]',
    summary: 'Shows or changes how much output is kept before it is cut short.',
    subcommands: {
      'set SIZE': 'a limit such as 64K',
      on: 'cut long output',
      off: 'never cut output',
      'head SIZE': 'how much of the start to keep',
      'tail SIZE': 'how much of the end to keep',
    },
  },
  'kaish-status': { summary: 'Sums up the state of this shell.' },
  'kaish-tools': { operands: '[TOOL]', summary: 'Names every tool, or describes the parameters of one.' },
  'kaish-trash': {
    operands: 'SUBCOMMAND',
    summary: 'Looks into the trash, takes files back from it, or empties it.',
    flags: { '--confirm': 'agree that emptying cannot be undone' },
    subcommands: {
      'list [GLOB]': 'show what is in it',
      'restore NAME': 'put a file back',
      empty: 'delete it all for good',
      config: 'show or change its settings',
    },
  },
  'kaish-validate': {
    operands: '[FILE]',
    summary: 'Checks a script for mistakes, and runs none of it.',
    flags: {
      '-e --expr CODE': 'check this code, not a file',
      '-q --quiet': 'answer by exit code alone',
      '-w --warnings': 'report warnings too',
    },
  },
  'kaish-vars': { summary: 'Shows the variables that are visible here.' },
  'kaish-version': { summary: 'Tells which release of kaish this is.' },
  'kaish-vfs': {
    operands: 'SUBCOMMAND',
    summary: 'Reviews, saves or drops the file changes that `kaish --overlay` holds back.',
    subcommands: {
      status: 'name the changed files',
      'diff [PATH]': 'show the changes',
      commit: 'write them to the real files',
      'reset [PATH]': 'drop them',
    },
  },
  plan: {
    operands: '[CODE]',
    summary: 'Lists the commands in some code, and runs none of them.',
    yieldsValue: true,
  },
  read: {
    operands: 'NAME...',
    summary: 'Takes a line of input and shares its words out among variables.',
    flags: { '-r --raw': 'keep backslashes as they are', '-p --prompt TEXT': 'ask with this text first' },
  },
  set: {
    summary: 'Turns an option of the shell on with `-`, or off with `+`.',
    takesAnyFlag: true,
    flags: {
      '-e': 'stop the script when a command fails',
      '-o glob|pipefail|trash|output-limit': 'an option by its name',
    },
  },
  source: SOURCE,
  test: {
    operands: 'CHECK',
    summary: 'Succeeds if one check holds. `[[ ]]` can join several.',
    takesAnyFlag: true,
  },
  true: { summary: 'Does nothing, and succeeds.', takesAnyFlag: true },
  unalias: { operands: 'NAME...', summary: 'Forgets aliases.' },
  unset: { operands: 'NAME...', summary: 'Forgets variables, named without their `$`.' },
};
