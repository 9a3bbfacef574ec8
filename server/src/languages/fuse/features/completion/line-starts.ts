import { stop, type Completion } from '../../../../core/features/completion';
import type { SyntaxNode } from '../../../../core/syntax/node';
import { referenceAt } from '../../checker/queries';
import { writtenMembersOf } from '../describe';
import { entriesOf } from '../../reading/nodes';
import { suiteAround, type Cursor } from './cursor';
import { RANK } from './definitions';
import {
  controlSnippets,
  declarationSnippets,
  elseSnippets,
  functionSnippet,
  keywords,
  routeSnippets,
  statementSnippets,
} from './keywords';
import { offerArms } from './patterns';
import { offerValues } from './values';

const isControl = ({ type }: SyntaxNode): boolean =>
  /^(block|inline_block|if_statement|for_statement|else_\w+)$/.test(type);

export function offerStatements(cursor: Cursor, block: SyntaxNode | undefined): Completion[] {
  const { around, word, placed } = cursor;
  const before = entriesOf(block).findLast(({ end }) => end < word.start - (placed?.start ?? 0));
  const followsIf = before?.type === 'if_statement' && !before.child('else_clause');
  const outer = block ? around.slice(around.indexOf(block)) : [];
  const isAmongChildren = outer.find((node) => !isControl(node))?.type === 'html_element';
  const isInLoop =
    !isAmongChildren && outer.some(({ type }) => type === 'for_statement' || type === 'while_statement');
  return [
    ...(followsIf || around[0]?.type === 'else' ? elseSnippets() : []),
    ...(isAmongChildren ? controlSnippets() : statementSnippets()),
    ...(isInLoop ? keywords('break', 'continue') : []),
    ...offerValues(cursor),
  ];
}

/** The members of the interface that the `impl` still lacks. */
export function offerMethods(cursor: Cursor, prefix: string): Completion[] {
  const { unit, placed } = cursor;
  const impl = placed?.item.declaration;
  if (!placed || impl?.kind !== 'impl') return [];
  const definition = referenceAt(unit, placed.start + impl.interface.span.end)?.definition;
  return (definition ? writtenMembersOf(unit, definition) : [])
    .filter(({ name }) => !impl.methods.some((method) => method.name.text === name))
    .map(({ name, header }) => ({
      label: name,
      kind: 'method',
      detail: header,
      insert: [`${header.replace(/^fn +/, prefix)}:\n\t`, stop()],
      rank: RANK.expected,
    }));
}

/** What can begin a line of the block that the cursor is in. */
export function offerLineStarts(cursor: Cursor): Completion[] {
  const suite = suiteAround(cursor);
  switch (suite?.type) {
    case undefined:
      return declarationSnippets();
    case 'block':
    case 'stray_block':
      return offerStatements(cursor, suite);
    case 'arms':
      return offerArms(
        cursor,
        cursor.around.find(({ type }) => type === 'match_statement'),
      );
    case 'routes':
      return routeSnippets();
    case 'members':
      return keywords('fn');
    case 'methods':
      return [...offerMethods(cursor, 'fn '), functionSnippet()];
    default:
      return [];
  }
}
