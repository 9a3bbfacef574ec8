// The `quintet` command. It runs the bundle of main.ts, from compiled code where the build left some.
import { existsSync, readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { assetPath } from './core/assets';

const filename = assetPath('main.cjs');

/** Compiled code serves only the Node that made it. */
export const cachePath = assetPath(`main-${process.version}-${process.arch}.cache`);

export const script = new Script(
  `(function (require, __dirname, __filename) {${readFileSync(filename, 'utf8')}\n})`,
  { filename, cachedData: existsSync(cachePath) ? readFileSync(cachePath) : undefined },
);

// A server lives long and makes little garbage at a time, so V8's roomy heap would only waste memory.
// This comes after compiling, because other flags would void the compiled code.
if (process.argv.includes('--stdio')) {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=30');
}

script.runInThisContext()(require, __dirname, filename);
