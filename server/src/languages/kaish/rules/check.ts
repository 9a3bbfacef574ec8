import type { Finding, Fix } from '../../../core/diagnostics/rule';
import { insert, replace, type Edit, type Span } from '../../../core/text/span';
import type { Node } from '../syntax';
import type { Visit } from '../reading/walk';

export interface Context {
  readonly visit: Visit;
  /** Of the whole item. */
  readonly text: string;
}

export type Check<Subject> = (node: Subject, context: Context) => Iterable<Finding>;

/** What one file of rules looks for in each kind of node. */
export type Checks = { readonly [Kind in Node['kind']]?: Check<Extract<Node, { kind: Kind }>> };

export const safeFix = (title: string, ...edits: Edit[]): Fix[] => [{ title, safety: 'safe', edits }];

export const unsafeFix = (title: string, ...edits: Edit[]): Fix[] => [{ title, safety: 'unsafe', edits }];

export const rewrite = (title: string, target: Span, text: string): Fix[] =>
  unsafeFix(title, replace(target, text));

export const addSemicolon = (offset: number): Fix[] => safeFix('Add `;`', insert(offset, ';'));

/** The blanks that start the line of this offset. */
export function indentAt(text: string, offset: number): string {
  const lineStart = text.lastIndexOf('\n', offset) + 1;
  return /^[ \t]*/.exec(text.slice(lineStart, offset))?.[0] ?? '';
}

/** The offset just after the last text before this one. */
export function endOfTextBefore(text: string, offset: number): number {
  while (offset > 0 && /\s/.test(text.charAt(offset - 1))) offset--;
  return offset;
}
