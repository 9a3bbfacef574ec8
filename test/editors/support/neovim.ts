import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installed, privateFolders, writeFiles } from './places';

/** The program of each Neovim under test. The old one is Debian's. */
export const neovims = { old: 'nvim', recent: installed('neovim/bin/nvim') };

const helpers = fileURLToPath(new URL('user.lua', import.meta.url));

/** A Neovim whose only configuration is that `plugin` is on its runtime path, as a plugin manager leaves it. */
export class Neovim {
  constructor(
    private readonly program: string,
    private readonly home: string,
    plugin: string,
  ) {
    writeFiles(home, { 'CONFIG/nvim/init.lua': `vim.opt.runtimepath:prepend([[${plugin}]])` });
  }

  /** Starts it on the files, runs Lua that has `user.lua` as `user`, and gives what that returns. */
  run(files: string[], lua: string): unknown {
    const [script, answer] = [join(this.home, 'script.lua'), join(this.home, 'answer.json')];
    rmSync(answer, { force: true });
    writeFiles(this.home, {
      'script.lua': `local user = dofile([[${helpers}]])\nuser.run([[${answer}]], function()\n${lua}\nend)`,
    });
    const { stderr } = spawnSync(this.program, ['--headless', '-n', ...files, '-S', script], {
      env: { ...process.env, ...privateFolders(this.home) },
      stdio: ['ignore', 'ignore', 'pipe'],
      timeout: 500_000,
      encoding: 'utf8',
    });
    const { succeeded, value } = JSON.parse(readFileSync(answer, 'utf8'));
    if (!succeeded || /Error (detected|executing|in)/.test(stderr)) throw new Error(`${value}\n${stderr}`);
    return value;
  }
}
