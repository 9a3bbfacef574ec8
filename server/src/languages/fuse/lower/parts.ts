import type { SyntaxNode } from '../../../core/syntax/node';
import { span, type Span } from '../../../core/text/span';
import { childrenOfType, isComment, isEntry, isMissing } from '../reading/nodes';
import type { Bracketed, Literal, Name, Path, StringLiteral } from '../syntax';

/** The grammar fills every required field. Only tree-sitter's own recovery could leave one out. */
const NOWHERE = span(0);

export const spanOf = (node: SyntaxNode | undefined): Span => node?.span ?? NOWHERE;

/** Without the doc comment before it and the comment after it. */
export function codeSpan(node: SyntaxNode): Span {
  const isCode = (child: SyntaxNode): boolean => !isComment(child) && child.type !== 'documentation';
  return span((node.children.find(isCode) ?? node).start, (node.children.findLast(isCode) ?? node).end);
}

export const lowerName = (node: SyntaxNode | undefined): Name => ({
  text: node?.text ?? '',
  span: spanOf(node),
});

export function lowerPath(node: SyntaxNode | undefined): Path {
  const names = node?.type === 'path' ? node.namedChildren.filter((child) => !isComment(child)) : [node];
  const parts = names.map(lowerName);
  return { text: parts.map((part) => part.text).join('.'), span: spanOf(node), parts };
}

export function lowerBracketed<Entry>(
  node: SyntaxNode | undefined,
  lowerEntry: (entry: SyntaxNode) => Entry,
): Bracketed<Entry> {
  const last = node?.children.at(-1);
  const entries = node?.children.filter((child) => isEntry(child) || child.type === 'missing_type');
  return {
    span: spanOf(node),
    entries: entries?.map(lowerEntry) ?? [],
    commas: childrenOfType(node, ',').map(spanOf),
    isClosed: last !== undefined && !isMissing(last),
  };
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };

function contentOf(node: SyntaxNode): Span {
  if (node.type === 'single_quoted_string') {
    return span(node.start + 1, node.end - Number(node.text.length > 1 && node.text.endsWith("'")));
  }
  if (node.type !== 'string') return node.span;
  return span(node.children[0]?.end ?? node.start, node.children.at(-1)?.start ?? node.end);
}

/** Also for what stands in for a string: an unquoted source, a migration's name, or nothing. */
export function lowerString(node: SyntaxNode | undefined): StringLiteral {
  const content = node ? contentOf(node) : NOWHERE;
  const written =
    node?.type === 'path' ? lowerPath(node).text : node?.source.slice(content.start, content.end);
  const value = written?.replace(/\\(.)/gs, (_, escaped: string) => ESCAPES[escaped] ?? escaped) ?? '';
  return { kind: 'string', span: spanOf(node), value, content };
}

export function lowerLiteral(node: SyntaxNode): Literal | undefined {
  switch (node.type) {
    case 'integer':
    case 'float':
      return { kind: node.type, span: node.span, value: Number(node.text) };
    case 'boolean':
      return { kind: 'boolean', span: node.span, value: node.text === 'true' };
    case 'null':
      return { kind: 'null', span: node.span };
    case 'string':
    case 'single_quoted_string':
      return node.child('interpolation') ? undefined : lowerString(node);
    default:
      return undefined;
  }
}
