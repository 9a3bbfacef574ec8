import { lazy } from '../../../../core/memoize';
import type { BuiltinEntry } from './entry';
import { FILE_BUILTINS } from './files';
import { PROCESS_BUILTINS } from './processes';
import { SHELL_BUILTINS } from './shell';
import { TEXT_BUILTINS } from './text';
import { VALUE_BUILTINS } from './values';

export interface Flag {
  /** With their dashes, short ones first. */
  readonly spellings: readonly string[];
  /** A placeholder for each value that it takes. */
  readonly values: readonly string[];
  /** All that its value can be. Empty when anything goes. */
  readonly choices: readonly string[];
  readonly takesNumber: boolean;
  readonly usage: string;
  readonly summary: string;
}

export interface Subcommand {
  readonly name: string;
  readonly usage: string;
  readonly summary: string;
}

export interface Builtin extends Omit<BuiltinEntry, 'flags' | 'subcommands'> {
  readonly name: string;
  readonly synopsis: string;
  readonly flags: readonly Flag[];
  readonly subcommands: readonly Subcommand[];
}

const NUMBER_PLACEHOLDERS = ['COUNT', 'LINES', 'LEVELS', 'BYTES', 'COLUMNS', 'PARTS'];

function readFlag([key, summary]: [string, string]): Flag {
  const words = key.split(' ');
  const spellings = words.filter((word) => word.startsWith('-'));
  const values = words.slice(spellings.length);
  const choices = values[0]?.includes('|') ? values[0].split('|') : [];
  const takesNumber = NUMBER_PLACEHOLDERS.includes(values[0] ?? '');
  return {
    spellings,
    values,
    choices,
    takesNumber,
    usage: [spellings.join(', '), ...values].join(' '),
    summary,
  };
}

function readBuiltin(name: string, entry: BuiltinEntry): Builtin {
  return {
    ...entry,
    name,
    synopsis: [name, entry.flags && '[FLAGS]', entry.operands].filter(Boolean).join(' '),
    flags: Object.entries(entry.flags ?? {}).map(readFlag),
    subcommands: Object.entries(entry.subcommands ?? {}).map(([usage, summary]) => ({
      name: usage.replace(/ .*/, ''),
      usage,
      summary,
    })),
  };
}

export const builtins = lazy((): ReadonlyMap<string, Builtin> => {
  const tables = [FILE_BUILTINS, TEXT_BUILTINS, VALUE_BUILTINS, PROCESS_BUILTINS, SHELL_BUILTINS];
  const entries = tables.flatMap((table) => Object.entries(table));
  return new Map(entries.map(([name, entry]) => [name, readBuiltin(name, entry)]));
});

const COMMON_FLAGS = Object.entries({
  '--json': 'print the result as JSON',
  '--help': 'explain this builtin',
}).map(readFlag);

/** Its own flags, then those that every builtin takes. */
export const allFlags = (builtin: Builtin): readonly Flag[] => [...builtin.flags, ...COMMON_FLAGS];

/** kaish looks a flag up by its letters alone, so `-name` and `--name` are the same. */
export function findFlag(builtin: Builtin, name: string): Flag | undefined {
  const hasName = ({ spellings }: Flag): boolean =>
    spellings.includes(`-${name}`) || spellings.includes(`--${name}`);
  return builtin.flags.find(hasName) ?? COMMON_FLAGS.find(hasName);
}
