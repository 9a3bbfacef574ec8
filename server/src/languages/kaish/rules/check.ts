import { safeFix, unsafeFix, type Finding, type Fix } from '../../../core/diagnostics/rule';
import { insert, replace, type Span } from '../../../core/text/span';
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

export const rewrite = (title: string, target: Span, text: string): Fix[] =>
  unsafeFix(title, replace(target, text));

export const addSemicolon = (offset: number): Fix[] => safeFix('Add `;`', insert(offset, ';'));

/** The blanks that start the line of this offset. */
export function indentAt(text: string, offset: number): string {
  const lineStart = text.lastIndexOf('\n', offset) + 1;
  return /^[ \t]*/.exec(text.slice(lineStart, offset))?.[0] ?? '';
}
