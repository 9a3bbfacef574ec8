import { normalize } from 'node:path';
import { URI } from 'vscode-uri';

/** Undefined for a buffer with no file: another scheme, or Neovim's `file://` for an unnamed one. */
export function pathOfUri(uri: string): string | undefined {
  if (!/^file:\/*[^/]/i.test(uri)) return undefined;
  try {
    return normalize(URI.parse(uri).fsPath).replace(/(?<=[^:])[\\/]$/, '');
  } catch {
    return undefined;
  }
}

/** The same for every spelling of one file. */
export const keyOfUri = (uri: string): string => pathOfUri(uri) ?? uri;

export const uriOfPath = (path: string): string => URI.file(path).toString();
