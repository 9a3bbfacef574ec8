import type { SyntaxNode } from '../../../core/syntax/node';
import type { Span } from '../../../core/text/span';
import { touchesText } from '../reading/roles';
import type { Item, Link, Pipeline, Statement, Token } from '../syntax';
import { lowerAssignment, lowerCommand, lowerRedirect } from './commands';
import { lowerCase, lowerFor, lowerFunction, lowerGroup, lowerIf, lowerTest, lowerWhile } from './compounds';
import { statementsIn, tokenOf, type LowerStatement } from './context';
import { expansionsIn } from './expansions';

const breakAt = (node: SyntaxNode | undefined): Span | undefined =>
  node?.type === 'line_break' ? node.span : undefined;

/** A line break before an operator is the last child of whatever came before it. */
function trailingBreak(node: SyntaxNode | undefined): Span | undefined {
  const isOpenEnded = node?.type === 'pipeline' || node?.type === 'negation';
  return isOpenEnded ? trailingBreak(node.children.at(-1)) : breakAt(node);
}

function linksOf(node: SyntaxNode): Link[] {
  const children = node.children.filter(({ type }) => type !== 'comment' && type !== 'stray');
  return children.flatMap((child, index) => {
    if (child.isNamed) return [];
    let next = index + 1;
    while (breakAt(children[next])) next++;
    return {
      ...tokenOf(child),
      breakBefore: trailingBreak(children[index - 1]),
      breakAfter: breakAt(children[index + 1]),
      hasRightSide: children[next]?.isNamed ?? false,
    };
  });
}

function lowerPipeline(node: SyntaxNode, lowerStatement: LowerStatement): Pipeline {
  const stages = node.child('pipeline') ?? node;
  const ampersand = node.child('&');
  const breakBefore = ampersand && trailingBreak(node.children.at(-2));
  const lateAmpersand = breakBefore
    ? [{ ...tokenOf(ampersand), breakBefore, breakAfter: undefined, hasRightSide: true }]
    : [];
  return {
    kind: 'pipeline',
    span: node.span,
    statements: statementsIn(stages, lowerStatement),
    links: [...(stages.type === 'pipeline' ? linksOf(stages) : []), ...lateAmpersand],
    background: ampersand?.span,
  };
}

function statementsOf(node: SyntaxNode, lowerStatement: LowerStatement): Statement[] {
  const { span } = node;
  switch (node.type) {
    case 'command':
      return lowerCommand(node, lowerStatement);
    case 'assignments':
      return statementsIn(node, lowerStatement);
    case 'assignment':
      return [lowerAssignment(node, lowerStatement)];
    case 'pipeline':
    case 'background':
      return [lowerPipeline(node, lowerStatement)];
    case 'chain':
      return [{ kind: 'chain', span, statements: statementsIn(node, lowerStatement), links: linksOf(node) }];
    case 'negation':
      return [{ kind: 'negation', span, statements: statementsIn(node, lowerStatement) }];
    case 'redirected': {
      const redirects = node.children
        .filter(({ type }) => type === 'redirect')
        .map((child) => lowerRedirect(child, lowerStatement));
      return [{ kind: 'redirected', span, statements: statementsIn(node, lowerStatement), redirects }];
    }
    case 'heredoc_body': {
      const expansions = expansionsIn(node, 'heredoc', lowerStatement);
      return [{ kind: 'heredoc', span, expansions, isClosed: node.child('heredoc_end') !== undefined }];
    }
    default: {
      const lowerCompound = COMPOUNDS.get(node.type);
      return lowerCompound ? [lowerCompound(node, lowerStatement)] : [];
    }
  }
}

const COMPOUNDS = new Map(
  Object.entries({
    if_statement: lowerIf,
    while_statement: lowerWhile,
    for_statement: lowerFor,
    case_statement: lowerCase,
    function_definition: lowerFunction,
    group: lowerGroup,
    test: lowerTest,
  }),
);

const isStray = ({ type, source, start }: SyntaxNode): boolean =>
  type === 'stray' || type === 'ERROR' || (type === 'comment' && touchesText(source, start));

function collectStrays(node: SyntaxNode, strays: Token[]): Token[] {
  if (isStray(node)) strays.push(tokenOf(node));
  else if (node.type !== 'parentheses') for (const child of node.children) collectStrays(child, strays);
  return strays;
}

/** No text this short nests deeply. */
const SHALLOW_LENGTH = 500;

export function lower(node: SyntaxNode): Item {
  const lowered = new Map<SyntaxNode, Statement[]>();
  const lowerStatement: LowerStatement = (inner) => lowered.get(inner) ?? statementsOf(inner, lowerStatement);
  // Innermost first: a level takes a dozen calls, so the stack would end before the nesting limit.
  for (const { type, children } of node.source.length > SHALLOW_LENGTH ? node.descendants().reverse() : [])
    if (type === 'block') for (const child of children) lowered.set(child, lowerStatement(child));
  return { text: node.source, statements: lowerStatement(node), strays: collectStrays(node, []) };
}
