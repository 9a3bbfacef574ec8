import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { SyntaxNode } from '../../server/src/core/syntax/node';
import { languages } from '../../server/src/languages';
import { syntaxErrorIn } from '../../server/src/workspace/features/format';
import { formatted, open } from '../support';
import { ownFileName, samplesOf } from '../support/cases';
import { mutants, runs } from '../support/random';

/** The tree without its positions and white space. Blanks at the end of a comment may go too. */
function shapeOf(node: SyntaxNode): string {
  if (node.children.length === 0)
    return node.type.includes('comment')
      ? node.text.trimEnd()
      : node.text.replace(/^[\s\\]*\n\s*$|^\s+$/, '');
  return `(${[node.type, ...node.children.map(shapeOf)].filter(Boolean).join(' ')})`;
}

describe.each(languages)('$id', (language) => {
  const file = ownFileName(language);
  const samples = samplesOf(language);
  const options = { verbatim: true };

  function read(text: string) {
    const { analysis, diagnostics, document } = open(file, text, options);
    const unit = analysis.ownUnit!;
    const errors = diagnostics.filter(({ severity }) => severity === 'error').map(({ rule }) => rule.code);
    const result = {
      isBroken: Boolean(syntaxErrorIn(unit)),
      errors,
      shape: unit.syntaxTree().children.map(shapeOf).filter(Boolean),
    };
    document.releaseTrees();
    return result;
  }

  function expectFaithful(text: string) {
    const before = read(text);
    if (before.isBroken) {
      expect(() => formatted(file, text, options)).toThrow('syntax error');
      return;
    }
    const once = formatted(file, text, options);
    expect(read(once), JSON.stringify(text)).toEqual(before);
    expect(formatted(file, once, options), JSON.stringify(text)).toBe(once);
  }

  test('formatting a sample keeps its tree and its Errors, and settles in one pass', () =>
    samples.forEach(expectFaithful));

  test('so does formatting a mutant', () =>
    fc.assert(fc.property(mutants(samples), expectFaithful), runs(300)));

  test('CRLF line ends stay', () => {
    const texts = samples.filter((text) => text.includes('\n')).map((text) => text.replace(/\r?\n/g, '\r\n'));
    const results = texts
      .filter((text) => !read(text).isBroken)
      .map((text) => formatted(file, text, options));
    expect(results.filter((text) => /(?<!\r)\n/.test(text))).toEqual([]);
  });
});
