import type { Markup } from '../../../core/features/markup';
import type { SignatureHelp } from '../../../core/features/results';
import { span, type Span } from '../../../core/text/span';
import { builtinCallOf, flagTaking, isFlagWord, wordsBefore, type BuiltinCall } from '../reading/arguments';
import { argumentSlotAt, cursorAfter, isInComment, type ArgumentSlot } from './cursor';
import { commentOf, describePart } from './describe';
import type { KaishUnit } from '../model';
import { findGlobal, type Declared } from '../reading/scopes/lookup';
import { parametersOf } from '../reading/scopes/parameters';
import type { Word } from '../syntax';

function signature(
  head: string,
  labels: readonly string[],
  active: number,
  documentation: Markup,
): SignatureHelp {
  const parameters: Span[] = [];
  let label = head;
  for (const parameter of labels) {
    label += ` ${parameter}`;
    parameters.push(span(label.length - parameter.length, label.length));
  }
  return { label, parameters, activeParameter: labels[active] ? active : undefined, documentation };
}

function ofFunction(
  declared: Declared,
  { command, word }: ArgumentSlot,
  offset: number,
): SignatureHelp | undefined {
  const { name, function: node } = declared.definition;
  const parameters = node ? parametersOf(node) : [];
  if (parameters.length === 0) return undefined;
  const indexByName = ({ pair }: Word): number =>
    parameters.findIndex((parameter) => pair && parameter.name === pair.key.text);
  const named = new Set(command.arguments.map(indexByName));
  const free = parameters.flatMap((_, index) => (named.has(index) ? [] : index));
  const position = wordsBefore(command.arguments, offset).filter(
    (argument) => indexByName(argument) < 0,
  ).length;
  const byPosition = free[position] ?? parameters.findIndex(({ takesRest }) => takesRest);
  const active = word && indexByName(word) >= 0 ? indexByName(word) : byPosition;
  return signature(
    name,
    parameters.map(({ label }) => label),
    active,
    [{ userText: commentOf(declared) }],
  );
}

function ofBuiltin(call: BuiltinCall, { word }: ArgumentSlot, offset: number): SignatureHelp | undefined {
  const { builtin, operands } = call;
  const taker = flagTaking(call, word, offset);
  if (taker?.flag) {
    const head = `${builtin.name} ${taker.flag.spellings.at(-1)}`;
    const documentation = describePart(builtin, taker.flag).slice(1);
    return signature(head, taker.flag.values, wordsBefore(taker.values, offset).length, documentation);
  }
  if (!builtin.operands) return undefined;
  const labels = builtin.operands.split(' ');
  const firstRepeated = labels.findIndex((label) => label.includes('...'));
  const position = Math.min(
    wordsBefore(operands, offset).length,
    firstRepeated < 0 ? Infinity : firstRepeated,
  );
  // Which operand is which may depend on how many follow, as in `seq`, or on keys, as in `dd`.
  const isUnclear = /\]\]|=.*\] /.test(builtin.operands) || (word !== undefined && isFlagWord(word));
  const head = builtin.synopsis.slice(0, -builtin.operands.length - 1);
  return signature(head, labels, isUnclear ? -1 : position, [builtin.summary]);
}

export function signatureHelp(unit: KaishUnit, offset: number): SignatureHelp | undefined {
  const cursor = cursorAfter(unit, offset);
  const slot = cursor && !isInComment(cursor) ? argumentSlotAt(cursor) : undefined;
  if (!cursor || !slot?.command.name) return undefined;
  const declared = findGlobal(unit, 'command', slot.command.name.text.normalize('NFC'));
  if (declared) return ofFunction(declared, slot, cursor.offset);
  const call = builtinCallOf(slot.command);
  return call && ofBuiltin(call, slot, cursor.offset);
}
