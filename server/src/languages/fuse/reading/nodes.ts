import type { SyntaxNode } from '../../../core/syntax/node';

/** The nodes whose children are indented lines. */
const SUITES = new Set([
  'block',
  'fields',
  'variants',
  'routes',
  'members',
  'methods',
  'arms',
  'stray_block',
]);

export const isSuite = (node: SyntaxNode): boolean => SUITES.has(node.type);

export const isComment = ({ type }: SyntaxNode): boolean => type === 'comment' || type === 'slash_comment';

/** An empty node in the place of something required. */
export const isMissing = (node: SyntaxNode): boolean => node.type.startsWith('missing_') || node.isMissing;

/** Something missing or left over. */
export const isFlaw = (node: SyntaxNode): boolean =>
  node.type === 'junk' || node.type === 'ERROR' || isMissing(node);

export const containsFlaw = (node: SyntaxNode): boolean => isFlaw(node) || node.children.some(containsFlaw);

/** An entry of a list, or a line of a suite. */
export const isEntry = (node: SyntaxNode): boolean => node.isNamed && !isComment(node) && !isFlaw(node);

export const entriesOf = (node: SyntaxNode | undefined): SyntaxNode[] => node?.children.filter(isEntry) ?? [];

export const childrenOfType = (node: SyntaxNode | undefined, type: string): SyntaxNode[] =>
  node?.children.filter((child) => child.type === type) ?? [];
