// What can only be seen from outside an item: how it is indented, and what comes before it.
import type { Finding } from '../../../../core/diagnostics/rule';
import type { Placed } from '../../../../core/syntax/item';
import { insert, remove, shift, span, textOf } from '../../../../core/text/span';
import { indentAt } from '../../reading/lines';
import type { FuseUnit, Item } from '../../model';
import { contentsOf } from '../../modules/contents';
import { isComment } from '../../reading/nodes';
import { tabIndentation, tabsToSpaces, widthOf, wrongIndentation } from './indentation';
import { lateRequires } from './placement';

function indentFinding({ item, start }: Placed<Item>, text: string): Finding | undefined {
  const indent = indentAt(text, start);
  if (!indent) return undefined;
  const width = widthOf(textOf(text, indent));
  if (width === undefined) return { ...tabsToSpaces([remove(indent)]), rule: tabIndentation };
  if (width === 0 || isComment(item.node) || item.node.type === 'stray_line') return undefined;
  return {
    rule: wrongIndentation,
    span: indent,
    message: 'A declaration starts at the left margin. Remove the indent.',
    fixes: [{ title: 'Remove the indent', safety: 'safe', edits: [remove(indent)] }],
  };
}

function lateFinding({ item, start, end }: Placed<Item>, first: Placed<Item>, text: string): Finding {
  const keyword = shift(item.node.child('requires') ?? item.node, start);
  const lineEnd = text.indexOf('\n', end) + 1 || text.length;
  const edits = [insert(first.start, `${item.text.trimEnd()}\n`), remove(span(start, lineEnd))];
  return {
    rule: lateRequires,
    span: keyword,
    message: '`requires` must come before all imports and declarations. Move it to the top.',
    fixes: [{ title: 'Move it to the top', safety: 'safe', edits }],
  };
}

export function topLevelFindings({ model, text }: FuseUnit): Finding[] {
  const findings = model.items
    .filter(({ start }) => text[start - 1] !== '\n')
    .flatMap((placed) => indentFinding(placed, text) ?? []);
  const first = model.items.find(({ item }) => item.declaration && item.declaration.kind !== 'requires');
  for (const placed of contentsOf(model).requirements) {
    if (first && placed.start > first.start && placed.item.brokenLines.length === 0)
      findings.push(lateFinding(placed, first, text));
  }
  return findings;
}
