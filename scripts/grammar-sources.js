import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const grammarFolder = (name) => join(root, 'grammars', name);
export const wasmPath = (name) => join(grammarFolder(name), `tree-sitter-${name}.wasm`);
export const stampPath = (name) => join(grammarFolder(name), 'src', 'sources.sha256');

export const grammarNames = () =>
  readdirSync(join(root, 'grammars')).filter((name) => existsSync(join(grammarFolder(name), 'grammar.js')));

/** Ties the generated files to the sources they came from, so that a test can tell when either is stale. */
export function fingerprint(name) {
  const hash = createHash('sha256');
  const parts = join(grammarFolder(name), 'src', 'scanner');
  const headers = existsSync(parts)
    ? readdirSync(parts)
        .sort()
        .map((file) => `src/scanner/${file}`)
    : [];
  const texts = ['grammar.js', 'src/scanner.c', ...headers, 'src/parser.c'].map((file) =>
    join(grammarFolder(name), file),
  );
  for (const path of [...texts, wasmPath(name)].filter(existsSync)) hash.update(readFileSync(path));
  return `${hash.digest('hex')}\n`;
}
