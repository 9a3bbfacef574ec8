import type { SyntaxNode } from '../../../core/syntax/node';
import type {
  Branch,
  Case,
  Clause,
  For,
  FunctionDefinition,
  Group,
  If,
  Parameter,
  Test,
  While,
  Word,
} from '../syntax';
import {
  blockOf,
  enclosedBody,
  enclosureOf,
  optionalToken,
  statementsIn,
  tokenAt,
  tokenOf,
  type LowerStatement,
} from './context';
import { isValue, lowerValue, lowerWord } from './values';

const wordsIn = (node: SyntaxNode, field: string, lowerStatement: LowerStatement): Word[] =>
  node.fields(field).map((word) => lowerWord(word, 'argument', lowerStatement));

const bodyKeywordOf = (node: SyntaxNode): SyntaxNode | undefined => node.child('then') ?? node.child('do');

/** Without its `then` or `do`, all but the first statement are taken for the body. */
function lowerClause(node: SyntaxNode, end: number, lowerStatement: LowerStatement): Clause {
  const keyword = tokenOf(node.children[0] ?? node);
  const bodyKeyword = optionalToken(bodyKeywordOf(node));
  const head = statementsIn(node.field('condition'), lowerStatement);
  const condition = bodyKeyword ? head.filter(({ kind }) => kind !== 'heredoc') : head.slice(0, 1);
  const rest = bodyKeyword ? head.filter(({ kind }) => kind === 'heredoc') : head.slice(1);
  const start = (bodyKeyword ?? condition[0] ?? keyword).span.end;
  const body = blockOf(start, end, [...rest, ...statementsIn(node.field('body'), lowerStatement)]);
  return { keyword, condition, bodyKeyword, body };
}

const innerEnd = (node: SyntaxNode): number => node.children.at(-1)?.start ?? node.end;

export function lowerIf(node: SyntaxNode, lowerStatement: LowerStatement): If {
  const heads = [node, ...node.children.filter(({ type }) => type.endsWith('_clause'))];
  const clauses = heads.map((head, index) =>
    lowerClause(head, heads[index + 1]?.start ?? innerEnd(node), lowerStatement),
  );
  return { kind: 'if', ...enclosureOf(node), clauses };
}

export function lowerWhile(node: SyntaxNode, lowerStatement: LowerStatement): While {
  return { kind: 'while', ...enclosureOf(node), ...lowerClause(node, innerEnd(node), lowerStatement) };
}

export function lowerFor(node: SyntaxNode, lowerStatement: LowerStatement): For {
  const enclosure = enclosureOf(node);
  const [variable, second] = node.fields('variable');
  const inKeyword = second ? undefined : optionalToken(node.child('in'));
  const items = wordsIn(node, 'item', lowerStatement);
  const bodyKeyword = optionalToken(bodyKeywordOf(node));
  const start = (bodyKeyword ?? items.at(-1) ?? inKeyword ?? variable ?? enclosure.opener).span.end;
  const statements = ['gap', 'body'].flatMap((field) => statementsIn(node.field(field), lowerStatement));
  const body = blockOf(start, innerEnd(node), statements);
  return {
    kind: 'for',
    ...enclosure,
    variable: optionalToken(variable),
    inKeyword,
    items,
    bodyKeyword,
    body,
  };
}

function lowerBranch(node: SyntaxNode, lowerStatement: LowerStatement): Branch {
  const parenthesis = node.child(')')?.span;
  const terminator = optionalToken(node.child('case_terminator'));
  const statements = statementsIn(node.field('body'), lowerStatement);
  return {
    span: node.span,
    patterns: wordsIn(node, 'pattern', lowerStatement),
    bars: node.children.filter(({ type }) => type === '|').map((bar) => bar.span),
    parenthesis,
    body: blockOf(parenthesis?.end ?? node.end, terminator?.span.start ?? node.end, statements),
    terminator,
  };
}

export function lowerCase(node: SyntaxNode, lowerStatement: LowerStatement): Case {
  return {
    kind: 'case',
    ...enclosureOf(node),
    subjects: wordsIn(node, 'subject', lowerStatement),
    inKeyword: optionalToken(node.child('in')),
    branches: node.children
      .filter(({ type }) => type === 'case_item')
      .map((item) => lowerBranch(item, lowerStatement)),
  };
}

export function lowerTest(node: SyntaxNode, lowerStatement: LowerStatement): Test {
  const terms = node.children.filter(
    (child) => isValue(child) || child.type === 'test_operator' || child.type === 'in',
  );
  return {
    kind: 'test',
    ...enclosureOf(node),
    terms: terms.map((term) => lowerValue(term, 'argument', lowerStatement)),
    lineBreaks: node.children.filter(({ type }) => type === 'line_break').map((lineBreak) => lineBreak.span),
  };
}

export function lowerGroup(node: SyntaxNode, lowerStatement: LowerStatement): Group {
  return { kind: 'group', ...enclosedBody(node, lowerStatement) };
}

function lowerParameter(node: SyntaxNode): Parameter {
  const {
    1: name = '',
    2: type,
    3: defaultValue,
  } = /^([^:=]*)(?::([^=]*))?(?:=(.*))?$/s.exec(node.text) ?? [];
  return {
    ...tokenOf(node),
    name: tokenAt(name, node.start),
    type: type === undefined ? undefined : tokenAt(type, node.start + name.length + 1),
    defaultValue:
      defaultValue === undefined ? undefined : tokenAt(defaultValue, node.end - defaultValue.length),
  };
}

export function lowerFunction(node: SyntaxNode, lowerStatement: LowerStatement): FunctionDefinition {
  const group = node.field('body');
  return {
    kind: 'function',
    span: node.span,
    keyword: optionalToken(node.child('function') ?? node.child('tool')),
    name: optionalToken(node.field('name')),
    parameters: node.fields('parameter').map(lowerParameter),
    parentheses: optionalToken(node.child('parameter_list')),
    group: group && lowerGroup(group, lowerStatement),
  };
}
