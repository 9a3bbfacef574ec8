import { defineRule, type Problem } from '../../../../core/diagnostics/rule';
import type { Flaw } from './flaw';
import { recognise, type Habit } from './habit';

const NO_LAMBDAS = 'FUSE has no anonymous functions. Declare one with `fn`, and pass its name.';

const WISHES: readonly Habit[] = [
  {
    pattern: /^‸(?:let|var|const)\b/,
    at: ['source_file'],
    message: 'FUSE has no top-level variables. Use a `config`, or a function that returns the value.',
  },
  {
    pattern: /‸</,
    at: ['fields', 'variants'],
    message: 'Types and enums take no type parameters. Only functions and components do.',
  },
  {
    pattern: /(?<!->.*)‸-\d[\d.]*/,
    at: ['arms', 'pattern_parts'],
    message: 'A pattern cannot be a negative number. Compare it with `if` instead.',
  },
  { pattern: /(?<!->.*)‸if\b/, at: ['arms'], message: 'An arm has no guard. Put an `if` inside its block.' },
  {
    pattern: /(?<!->.*)‸(?:\||,|or\b|\.\.)/,
    at: ['arms'],
    message: 'An arm has one pattern. Write an arm for each case.',
  },
  {
    pattern: /‸,/,
    at: ['missing_in'],
    message: 'A `for` binds one name: each item of a list, or each value of a map.',
  },
  {
    pattern: /‸,/,
    at: ['parenthesized_expression', 'return_statement'],
    message: 'FUSE has no tuples. Use a list, or declare a `type`.',
  },
  {
    pattern: /‸[({]/,
    at: ['missing_type'],
    message: 'A type needs a name. Declare it with `type`, and use that here.',
  },
  { pattern: /‸=>/, at: ['arguments', 'binding'], message: NO_LAMBDAS },
  { pattern: /(?<![\w.])(?:lambda +‸|fn(?=\(.*‸))/, message: NO_LAMBDAS },
  {
    pattern: /‸if\b(?=.* else )/,
    message: 'An `if` has no value. Assign or return in each of its branches.',
  },
  {
    pattern: /(?<=^(?:else +)?(?:if|while) .*)‸(?:not +)?in\b/,
    message: 'FUSE has no `in` operator. Look through the list with `for`.',
  },
  { pattern: /‸:/, at: ['subscript'], message: 'FUSE has no slices. Index one item at a time.' },
  {
    pattern: /(?<![\w.])(\d+)‸_(\d+)\b/,
    at: ['block', 'fields'],
    message: 'Numbers take no `_`.',
    safe: '$1$2',
  },
  {
    pattern: /(?<![\w.])\d[\d.]*‸(?:[xob][\da-f]+|e[-+]?\d+)\b/i,
    message: 'Numbers are plain decimal digits, with no other base and no exponent.',
  },
  { pattern: /(?<![\w.])(\d+)\.‸(?!\w)/, message: 'A float needs a digit after its point.', safe: '$1.0' },
  {
    pattern: /‸\.(\d+)/,
    at: ['missing_expression'],
    message: 'A float needs a digit before its point.',
    safe: '0.$1',
  },
  {
    pattern: /(?<=^|\s)‸(?:[+*/%]|\?\?|\.\.|[=!<>]=|&&|\|\|)(?= )/,
    at: ['stray_line'],
    message: 'A line cannot start with this operator. To wrap an expression, put it in parentheses.',
  },
];

const ALIAS: Habit = {
  pattern: /(?<=^type .*= *)\S.*‸.*/,
  at: ['missing_without'],
  message:
    'FUSE has no type aliases. `=` derives from a `type` with fields: `type Public = User without password`.',
};

/** The compiler takes the other side of an alias for the base of a derived type. */
export const aliasFlaws = (flaw: Flaw): Iterable<Problem> => recognise([ALIAS], flaw);

export const unsupportedSyntax = defineRule<Flaw>({
  code: 'FUSE_UNSUPPORTED_SYNTAX',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'The text asks for a feature that FUSE does not have.',
    why: 'There are no tuples, anonymous functions, generic types, top-level variables, slices or guards. The message says what serves instead.',
    bad: 'let limit = 10\n',
    good: 'config Limits:\n  most: Int = 10\n',
  },
  check: (flaw) => recognise(WISHES, flaw),
});
