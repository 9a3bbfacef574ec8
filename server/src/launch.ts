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

// A server lives long and makes little garbage at a time, so V8's roomy heap would only waste memory.
// This comes after compiling, because other flags would void the compiled code.
if (process.argv.includes('--stdio')) {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=30');
}

script.runInThisContext()(require, __dirname, filename);
