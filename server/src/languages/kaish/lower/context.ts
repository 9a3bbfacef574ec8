import type { SyntaxNode } from '../../../core/syntax/node';
import { span } from '../../../core/text/span';
import type { Block, Enclosure, Statement, Token } from '../syntax';

/** Words hold statements, and statements hold words: this is the way back in. */
export type LowerStatement = (node: SyntaxNode) => Statement[];

export const tokenOf = (node: SyntaxNode): Token => ({ text: node.text, span: node.span });

export const optionalToken = (node: SyntaxNode | undefined): Token | undefined => node && tokenOf(node);

export const tokenAt = (text: string, start: number): Token => ({
  text,
  span: span(start, start + text.length),
});

export function enclosureOf(node: SyntaxNode): Enclosure {
  const [opener = node] = node.children;
  const closer = node.children.at(-1);
  return {
    span: node.span,
    opener: tokenOf(opener),
    closer: closer?.type === 'missing_closer' ? undefined : optionalToken(closer),
  };
}

export const statementsIn = (block: SyntaxNode | undefined, lowerStatement: LowerStatement): Statement[] =>
  block?.children.flatMap(lowerStatement) ?? [];

export const blockOf = (start: number, end: number, statements: readonly Statement[]): Block => ({
  kind: 'block',
  span: span(start, Math.max(start, end)),
  statements,
});

/** For a node that is an opener, a body and a closer. */
export function enclosedBody(node: SyntaxNode, lowerStatement: LowerStatement): Enclosure & { body: Block } {
  const enclosure = enclosureOf(node);
  const end = enclosure.closer?.span.start ?? node.end;
  const statements = statementsIn(node.field('body'), lowerStatement);
  return { ...enclosure, body: blockOf(enclosure.opener.span.end, end, statements) };
}
