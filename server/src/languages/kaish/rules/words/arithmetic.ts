import { changeTo, defineRule, type Finding } from '../../../../core/diagnostics/rule';
import { span } from '../../../../core/text/span';
import { ancestorsOf, type Visit } from '../../reading/walk';
import type { Arithmetic } from '../../syntax';
import type { Checks } from '../check';
import { syntaxError } from '../unexpected';

const unknownArithmetic = defineRule({
  code: 'KAISH_ARITHMETIC',
  severity: 'warning',
  docs: {
    summary: 'Arithmetic uses something that kaish cannot calculate.',
    why: 'kaish has whole numbers, `+ - * / %`, comparisons and parentheses. It does not look inside `$((...))` until that runs, and then it fails.',
    bad: 'echo $((side ** 2))',
    good: 'echo $((side * side))',
  },
});

export const arithmeticRules = [unknownArithmetic];

const DEEPEST = 256;

const LIMITS: readonly (readonly [RegExp, string])[] = [
  [/\$\((?!\()/, 'runs no commands. Assign the output to a variable first'],
  [/\$\(\(/, 'does not nest. Use plain parentheses'],
  [/\*\*/, 'has no `**`. Multiply instead'],
  [
    /(?<=[A-Za-z_]\w{0,40})(?:\+\+|--)(?!\s*[\w$(])|[-+*/%]=|(?<![=!<>])=(?!=)/,
    'changes no variable. Write `name=$((name + 1))`',
  ],
  [/&&|\|\||!(?!=)|(?<!\$)\?/, 'has no logic. Use `if` and `[[ ]]`'],
  [/<<|>>|[&|^~]/, 'has no bit operators'],
  [/(?<![\w.])\d*\.\d+/, 'has only whole numbers. Use `awk` or `jq` for fractions'],
  [/\b0[xX][\da-fA-F]+|\b\d+#/, 'has only decimal numbers'],
  [/\r?\n/, 'must stand on one line'],
];

function depthOf(text: string): number {
  let [depth, deepest] = [0, 0];
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

function judgeOperations({ text, span: { start } }: Arithmetic): Finding[] {
  const inside = text.slice(3, -2).replace(/\$\{[^${}]*\}/g, (variable) => '0'.repeat(variable.length));
  for (const [shape, limit] of LIMITS) {
    const match = shape.exec(inside);
    if (!match) continue;
    const at = span(start + 3 + match.index, start + 3 + match.index + match[0].length);
    return [
      {
        rule: unknownArithmetic,
        span: at,
        message: `This fails when it runs: arithmetic in kaish ${limit}.`,
      },
    ];
  }
  return [];
}

const isInHeredoc = (visit: Visit): boolean =>
  Array.from(ancestorsOf(visit)).find(({ kind }) => kind === 'string' || kind === 'heredoc')?.kind ===
  'heredoc';

export const arithmeticChecks: Checks = {
  arithmetic(arithmetic, { visit }) {
    if (!arithmetic.isClosed) return [];
    const opener = span(arithmetic.span.start, arithmetic.span.start + 3);
    const around = visit.parent?.node;
    if (around?.kind === 'variable' && around.within === 'code') {
      return [syntaxError(opener, 'Arithmetic in a default needs double quotes around the whole `${...}`.')];
    }
    if (around?.kind === 'word' && isInHeredoc(visit)) {
      return [
        syntaxError(opener, 'In a heredoc, arithmetic inside `$(...)` needs double quotes around it.', [
          changeTo(arithmetic.span, `"${arithmetic.text}"`, 'safe'),
        ]),
      ];
    }
    if (around?.kind === 'word' && depthOf(arithmetic.text) > DEEPEST + 2) {
      return [syntaxError(opener, `Arithmetic can nest at most ${DEEPEST} parentheses. Split it up.`)];
    }
    return judgeOperations(arithmetic);
  },
};
