import { glossary } from './term';

const IF = 'if CONDITION; then …; elif CONDITION; then …; else …; fi';
const FOR = 'for NAME in WORD...; do …; done';
const WHILE = 'while CONDITION; do …; done';
const CASE = 'case WORD in PATTERN) … ;; esac';

export const KEYWORDS = glossary({
  if: [IF, 'Runs a branch when its condition, a command or a `[[ ]]` test, succeeds.'],
  then: [IF, 'Starts what runs when the condition before it succeeds.'],
  elif: [IF, 'Tries another condition when all before it have failed.'],
  else: [IF, 'Starts what runs when every condition has failed.'],
  fi: [IF, 'Ends an `if`.'],
  for: [
    FOR,
    'Runs its body once for each word. `$(...)` gives a word for each line or item; a variable is never split.',
  ],
  in: [`${FOR}\n${CASE}`, 'Leads to the words of a `for`, or to the branches of a `case`.'],
  while: [WHILE, 'Runs its body again and again, for as long as the condition succeeds.'],
  do: [`${FOR}\n${WHILE}`, 'Starts the body of a loop.'],
  done: [`${FOR}\n${WHILE}`, 'Ends a loop.'],
  case: [CASE, 'Runs the first branch with a pattern that matches the word. Each branch ends in `;;`.'],
  esac: [CASE, 'Ends a `case`.'],
  function: ['function NAME { … }', 'Defines a command. Its arguments are `$1` to `$9`, `$@` and `$#`.'],
  local: ['local NAME=VALUE', 'Defines a variable that ends with the function or `for` loop around it.'],
  break: ['break [LEVELS]', 'Leaves the innermost loop, or that many loops.'],
  continue: ['continue [LEVELS]', 'Goes on to the next round of the innermost loop, or of one further out.'],
  return: ['return [CODE]', 'Leaves the function, with this exit code.'],
  exit: ['exit [CODE]', 'Ends the script, with this exit code.'],
  tool: [
    'tool NAME PARAMETER:TYPE[=DEFAULT]... { … }',
    'Defines a command with typed parameters, in classic kaish. Current kaish writes `NAME() { … }`.',
  ],
});

export const PARAMETER_TYPES = glossary({
  string: ['NAME:string', 'A parameter that takes text.'],
  int: ['NAME:int', 'A parameter that takes a whole number.'],
  float: ['NAME:float', 'A parameter that takes a number with a fraction.'],
  bool: ['NAME:bool', 'A parameter that takes `true` or `false`.'],
});

/** No variable or function can have one of these names. */
export const isReserved = (name: string): boolean =>
  (KEYWORDS.has(name) && name !== 'tool') ||
  PARAMETER_TYPES.has(name) ||
  ['set', 'true', 'false'].includes(name);
