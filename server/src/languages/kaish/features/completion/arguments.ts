import { join, resolve } from 'node:path';
import { prefixAt, type Completion, type Completions } from '../../../../core/features/completion';
import { span, textOf } from '../../../../core/text/span';
import { builtinCallOf, flagTaking, wordsBefore, type BuiltinCall } from '../../reading/arguments';
import type { ArgumentSlot, Cursor } from '../cursor';
import { describePart } from '../describe';
import type { KaishUnit } from '../../model';
import { VARIABLE_TAKERS } from '../../reading/scopes/bare-names';
import { findGlobal } from '../../reading/scopes/lookup';
import { baseFoldersOf } from '../../reading/scopes/sources';
import type { FunctionDefinition } from '../../syntax';
import { allFlags, findFlag, type Builtin, type Flag } from '../../vocabulary/builtins';
import { builtinCommands, commands, variables } from './names';
import { testOperators } from './tests';

const ARGUMENT_CHARACTER = /[^\s"'=|&;<>()]/;

const choicesOf = (flag: Flag | undefined): Completion[] =>
  (flag?.choices ?? []).map((label) => ({ label, kind: 'value' }));

function flagsOf(builtin: Builtin): Completion[] {
  // `--d` beside `-d` only doubles the list.
  const isWorthOffering = (spelling: string): boolean => !/^--.$/.test(spelling);
  return allFlags(builtin).flatMap((flag) =>
    flag.spellings.filter(isWorthOffering).map((label): Completion => ({
      label,
      kind: 'option',
      detail: flag.summary,
      documentation: () => describePart(builtin, flag),
      rank: builtin.flags.includes(flag) ? 5 : 7,
    })),
  );
}

const subcommandsOf = (builtin: Builtin): Completion[] =>
  builtin.subcommands.map((subcommand) => ({
    label: subcommand.name,
    kind: 'method',
    detail: subcommand.summary,
    documentation: () => describePart(builtin, subcommand),
  }));

function scriptPaths(unit: KaishUnit, offset: number, isQuoted: boolean): Completions {
  const written = prefixAt(unit.text, offset, isQuoted ? /[^\n"']/ : ARGUMENT_CHARACTER);
  const folder = textOf(unit.text, written).replace(/[^/]*$/, '');
  const items = new Map<string, Completion>();
  for (const path of baseFoldersOf(unit).map((base) => resolve(base, folder))) {
    for (const { name, isFolder } of unit.project.list(path)) {
      const isScript = /\.kai(sh)?$|^[^.]+$/i.test(name) && join(path, name) !== unit.path;
      if (isFolder ? name.startsWith('.') : !isScript) continue;
      const rank = isFolder ? 5 : name.includes('.') ? 3 : 7;
      items.set(name, { label: isFolder ? `${name}/` : name, kind: isFolder ? 'folder' : 'file', rank });
    }
  }
  return { span: span(written.start + folder.length, offset), items: items.values() };
}

function namedParameters({ parameters }: FunctionDefinition, { command, word }: ArgumentSlot): Completion[] {
  const given = new Set(command.arguments.map((argument) => argument !== word && argument.pair?.key.text));
  return parameters
    .filter(({ name }) => !given.has(name.text))
    .map(({ name, text }) => ({ label: `${name.text}=`, kind: 'parameter', detail: text }));
}

function builtinArguments(
  cursor: Cursor,
  call: BuiltinCall,
  slot: ArgumentSlot,
  typed: string,
): Iterable<Completion> {
  const { unit, placed, offset } = cursor;
  const { builtin, operands } = call;
  const { command, word } = slot;
  const earlier = wordsBefore(command.arguments, offset);
  const assignedFlag = /^--([\w-]+)=/.exec(word?.text ?? '')?.[1];
  if (assignedFlag) return choicesOf(findFlag(builtin, assignedFlag));
  if (builtin.name === 'test')
    return testOperators(
      earlier.map(({ text }) => text),
      'command',
    );
  if (typed.startsWith('-')) return earlier.some(({ text }) => text === '--') ? [] : flagsOf(builtin);
  if (earlier.at(-1)?.text === '+o') return choicesOf(findFlag(builtin, 'o'));
  const taker = flagTaking(call, word, offset);
  if (taker) return choicesOf(taker.flag);
  if (word?.pair) return [];

  const position = wordsBefore(operands, offset).length;
  const takes = VARIABLE_TAKERS.get(builtin.name);
  if (takes === 'all' || (takes === 'first' && position === 0))
    return variables(unit, placed.start + offset, typed, false);
  if (position === builtin.commandOperand) return commands(unit, typed);
  if (position > 0) return [];
  return ['help', 'kaish-tools'].includes(builtin.name) ? builtinCommands() : subcommandsOf(builtin);
}

export function completeArgument(cursor: Cursor, slot: ArgumentSlot): Completions | undefined {
  const { unit, placed, nodes } = cursor;
  const offset = placed.start + cursor.offset;
  const name = slot.command.name?.text ?? '';
  const isQuoted = slot.word !== undefined && nodes[0]?.kind === 'string';
  if (name === 'source' || name === '.')
    return slot.word === slot.command.arguments[0] ? scriptPaths(unit, offset, isQuoted) : undefined;
  if (isQuoted) return undefined;
  const prefix = prefixAt(unit.text, offset, ARGUMENT_CHARACTER);
  const declared = findGlobal(unit, 'command', name);
  if (declared) {
    const node = unit.text[prefix.start - 1] === '=' ? undefined : declared.definition.function;
    return node && { span: prefix, items: namedParameters(node, slot) };
  }
  const call = builtinCallOf(slot.command);
  return call && { span: prefix, items: builtinArguments(cursor, call, slot, textOf(unit.text, prefix)) };
}
