import type { SyntaxNode } from '../../../core/syntax/node';
import { layoutOf } from '../reading/lines';
import type { Item } from '../model';
import { containsFlaw } from '../reading/nodes';
import { lowerDeclaration } from './declarations';

export function lower(node: SyntaxNode): Item {
  const brokenLines = containsFlaw(node) ? layoutOf(node).lines.filter((line) => line.isBroken) : [];
  return {
    text: node.source,
    node,
    declaration: lowerDeclaration(node),
    brokenLines: brokenLines.map((line) => line.span),
  };
}
