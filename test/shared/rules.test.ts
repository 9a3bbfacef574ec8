import { describe, expect, test } from 'vitest';
import { languages } from '../../server/src/languages';
import { fixAll } from '../../server/src/workspace/features/fixes';
import { ownRules } from '../../server/src/workspace/rules';
import { open } from '../support';
import { ownFileName } from '../support/cases';

const groups = [
  ...languages.map((language) => ({ id: language.id, rules: language.rules, file: ownFileName(language) })),
  { id: 'quintet', rules: ownRules.filter(({ docs }) => docs.bad), file: '' },
];

describe.each(groups)('$id', ({ id, rules, file }) => {
  test('codes are unique and start with the name of the language', () => {
    const codes = rules.map(({ code }) => code);
    expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
    expect(codes.filter((code) => !new RegExp(`^${id.toUpperCase()}_[A-Z\\d_]+$`).test(code))).toEqual([]);
  });

  test.each(rules)('the examples of $code', ({ code, docs }) => {
    const example = (text: string) =>
      open(docs.file ?? file, text, { dialect: docs.dialect, files: docs.files, verbatim: true });
    const complaints = ({ diagnostics }: ReturnType<typeof example>) =>
      diagnostics
        .filter(({ rule, severity }) => rule.code === code || severity === 'error')
        .map(({ message }) => message);

    expect(complaints(example(docs.good!))).toEqual([]);
    const bad = example(docs.bad!);
    const found = bad.diagnostics.filter(({ rule }) => rule.code === code);
    expect(found.length, 'the bad example draws the rule').toBeGreaterThan(0);
    if (found.every(({ fixes }) => fixes.some(({ safety }) => safety === 'safe'))) {
      expect(complaints(example(fixAll(bad.workspace, bad.document).text))).toEqual([]);
    }
  });
});
