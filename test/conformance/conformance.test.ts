import { describe, expect, test } from 'vitest';
import { languages } from '../../server/src/languages';
import { open } from '../support';
import { casesOf, isOwnFile, type Case } from '../support/cases';

/** Without evidence these hold: what both dialects agree on, the specification's examples, and newer kaish and FUSE. */
function verdictUnderAuto({ id, label, expect: { auto, classic, current } }: Case) {
  if (auto) return auto;
  if (classic && current && classic.valid === current.valid) return { valid: classic.valid };
  if (label === 'spec') return classic;
  return current?.valid && /^(kaish|fuse)/.test(id) ? current : undefined;
}

describe.each(languages)('$id', (language) => {
  test.each(casesOf(language))('$id: $topic', (testCase) => {
    const { file, text, files } = testCase;
    const verdicts = { ...testCase.expect, auto: verdictUnderAuto(testCase) };
    for (const dialect of ['classic', 'current', 'auto'] as const) {
      const verdict = verdicts[dialect];
      if (!verdict) continue;
      const { diagnostics, document } = open(file, text, { dialect, files, verbatim: true });
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      const context = `${dialect}: ${errors[0]?.message}`;
      expect(errors.length === 0, context).toBe(verdict.valid);
      expect(
        errors.map(({ rule }) => rule.code),
        context,
      ).toEqual(expect.arrayContaining(verdict.codes ?? []));
      if (verdict.line)
        expect([verdict.line].flat(), context).toContain(document.lines.lineAt(errors[0]!.span.start) + 1);
    }
  });

  test('what is valid in either dialect parses with no ERROR or MISSING node', () => {
    const valid = casesOf(language).filter(
      ({ expect: { classic, current } }) => classic?.valid || current?.valid,
    );
    const broken = valid.filter(({ file, text }) => {
      const units = isOwnFile(language, file) ? open(file, text, { verbatim: true }).analysis.units : [];
      return units.some((unit) =>
        unit
          .syntaxTree()
          .descendants()
          .some((node) => node.isMissing || node.type === 'ERROR'),
      );
    });
    expect(broken.map(({ id }) => id)).toEqual([]);
  });
});
