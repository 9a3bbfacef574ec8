import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const repository = fileURLToPath(new URL('../../..', import.meta.url));

/** The path of something that `.ci/install-editors` installs. */
export function installed(...parts: string[]): string {
  const path = join(process.env.QUINTET_EDITORS ?? join(homedir(), '.cache', 'quintet-editors'), ...parts);
  if (!existsSync(path)) throw new Error(`${path} is missing. Run .ci/install-editors first.`);
  return path;
}

/** A folder outside the checkout, with a space in its name, that lasts until the suite ends. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'quintet test-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string>): string {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Keeps an editor away from the user's own settings and data. */
export const privateFolders = (home: string): NodeJS.ProcessEnv =>
  Object.fromEntries(
    ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((kind) => [`XDG_${kind}_HOME`, join(home, kind)]),
  );
