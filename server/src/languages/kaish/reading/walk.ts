import { collect, fitted } from '../../../core/lists';
import { memoize } from '../../../core/memoize';
import type { Item, Node, Part } from '../syntax';

/** A node, and the way up from it. */
export interface Visit<Kind extends Node = Node> {
  readonly node: Kind;
  readonly parent: Visit | undefined;
}

const present = (nodes: readonly (Node | undefined)[]): readonly Node[] => collect(nodes, (node) => node);

const isRead = (part: Part): part is Part & Node => part.kind !== 'backquotes' && part.kind !== 'parentheses';

/** In source order. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'word':
      return node.parts.every(isRead) ? node.parts : node.parts.filter(isRead);
    case 'command':
      return present([...node.prefixes, node.name, ...node.arguments, ...node.redirects, node.spill]);
    case 'block':
    case 'pipeline':
    case 'chain':
    case 'negation':
      return node.statements;
    case 'string':
    case 'heredoc':
      return node.expansions;
    case 'variable':
      return node.fallback?.expansions ?? [];
    case 'arithmetic':
      return [];
    case 'assignment':
      return present([node.value]);
    case 'redirect':
      return present([node.target]);
    case 'jump':
      return present([node.operand, node.spill]);
    case 'test':
      return node.terms;
    case 'if':
      return node.clauses.flatMap(({ condition, body }) => [...condition, body]);
    case 'while':
      return [...node.condition, node.body];
    case 'for':
      return [...node.items, node.body];
    case 'case':
      return [...node.subjects, ...node.branches.flatMap(({ patterns, body }) => [...patterns, body])];
    case 'function':
      return present([node.group]);
    case 'group':
    case 'substitution':
      return [node.body];
    case 'redirected':
      return [...node.statements, ...node.redirects];
    case 'list':
      return node.items;
    case 'record':
      return present(node.entries.flatMap(({ key, value }) => [key, value]));
  }
}

/** Every node of an item, each before its children. */
export const visitsOf = memoize((item: Item): readonly Visit[] => {
  const visits: Visit[] = [];
  const pending: Visit[] = item.statements.map((node) => ({ node, parent: undefined })).reverse();
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    visits.push(visit);
    const children = childrenOf(visit.node);
    for (let index = children.length - 1; index >= 0; index--)
      pending.push({ node: children[index] as Node, parent: visit });
  }
  return fitted(visits);
});

/** Innermost first. */
export function* ancestorsOf({ parent }: Visit): Iterable<Node> {
  for (let visit = parent; visit; visit = visit.parent) yield visit.node;
}

/** Whether a statement is the condition of an `if` or `while`, or is joined into one by `&&`, `||` or `!`. */
export function isInCondition({ node, parent }: Visit): boolean {
  const around = parent?.node.kind;
  if (parent && (around === 'chain' || around === 'negation')) return isInCondition(parent);
  return (around === 'if' || around === 'while') && node.kind !== 'block';
}
