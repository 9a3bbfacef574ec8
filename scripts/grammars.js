// Regenerates the parser and the .wasm of each named grammar, or of all: npm run grammars [-- NAME...]
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fingerprint, grammarFolder, grammarNames, root, stampPath, wasmPath } from './grammar-sources.js';

// npm puts its own `tree-sitter` first on PATH, even when the binary behind it could not be downloaded.
process.env.PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
  .join(delimiter);

const runs = (program) => spawnSync(program, ['--version']).status === 0;

function fail(message) {
  console.error(message);
  process.exit(2);
}

function findTreeSitter() {
  const binary = process.platform === 'win32' ? 'tree-sitter.exe' : 'tree-sitter';
  return (
    [join(root, 'node_modules', 'tree-sitter-cli', binary), 'tree-sitter'].find(runs) ??
    fail('No tree-sitter CLI in node_modules or on PATH. CONTRIBUTING.md says how to get one.')
  );
}

/** With clang, wasm-ld and the WASI headers at hand, nothing has to be downloaded. */
function findWasiHeaders() {
  if (!runs('clang') || !runs('wasm-ld')) return undefined;
  const folders = [process.env.WASI_INCLUDE, '/usr/include/wasm32-wasi', '/usr/share/wasi-sysroot/include'];
  return folders.find((folder) => folder && existsSync(join(folder, 'wctype.h')));
}

function compileWithClang(name, headers, run) {
  const scratch = mkdtempSync(join(tmpdir(), 'quintet-grammar-'));
  // Clang 14 makes position-independent wasm only for the emscripten triple.
  const target = ['--target=wasm32-unknown-emscripten', '-D__wasi__', '-nostdlibinc', '-isystem', headers];
  const flags = ['-std=c11', '-Os', '-DNDEBUG', '-fPIC', '-fvisibility=hidden', '-I', 'src'];
  const objects = ['parser', 'scanner']
    .filter((unit) => existsSync(join(grammarFolder(name), 'src', `${unit}.c`)))
    .map((unit) => {
      const object = join(scratch, `${unit}.o`);
      run('clang', [...target, ...flags, '-c', `src/${unit}.c`, '-o', object]);
      return object;
    });
  const linking = ['--experimental-pic', '-shared', '--no-entry', '--allow-undefined', '--strip-all'];
  run('wasm-ld', [...linking, `--export=tree_sitter_${name}`, ...objects, '-o', wasmPath(name)]);
  rmSync(scratch, { recursive: true });
}

const treeSitter = findTreeSitter();
const headers = findWasiHeaders();
for (const name of process.argv.length > 2 ? process.argv.slice(2) : grammarNames()) {
  if (!grammarNames().includes(name)) fail(`There is no grammars/${name}/grammar.js.`);
  const run = (program, args) => execFileSync(program, args, { cwd: grammarFolder(name), stdio: 'inherit' });
  try {
    // Older Neovims load nothing newer than ABI 14.
    run(treeSitter, ['generate', '--abi', '14']);
    if (headers) compileWithClang(name, headers, run);
    else run(treeSitter, ['build', '--wasm', '--output', wasmPath(name)]);
  } catch {
    fail(`The ${name} grammar did not build.`);
  }
  writeFileSync(stampPath(name), fingerprint(name));
  console.log(`Built the ${name} grammar.`);
}
