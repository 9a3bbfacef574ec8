import { defineRule, type Fix } from '../../../../core/diagnostics/rule';
import { cover, replace } from '../../../../core/text/span';
import { count, quote } from '../../../../core/text/wording';
import { isFlagWord, type BuiltinCall } from '../../reading/arguments';
import { REFUSED_BY_SHELL } from '../../dialect';
import type { Word } from '../../syntax';

export const zeroStep = defineRule<BuiltinCall>({
  code: 'KAISH_E004',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: '`seq` is given a step of zero.',
    why: 'With three numbers, the middle one is the step. Counting by zero would never end, so kaish refuses the script.',
    bad: 'seq 1 0 10',
    good: 'seq 1 2 10',
  },
  *check({ operands }) {
    const step = operands.length === 3 ? operands[1] : undefined;
    if (!step || !/^[+-]?(?:0+(?:\.0*)?|\.0+)(?:e[+-]?\d+)?$/i.test(step.value ?? '')) return;
    const message = 'The step of `seq` is zero, so it would never end. The order is `seq FIRST STEP LAST`.';
    yield { span: step.span, message };
  },
});

function whyCountIsOff({ flags, operands, pairs }: BuiltinCall): string {
  const unknown = flags.find(({ flag }) => !flag);
  if (unknown && operands.length > 2)
    return `It has no flag ${quote(unknown.word.text)}, so the word after that counts as a file.`;
  if (pairs[0] && operands.length < 2)
    return `Put ${quote(pairs[0].text)} in quotes to make it count as one.`;
  return 'Write `diff OLD NEW`.';
}

export const diffOperands = defineRule<BuiltinCall>({
  code: 'KAISH_E011',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: '`diff` is not given exactly two files.',
    why: 'The builtin compares two files, and kaish refuses the script otherwise. The value of a flag that it does not know, such as the `5` of `-U 5`, counts as a file.',
    bad: 'diff -U 5 old.txt new.txt',
    good: 'diff -C 5 old.txt new.txt',
  },
  *check(call) {
    const { command, operands } = call;
    if (operands.length === 2) return;
    if (operands.some((word) => word.value === undefined && !isFlagWord(word))) return;
    const name = command.name ?? command;
    yield {
      span: cover(name.span, (command.arguments.at(-1) ?? name).span),
      message: `\`diff\` compares two files, but gets ${count(operands.length, 'file')} here. ${whyCountIsOff(call)}`,
    };
  },
});

const CONNECTIVES: ReadonlyMap<string | undefined, string> = new Map([
  ['-a', '&&'],
  ['-o', '||'],
]);

const isCompound = ({ value }: Word): boolean => CONNECTIVES.has(value) || value === '(' || value === ')';

/** In a short check, such a word is an operator only in the operator's place. */
function compoundOperatorOf(words: readonly Word[]): Word | undefined {
  const check = words.slice(
    Math.max(
      0,
      words.findIndex(({ value }) => value !== '!'),
    ),
  );
  if (check.length > 3) return check.find(isCompound);
  const operator = check.at(-2);
  return operator && isCompound(operator) ? operator : undefined;
}

/** Mixed operators get no fix: between statements, `&&` does not bind tighter than `||`. */
function splitIntoTests(words: readonly Word[], connective: string): Fix[] {
  const operators = words.filter(isCompound);
  if (operators.some(({ value }) => CONNECTIVES.get(value) !== connective)) return [];
  const edits = operators.map(({ span }) => replace(span, `${connective} test`));
  return [{ title: `Join separate tests with ${quote(connective)}`, safety: 'unsafe', edits }];
}

export const compoundTest = defineRule<BuiltinCall>({
  code: 'KAISH_E020',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: '`test` is given `-a`, `-o` or parentheses.',
    why: 'The builtin makes one check. Join several with `&&` or `||`, between commands or inside `[[ ]]`.',
    bad: 'test -f a.txt -o -f b.txt',
    good: 'test -f a.txt || test -f b.txt',
  },
  *check({ command: { arguments: words } }) {
    if (words.some(({ value, pair }) => value === undefined && !pair)) return;
    const operator = compoundOperatorOf(words);
    if (!operator) return;
    const { span, value = '' } = operator;
    const connective = CONNECTIVES.get(value);
    const lead = `\`test\` has no ${quote(value)} in kaish.`;
    if (!connective)
      yield { span, message: `${lead} Give each check its own \`test\`, joined by \`&&\` or \`||\`.` };
    else if (operator === words.find((word) => word.value !== '!'))
      yield { span, message: `${lead} To see whether a path exists, write \`-e\`.` };
    else {
      const message = `${lead} Write ${quote(`test A ${connective} test B`)}, or ${quote(`[[ A ${connective} B ]]`)}.`;
      yield { span, message, fixes: splitIntoTests(words, connective) };
    }
  },
});
