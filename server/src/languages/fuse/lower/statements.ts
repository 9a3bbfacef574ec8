import type { SyntaxNode } from '../../../core/syntax/node';
import { cover, span, type Span } from '../../../core/text/span';
import { childrenOfType, entriesOf } from '../reading/nodes';
import type { Arm, Binding, Block, Expression, If, Name, Pattern, PatternPart, Statement } from '../syntax';
import { lowerCall, lowerExpression, lowerType } from './expressions';
import { codeSpan, lowerBracketed, lowerLiteral, lowerName, lowerPath, spanOf } from './parts';

function lowerPattern(node: SyntaxNode | undefined): Pattern {
  const span = spanOf(node);
  if (node?.type !== 'named_pattern') {
    const literal = node && lowerLiteral(node);
    return literal ? { kind: 'literal', span, literal } : { kind: 'invalid', span };
  }
  if (node.text === '_') return { kind: 'wildcard', span };
  const parts = node.child('pattern_parts');
  const path = lowerPath(node.child('path'));
  return { kind: 'named', span, path, parts: parts && lowerBracketed(parts, lowerPatternPart) };
}

function lowerPatternPart(node: SyntaxNode): PatternPart {
  if (node.type !== 'field_pattern') return { span: node.span, name: undefined, pattern: lowerPattern(node) };
  const name = lowerName(node.field('name'));
  return { span: cover(name.span, node), name, pattern: lowerPattern(node.field('pattern')) };
}

export function lowerBlock(node: SyntaxNode | undefined): Block {
  if (node?.type !== 'inline_child')
    return { span: spanOf(node), statements: entriesOf(node).map(lowerStatement) };
  const value = lowerValue(node);
  return { span: node.span, statements: [{ kind: 'expression', span: value.span, value }] };
}

function lowerBlockValue(node: SyntaxNode): Expression {
  const body = lowerBlock(node.field('body'));
  const [call, awaiting] = [node.field('call'), node.child('await')];
  if (call?.type === 'call_expression') return { ...lowerCall(call), children: body };
  if (call) return { kind: 'invalid', span: call.span, parts: [], body };
  const operand = { kind: 'spawn', span: spanOf(node.child('spawn')), body } as const;
  if (!awaiting) return operand;
  const operatorSpan = awaiting.span;
  return { kind: 'unary', span: cover(awaiting, operand.span), operator: 'await', operatorSpan, operand };
}

/** What ends the line of `owner`. With junk after it, it is not what was meant. */
function lowerValue(owner: SyntaxNode): Expression {
  const node = owner.field('value') ?? owner.child('missing_expression');
  if (node?.type === 'html_element' || node?.type === 'spawn_expression') return lowerBlockValue(node);
  const [junk, body] = [owner.child('junk'), owner.child('stray_block')];
  if (!junk) return lowerExpression(node);
  const parts = node ? [lowerExpression(node)] : [];
  return { kind: 'invalid', span: cover(node ?? junk, junk), parts, body: body && lowerBlock(body) };
}

/** The name that `const x = 1`, `let mut x = 1`, `x := 1` or `x: Int = 1` means to declare. */
function foreignBinding(node: SyntaxNode): Name | undefined {
  const found = /^((?:const|val|let +mut) +)(\w+) *[:=]|^(?!else\b)(\w+) *:[\w<>?, ]*=(?!=)/.exec(node.text);
  const [text, start] = [found?.[2] ?? found?.[3], node.start + (found?.[1]?.length ?? 0)];
  return text === undefined ? undefined : { text, span: span(start, start + text.length) };
}

function lowerBinding(node: SyntaxNode, whole: Span): Binding | undefined {
  const meant = foreignBinding(node);
  if (meant) {
    const value = { kind: 'invalid', span: span(meant.span.end, whole.end), parts: [] } as const;
    return { kind: 'var', span: whole, name: meant, type: undefined, value };
  }
  if (node.type !== 'binding') return undefined;
  const type = node.field('type');
  return {
    kind: node.child('var') ? 'var' : 'let',
    span: whole,
    name: lowerName(node.field('name')),
    type: type && lowerType(type),
    value: lowerValue(node),
  };
}

function lowerIf(node: SyntaxNode, span: Span): If {
  const branches = [node, ...childrenOfType(node, 'else_if_clause')].map((branch) => ({
    condition: lowerExpression(branch.field('condition')),
    body: lowerBlock(branch.field('body')),
  }));
  const otherwise = node.child('else_clause')?.field('body');
  return { kind: 'if', span, branches, otherwise: otherwise && lowerBlock(otherwise) };
}

function lowerArm(node: SyntaxNode): Arm {
  const arm = { span: node.span, pattern: lowerPattern(node.field('pattern')) };
  const keyword = node.field('arrow')?.span;
  if (!keyword) return { ...arm, isArrow: false, body: lowerBlock(node.field('body')) };
  const span = cover(keyword, node);
  const statement = { kind: 'return', span, keyword, value: lowerValue(node) } as const;
  return { ...arm, isArrow: true, body: { span, statements: [statement] } };
}

function lowerStatement(node: SyntaxNode): Statement {
  const span = codeSpan(node);
  const expression = (field: string): Expression => lowerExpression(node.field(field));
  const body = (): Block => lowerBlock(node.field('body'));
  switch (node.type) {
    case 'assignment':
      return { kind: 'assignment', span, target: expression('target'), value: lowerValue(node) };
    case 'return_statement': {
      const value = (node.field('value') ?? node.child('junk')) && lowerValue(node);
      return { kind: 'return', span, keyword: spanOf(node.child('return')), value };
    }
    case 'jump_statement':
      return { kind: node.child('break') ? 'break' : 'continue', span };
    case 'if_statement':
      return lowerIf(node, span);
    case 'match_statement': {
      const arms = childrenOfType(node.field('body'), 'arm').map(lowerArm);
      return { kind: 'match', span, subject: expression('subject'), arms };
    }
    case 'for_statement': {
      const pattern = lowerPattern(node.field('pattern'));
      return { kind: 'for', span, pattern, iterable: expression('iterable'), body: body() };
    }
    case 'while_statement':
      return { kind: 'while', span, condition: expression('condition'), body: body() };
    case 'transaction_statement':
      return { kind: 'transaction', span, body: body() };
    default:
      return lowerBinding(node, span) ?? { kind: 'expression', span, value: lowerValue(node) };
  }
}
