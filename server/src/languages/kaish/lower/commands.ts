import { collect, fitted } from '../../../core/lists';
import type { SyntaxNode } from '../../../core/syntax/node';
import { cover } from '../../../core/text/span';
import { JUMP_KEYWORDS, kindOf } from '../reading/roles';
import type { Assignment, Command, Jump, Redirect, Statement, Word } from '../syntax';
import { optionalToken, tokenAt, tokenOf, type LowerStatement } from './context';
import { subscriptsIn } from './expansions';
import { argumentsOf, lowerValue, lowerWord } from './values';

type Element = Word | Redirect;

/** Beyond this many statements in one command's words, the rest count as arguments. */
const MOST_SPILLS = 8;

export function lowerAssignment(node: SyntaxNode, lowerStatement: LowerStatement): Assignment {
  const value = node.field('value');
  return {
    kind: 'assignment',
    span: node.span,
    keyword: optionalToken(node.child('local')),
    name: optionalToken(node.field('name')) ?? tokenAt('', node.end),
    subscripts: node.children.flatMap((child) =>
      child.type === 'subscript' ? subscriptsIn(tokenOf(child)) : [],
    ),
    equals: node.child('=')?.span,
    value: value && lowerValue(value, 'value', lowerStatement),
  };
}

export function lowerRedirect(node: SyntaxNode, lowerStatement: LowerStatement): Redirect {
  const target = node.field('target');
  const delimiter = node.child('heredoc_start') ?? node.child('unclosed_heredoc_start');
  return {
    kind: 'redirect',
    span: node.span,
    operator: tokenOf(node.child('redirect_operator') ?? node),
    target: target && lowerWord(target, 'argument', lowerStatement),
    delimiter: delimiter && { ...tokenOf(delimiter), isClosed: delimiter.type === 'heredoc_start' },
  };
}

const isJumpKeyword = (element: Element | undefined): boolean =>
  element?.kind === 'word' && JUMP_KEYWORDS.includes(element.text);

function jumpFrom(keyword: Word, rest: readonly Element[], spills: number): Jump {
  const [next] = rest;
  const takesLevel = keyword.text === 'break' || keyword.text === 'continue';
  const isOperand =
    next?.kind === 'word' && (takesLevel ? kindOf(next) !== 'name' : true) && !isJumpKeyword(next);
  return {
    kind: 'jump',
    span: cover(keyword.span, (rest.at(-1) ?? keyword).span),
    keyword,
    operand: isOperand ? next : undefined,
    spill: statementFrom(rest.slice(Number(isOperand)), [], spills + 1),
  };
}

function statementFrom(
  elements: readonly Element[],
  prefixes: readonly Assignment[],
  spills: number,
): Command | Jump | undefined {
  const [first] = elements;
  if (!first) return undefined;
  const name = first.kind === 'word' ? first : undefined;
  const maySpill = spills < MOST_SPILLS;
  if (name && maySpill && isJumpKeyword(name)) return jumpFrom(name, elements.slice(1), spills);
  const spillsAt = elements.findIndex(
    (element, index) =>
      maySpill &&
      element.kind === 'word' &&
      (isJumpKeyword(element) || elements[index - 1]?.kind === 'redirect'),
  );
  const own = elements.slice(name ? 1 : 0, spillsAt < 0 ? undefined : spillsAt);
  const words = collect(own, (element) => (element.kind === 'word' ? element : undefined));
  return {
    kind: 'command',
    span: cover((prefixes[0] ?? first).span, (elements.at(-1) ?? first).span),
    prefixes: fitted(prefixes),
    name,
    arguments: words.every(({ pieces }) => pieces.length === 1) ? words : words.flatMap(argumentsOf),
    redirects: collect(own, (element) => (element.kind === 'redirect' ? element : undefined)),
    spill: spillsAt < 0 ? undefined : statementFrom(elements.slice(spillsAt), [], spills + 1),
  };
}

/** `set X = 5` and `set X=5`. */
function classicAssignment({
  name: keyword,
  arguments: words,
  redirects,
  spill,
}: Command): Assignment | undefined {
  const [first, equals, spaced] = words;
  if (keyword?.text !== 'set' || !first || redirects.length > 0 || spill) return undefined;
  const isSpaced = words.length === 3 && kindOf(first) === 'name' && equals?.text === '=';
  const value = isSpaced ? spaced : words.length === 1 ? first.pair?.value : undefined;
  const [name, touching] = first.pieces;
  if (!value || name?.kind !== 'name') return undefined;
  const range = cover(keyword.span, value.span);
  return {
    kind: 'assignment',
    span: range,
    keyword,
    name,
    subscripts: [],
    equals: (touching ?? equals)?.span,
    value,
  };
}

export function lowerCommand(node: SyntaxNode, lowerStatement: LowerStatement): Statement[] {
  const prefixes: Assignment[] = [];
  const elements: Element[] = [];
  for (const child of node.children) {
    if (child.type === 'assignment') prefixes.push(lowerAssignment(child, lowerStatement));
    if (child.type === 'redirect') elements.push(lowerRedirect(child, lowerStatement));
    if (child.type === 'word') elements.push(lowerWord(child, 'argument', lowerStatement));
  }
  const statement = statementFrom(elements, prefixes, 0);
  if (!statement) return prefixes;
  const standalone = statement.kind === 'jump' ? statement : classicAssignment(statement);
  return standalone ? [...prefixes, standalone] : [statement];
}
