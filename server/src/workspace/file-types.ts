import { basename, extname } from 'node:path';
import type { Host } from '../core/host';
import type { FileType, Language } from '../core/language';
import { hosts } from '../hosts';
import { languages } from '../languages';

export const PROJECT_FILE = 'quintet.json';

/** What a file is to us. A kaish script is both a language of ours and a host. */
export interface FileRoles {
  readonly language?: Language;
  readonly host?: Host;
}

const fileTypes: readonly FileType[] = [...languages, ...hosts];

export const languageNamed = (id: string): Language | undefined =>
  languages.find((language) => language.id === id);

export const isProjectFile = (path: string | undefined): boolean => basename(path ?? '') === PROJECT_FILE;

function typeByShebang(text: string): FileType | undefined {
  const words = /^\uFEFF?#!(.{0,200})/.exec(text)?.[1]?.trim().split(/\s+/) ?? [];
  const program = words.map((word) => basename(word)).find((word) => !/^(env$|-)|=/.test(word));
  return fileTypes.find(({ interpreters }) => program && interpreters?.includes(program));
}

export function typeByExtension(path: string): FileType | undefined {
  const extension = extname(path).toLowerCase();
  return fileTypes.find(({ extensions }) => extensions.includes(extension));
}

/** Any sign of one of our languages outweighs a host: editors call every `#!` script a shell script. */
export function rolesOf(file: { path?: string; languageId?: string; text: string }): FileRoles {
  const { path = '', languageId = '', text } = file;
  const candidates = [
    fileTypes.find(({ id, aliases }) => id === languageId || aliases?.includes(languageId)),
    typeByExtension(path),
    typeByShebang(text),
  ].flatMap((type) => type?.id ?? []);
  const id = candidates.find(languageNamed) ?? candidates[0] ?? '';
  return { language: languageNamed(id), host: hosts.find((host) => host.id === id) };
}
