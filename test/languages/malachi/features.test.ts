import { describe, expect, test } from 'vitest';
import {
  afterAccepting,
  afterRename,
  completionsAt,
  expectReferences,
  foldsOf,
  formatted,
  hoverAt,
  outlineOf,
  signatureAt,
  tokensOf,
} from '../../support';

const file = 'command.malachi';

describe('hover', () => {
  test.each([
    ['«!g‸o\\ on» <a>', 'go on with `!go on`'],
    ['<«si‸ze»?>', '**Optional capture** of one value or none: any word.'],
    [
      '<«t‸ags»+: starts("#", "@"), nocase(), /x/>',
      'the word right after `#` or `@` (in any case), if it matches `x`',
    ],
    ['<«t‸ags»+>', '`get_many("tags")`'],
    ['[<«‸a»: "x"; starts("("), ends(")")>]', '- exactly `x`\n- the text between `(` and `)`'],
    ['<a«‸*»>', 'any number of values'],
    ['<a: «no‸trim»()>', 'Keeps the prefix'],
    ['<a: «"‸x"»>', 'eq("text", ...)'],
    ['<a: "x", «/‸x/»>', 'regex("regex", ...)'],
    ['<a: "x"«‸;» "y">', 'separates patterns'],
    ['«‸{»<a>}', 'Normal group'],
    ['[<a>«‸]»', 'Priority group'],
  ])('%s', (marked, expected) => expect(hoverAt(file, marked)).toContain(expected));

  test('says what `ends` does in the dialect in force', () => {
    expect(hoverAt(file, '<‸a: ends("s")>')).toContain('all text up to `s`');
    expect(hoverAt(file, '<‸a: ends("s")>', { dialect: 'classic' })).toContain('a word that ends with `s`');
  });

  test('is silent between segments', () => expect(hoverAt(file, 'a ‸ b')).toBeUndefined());
});

describe('completion', () => {
  const all = ['eq', 'starts', 'ends', 'regex', 'nocase', 'notrim', '/regex/'];
  test.each([
    ['<a: ‸', all],
    ['[<a: ‸\n<b>]', all],
    ['<a: "x"; ‸>', all],
    ['<a: no‸>', ['nocase', 'notrim']],
    ['<a: "x", ‸>', ['eq', 'nocase']],
    ['<a: notrim(), ‸, nocase()>', ['starts', 'ends', 'regex', '/regex/']],
    ['<a‸>', ['?', '+', '*']],
    ['<a‸+>', []],
    ['<a: "‸">', []],
    ['<a: eq("x", ‸)>', []],
    ['!go ‸', ['<name>', '{<name>}', '[<name>]']],
    ['[<a> ‸]', ['<name>']],
    ['!go‸', []],
  ])('%j', (marked, labels) => expect(completionsAt(file, marked)).toEqual(labels));

  test.each([
    ['<a: st‸>', '<a: starts("prefix")>'],
    ['<a: `x`; st‸>', '<a: `x`; starts(`prefix`)>'],
    ['<a: st‸op("x")>', '<a: starts("x")>'],
  ])('accepting `starts` in %s', (marked, after) =>
    expect(afterAccepting(file, marked, 'starts')).toBe(after),
  );
});

test('signature help shows the filter whose arguments are open', () => {
  expect(signatureAt(file, '<a: starts("x", ‸')).toBe('starts(«"prefix", ...»)');
  expect(signatureAt(file, '<a: nocase(‸)>')).toBe('nocase()');
  expect(signatureAt(file, '<a: starts("x")‸>')).toBeUndefined();
});

test('the outline has the command, its groups and its named captures', () => {
  expect(outlineOf(file, '!go <a> [<b> <>] <c')).toEqual([
    'route !go',
    '  parameter a',
    '  module […]',
    '    parameter b',
    '  parameter c',
  ]);
});

test('groups fold, and each part has its colour', () => {
  expect(foldsOf(file, '!go {\n<a>\n<b>\n}')).toEqual(['1-3']);
  expect(tokensOf(file, '!go <a+: starts("x"), /y/>')).toEqual([
    'keyword !go',
    'parameter a',
    'operator +',
    'function starts',
    'string "x"',
    'regexp /y/',
  ]);
});

test('captures are renamed, but not to a name that is invalid or taken', () => {
  expectReferences(file, '<«‸a»> <b> [<«a»>]');
  expect(afterRename(file, '<‸a> a <b>', 'größe')).toEqual({ [file]: '<größe> a <b>' });
  expect(() => afterRename(file, '<‸a> <b>', 'b')).toThrow('already has');
  expect(() => afterRename(file, '<‸a>', 'a.b')).toThrow('cannot name');
});

test.each([
  [
    '  !go   < a + :starts( "x  y" ,"z" ) ,notrim( );/a  b/ ><b>',
    '!go <a+: starts("x  y", "z"), notrim(); /a  b/> <b>\n',
  ],
  ['!go {  <a><b> }', '!go {<a> <b>}\n'],
  ['!go [<a>\n<b: "x";\n"y">]', '!go [\n  <a>\n  <b:\n    "x";\n    "y"\n  >\n]\n'],
  ['!go\n\n\n\t{<a>\n}\n<b>', '!go\n\n  {\n    <a>\n  }\n  <b>\n'],
  ['!go\\  \n<a>', '!go\\  \n  <a>\n'],
])('formats %j', (text, expected) => expect(formatted(file, text)).toBe(expected));
