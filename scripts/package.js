// Lays the VS Code extension out in build/extension and packs it as quintet.vsix. With --no-vsix it only lays it out.
import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';
import { build, copiedPackages } from './build.js';
import { root } from './grammar-sources.js';
import { writeNotices } from './notices.js';

const MAX_BYTES = 3_000_000;
const staged = join(root, 'build', 'extension');

/** From the repository, and to the extension. */
const copiedFiles = {
  dist: 'server',
  syntaxes: 'syntaxes',
  LICENSE: 'LICENSE',
  'docs/quintet.schema.json': 'quintet.schema.json',
  'client/vscode/README.md': 'README.md',
  'client/vscode/icon.png': 'icon.png',
};

const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

async function bundleClient() {
  const { metafile } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['client/vscode/src/extension.ts'],
    outfile: join(staged, 'extension.cjs'),
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    tsconfigRaw: {},
    // Every C#, Rust and shell project loads this file, so it is kept small.
    minify: !process.argv.includes('--sourcemap'),
    sourcemap: process.argv.includes('--sourcemap'),
    metafile: true,
    logLevel: 'warning',
  });
  return metafile;
}

async function layOut() {
  rmSync(staged, { recursive: true, force: true });
  const metafiles = [await build(), await bundleClient()];
  for (const [from, to] of Object.entries(copiedFiles))
    cpSync(join(root, from), join(staged, to), { recursive: true });
  writeNotices(staged, metafiles, copiedPackages);
  const manifest = { ...readJson('client/vscode/package.json'), version: readJson('package.json').version };
  writeFileSync(join(staged, 'package.json'), JSON.stringify(manifest, null, 2));
  // The extension's notices cover the server too, and the editor brings a Node of its own.
  writeFileSync(join(staged, '.vscodeignore'), 'server/THIRD-PARTY-NOTICES.txt\nserver/*.cache\n');
}

/** Builds everything, and returns the path of the .vsix. */
export async function packageExtension() {
  await layOut();
  const { createVSIX } = await import('@vscode/vsce');
  const packagePath = join(root, 'quintet.vsix');
  await createVSIX({ cwd: staged, packagePath, dependencies: false, allowMissingRepository: true });
  const { size } = statSync(packagePath);
  if (size > MAX_BYTES)
    throw new Error(`quintet.vsix has grown to ${size} bytes; the limit is ${MAX_BYTES}.`);
  return packagePath;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await (process.argv.includes('--no-vsix') ? layOut() : packageExtension());
}
