import type { Markup } from '../../../core/features/markup';
import type { Hover } from '../../../core/features/results';
import { shift, span, touches, type Span } from '../../../core/text/span';
import { builtinCallOf, builtinNamed } from '../reading/arguments';
import { cursorOn, endOfTextBefore, type Cursor } from './cursor';
import { describeBuiltin, describeDefinition, describePart, describeTerm } from './describe';
import type { KaishUnit } from '../model';
import type { Mention } from '../reading/scopes/definition';
import { namesIn } from '../reading/scopes/item-names';
import {
  declaredIn,
  findGlobal,
  mentionsIn,
  parameterFor,
  resolve,
  sharersOf,
} from '../reading/scopes/lookup';
import type { Command } from '../syntax';
import { termsOf } from './terms';
import { OPERATORS } from '../vocabulary/operators';
import { BASH_BUILTINS } from '../vocabulary/programs';
import { SPECIAL_VARIABLES } from '../vocabulary/variables';

const isOn = ({ offset }: Cursor, { start, end }: Span): boolean => start <= offset && offset < end;

function describeName({ unit, placed }: Cursor, mention: Mention): Markup | undefined {
  const { namespace, name } = mention;
  const ownFunction = namesIn(placed.item).globals.find(
    ({ nameSpan, kind }) => nameSpan === mention.span && kind === 'function',
  );
  const declared = ownFunction ? { unit, placed, definition: ownFunction } : resolve(unit, placed, mention);
  if (declared) return describeDefinition(declared, unit);
  const builtin = namespace === 'command' ? builtinNamed(name) : undefined;
  if (builtin) return describeBuiltin(builtin);
  const special = namespace === 'variable' ? SPECIAL_VARIABLES.get(name) : undefined;
  if (special) return describeTerm({ usage: `$${name}`, summary: special });
  const [elsewhere] = declaredIn(sharersOf(unit, namespace, name), namespace, name);
  if (elsewhere) return describeDefinition(elsewhere, unit);
  if (namespace === 'variable')
    return [
      { code: `$${name}` },
      'Not set in this script. It may come from the environment, or from a caller.',
    ];
  const instead = BASH_BUILTINS.get(name);
  return instead ? [{ code: name }, `A builtin of bash that kaish does not have. ${instead}`] : undefined;
}

function onName(cursor: Cursor): Hover | undefined {
  const { unit, placed, nodes } = cursor;

  const [node] = nodes;
  const isOnSigil = node?.kind === 'variable' && !node.isLength && cursor.offset < node.name.span.start;
  const mention = mentionsIn(unit, placed.item).find(({ span }) =>
    isOnSigil ? span.start === node.name.span.start : isOn(cursor, span),
  );
  if (mention) {
    const markup = describeName(cursor, mention);
    return markup && { span: isOnSigil ? span(node.span.start, mention.span.end) : mention.span, markup };
  }
  const argument = namesIn(placed.item).namedArguments.find(({ span }) => isOn(cursor, span));
  const parameter = argument && parameterFor(unit, argument);
  return parameter && { span: argument.span, markup: describeDefinition(parameter, unit) };
}

function onTerm(cursor: Cursor): Hover | undefined {
  for (const node of cursor.nodes) {
    const found = termsOf(node, cursor.placed.item.text).find(({ span }) => isOn(cursor, span));
    if (found) return { span: found.span, markup: describeTerm(found.term) };
  }
  return undefined;
}

function onBuiltin(cursor: Cursor): Hover | undefined {
  const command = cursor.nodes.find((node): node is Command => node.kind === 'command');
  const call = command && builtinCallOf(command);
  if (!call || !command.name || findGlobal(cursor.unit, 'command', command.name.text)) return undefined;
  const { builtin, flags, operands } = call;
  if (isOn(cursor, command.name.span)) return { span: command.name.span, markup: describeBuiltin(builtin) };
  const use = flags.find(({ span }) => isOn(cursor, span));
  if (use?.flag) return { span: use.span, markup: describePart(builtin, use.flag) };
  const [first] = operands;
  const subcommand = builtin.subcommands.find(({ name }) => name === first?.value);
  if (!first || !subcommand || !isOn(cursor, first.span)) return undefined;
  return { span: first.span, markup: describePart(builtin, subcommand) };
}

/** The model keeps no `;`, but one that follows a statement is no part of a string or comment. */
function onSemicolon(unit: KaishUnit, offset: number): Hover | undefined {
  const term = OPERATORS.get(';');
  if (unit.text[offset] !== ';' || !term) return undefined;
  const before = cursorOn(unit, endOfTextBefore(unit.text, offset) - 1);
  const hasEnded = before?.nodes.some((node) => node.span.end === before.offset + 1 && node.kind !== 'block');
  const isQuoted = cursorOn(unit, offset)?.nodes.find(({ kind }) =>
    ['string', 'heredoc', 'block'].includes(kind),
  );
  if (!hasEnded || (isQuoted && isQuoted.kind !== 'block')) return undefined;
  return { span: span(offset, offset + 1), markup: describeTerm(term) };
}

function hoverOn(unit: KaishUnit, offset: number): Hover | undefined {
  const cursor = cursorOn(unit, offset);
  const found = cursor && (onName(cursor) ?? onTerm(cursor) ?? onBuiltin(cursor));
  return found ? { ...found, span: shift(found.span, cursor.placed.start) } : onSemicolon(unit, offset);
}

/** A cursor just after a word still means that word. */
export function hover(unit: KaishUnit, offset: number): Hover | undefined {
  const found = hoverOn(unit, offset) ?? hoverOn(unit, offset - 1);
  return found && touches(found.span, offset) ? found : undefined;
}
