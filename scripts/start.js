// Builds and packages Quintet, checks the examples or the given paths, and says how to load it into an editor.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './grammar-sources.js';

const node = (args, options) =>
  spawnSync(process.execPath, args, { stdio: 'inherit', ...options }).status ?? 1;

const packaging = node([join(root, 'scripts', 'package.js')], { cwd: root });
if (packaging !== 0) process.exit(packaging);

const paths = process.argv.slice(2);
const isDemo = paths.length === 0;
if (isDemo)
  console.log('\nChecking examples/, where each language has a correct file and one with mistakes:\n');
// npm runs scripts in the package's folder, but the user's paths count from where they stood.
const cwd = isDemo ? root : process.env.INIT_CWD;
const status = node([join(root, 'dist', 'quintet.cjs'), 'check', ...(isDemo ? ['examples'] : paths)], {
  cwd,
});

console.log(`
To load Quintet into VS Code:
  code --install-extension ${JSON.stringify(join(root, 'quintet.vsix'))}
To load it into Neovim, put this in init.lua:
  vim.opt.runtimepath:append(${JSON.stringify(join(root, '.'))})`);
// The examples have Errors on purpose.
process.exitCode = isDemo && status === 1 ? 0 : status;
