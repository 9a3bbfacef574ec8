import type { Completion, Completions } from '../../../../core/features/completion';
import type { SyntaxNode } from '../../../../core/syntax/node';
import { span } from '../../../../core/text/span';
import { ARIA_VALUES } from '../../vocabulary/builtins/html';
import { activeParameter, callAround } from '../../reading/calls';
import { builtinOf } from '../../checker/definition';
import type { Cursor } from './cursor';
import { completeSource } from './imports';
import { offerTypes } from './types';

/** The only texts that an argument takes, such as `asc` and `desc`. */
function choicesAt({ unit, offset }: Cursor): readonly string[] {
  const open = callAround(unit, offset);
  if (open?.argument?.value.kind !== 'string') return [];
  const aria = open.form === 'tag' && /^aria_(\w+)$/.exec(open.argument.name?.text ?? '')?.[1];
  if (aria) return ARIA_VALUES.get(aria) ?? [];
  const parameter = open.signature.parameters[activeParameter(open) ?? -1];
  return (parameter && builtinOf(open.callee)?.choices?.[parameter.name]) ?? [];
}

/** In the text of a string, outside any `${...}`. */
export function completeInString(cursor: Cursor, string: SyntaxNode): Completions | undefined {
  const { unit, offset, word, around, placed } = cursor;
  const contentStart = (placed?.start ?? 0) + (string.children[0]?.end ?? 0);
  const typed = unit.text.slice(contentStart, offset);
  const owner = around[around.indexOf(string) + 1]?.type;
  if (owner === 'import_declaration') return completeSource(cursor, typed);
  if (owner === 'route') {
    return /\{ *\w+ *: *\w*$/.test(typed.slice(-200)) ? { span: word, items: offerTypes(cursor) } : undefined;
  }
  const items = choicesAt(cursor).map((label): Completion => ({ label, kind: 'value' }));
  return items.length > 0 ? { span: span(contentStart, offset), items } : undefined;
}
