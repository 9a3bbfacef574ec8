// Installs the dependencies unless they are there, so that `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './grammar-sources.js';

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function isInstalled([name, version]) {
  const folder = join(root, 'node_modules', name);
  return existsSync(join(folder, 'package.json')) && manifestIn(folder).version === version;
}

if (!Object.entries(manifestIn(root).devDependencies).every(isInstalled)) {
  console.log('Installing the dependencies...');
  // npm is a batch file on Windows, which only a shell can start.
  const { status } = spawnSync('npm ci --include=dev', { cwd: root, stdio: 'inherit', shell: true });
  process.exitCode = status ?? 1;
}
