import { defineRule, type Fix, type Problem } from '../../../../core/diagnostics/rule';
import { memoize } from '../../../../core/memoize';
import type { Placed } from '../../../../core/syntax/item';
import { sieve } from '../../../../core/syntax/sieve';
import { insert, shift } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { REFUSED_BY_SHELL } from '../../dialect';
import type { KaishUnit } from '../../model';
import { findGlobal, localsAt, type Declared } from '../../reading/scopes/lookup';
import type { Assignment, Item, Node, Token } from '../../syntax';
import { PREBOUND_VARIABLES } from '../../vocabulary/variables';
import { childrenOf, visitsOf } from '../../reading/walk';
import { hidesItsInside } from '../validated';

/** What the validator counts as bound. Unlike at run time, every branch and body is a frame of its own. */
interface Bindings {
  /** For the items below. */
  readonly atTopLevel: ReadonlySet<string>;
  /** Subscripted assignments whose root nothing in the item binds. */
  readonly unbound: readonly Assignment[];
}

const nameOf = ({ text }: Token): string => text.normalize('NFC');

function boundInBodyOf(owner: Node): string[] {
  if (owner.kind === 'for' && owner.variable) return [nameOf(owner.variable)];
  return owner.kind === 'function' ? owner.parameters.map(({ name }) => nameOf(name)) : [];
}

const bindingsIn = memoize((item: Item): Bindings => {
  const atTopLevel = new Set<string>();
  const frames = [atTopLevel];
  const unbound: Assignment[] = [];
  const visit = (node: Node, parent?: Node): void => {
    const opensFrame =
      parent && (node.kind === 'block' || node.kind === 'group') && parent.kind !== 'substitution';
    if (opensFrame) frames.push(new Set(boundInBodyOf(parent)));
    const children = node.kind === 'command' && hidesItsInside(node) ? node.prefixes : childrenOf(node);
    if (node.kind === 'command' || !hidesItsInside(node)) for (const child of children) visit(child, node);
    if (opensFrame) frames.pop();
    if (node.kind !== 'assignment') return;
    const name = nameOf(node.name);
    if (node.subscripts.length > 0 && !frames.some((frame) => frame.has(name))) unbound.push(node);
    frames.at(-1)?.add(name);
  };
  for (const statement of item.statements) visit(statement);
  return { atTopLevel, unbound };
});

const subscriptedTargets = sieve((item: Item) =>
  visitsOf(item).filter(({ node }) => node.kind === 'assignment' && node.subscripts.length > 0),
);

function lineAbove(text: string, offset: number, line: string): Fix[] {
  const indent = text.slice(text.lastIndexOf('\n', offset) + 1, offset);
  if (indent.trim() !== '') return [];
  return [
    { title: `Add ${quote(line)} above`, safety: 'unsafe', edits: [insert(offset, `${line}\n${indent}`)] },
  ];
}

function whyUnseen(unit: KaishUnit, { unit: home, placed, definition }: Declared, offset: number): string {
  if (home !== unit) return 'in a sourced file';
  if (placed.start + definition.span.start > offset) return 'further down';
  if (definition.kind === 'read') return 'by `read`';
  const isExport = placed.item.text.startsWith('export ', definition.span.start);
  return isExport ? 'by `export`' : 'in another branch or function';
}

function report(unit: KaishUnit, placed: Placed<Item>, assignment: Assignment): Problem {
  const name = nameOf(assignment.name);
  const span = shift(assignment.name.span, placed.start);
  const known =
    localsAt(unit, span.start).find(({ definition }) => definition.name === name) ??
    findGlobal(unit, 'variable', name);
  if (!known) {
    const message = `${quote(name)} must exist before an item is assigned in it. Put ${quote(`${name}={}`)} above.`;
    return { span, message, fixes: lineAbove(unit.text, placed.start, `${name}={}`) };
  }
  const where = whyUnseen(unit, known, span.start);
  const source = known.unit === unit ? undefined : known.unit;
  return {
    span,
    message: `kaish does not see that ${quote(name)} is set ${where}, and refuses to assign an item in it. Assign it further up, or put ${quote(`${name}=$${name}`)} just above.`,
    related: [
      {
        span: shift(known.definition.nameSpan, known.placed.start),
        source,
        message: `${quote(name)} is set here.`,
      },
    ],
    fixes: lineAbove(unit.text, placed.start + assignment.span.start, `${name}=$${name}`),
  };
}

export const unboundRoot = defineRule<KaishUnit>({
  code: 'KAISH_E016',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: 'An item is assigned in a variable that has not been assigned above.',
    why: '`name[key]=value` never makes the variable. kaish wants to see a plain assignment further up, and not inside a branch, loop or function that has ended. `read`, `export` and `source` do not count.',
    bad: 'scores[ann]=3',
    good: 'scores={}\nscores[ann]=3',
  },
  *check(unit) {
    const { items } = unit.model;
    const bound = new Set(PREBOUND_VARIABLES);
    for (const placed of items.slice(0, (subscriptedTargets(unit.model).at(-1)?.index ?? -1) + 1)) {
      const { atTopLevel, unbound } = bindingsIn(placed.item);
      for (const assignment of unbound)
        if (!bound.has(nameOf(assignment.name))) yield report(unit, placed, assignment);
      for (const name of atTopLevel) bound.add(name);
    }
  },
});
