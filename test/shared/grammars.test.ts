import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fingerprint, grammarFolder, stampPath, wasmPath } from '../../scripts/grammar-sources.js';
import { grammarNamed } from '../../server/src/core/syntax/runtime';
import { languages } from '../../server/src/languages';

/** All of the C library that the runtime gives a scanner. Any other import links, and crashes when called. */
const RUNTIME_FUNCTIONS =
  `malloc calloc realloc free memchr memcmp memcpy memmove memset strcmp strlen strncat strncmp
  strncpy iswalnum iswalpha iswblank iswdigit iswlower iswpunct iswspace iswupper iswxdigit towlower towupper`.split(
    /\s+/,
  );

/** Reads tree-sitter's corpus format: a titled input, a line of dashes, and the tree. */
function corpusOf(name: string) {
  const folder = join(grammarFolder(name), 'test', 'corpus');
  return readdirSync(folder).flatMap((file) => {
    const [, ...parts] = readFileSync(join(folder, file), 'utf8').split(/^={3,}\n((?:[^=\n].*\n)+?)={3,}\n/m);
    return parts.flatMap((title, index) => {
      if (index % 2 === 1) return [];
      const body = parts[index + 1]!;
      const divider = [...body.matchAll(/^-{3,}\n/gm)].reduce((best, next) =>
        next[0].length >= best[0].length ? next : best,
      );
      const input = body.slice(0, divider.index).replace(/\r?\n$/, '');
      return {
        title: `${file}: ${title.trim()}`,
        input,
        tree: body.slice(divider.index + divider[0].length),
      };
    });
  });
}

const oneLine = (tree: string) => tree.replace(/\s+/g, ' ').replaceAll(' )', ')').trim();

describe.each(languages)('$id', ({ id, nestingTypes }) => {
  test('the generated parser and wasm are those of the sources (else run `npm run grammars`)', () => {
    expect(readFileSync(stampPath(id), 'utf8')).toBe(fingerprint(id));
  });

  test('the wasm is ABI 14 and imports only what the runtime has', () => {
    expect(grammarNamed(id).language.abiVersion).toBe(14);
    const imports = WebAssembly.Module.imports(new WebAssembly.Module(readFileSync(wasmPath(id))));
    expect(
      imports.filter(({ kind, name }) => kind === 'function' && !RUNTIME_FUNCTIONS.includes(name)),
    ).toEqual([]);
  });

  test('the nesting types are nodes of the grammar', () => {
    expect(nestingTypes.filter((type) => !grammarNamed(id).language.idForNodeType(type, true))).toEqual([]);
  });

  test.each(readdirSync(join(grammarFolder(id), 'queries')))('%s compiles', (file) => {
    expect(grammarNamed(id).query(file.replace('.scm', ''))?.patternCount()).toBeGreaterThan(0);
  });

  test.each(corpusOf(id))('$title', ({ title, input, tree: expected }) => {
    const tree = grammarNamed(id).parse(input);
    const [actual, hasError] = [tree.rootNode.toString(), tree.rootNode.hasError];
    tree.delete();
    if (/^:error$/m.test(title)) expect(hasError).toBe(true);
    else expect(/\w: \(/.test(expected) ? actual : actual.replace(/\w+: \(/g, '(')).toBe(oneLine(expected));
  });
});
