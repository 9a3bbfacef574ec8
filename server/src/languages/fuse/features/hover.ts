import { inlineCode, type Markup } from '../../../core/features/markup';
import type { Hover } from '../../../core/features/results';
import { itemBefore } from '../../../core/syntax/item';
import type { SyntaxNode } from '../../../core/syntax/node';
import { shift } from '../../../core/text/span';
import { CAPABILITIES } from '../vocabulary/builtins/capabilities';
import { referenceAt, typeSpanning } from '../checker/queries';
import { describe } from './describe';
import { lowerString } from '../lower/parts';
import type { FuseUnit } from '../model';
import { spellType } from '../types/spell';
import { isOpaque } from '../types/type';
import { KEYWORDS, type Term } from '../vocabulary/keywords';
import { operatorTerm } from '../vocabulary/operators';

/** A token, with the nodes around it from the inside out. */
interface Spot {
  readonly token: SyntaxNode;
  readonly around: readonly SyntaxNode[];
  /** Of the item. */
  readonly start: number;
}

const OPERATIONS = /^(unary_expression|binary_expression|propagation)$/;
const VALUES = /^(integer|float|string|list|map)$/;

function termOf({ token, around }: Spot): Term | undefined {
  const [parent, grandparent] = around;
  if (token.type === 'null') return KEYWORDS.get('null');
  if (!token.isNamed) return operatorTerm(token.type, parent?.type ?? '') ?? KEYWORDS.get(token.type);
  return token.type === 'identifier' ? operatorTerm(token.text, grandparent?.type ?? '') : undefined;
}

function typeOf(unit: FuseUnit, node: SyntaxNode, start: number): string | undefined {
  const type = typeSpanning(unit, shift(node, start));
  return type && !isOpaque(type) ? spellType(type) : undefined;
}

function explainRoute(route: SyntaxNode, service: SyntaxNode | undefined): Markup {
  const path =
    lowerString(service?.field('path')).value.replace(/\/$/, '') + lowerString(route.field('path')).value;
  const request = route.field('request');
  const takes = request ? `Takes a ${inlineCode(request.text)} as its body, and answers` : 'Answers';
  return [
    { code: `${route.field('verb')?.text.toUpperCase()} ${path}`, language: 'text' },
    `${takes} with ${inlineCode(route.field('result')?.text ?? '')}.`,
  ];
}

function explain(unit: FuseUnit, spot: Spot): Hover | undefined {
  const { token, around, start } = spot;
  const [parent, grandparent] = around;
  const at = (node: SyntaxNode, ...markup: Markup): Hover => ({ span: shift(node, start), markup });
  const term = termOf(spot);
  if (term) {
    const type = parent && OPERATIONS.test(parent.type) && typeOf(unit, parent, start);
    return at(token, term.summary, ...(type ? [`Here it gives ${inlineCode(type)}.`] : []), {
      code: term.example,
    });
  }
  const capability = token.fieldName === 'capability' && CAPABILITIES.get(token.text);
  if (capability) return at(token, { code: `requires ${token.text}` }, capability);
  if (parent?.type === 'string' && grandparent?.type === 'route') {
    return at(parent, ...explainRoute(grandparent, around.at(-1)));
  }
  const value = [token, parent].find((node) => VALUES.test(node?.type ?? ''));
  const type = value && typeOf(unit, value, start);
  return value && type ? at(value, { code: type }) : undefined;
}

export function hover(unit: FuseUnit, offset: number): Hover | undefined {
  const placed = itemBefore(unit.model.items, offset);
  if (!placed || offset > placed.end) return undefined;
  const [token, ...around] = placed.item.node.pathTo(offset - placed.start).reverse();
  if (!token || token.children.length > 0) return undefined;
  const spot = { token, around, start: placed.start };
  // A cursor right after a name still means the name, unless a sign with a meaning of its own starts there.
  const reference = referenceAt(unit, offset);
  if (reference && (offset < reference.span.end || !termOf(spot))) {
    return { span: reference.span, markup: describe(unit, reference.definition) };
  }
  return explain(unit, spot);
}
