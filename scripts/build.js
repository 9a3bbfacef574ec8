// Writes dist/: the bundled server and all that it loads, needing nothing else but Node.
import { chmodSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import * as esbuild from 'esbuild';
import { grammarFolder, grammarNames, root, wasmPath } from './grammar-sources.js';
import { writeNotices } from './notices.js';

const dist = join(root, 'dist');

/** Files that are loaded at run time and not bundled, by package: from, and to. */
const copiedFiles = {
  'web-tree-sitter': {
    'web-tree-sitter.cjs': 'web-tree-sitter.cjs',
    'web-tree-sitter.wasm': 'web-tree-sitter.wasm',
  },
  '@vscode/tree-sitter-wasm': Object.fromEntries(
    ['bash', 'c-sharp', 'rust'].map((name) => [`wasm/tree-sitter-${name}.wasm`, `grammars/${name}.wasm`]),
  ),
  'markdown-it': { 'dist/markdown-it.min.js': 'markdown-it.cjs' },
  rregex: { 'lib/commonjs.cjs': 'rregex/commonjs.cjs', 'lib/rregex.wasm': 'rregex/rregex.wasm' },
};

export const copiedPackages = Object.keys(copiedFiles);

function copyAssets() {
  for (const [name, files] of Object.entries(copiedFiles)) {
    for (const [from, to] of Object.entries(files))
      cpSync(join(root, 'node_modules', name, from), join(dist, to));
  }
  for (const name of grammarNames().filter((name) => existsSync(wasmPath(name)))) {
    cpSync(wasmPath(name), join(dist, 'grammars', `${name}.wasm`));
    const queries = join(grammarFolder(name), 'queries');
    if (existsSync(queries)) cpSync(queries, join(dist, 'queries', name), { recursive: true });
  }
}

const bundle = (entry, outfile, options) =>
  esbuild.build({
    absWorkingDir: root,
    entryPoints: [`server/src/${entry}`],
    outfile: join(dist, outfile),
    bundle: true,
    platform: 'node',
    target: 'node20',
    // jsonc-parser's `main` hides its imports from bundlers.
    mainFields: ['module', 'main'],
    // The `paths` of tsconfig.json are for types only.
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: true } },
    define: { ASSET_FOLDER: '__dirname' },
    sourcemap: process.argv.includes('--sourcemap'),
    metafile: true,
    logLevel: 'warning',
    ...options,
  });

/** One character beyond ASCII, as esbuild leaves them in regexes, would double the size of the source in memory. */
function escapeToAscii(path) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\x80-\uffff]/g, escape));
}

/** Compiles every function ahead, so that neither the start nor the first use of a feature has to. */
function writeCodeCache(filename) {
  setFlagsFromString('--no-lazy');
  const script = new Script(readFileSync(filename, 'latin1'), { filename });
  // The cache holds only under the flags that it is made with.
  setFlagsFromString('--lazy');
  writeFileSync(join(dist, `main-${process.version}-${process.arch}.cache`), script.createCachedData());
}

/** Returns esbuild's account of what went into the bundle. */
export async function build() {
  rmSync(dist, { recursive: true, force: true });
  copyAssets();
  const command = join(dist, 'quintet.cjs');
  await bundle('launch.ts', 'quintet.cjs', { banner: { js: '#!/usr/bin/env node\n"use strict";' } });
  chmodSync(command, 0o755);
  // Names stay, so that a logged fault can be read.
  const { metafile } = await bundle('main.ts', 'main.js', {
    format: 'cjs',
    banner: { js: '(function (require, __dirname, __filename) {"use strict";' },
    footer: { js: '})' },
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: 'none',
  });
  escapeToAscii(join(dist, 'main.js'));
  writeCodeCache(join(dist, 'main.js'));
  writeNotices(dist, [metafile], copiedPackages);
  return metafile;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await build();
