import type { Markup } from '../../../core/features/markup';
import { shift, textOf, type Span } from '../../../core/text/span';
import { addressOf, type Definition } from '../checker/definition';
import { docOf, fieldsOf, spellDefinition, variantsOf } from '../checker/queries';
import type { FieldDefinition } from '../checker/resolution/members';
import { indentAt } from '../reading/lines';
import type { FuseUnit } from '../model';
import { nodeAt } from '../modules/address';
import { programOf } from '../modules/program';
import { spellType } from '../types/spell';

const MOST_MEMBERS_SHOWN = 30;

const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ');

/** The declaration of something outside any body, with the text that it is written in. */
function sourceOf(
  unit: FuseUnit,
  definition: Definition,
): (ReturnType<typeof nodeAt> & { text: string }) | undefined {
  const address = addressOf(definition);
  if (!address || address.parameter !== undefined) return undefined;
  const program = programOf(unit);
  const [found, home] = [nodeAt(program, address), program.modules.get(address.module)?.unit];
  return found && home && { ...found, text: home.text };
}

/** The `#` lines right above an offset, or else the comment that ends its line. Fields can have no other. */
function plainComment(text: string, { start, end }: Span): string | undefined {
  const lines: string[] = [];
  for (let lineStart = indentAt(text, start)?.start ?? 0; lineStart > 1;) {
    const above = text.lastIndexOf('\n', lineStart - 2) + 1;
    const comment = /^[ \t]*#+(?!!) ?(.*)/.exec(text.slice(above, lineStart))?.[1];
    if (comment === undefined) break;
    lines.push(comment);
    lineStart = above;
  }
  return lines.reverse().join('\n') || /^[ \t]*#+ ?(.*)/.exec(text.slice(end, end + 500))?.[1];
}

export function documentationOf(unit: FuseUnit, definition: Definition): Markup {
  const doc = docOf(unit, definition);
  const source = doc.length === 0 ? sourceOf(unit, definition) : undefined;
  if (!source) return doc;
  const comment = plainComment(source.text, shift(source.node.span, source.start));
  return comment ? [{ userText: comment }] : [];
}

function spellField({ name, type, node, home }: FieldDefinition): string {
  const value = node.defaultValue && ` = ${oneLine(textOf(home.item.text, node.defaultValue.span))}`;
  return `${name}: ${spellType(type)}${value ?? ''}`;
}

function memberLines(unit: FuseUnit, definition: Definition): string[] {
  const { kind, type } = definition;
  if (kind === 'type') return fieldsOf(unit, type).map(spellField);
  if (kind === 'enum') {
    return variantsOf(unit, type).map(({ name, payload }) =>
      payload.length > 0 ? `${name}(${payload.map(spellType).join(', ')})` : name,
    );
  }
  return writtenMembersOf(unit, definition).map(({ header }) => header);
}

/** The methods of an interface, each with its header as written. */
export function writtenMembersOf(unit: FuseUnit, definition: Definition): { name: string; header: string }[] {
  const source = sourceOf(unit, definition);
  if (!source || !('members' in source.node)) return [];
  return source.node.members.map(({ name, header }) => ({
    name: name.text,
    header: oneLine(textOf(source.text, shift(header, source.start))),
  }));
}

/** The declaration as written, where it has defaults, which its type cannot tell. */
function written(unit: FuseUnit, definition: Definition): string | undefined {
  const source = sourceOf(unit, definition);
  if (!source) return undefined;
  const { node, start, text } = source;
  const spell = (part: Span): string => oneLine(textOf(text, shift(part, start)));
  if ('defaultValue' in node) return spell(node.span);
  const hasDefaults = 'parameters' in node && node.parameters.some(({ defaultValue }) => defaultValue);
  return hasDefaults ? spell(node.header).replace('( ', '(').replace(/,? \)/, ')') : undefined;
}

/** Its signature or its members, and its comment. */
export function describe(unit: FuseUnit, definition: Definition): Markup {
  const head = written(unit, definition) ?? spellDefinition(definition);
  const members = memberLines(unit, definition);
  const shown = members.slice(0, MOST_MEMBERS_SHOWN);
  if (members.length > shown.length) shown.push(`# and ${members.length - shown.length} more`);
  const code = [shown.length > 0 ? `${head}:` : head, ...shown].join('\n  ');
  return [{ code }, ...documentationOf(unit, definition)];
}
