import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { extname, isAbsolute, relative, resolve, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { listOf } from '../core/text/wording';
import { hosts } from '../hosts';
import { languages } from '../languages';
import { isProjectFile, rolesOf, type FileRoles } from '../workspace/file-types';
import { causeOf, readText, textOfBytes, type DiskText } from '../workspace/files/disk';
import { walk } from '../workspace/files/walk';
import { UsageError } from './exit';

export interface InputOptions {
  readonly stdinFilename?: string;
  readonly language?: string;
}

export interface Input {
  /** Absolute. For standard input, the file that it stands for. */
  readonly path: string;
  readonly languageId?: string;
  readonly isStdin: boolean;
  read(): DiskText;
}

export const FILE_TYPE_IDS = [...new Set([...languages, ...hosts].map(({ id }) => id))];

/** As the user would write it: from the working folder where that is above it, and with `/` everywhere. */
export function shownPath(path: string): string {
  const fromHere = relative('.', path);
  return (fromHere.startsWith(`..${sep}`) || isAbsolute(fromHere) ? path : fromHere).replaceAll(sep, '/');
}

/** Enough of a file for its `#!` line. */
function headOf(path: string): string {
  try {
    const file = openSync(path, 'r');
    const bytes = Buffer.alloc(256);
    const length = readSync(file, bytes);
    closeSync(file);
    return textOfBytes(bytes.subarray(0, length)).text ?? '';
  } catch {
    return '';
  }
}

type Filter = (roles: FileRoles, path: string) => boolean;

export const isCheckable: Filter = ({ language, host }, path) =>
  Boolean(language ?? host) || isProjectFile(path);

async function* inputsUnder(folder: string, isWanted: Filter): AsyncGenerator<Input> {
  for await (const { path, problem } of walk(folder)) {
    const found = { path, isStdin: false };
    if (problem)
      yield {
        ...found,
        read: () => ({ problem: 'unreadable', cause: `the folder cannot be listed (${problem})` }),
      };
    else if (
      isWanted(rolesOf({ path, text: ['', '.sh'].includes(extname(path)) ? headOf(path) : '' }), path)
    ) {
      yield { ...found, read: () => readText(path) };
    }
  }
}

async function standardInput({ stdinFilename, language }: InputOptions): Promise<Input> {
  const file = textOfBytes(await buffer(process.stdin));
  return { path: resolve(stdinFilename ?? 'stdin'), languageId: language, isStdin: true, read: () => file };
}

export function unknownType({ isStdin }: Input): string {
  const advice = `--language ${listOf(FILE_TYPE_IDS, 'or')}`;
  return isStdin
    ? `its language is not known. Give --stdin-filename, or ${advice}`
    : `its name and first line show no language that Quintet reads. Give ${advice}`;
}

function isFolder(name: string): boolean {
  try {
    return statSync(name).isDirectory();
  } catch (error) {
    throw new UsageError(`${name}: ${causeOf(error)}`);
  }
}

/** The files that the arguments name, each once. A path that does not exist stops the run before it starts. */
export async function collectInputs(
  names: readonly string[],
  options: InputOptions,
  isWanted: Filter,
): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const name of new Set(names)) {
    const path = resolve(name);
    if (name === '-') inputs.set(name, await standardInput(options));
    else if (!isFolder(name)) {
      inputs.set(path, { path, languageId: options.language, isStdin: false, read: () => readText(path) });
    } else {
      for await (const input of inputsUnder(path, isWanted))
        if (!inputs.has(input.path)) inputs.set(input.path, input);
    }
  }
  return [...inputs.values()];
}
