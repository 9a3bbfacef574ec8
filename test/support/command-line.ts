import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUNDLE } from './lsp-client.js';
import { scratchFolder } from './scratch';

/** A scratch project, and the built command run inside it. */
export function project(files: Record<string, string | Buffer> = {}) {
  const folder = scratchFolder(files);
  const run = (words: string[], { input, env }: { input?: string | Buffer; env?: object } = {}) =>
    spawnSync(process.execPath, [BUNDLE, ...words], {
      cwd: folder,
      encoding: 'utf8',
      input,
      env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
    });
  return {
    folder,
    run,
    findings: (...words: string[]) => JSON.parse(run(['check', '--format', 'json', ...words]).stdout),
    bytesOf: (name: string) => readFileSync(join(folder, name)),
    textOf: (name: string) => readFileSync(join(folder, name), 'utf8'),
  };
}
