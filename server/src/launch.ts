// The `quintet` command. It runs the bundle of main.ts, from compiled code where the build left some.
import { existsSync, readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { assetPath } from './core/assets';

const filename = assetPath('main.js');

// Compiled code serves only the Node that made it.
const cachePath = assetPath(`main-${process.version}-${process.arch}.cache`);
const cachedData = existsSync(cachePath) ? readFileSync(cachePath) : undefined;
const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });

// This comes after compiling, because other flags would void the compiled code.
if (process.argv.includes('--stdio')) {
  // A server makes little garbage at a time, so the young heap may grow only once, while the bundle loads.
  setFlagsFromString('--semi-space-growth-factor=3');
  setTimeout(() => setFlagsFromString('--semi-space-growth-factor=1'));
  setFlagsFromString('--heap-growing-percent=30');
  // Node 20 optimises so eagerly that its compiler competes with the first keys. Later ones lack the flag.
  if (process.version.startsWith('v20.')) setFlagsFromString('--interrupt-budget=500000');
}

script.runInThisContext()(require, __dirname, filename);
