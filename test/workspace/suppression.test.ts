import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../server/src/core/text/span';
import { suppressionEdit } from '../../server/src/workspace/features/suppression';
import { dedent, expectDiagnostics, expectFix, findingsOf, open } from '../support';

test('a comment silences its codes on the next line of code, and no further', () => {
  const text = `
    # quintet: ignore NURU_S001, NURU_P001 because of the help text
    # Another comment.
    deploy <env>
    undo «<env>»
  `;
  expectDiagnostics('a.nuru', text, ['error NURU_P001']);
});

test('a comment after code silences that line', () => {
  expectDiagnostics('a.kai', 'break # quintet: ignore KAISH_E008\n«break»\n', ['error KAISH_E008']);
});

test('ignore-file silences a code anywhere in the file', () => {
  expectDiagnostics('a.kai', 'break\n# quintet: ignore-file KAISH_E008\nbreak\n«return»\n', [
    'error KAISH_E009',
  ]);
});

test('the same words in a string or a heredoc silence nothing', () => {
  const text =
    'cat <<END\n# quintet: ignore-file KAISH_E008\nEND\necho " # quintet: ignore KAISH_E008"; «break»\n';
  expectDiagnostics('a.kai', text, ['error KAISH_E008']);
});

test("a fence takes its language's own comment", () => {
  expect(findingsOf('a.md', '```nuru\n# quintet: ignore NURU_P001\ngo <a>\n```\n')).toEqual([]);
});

test('a misspelt code is reported, with a fix', () => {
  expectFix('a.kai', '# quintet: ignore KAISH_E0‸08X\nbreak\n', '# quintet: ignore KAISH_E008\nbreak\n');
});

describe('the offered comment goes where a comment can stand, and works', () => {
  test.each([
    ['a.kai', 'if true; then\n  ‸echo "a\n  b" \\\n    `c`\nfi\n', '# quintet: ignore CODE\n  '],
    ['a.fuse', 'fn f() -> Int:\n  ‸return "a"\n', '# quintet: ignore CODE\n  '],
    ['a.req', '‸req read https://example.com \\\n  using=FETCH\n', '# quintet: ignore CODE\n'],
    ['a.sh', '‸req read https://example.com \\\n  using=FETCH\n', '# quintet: ignore CODE\n'],
    ['a.rs', 'fn f() {\n  ‸malachi::Command::new(r"go\n  <a: nope()>");\n}\n', '// quintet: ignore CODE\n  '],
    [
      'a.cs',
      'using TimeWarp.Nuru;\n‸builder.Map("""\n  go <a>\n  """, () => 0);\n',
      '// quintet: ignore CODE\n',
    ],
    ['a.md', 'Text.\n\n‸```malachi\ngo\n<a: nope()>\n```\n', '<!-- quintet: ignore CODE -->\n'],
  ])('%s', (name, marked, comment) => {
    const { analysis, diagnostics, document } = open(name, marked);
    const { rule, span } = diagnostics[0]!;
    const silenced = applyEdits(document.text, [suppressionEdit(analysis, rule.code, span.start)!]);
    expect(silenced).toBe(dedent(marked).replace('‸', comment.replace('CODE', rule.code)));
    expect(findingsOf(name, silenced)).toEqual([]);
  });
});
