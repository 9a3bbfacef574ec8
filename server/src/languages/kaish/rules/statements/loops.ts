import { changeTo, defineRule, safeFix, type Finding } from '../../../../core/diagnostics/rule';
import { cover, insert } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { REFUSED_BY_SHELL } from '../../dialect';
import { cut } from '../../reading/pieces';
import type { For, Token, Word } from '../../syntax';
import { type Checks, type Context } from '../check';
import { syntaxError } from '../unexpected';
import { isValidated } from '../validated';
import { bashHabit, subshell } from '../words/brackets';
import { judgeVariableName } from '../words/names';
import { requote } from '../words/requote';
import { judgeBodyKeyword } from './clauses';
import { judgeItem } from './literals';

const bareVariableItem = defineRule({
  code: 'KAISH_E012',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: 'A `for` loop runs over a bare variable.',
    why: 'kaish never splits a variable, so the loop would run once. Say what is meant: `$(values $xs)` for a list or record, `$(split "$xs")` for text, or `"$xs"` for one item.',
    bad: 'hosts=[a b]\nfor host in $hosts; do echo $host; done',
    good: 'hosts=[a b]\nfor host in $(values $hosts); do echo $host; done',
  },
});

export const loopRules = [bareVariableItem];

function judgeBareVariable(item: Word): Finding | undefined {
  const isBare = item.parts.some(
    (part) => part.kind === 'variable' && !part.isLength && !/^[\d@#?$]/.test(part.name.text),
  );
  if (!isBare) return undefined;
  const refusal = { rule: bareVariableItem, span: item.span };
  if (item.pieces.length > 1) {
    const { text, fixes } = requote(item);
    return {
      ...refusal,
      message: `A loop cannot run over a bare variable, and what touches it is another item. Write ${quote(text)}.`,
      fixes,
    };
  }
  const variable = item.text.replace(/^\$\{(\w+)\[[@*]\]\}$/, '$$$1');
  const spellings = [`$(values ${variable})`, `$(split "${variable}")`, `"${variable}"`];
  const [values, words, one] = spellings.map(quote);
  const message = `kaish never splits a variable. Write ${values} for a list or record, ${words} for text, or ${one} for one item.`;
  return { ...refusal, message, fixes: spellings.map((spelling) => changeTo(item.span, spelling, 'unsafe')) };
}

function judgeCountingLoop(header: Token): Finding {
  const {
    1: name,
    2: first,
    3: sign,
    4: limit = '',
  } = /^\(\(\s*(\w+)\s*=\s*(\d+)\s*;\s*\1\s*(<=?)\s*\$?(\w+)\s*;\s*(?:\1\+\+|\+\+\1)\s*\)\)$/.exec(
    header.text,
  ) ?? [];
  if (!name)
    return {
      rule: subshell,
      span: header.span,
      message: 'kaish has no `for ((...))`. Write `for i in $(seq FIRST LAST)`, or a `while` loop.',
    };
  const isNumber = /^\d+$/.test(limit);
  const last =
    sign === '<' ? (isNumber ? Number(limit) - 1 : `$((${limit} - 1))`) : isNumber ? limit : `$${limit}`;
  return bashHabit(subshell, header, '`for ((...))`', `${name} in $(seq ${first} ${last})`);
}

function judgeHeader({ opener, variable, inKeyword, items }: For, text: string): Finding | undefined {
  if (!variable)
    return syntaxError(opener.span, '`for` needs a variable and words, as in `for file in *.md; do`.');
  if (variable.text.startsWith('((')) return judgeCountingLoop(variable);
  const [piece, second] = cut(variable.text, 0);
  if (second || (piece?.kind !== 'name' && piece?.kind !== 'keyword')) {
    const fixes = /^\$\w+$/.test(variable.text)
      ? [changeTo(variable.span, variable.text.slice(1), 'safe')]
      : [];
    return syntaxError(variable.span, 'The variable of a loop is a bare name, without `$`.', fixes);
  }
  if (inKeyword)
    return items.length > 0
      ? undefined
      : syntaxError(inKeyword.span, '`in` needs at least one word after it.');
  const isAlone = /^[ \t]*(?:;|\r?\n|do\b|$)/.test(text.slice(variable.span.end, variable.span.end + 80));
  const fixes = isAlone ? safeFix('Add `in $@`', insert(variable.span.end, ' in $@')) : [];
  return syntaxError(
    cover(opener.span, variable.span),
    `\`for\` needs \`in\` after one variable. To loop over the arguments, write ${quote(`for ${variable.text} in $@`)}.`,
    fixes,
  );
}

function* judgeFor(loop: For, { visit, text }: Context): Iterable<Finding> {
  const { opener: keyword, variable, items, bodyKeyword, body } = loop;
  const badHeader = judgeHeader(loop, text);
  if (badHeader) return yield badHeader;
  const badName = variable && judgeVariableName(variable);
  if (badName) yield badName;
  for (const item of items) {
    const findings = judgeItem(item);
    const bare =
      findings.every(({ rule }) => !rule.isSyntax) && isValidated(visit) && judgeBareVariable(item);
    yield* bare ? [bare] : findings;
  }
  const [first] = body.statements;
  if (first && first.span.start < body.span.start)
    yield syntaxError(
      first.span,
      'Nothing can stand between the words of a `for` and its `do`. End a long line with ` \\`.',
    );
  else
    yield* judgeBodyKeyword(
      { keyword, end: items.at(-1)?.span.end ?? 0, isOpenEnded: true, bodyKeyword },
      text,
    );
}

export const loopChecks: Checks = { for: judgeFor };
