import type { Completion } from '../../../../core/features/completion';
import { BINARY_TESTS, OPERATORS, UNARY_TESTS } from '../../vocabulary/operators';
import type { Term } from '../../vocabulary/term';
import { offerTerms } from './keywords';

const CONNECTIVES = ['&&', '||'];

/** The `test` builtin knows only these. */
const PLAIN_TEST = /^(?:-[a-z]{1,2}|[!=]?=)$/;

function operatorsAfter(check: readonly string[]): Iterable<[string, Term]> {
  const [first] = check;
  if (first === undefined) return UNARY_TESTS;
  const isUnary = UNARY_TESTS.has(first);
  if (check.length === 1 && !isUnary) return BINARY_TESTS;
  const isComplete = check.filter((word) => word !== 'not').length >= (isUnary ? 2 : 3);
  return isComplete ? [...OPERATORS].filter(([name]) => CONNECTIVES.includes(name)) : [];
}

/** The operators that can follow the words written so far, in `[[ ]]` or after the command `test`. */
export function testOperators(words: readonly string[], form: 'brackets' | 'command'): readonly Completion[] {
  const lastCheck = words.slice(words.findLastIndex((word) => CONNECTIVES.includes(word)) + 1);
  const candidates = [...operatorsAfter(lastCheck.filter((word) => word !== '!'))];
  return offerTerms(
    candidates.filter(([name]) => form === 'brackets' || PLAIN_TEST.test(name)),
    'operator',
  );
}
