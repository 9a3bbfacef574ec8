import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { afterFixAll, expectDiagnostics, expectFix, findingsOf, messagesOf, open } from '../../support';
import { noise, runs } from '../../support/random';

const file = 'command.malachi';
const raw = String.raw;

/** A marked mistake, a piece of its message, and the text after its first fix. */
type Mistake = [marked: string, message: string, fixed?: string];

function testMistakes(finding: string, mistakes: Mistake[]) {
  test.each(mistakes)(`${finding}: %j`, (...[marked, message, fixed]) => {
    expectDiagnostics(file, marked, [finding]);
    expect(messagesOf(file, marked)[0]).toContain(message);
    if (fixed === undefined) return;
    expectFix(file, marked, fixed);
    expect(findingsOf(file, fixed)).toEqual([]);
  });
}

describe('one mistake gives one finding', () => {
  testMistakes('error MALACHI_CAPTURE_SYNTAX', [
    ['<«user.name»>', 'cannot hold `.`', '<user_name>'],
    ['<«*»slots>', 'after the name', '<slots*>'],
    ['<slot+«?»>', 'one quantifier', '<slot+>'],
    ['<slots: "top"«+»>', 'right after the name', '<slots+: "top">'],
    ['<slots«{»2}>', 'no count'],
    ['<slot «"top"»>', '`:` must come', '<slot: "top">'],
    ['<slot «=» "top">', 'not `=`', '<slot: "top">'],
    ['<user «name»>', 'one word', '<user_name>'],
    ['<a: «“x y”»>', 'Curly quotes', '<a: "x y">'],
    ['<a: starts(«‘x’»)>', 'Curly quotes', '<a: starts("x")>'],
    [raw`<a: «\"x\"»>`, 'no backslashes', '<a: "x">'],
    ['<a: /^on$/«i»>', 'no flags', '<a: /(?i)^on$/>'],
    ['<a: /[^«/»]+/>', 'ends the regex', raw`<a: /[^\/]+/>`],
    ["<a: 'it«'»s'>", 'ends the string', raw`<a: 'it\'s'>`],
    ['{<a: starts(«"x»)>}', 'never closed', '{<a: starts("x")>}'],
    ['<a: «"x»>\n<b: "y">', 'never closed', '<a: "x">\n<b: "y">'],
    ['<a: «/x»> <b: /y/>', 'never closed', '<a: /x/> <b: /y/>'],
    ['<a: starts(«"x») >', 'never closed', '<a: starts("x") >'],
    ['<a: «//»>', 'cannot be empty'],
    ['<a: starts« »("x")>', 'Remove the space', '<a: starts("x")>'],
    ['<a: "x", «nocase»>', 'parentheses', '<a: "x", nocase()>'],
    ['<level: «int»>', 'no types', '<level: "int">'],
    ['<a: "x" «|» "y">', 'Alternatives', '<a: "x"; "y">'],
    ['<a: "x" «nocase»()>', 'between two filters', '<a: "x", nocase()>'],
    ['<a: eq("x" «"y"»)>', 'two arguments', '<a: eq("x", "y")>'],
    ['<a: eq("x"«;» "y")>', 'not by `;`', '<a: eq("x", "y")>'],
    ['<a: eq("x"«>»', 'still open', '<a: eq("x")>'],
    ['<a: "x";«;» "y">', 'Nothing stands before', '<a: "x"; "y">'],
    ['<a: starts(«-»)>', 'quoted strings', '<a: starts("-")>'],
    ['<a: eq("x")«)»>', 'Expected `,` and a filter'],
  ]);
  testMistakes('error MALACHI_UNCLOSED_CAPTURE', [
    ['!pin «<slot»', 'never closed', '!pin <slot>'],
    ['«<a»: starts("x"', 'End it with `)>`', '<a: starts("x")>'],
    ['<row «<»column>', 'still open', '<row> <column>'],
    ['<row «to» <column>', 'still open at `to`', '<row> to <column>'],
    ['[<from> <to«]»', 'still open', '[<from> <to>]'],
  ]);
  testMistakes('error MALACHI_TEXT_IN_GROUP', [
    ['[«size»]', 'only captures', '<size?>'],
    ['{<a>«,» <b>}', 'no separator', '{<a> <b>}'],
    ['{<a> «and then» <b>}', 'Move it out'],
    ['[<a> «{»<b>} <c>]', 'still open'],
  ]);
  testMistakes('error MALACHI_UNCLOSED_GROUP', [
    ['«[»\n<a>', 'never closed', '[\n<a>\n]'],
    ['{<a>«]»', 'must end with `}`', '{<a>}'],
  ]);
  testMistakes('error MALACHI_DETACHED_SEPARATOR', [['<a: eq("x" «,»)>', 'trailing', '<a: eq("x",)>']]);
  testMistakes('error MALACHI_UNKNOWN_FILTER', [
    ['<a: «Starts»("x"), notrim()>', 'Did you mean `starts`', '<a: starts("x"), notrim()>'],
    ['<a: «constructor»("x")>', 'Use `eq`'],
  ]);
  testMistakes('error MALACHI_CONFLICTING_FILTERS', [
    ['<a: /x/, «"y"»>', 'accept either', '<a: /x/; "y">'],
    ['<a: notrim(), «"y"»>', 'Remove `notrim`', '<a: "y">'],
  ]);
  testMistakes('error MALACHI_UNKNOWN_ESCAPE', [
    [raw`<a: regex("«\d»+\.")>`, 'between slashes', raw`<a: regex("\\d+\\.")>`],
  ]);
  testMistakes('error MALACHI_INVALID_REGEX', [
    [raw`<a: /\/😀«(?=»x)/>`, 'look-ahead'],
    [raw`<a: regex("\\d«\\1»")>`, 'backreferences'],
    [raw`<a: /[«\w»-.]/>`, 'plain dash', raw`<a: /[\w\-.]/>`],
    ['<a: regex("«*».txt")>', 'nothing here to repeat', raw`<a: regex("\\*.txt")>`],
    ['<a: /x{«,»4}/>', 'a count is written', '<a: /x{0,4}/>'],
    ['<a: /x{«y»}/>', 'a plain brace', raw`<a: /x\{y}/>`],
  ]);
  testMistakes('error MALACHI_OPEN_ENDED_NEIGHBOURS', [['<a*> {<b> «<c?>»}', '`<a*>` and `<c?>`']]);
  testMistakes('warning MALACHI_STRAY_BACKSLASH', [
    [raw`C:«\d»ir`, 'stops reading', raw`C:\\dir`],
    [raw`!set «\{»`, 'with a capture', "!set <brace: '{'>"],
    [raw`a«\{»`, 'needs no backslash'],
  ]);
  testMistakes('warning MALACHI_OPENER_IN_LITERAL', [['!go«<»to>', 'plain text', '!go <to>']]);
  testMistakes('warning MALACHI_LITERAL_STARTS_BLANK', [[raw`a «\t»b`, 'never match', 'a b']]);
  testMistakes('warning MALACHI_IDLE_MODIFIER', [['<a: /x/, «nocase()»>', '`(?i)`', '<a: /x/>']]);
  testMistakes('warning MALACHI_EMPTY_TEXT', [['<a: «""», "x">', 'always matches']]);
  testMistakes('warning MALACHI_REPEATED_NAME', [['<a> [<«a»>]', 'Rename one']]);
  testMistakes('warning MALACHI_SHADOWED_TEXT', [
    ['<a: "on"; «"once"»>', 'longer text first', '<a: "once"; "on">'],
    ['<a: "on", «"ON"», nocase()>', 'Remove one'],
  ]);
});

test.each([
  '',
  '<a:;> <b: "x", nocase( ,), ; starts("y",);>',
  '<a: "once", "ON", "on">',
  '<a: "x> <y", `two\nlines`> > ] }',
  '<größe-2_٣>',
  'a\0b <c: "\0", nocase(); /\\\0/>',
])('%j is clean', (text) => expectDiagnostics(file, text));

test('NUL is no end of the text', () => {
  expectDiagnostics(file, '<«a\0»> [«\0»]', ['error MALACHI_CAPTURE_SYNTAX', 'error MALACHI_TEXT_IN_GROUP']);
});

test('any text parses with no ERROR or MISSING node', () => {
  const isTotal = (text: string) =>
    open(file, text, { verbatim: true })
      .analysis.ownUnit!.syntaxTree()
      .descendants()
      .every((node) => !node.isMissing && node.type !== 'ERROR');
  fc.assert(fc.property(noise, isTotal), runs(200));
});

test.each([
  ['<>', 'error', 'warning', 'error'],
  ['<a: "x", nocase("x")>', 'error', 'warning', 'error'],
  ['<a+> <b+>', 'warning', 'error', 'error'],
  ['<a: "x", /y/>', 'warning', 'error', 'error'],
  ['<a: "x" ;>', 'warning', 'error', 'error'],
  ['{ }', 'warning', 'error', 'error'],
  ['{}', 'warning', 'warning', 'warning'],
  ['<a><b>', 'warning', '', ''],
  ['<a: ends("s"), notrim()>', '', 'warning', 'warning'],
  [raw`\{ <a`, 'error', 'warning', 'warning warning'],
])('%s is %j in classic, %j in current and %j under auto', (text, ...levels) => {
  const levelsIn = (dialect: 'classic' | 'current' | 'auto') =>
    open(file, text, { dialect })
      .diagnostics.map(({ severity }) => severity)
      .join(' ');
  expect([levelsIn('classic'), levelsIn('current'), levelsIn('auto')]).toEqual(levels);
});

test('fixing all applies the safe fixes, one after another', () => {
  expect(afterFixAll(file, '[<*a "x" | "y">, <b: /z/i>}')).toBe('[<a*: "x"; "y"> <b: /(?i)z/>]');
});

test('a filter with a longer name is taken for the one that it starts with', () =>
  expectFix(file, '<a: startsWith("x")>', '<a: starts("x")>'));

test.each([
  [raw`^\w{1,255}$`, ['error MALACHI_INVALID_REGEX']],
  [raw`\w{128}@\w{128}`, ['error MALACHI_INVALID_REGEX']],
  [raw`\w{1,200}`, []],
  [raw`(?-u)\w{1,255}`, []],
])('the size of /%s/ is judged as on a 64-bit machine', (regex, findings) =>
  expect(findingsOf(file, `<a: /${regex}/>`)).toEqual(findings),
);
