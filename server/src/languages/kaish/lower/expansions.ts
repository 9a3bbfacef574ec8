import { collect } from '../../../core/lists';
import type { SyntaxNode } from '../../../core/syntax/node';
import { span } from '../../../core/text/span';
import type { Arithmetic, Expansion, Subscript, Token, Variable } from '../syntax';
import { enclosedBody, tokenAt, tokenOf, type LowerStatement } from './context';

type Within = Variable['within'];

const SUBSCRIPT = /\[((?:"[^"]*"|'[^']*'|[^\]])*)\]?/g;

export function subscriptsIn({ text, span: { start } }: Token): Subscript[] {
  return [...text.matchAll(SUBSCRIPT)].map(({ 1: inside = '', index }) => {
    const { 1: opener = '', 2: name } = /^(\$\{?)([\w\x80-\uffff]+)\}?$/.exec(inside) ?? [];
    const variable = name === undefined ? undefined : tokenAt(name, start + index + 1 + opener.length);
    return { ...tokenAt(inside, start + index + 1), variable };
  });
}

function lowerSimpleVariable(node: SyntaxNode, within: Within): Variable {
  return {
    kind: 'variable',
    span: node.span,
    name: tokenAt(node.text.slice(1), node.start + 1),
    path: undefined,
    isLength: false,
    subscripts: [],
    fallback: undefined,
    isClosed: true,
    within,
  };
}

function lowerBracedVariable(node: SyntaxNode, within: Within, lowerStatement: LowerStatement): Variable {
  const path = tokenAt(node.child('path')?.text ?? '', node.start + '${'.length);
  const isLength = path.text.startsWith('#') && path.text.length > 1;
  const [root = ''] = /^(?:[?$@#]|[\w\x80-\uffff]*)/.exec(path.text.slice(Number(isLength))) ?? [];
  const operator = node.child(':-');
  const closer = node.child('}');
  const room = operator && span(operator.end, closer?.start ?? node.end);
  return {
    kind: 'variable',
    span: node.span,
    name: tokenAt(root, path.span.start + Number(isLength)),
    path,
    isLength,
    subscripts: subscriptsIn(path),
    fallback: room && {
      ...tokenAt(node.source.slice(room.start, room.end), room.start),
      expansions: expansionsIn(node, within, lowerStatement),
    },
    isClosed: closer !== undefined,
    within,
  };
}

/** A key of `${r[k]}` is matched so as to be left out: only outside braces is `k` a variable. */
const ARITHMETIC_NAME = /(\$\{#?)([A-Za-z_]\w*)((?:\[[^\]$]*\])*)|(?<![\w.])[A-Za-z_]\w*/g;

function lowerArithmetic(node: SyntaxNode): Arithmetic {
  const names = [...node.text.matchAll(ARITHMETIC_NAME)].map(({ 0: match, 1: opener = '', 2: root, index }) =>
    tokenAt(root ?? match, node.start + index + opener.length),
  );
  return { kind: 'arithmetic', ...tokenOf(node), names, isClosed: node.type === 'arithmetic' };
}

export function lowerExpansion(
  node: SyntaxNode,
  within: Within,
  lowerStatement: LowerStatement,
): Expansion | undefined {
  switch (node.type) {
    case 'simple_expansion':
      return lowerSimpleVariable(node, within);
    case 'expansion':
      return lowerBracedVariable(node, within, lowerStatement);
    case 'command_substitution':
      return { kind: 'substitution', ...enclosedBody(node, lowerStatement) };
    case 'arithmetic':
    case 'unclosed_arithmetic':
      return lowerArithmetic(node);
    default:
      return undefined;
  }
}

export const expansionsIn = (
  node: SyntaxNode,
  within: Within,
  lowerStatement: LowerStatement,
): readonly Expansion[] => collect(node.children, (child) => lowerExpansion(child, within, lowerStatement));
