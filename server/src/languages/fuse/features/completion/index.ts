import type { Completion, Completions } from '../../../../core/features/completion';
import type { SyntaxNode } from '../../../../core/syntax/node';
import { callAround } from '../../reading/calls';
import type { Site } from '../../reading/lines';
import type { FuseUnit } from '../../model';
import { isMissing } from '../../reading/nodes';
import { cursorAt, suiteAround, type Cursor } from './cursor';
import { offerCapabilities, offerExports, offerNeighbours } from './imports';
import { constraintSnippets, keywords, spawnSnippet } from './keywords';
import { offerLineStarts, offerMethods, offerStatements } from './line-starts';
import { offerPatternParts } from './patterns';
import { completeInString } from './strings';
import {
  offerDeclaredTypes,
  offerInterfaces,
  offerModuleTypes,
  offerOmittedFields,
  offerTypeParameters,
  offerTypes,
} from './types';
import {
  offerArgumentNames,
  offerArguments,
  offerArgumentValues,
  offerAssigned,
  offerMembers,
  offerValues,
} from './values';

/** `parent` is the node that the token before the cursor belongs to. */
type Offer = (cursor: Cursor, parent: Site) => Completion[];

const nothing: Offer = () => [];

/** Each row has the places, as `parent:token`, after which its offer applies. */
const PLACES: readonly [string, Offer][] = [
  ['member_expression:.', offerMembers],
  ['arguments:( arguments:,', offerArguments],
  ['named_argument:=', (cursor) => offerArgumentValues(cursor, callAround(cursor.unit, cursor.offset))],
  [
    'binding:= assignment:= return_statement:return',
    (cursor, { node }) => [...offerAssigned(cursor, node), spawnSnippet()],
  ],
  [
    'field:= parameter:= binary_expression:== binary_expression:!=',
    (cursor, { node }) => offerAssigned(cursor, node),
  ],
  ['inline_block:: block::', (cursor, { node, parent }) => offerBody(cursor, parent?.node ?? node)],
  [
    `field:: parameter:: binding:: function_declaration:-> member_declaration:-> route:-> route:body
     type_arguments:< type_arguments:, payload:( payload:, result_type:!`,
    offerTypes,
  ],
  ['derived_declaration:= impl_declaration:for', offerDeclaredTypes],
  ['impl_declaration:impl bound::', offerInterfaces],
  ['path:.', (cursor, { node }) => offerModuleTypes(cursor, node)],
  ['bounds:where bounds:,', offerTypeParameters],
  ['constraints:( constraints:,', constraintSnippets],
  [
    'derived_declaration:without derived_declaration:,',
    (cursor, { node }) => offerOmittedFields(cursor, node),
  ],
  ['pattern_parts:( pattern_parts:,', (cursor, { parent }) => offerPatternParts(cursor, parent?.node)],
  [
    'field_pattern:=',
    (cursor, { node, parent }) => offerPatternParts(cursor, parent?.parent?.node, node.field('name')?.text),
  ],
  ['requires_declaration:requires requires_declaration:,', offerCapabilities],
  ['import_declaration:import', offerNeighbours],
  ['import_list:{ import_list:,', offerExports],
  [
    'function_declaration:fn',
    (cursor, { node }) => (node.child('parameters') ? [] : offerMethods(cursor, '')),
  ],
  ['else_clause:else', () => keywords('if')],
  ['binding:let binding:var for_statement:for', nothing],
];

const OFFERS = new Map(
  PLACES.flatMap(([places, offer]) => places.split(/\s+/).map((place) => [place, offer] as const)),
);

/** After a `:` on the same line. */
function offerBody(cursor: Cursor, owner: SyntaxNode): Completion[] {
  if (owner.type === 'html_element') return offerValues(cursor);
  return /^(if|else)_/.test(owner.type) ? offerStatements(cursor, suiteAround(cursor)) : [];
}

/** The nodes in which an expression follows any sign or keyword that has no row above. */
const EXPRESSION_OWNERS =
  /^(?:(?:unary|binary|parenthesized)_expression|propagation|list|map|pair|subscript|interpolation|inline_child|assignment|arm|(?:if|match|for|while)_statement|else_if_clause)$/;

const OPERAND_ENDS = /^(?:identifier|integer|float|true|false|null|["')\]}]|""")$/;

/** After something complete, only a keyword or the name of another argument can follow. */
function offerSequels(cursor: Cursor, { node, parent, line }: Site): Completion[] {
  const owner = line.owner.type;
  const missing = line.tokens.find((token) => isMissing(token.node) && token.node.start >= node.end)?.node
    .type;
  const word = /^missing_(in|at|from|for|without)$/.exec(missing ?? '')?.[1];
  if (word) return keywords(word);
  if (owner === 'import_declaration') return node.fieldName === 'name' ? keywords('from', 'as') : [];
  if (owner === 'route') return parent?.node.fieldName === 'path' ? keywords('body') : [];
  if (owner.endsWith('_declaration'))
    return line.owner.child('type_parameters') && node.type !== '>' ? keywords('where') : [];
  const open = callAround(cursor.unit, cursor.offset);
  if (open?.call.arguments.entries.some(({ name }) => name)) return offerArgumentNames(cursor, open);
  return cursor.typed && suiteAround(cursor)?.type === 'block' && node.fieldName !== 'name'
    ? keywords('and', 'or')
    : [];
}

function offersAt(cursor: Cursor): Completion[] {
  const { previous } = cursor;
  if (!previous) return offerLineStarts(cursor);
  const { node, parent } = previous;
  if (!parent) return [];
  const offer = OFFERS.get(`${parent.node.type}:${node.type}`);
  if (offer) return offer(cursor, parent);
  if (OPERAND_ENDS.test(node.type)) return offerSequels(cursor, previous);
  // Junk hides the structure, but what is typed in it is most likely a value.
  const wantsValue =
    node.type === 'junk' ? suiteAround(cursor)?.type === 'block' : EXPRESSION_OWNERS.test(parent.node.type);
  return wantsValue ? offerValues(cursor) : [];
}

/** The string whose text the cursor is in: past its opening quote, and not past its closing one. */
function stringAround({ around, offset, placed }: Cursor): SyntaxNode | undefined {
  const inner = offset - (placed?.start ?? 0);
  const isOpenAt = (node: SyntaxNode): boolean => inner < node.end || isMissing(node.children.at(-1) ?? node);
  const innermost = around.find(
    (node) => (node.type === 'string' || node.type === 'interpolation') && isOpenAt(node),
  );
  return innermost?.type === 'string' ? innermost : undefined;
}

export function complete(unit: FuseUnit, offset: number): Completions | undefined {
  const cursor = cursorAt(unit, offset);
  const string = stringAround(cursor);
  if (string) return completeInString(cursor, string);
  const isInText = /comment$|^single_quoted_string$/.test(cursor.around[0]?.type ?? '');
  // These ask for completion in a source or a member, but are also parts of numbers and operators.
  const isAfterOtherSign = /(?:["/]|\.\.|\b\d+\.)$/.test(unit.text.slice(Math.max(0, offset - 30), offset));
  if (isInText || isAfterOtherSign || /^\d/.test(cursor.typed)) return undefined;
  return { span: cursor.word, items: offersAt(cursor) };
}
