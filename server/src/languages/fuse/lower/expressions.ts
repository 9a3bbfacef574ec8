// Types are here too: a refinement holds expressions, and a call holds types.
import type { SyntaxNode } from '../../../core/syntax/node';
import { cover } from '../../../core/text/span';
import { childrenOfType, entriesOf } from '../reading/nodes';
import type { Argument, BinaryOperator, Call, Expression, Index, Member, TypeNode, Unary } from '../syntax';
import { lowerBracketed, lowerLiteral, lowerName, lowerPath, spanOf } from './parts';

const MEANT_OPERATORS: Readonly<Record<string, BinaryOperator>> = { '&&': 'and', '||': 'or' };

export function lowerType(node: SyntaxNode | undefined): TypeNode {
  const span = spanOf(node);
  switch (node?.type) {
    case 'named_type': {
      const [typeArguments, constraints] = [node.child('type_arguments'), node.child('constraints')];
      return {
        kind: 'named',
        span,
        path: lowerPath(node.child('path')),
        typeArguments: typeArguments && lowerBracketed(typeArguments, lowerType),
        constraints: constraints && lowerBracketed(constraints, lowerExpression),
      };
    }
    case 'optional_type':
      return { kind: 'optional', span, content: lowerType(node.field('content')) };
    case 'result_type': {
      const [success, error] = [lowerType(node.field('success')), node.field('error')];
      return {
        kind: 'result',
        span,
        success,
        bang: spanOf(node.child('!')),
        error: error && lowerType(error),
      };
    }
    default:
      return { kind: 'invalid', span };
  }
}

function lowerArgument(node: SyntaxNode): Argument {
  if (node.type !== 'named_argument')
    return { span: node.span, name: undefined, value: lowerExpression(node) };
  const name = lowerName(node.field('name'));
  return { span: cover(name.span, node), name, value: lowerExpression(node.field('value')) };
}

export function lowerCall(node: SyntaxNode): Call {
  const written = node.child('type_arguments');
  const typeArguments = written && lowerBracketed(written, lowerType);
  return {
    kind: 'call',
    span: node.span,
    callee: lowerExpression(node.field('callee')),
    // An empty `<>` counts for nothing.
    typeArguments: typeArguments?.entries.length ? typeArguments : undefined,
    arguments: lowerBracketed(node.children.at(-1), lowerArgument),
    children: undefined,
  };
}

function lowerAccess(node: SyntaxNode): Member | Index {
  const [question, subscript] = [node.child('?'), node.child('subscript')];
  const sign = spanOf(subscript?.children[0] ?? node.child('.') ?? question);
  const access = {
    span: node.span,
    object: lowerExpression(node.field('object')),
    isOptional: question !== undefined,
    operatorSpan: cover(question ?? sign, sign),
  };
  return subscript
    ? { kind: 'index', ...access, index: lowerExpression(subscript.field('inner')) }
    : { kind: 'member', ...access, name: lowerName(node.field('name')) };
}

function lowerOperation(node: SyntaxNode): Expression {
  const { text, span: operatorSpan } = lowerName(node.field('operator'));
  const { span } = node;
  if (node.type === 'unary_expression') {
    const operand = lowerExpression(node.field('operand'));
    return { kind: 'unary', span, operator: text as Unary['operator'], operatorSpan, operand };
  }
  const operator = MEANT_OPERATORS[text] ?? (text as BinaryOperator);
  const [left, right] = [lowerExpression(node.field('left')), lowerExpression(node.field('right'))];
  return { kind: 'binary', span, operator, operatorSpan, left, right };
}

export function lowerExpression(node: SyntaxNode | undefined): Expression {
  const span = spanOf(node);
  switch (node?.type) {
    case 'identifier':
      return { kind: 'name', span, text: node.text };
    case 'parenthesized_expression':
      return { kind: 'parenthesized', span, inner: lowerExpression(node.field('inner')) };
    case 'list':
      return { kind: 'list', span, items: entriesOf(node).map(lowerExpression) };
    case 'map': {
      const entries = entriesOf(node).map((pair) => ({
        key: lowerExpression(pair.field('key')),
        value: lowerExpression(pair.field('value')),
      }));
      return { kind: 'map', span, entries };
    }
    case 'unary_expression':
    case 'binary_expression':
      return lowerOperation(node);
    case 'member_expression':
    case 'index_expression':
      return lowerAccess(node);
    case 'call_expression':
      return lowerCall(node);
    case 'propagation': {
      const [operand, error] = [lowerExpression(node.field('operand')), node.field('error')];
      const operatorSpan = spanOf(node.child('?!'));
      return { kind: 'propagation', span, operand, operatorSpan, error: error && lowerExpression(error) };
    }
    case 'string': {
      const parts = childrenOfType(node, 'interpolation').map((part) => lowerExpression(part.field('inner')));
      return lowerLiteral(node) ?? { kind: 'interpolated', span, parts };
    }
    default:
      return (node && lowerLiteral(node)) ?? { kind: 'invalid', span, parts: [] };
  }
}
