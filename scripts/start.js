// Builds and packages Quintet, checks the examples or the given paths, and says how to load it into an editor.
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { root } from './grammar-sources.js';
import { packageExtension } from './package.js';

const vsix = await packageExtension();

const paths = process.argv.slice(2);
const isDemo = paths.length === 0;
if (isDemo)
  console.log('\nChecking examples/, where each language has a correct file and one with mistakes:\n');
// npm runs scripts in the package's folder, but the user's paths count from where they stood.
const cwd = isDemo ? root : process.env.INIT_CWD;
const check = [join(root, 'dist', 'quintet.cjs'), 'check', ...(isDemo ? ['examples'] : paths)];
const { status } = spawnSync(process.execPath, check, { cwd, stdio: 'inherit' });

console.log(`
To load Quintet into VS Code:
  code --install-extension "${vsix}"
To load it into Neovim:
  nvim --cmd "lua vim.opt.rtp:prepend([[${resolve(root)}]])" FILE`);
// The examples have Errors on purpose.
process.exitCode = isDemo && status === 1 ? 0 : (status ?? 2);
