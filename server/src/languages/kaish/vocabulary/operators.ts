import { glossary } from './term';

const TEST = ['[[ CHECK ]]', 'Succeeds when the check holds. `!`, `&&` and `||` combine checks.'] as const;
const TO_ERRORS = ['COMMAND >&2', 'Sends the output to where errors go.'] as const;

export const OPERATORS = glossary({
  '|': ['FIRST | SECOND', 'Feeds the output of one command to the next. They run side by side.'],
  '&&': ['FIRST && SECOND', 'Goes on to the second only if the first succeeds.'],
  '||': ['FIRST || SECOND', 'Goes on to the second only if the first fails.'],
  '!': ['! CONDITION', 'Succeeds when the condition fails, and fails when it succeeds.'],
  '&': ['COMMAND &', 'Starts a background job, and does not wait. Its assignments do not come back.'],
  ';': ['FIRST; SECOND', 'Ends a statement, as a line break does.'],
  ';;': ['PATTERN) … ;;', 'Ends a branch of a `case`. The last branch needs it too.'],
  '=': ['NAME=VALUE', 'Sets the nearest variable of this name. If there is none, it makes a global one.'],
  '[[': TEST,
  ']]': TEST,
  '>': ['COMMAND > FILE', 'Saves the output as a file, in place of what it held.'],
  '>>': ['COMMAND >> FILE', 'Adds the output to the end of a file.'],
  '<': ['COMMAND < FILE', 'Takes the input from a file.'],
  '2>': ['COMMAND 2> FILE', 'Saves the errors as a file.'],
  '&>': ['COMMAND &> FILE', 'Saves both output and errors as a file.'],
  '2>&1': ['COMMAND 2>&1', 'Sends errors to where the output goes.'],
  '>&2': TO_ERRORS,
  '1>&2': TO_ERRORS,
  '<<': [
    'COMMAND <<END',
    'Takes the input from the lines below, up to `END`. Quote `END` to turn expansions off.',
  ],
  '<<-': ['COMMAND <<-END', 'Takes the input from the lines below, up to `END`, less their leading tabs.'],
  '<<<': ['COMMAND <<< WORD', 'Takes a word as the input.'],
  '--': ['COMMAND -- OPERAND...', 'Ends the flags: whatever follows is an operand.'],
  '...': ['[...$LIST ITEM]', 'Puts each item of a list into the list around it.'],
  '$(': ['$(COMMANDS)', 'Runs commands and stands for their output. Their assignments do not come back.'],
  '$((': [
    '$((EXPRESSION))',
    'Calculates with 64-bit whole numbers: `+ - * / %`, comparisons and parentheses.',
  ],
  ':-': ['${NAME:-DEFAULT}', 'Stands for the default when the variable is unset or empty.'],
  '${#': ['${#NAME}', 'The length of a text, or the number of items in a list or record.'],
});

export const PATTERN_SEPARATOR = glossary({
  '|': ['FIRST|SECOND)', 'The branch runs if either pattern matches.'],
});

export const UNARY_TESTS = glossary({
  '-e': ['-e PATH', 'Something exists at the path.'],
  '-f': ['-f PATH', 'The path is a file.'],
  '-d': ['-d PATH', 'The path is a folder.'],
  '-r': ['-r PATH', 'The path can be read.'],
  '-w': ['-w PATH', 'The path can be written.'],
  '-x': ['-x PATH', 'The path can be run.'],
  '-z': ['-z TEXT', 'The text is empty.'],
  '-n': ['-n TEXT', 'The text is not empty.'],
  '-list': ['-list VALUE', 'The value is a list.'],
  '-record': ['-record VALUE', 'The value is a record.'],
});

export const BINARY_TESTS = glossary({
  '==': ['A == B', 'The two are equal.'],
  '=': ['A = B', 'The two are equal, as with `==`.'],
  '!=': ['A != B', 'The two differ.'],
  '=~': ["TEXT =~ 'REGEX'", 'The regular expression matches somewhere in the text.'],
  '!~': ["TEXT !~ 'REGEX'", 'The regular expression matches nowhere in the text.'],
  '<': ['A < B', 'The first sorts before the second. For numbers held as text, use `-lt`.'],
  '>': ['A > B', 'The first sorts after the second. For numbers held as text, use `-gt`.'],
  '<=': ['A <= B', 'The first does not sort after the second. For numbers held as text, use `-le`.'],
  '>=': ['A >= B', 'The first does not sort before the second. For numbers held as text, use `-ge`.'],
  '-eq': ['A -eq B', 'The two numbers are equal.'],
  '-ne': ['A -ne B', 'The two numbers differ.'],
  '-lt': ['A -lt B', 'The first number is less than the second.'],
  '-le': ['A -le B', 'The first number is at most the second.'],
  '-gt': ['A -gt B', 'The first number is greater than the second.'],
  '-ge': ['A -ge B', 'The first number is at least the second.'],
  in: ['VALUE in COLLECTION', 'The value is an item of the list, or a key of the record.'],
  'not in': ['VALUE not in COLLECTION', 'The value is no item of the list, or no key of the record.'],
});
