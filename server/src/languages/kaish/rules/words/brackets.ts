import { changeTo, defineRule, type Finding, type Rule } from '../../../../core/diagnostics/rule';
import { quote } from '../../../../core/text/wording';
import { pathAsWord } from '../../reading/quoting';
import type { Piece, Word } from '../../syntax';
import { asOneString, hasChoices } from './requote';

export const subshell = defineRule({
  code: 'KAISH_PARENTHESES',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: "Parentheses are used in one of bash's ways.",
    why: 'kaish has no subshell `( )`, arithmetic command `(( ))`, process substitution `<( )` or array `=( )`. It has `$(...)`, `$((...))`, `[[ ]]` and lists in square brackets.',
    bad: 'colours=(red green)',
    good: 'colours=[red green]',
  },
});

export const braceExpansion = defineRule({
  code: 'KAISH_BRACE_EXPANSION',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'Braces are used to make several words.',
    why: 'kaish expands braces only inside a glob, as in `*.{c,h}`. Write the words out, and count with `seq`.',
    bad: 'mkdir {src,test}',
    good: 'mkdir src test',
  },
});

const COMPARISONS = new Map(
  Object.entries({ '<': '-lt', '<=': '-le', '>': '-gt', '>=': '-ge', '==': '-eq', '!=': '-ne' }),
);

export function bashHabit(rule: Rule, word: Pick<Word, 'span'>, habit: string, spelling: string): Finding {
  const message = `kaish has no ${habit}. Write ${quote(spelling)}.`;
  return { rule, span: word.span, message, fixes: [changeTo(word.span, spelling, 'unsafe')] };
}

const asOperand = (term: string): string => (/^[A-Za-z_]/.test(term) ? `$${term}` : term);

/** The statement that does what bash's `((expression))` does. */
function arithmeticAsStatement(expression: string): string {
  const { 1: before, 2: name = '', 3: after } = /^(\+\+|--)?([A-Za-z_]\w*)(\+\+|--)?$/.exec(expression) ?? [];
  const step = before ?? after;
  if (step) return `${name}=$((${name} ${step.charAt(0)} 1))`;
  const {
    1: target,
    2: operator,
    3: value = '',
  } = /^([A-Za-z_]\w*)\s*([-+*/%]?)=(?!=)\s*(.+)$/.exec(expression) ?? [];
  if (target)
    return `${target}=$((${operator ? `${target} ${operator} ${/^\w+$/.test(value) ? value : `(${value})`}` : value}))`;
  const {
    1: left,
    2: sign = '',
    3: right = '',
  } = /^(\$?[\w#?]+)\s*([<>]=?|[=!]=)\s*(-?\$?\w+)$/.exec(expression) ?? [];
  return left
    ? `[[ ${asOperand(left)} ${COMPARISONS.get(sign)} ${asOperand(right)} ]]`
    : `[[ $((${expression})) -ne 0 ]]`;
}

export function judgeParentheses(word: Word, piece: Piece): Finding | undefined {
  if (/^[<>]\(/.test(word.text)) {
    const message =
      'kaish has no process substitution. Save the output in a file from `mktemp`, and pass that.';
    return { rule: subshell, span: word.span, message };
  }
  const { 1: list, 2: items } = /^([A-Za-z_]\w*)\+=\((.*)\)$/.exec(word.text) ?? [];
  if (list) return bashHabit(subshell, word, '`+=( )`', `push ${list} ${items?.trim()}`);
  const expression = word.text === piece.text ? /^\(\((.*)\)\)$/s.exec(word.text)?.[1] : undefined;
  return expression === undefined
    ? undefined
    : bashHabit(subshell, word, '`(( ))` command', arithmeticAsStatement(expression.trim()));
}

/** The inside of a word that is all in one pair of parentheses. */
export const insideParentheses = ({ text, pieces }: Word): string | undefined =>
  pieces.length === 1 && pieces[0]?.kind === 'parentheses' && !text.startsWith('((')
    ? text.slice(1).replace(/\)$/, '')
    : undefined;

const CHOICES = /^((?:[\w./~$-]|\$\{\w+\})*)(?<!\$)\{([\w./,-]*)\}([\w./$-]*)$/;
const LONGEST_WITH_CHOICES = 200;

export function judgeBraces(word: Word): Finding | undefined {
  const range = /^\{(-?\d+)\.\.(-?\d+|\$\w+)(?:\.\.(\d+))?\}$/.exec(word.text);
  if (range) {
    const { 1: first, 2: last, 3: step = Number(last) < Number(first) ? '-1' : undefined } = range;
    return bashHabit(
      braceExpansion,
      word,
      'ranges in braces',
      `$(seq ${[first, step, last].filter(Boolean).join(' ')})`,
    );
  }
  if (!hasChoices(word) || word.text.length > LONGEST_WITH_CHOICES) return undefined;
  const isBare = word.parts.length === 0;
  const {
    1: prefix = '',
    2: choices,
    3: suffix = '',
  } = CHOICES.exec(isBare ? word.text : asOneString(word)) ?? [];
  if (!choices?.includes(',')) return undefined;
  const words = choices.split(',').map((choice) => {
    // A variable's name would run on into the choice.
    const text =
      (/^\w/.test(choice + suffix) ? prefix.replace(/\$(\w+)$/, '${$1}') : prefix) + choice + suffix;
    return isBare ? pathAsWord(text) : `"${text}"`;
  });
  return bashHabit(braceExpansion, word, 'brace expansion', words.join(' '));
}
