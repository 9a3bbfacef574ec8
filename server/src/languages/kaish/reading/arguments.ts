import { fitted } from '../../../core/lists';
import { memoize } from '../../../core/memoize';
import { span, type Span } from '../../../core/text/span';
import { kindOf } from './roles';
import type { Command, Word } from '../syntax';
import { builtins, findFlag, type Builtin, type Flag } from '../vocabulary/builtins';

/** One flag as it is written. A cluster such as `-la` holds several. */
export interface FlagUse {
  /** Without dashes. */
  readonly name: string;
  readonly span: Span;
  readonly word: Word;
  /** Undefined if the builtin has no such flag. */
  readonly flag: Flag | undefined;
  /** The words that it takes. */
  readonly values: Word[];
  /** The `2` of `-A2`. */
  readonly attached?: string;
}

/** The arguments of a builtin, sorted as kaish sorts them. */
export interface BuiltinCall {
  readonly command: Command;
  readonly builtin: Builtin;
  readonly flags: readonly FlagUse[];
  readonly operands: readonly Word[];
  /** `key=value` words that no flag takes. The validator does not count them as operands. */
  readonly pairs: readonly Word[];
}

export const isFlagWord = (word: Word): boolean =>
  word.pair ? word.text.startsWith('--') : kindOf(word) === 'shortFlag' || kindOf(word) === 'longFlag';

const lacksValue = ({ flag, values, attached }: FlagUse): boolean =>
  attached === undefined && values.length < (flag?.values.length ?? 0);

export const usesOf = ({ flags }: BuiltinCall, spelling: string): FlagUse[] =>
  flags.filter(({ flag }) => flag?.spellings.includes(spelling));

/** The flag that takes this word, or without one, that would take a word typed at the offset. */
export const flagTaking = (
  { flags }: BuiltinCall,
  word: Word | undefined,
  offset: number,
): FlagUse | undefined =>
  flags.find((use) => (word ? use.values.includes(word) : use.span.end < offset && lacksValue(use)));

export const wordsBefore = (words: readonly Word[], offset: number): Word[] =>
  words.filter(({ span }) => span.end < offset);

/** The letters up to the first flag that takes a value, which gets the rest of the word. */
function readCluster(builtin: Builtin, word: Word): FlagUse[] {
  const uses: FlagUse[] = [];
  for (let index = 1; index < word.text.length; index++) {
    const name = word.text.charAt(index);
    const flag = findFlag(builtin, name);
    const start = word.span.start + index;
    const attached = flag?.values.length ? word.text.slice(index + 1) || undefined : undefined;
    uses.push({
      name,
      span: span(index === 1 ? start - 1 : start, start + 1),
      word,
      flag,
      values: [],
      attached,
    });
    if (attached) break;
  }
  return uses;
}

function readFlagWord(builtin: Builtin, word: Word): FlagUse[] {
  const written = word.pair?.key ?? word;
  const name = written.text.replace(/^--?/, '');
  const flag = findFlag(builtin, name);
  if (!flag && kindOf(word) === 'shortFlag') return readCluster(builtin, word);
  return [{ name, span: written.span, word, flag, values: word.pair ? [word.pair.value] : [] }];
}

function sortArguments(builtin: Builtin, command: Command): BuiltinCall {
  const flags: FlagUse[] = [];
  const operands: Word[] = [];
  const pairs: Word[] = [];
  // A flag takes the next word that is no flag, however far on that is.
  const waiting: FlagUse[] = [];
  let served = 0;
  let flagsHaveEnded = false;
  for (const word of command.arguments) {
    const taker = waiting[served];
    if (word.text === '--') flagsHaveEnded = true;
    else if (isFlagWord(word) && flagsHaveEnded) operands.push(word);
    else if (isFlagWord(word)) {
      for (const use of readFlagWord(builtin, word)) {
        flags.push(use);
        if (!word.pair && lacksValue(use)) waiting.push(use);
      }
    } else if (taker && (!word.pair || taker.flag?.values.length === 1)) {
      taker.values.push(word);
      if (!lacksValue(taker)) served++;
    } else (word.pair ? pairs : operands).push(word);
  }
  return { command, builtin, flags: fitted(flags), operands: fitted(operands), pairs: fitted(pairs) };
}

/** `/v/bin/NAME` is the builtin too. */
export const builtinNamed = (name: string): Builtin | undefined =>
  builtins().get(name.startsWith('/v/bin/') ? name.slice('/v/bin/'.length) : name);

export const builtinCallOf = memoize((command: Command): BuiltinCall | undefined => {
  const builtin = command.name && builtinNamed(command.name.text);
  return builtin && sortArguments(builtin, command);
});

/** The word that names the command which `timeout`, `env` and the like run. */
export function wrappedCommandOf({ builtin, operands }: BuiltinCall): Word | undefined {
  return builtin.commandOperand === undefined ? undefined : operands[builtin.commandOperand];
}
