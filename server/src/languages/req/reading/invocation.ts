import type { Command, Word } from '../syntax';
import { glue, type GluedText } from './glue';

export interface Flag {
  readonly word: Word;
  /** Without dashes, and with `-h` and `-v` spelt out where req knows them. */
  readonly name: string;
  readonly value: string | undefined;
}

/** A command's words, parted into flags and the rest. */
export interface Invocation {
  readonly command: Command;
  readonly flags: readonly Flag[];
  /** The word `explain` or `help` in place of a verb. */
  readonly special: Word | undefined;
  /** req prints its help or its version, or turns interactive, and never looks at the other words. */
  readonly isAnswered: boolean;
  /** req stops at the plan, and sends nothing. */
  readonly isRehearsal: boolean;
  readonly glued: GluedText;
}

/** In words, and in expansions, for which there are only 1,024 stand-ins. */
export const LONGEST_COMMAND = 1000;

export const TRUE_FLAG_VALUE = /^(?:1|t|T|true|True|TRUE)$/;
const FLAG_ANYWHERE = /^(?:--?(?:dry-run|help|version)|-[hv])$/;
const SHORT_FLAGS = new Map([
  ['-h', 'help'],
  ['-v', 'version'],
]);

export function invocationOf(command: Command): Invocation {
  const { leading, rest } = takeLeadingFlags(command.words);
  const flags = leading.concat(
    rest
      .filter(({ text }) => FLAG_ANYWHERE.test(text))
      .map((word) => ({ word, name: SHORT_FLAGS.get(word.text) ?? undashed(word.text), value: undefined })),
  );
  const words = rest.filter(({ text }) => !FLAG_ANYWHERE.test(text));
  const special = /^(?:explain|help)$/.test(words[0]?.text ?? '') ? words.shift() : undefined;
  const isSet = (wanted: string): boolean =>
    flags.some(({ name, value = 'true' }) => name === wanted && TRUE_FLAG_VALUE.test(value));
  return {
    command,
    flags,
    special,
    isAnswered: special?.text === 'help' || ['help', 'version', 'tui'].some(isSet),
    isRehearsal: special !== undefined || isSet('dry-run'),
    glued: glue(command, words),
  };
}

const undashed = (flag: string): string => flag.replace(/^--?/, '');

function takeLeadingFlags(words: readonly Word[]): { leading: Flag[]; rest: Word[] } {
  const leading: Flag[] = [];
  for (const word of words) {
    if (word.text === '--') return { leading, rest: words.slice(leading.length + 1) };
    const [, name, value] = /^--?([^=]*)(?:=(.*))?$/s.exec(word.text) ?? [];
    if (name === undefined || word.text === '-') break;
    // Whatever value `-h` is given, it asks for help.
    leading.push(name === 'h' ? { word, name: 'help', value: undefined } : { word, name, value });
  }
  return { leading, rest: words.slice(leading.length) };
}

export const isTooLong = ({ glued }: Invocation): boolean =>
  Math.max(glued.words.length, glued.expansions.length) > LONGEST_COMMAND;

/** Whether there is a request to read, and its words can be told. */
export function holdsRequest(invocation: Invocation): boolean {
  const { command, isAnswered, glued } = invocation;
  return !command.isBroken && !isAnswered && glued.words.length > 0 && !isTooLong(invocation);
}
