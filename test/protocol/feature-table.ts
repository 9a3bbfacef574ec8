import { expect } from 'vitest';
import type { Editor, OpenBuffer } from './editor';

interface Feature {
  /** Uses the feature at the cursor, and gives the gist of the answer. */
  use(buffer: OpenBuffer, editor: Editor): Promise<unknown>;
  /** By language id: a marked text, and the gist that it must give. */
  cases: Record<string, [text: string, gist: unknown]>;
}

/** Every case has these beside it. */
export const FILES = {
  'lib.fuse': 'fn one() -> Int:\n  return 1\n\nfn two() -> Int:\n  return 2\n',
  'lib.kai': 'greet() { echo hello; }\n',
  'body.json': '{}',
};

const URL = 'https://example.com';
const SHAPES =
  'interface Shape:\n  fn area() -> Int\n\ntype Square:\n  side: Int\n\nimpl Shape for Square:\n  fn area() -> Int:\n    return self.side\n';
const DOUBLE = '## Twice as much.\nfn double(n: Int) -> Int:\n  return n * 2\n';
const inApp = (line: string) => `${DOUBLE}\napp "a":\n  ${line}\n`;
const including = (...items: unknown[]) => expect.arrayContaining(items);
const mentioning = (text: string) => expect.stringContaining(text);
const startOf = ({ range: { start } }) => `${start.line}:${start.character}`;
const lastPart = (uri: string) => uri.split('/').at(-1);

const afterAction =
  (only: string, title = '') =>
  async (buffer: OpenBuffer) =>
    buffer.applyWorkspaceEdit(
      (await buffer.actions([only])).find((action) => action.title.startsWith(title)).edit,
    );

const startsOf = (method: string) => async (buffer: OpenBuffer) =>
  (await buffer.ask(method, { context: { includeDeclaration: true } })).map(startOf);

const FIXES: Feature['cases'] = {
  nuru: ['go <‸a>\n', 'go {a}\n'],
  kaish: ['echo `‸date`\n', 'echo $(date)\n'],
  req: [`req read ${URL} as=‸JSON\n`, `req read ${URL} as=json\n`],
  malachi: ['<a: starts‸ ("x")>\n', '<a: starts("x")>\n'],
  fuse: ['app "a":\n  print(true &‸& false)\n', 'app "a":\n  print(true and false)\n'],
};

const NAMES = {
  nuru: 'go {‸a}\n',
  kaish: 'a=1\necho $‸a\n',
  malachi: 'go <‸a>\n',
  fuse: 'fn f(a: Int) -> Int:\n  return ‸a\n',
};
const MENTIONS: Feature['cases'] = {
  nuru: [NAMES.nuru, ['0:4']],
  kaish: [NAMES.kaish, ['0:0', '1:6']],
  malachi: [NAMES.malachi, ['0:4']],
  fuse: [NAMES.fuse, ['0:5', '1:9']],
};

const SYMBOLS: Feature['cases'] = {
  nuru: ['go {a}\n', including('go {a}')],
  kaish: ['go() { echo a; }\n', including('go')],
  req: [`req read ${URL}\n`, including(mentioning('example.com'))],
  malachi: ['go <first>\n', including('first')],
  fuse: ['service Api at "/":\n  get "/ping" -> Int:\n    return 1\n', including(mentioning('/ping'))],
};
const namesIn = (symbols) => symbols.flatMap(({ name, children = [] }) => [name, ...namesIn(children)]);

/** By the row's name in docs/features.md. */
export const FEATURES: Record<string, Feature> = {
  Diagnostics: {
    use: async (buffer) => (await buffer.diagnostics()).map(({ range }) => buffer.textAt(range)),
    cases: {
      nuru: ['go <a>\n', ['<a>']],
      kaish: ['echo a; break\n', ['break']],
      req: [`req raed ${URL}\n`, ['raed']],
      malachi: ['<a: begins("x")>\n', ['begins']],
      fuse: ['fn f() -> Int:\n  return "a"\n', ['"a"']],
    },
  },
  'Quick fixes': { use: afterAction('quickfix'), cases: FIXES },
  'Fix all': { use: afterAction('source.fixAll'), cases: FIXES },
  'Suppression comments': {
    async use(buffer) {
      buffer.change({ text: await afterAction('quickfix', 'Ignore')(buffer) });
      return buffer.codes();
    },
    cases: Object.fromEntries(['nuru', 'kaish', 'req', 'fuse'].map((id) => [id, [FIXES[id]![0], []]])),
  },
  Hover: {
    use: async (buffer) => (await buffer.ask('hover')).contents.value,
    cases: {
      nuru: ['wait {‸n:int?}\n', expect.stringMatching(/optional[^]*whole number/i)],
      kaish: ['# Says hello.\ngo() { echo a; }\n‸go\n', mentioning('Says hello.')],
      req: [`req ‸inspect ${URL}\n`, mentioning('HEAD')],
      malachi: ['<a: ‸starts("x")>\n', mentioning('starts')],
      fuse: [
        inApp('print(‸double(1))'),
        expect.stringMatching(/fn double\(n: Int\) -> Int[^]*Twice as much/),
      ],
    },
  },
  Completion: {
    use: async (buffer) =>
      (await buffer.ask('completion')).items.map(({ textEdit }) => buffer.apply([textEdit])),
    cases: {
      nuru: ['wait {n:Time‸\n', including('wait {n:TimeSpan\n')],
      kaish: ['grep --inv‸\n', including('grep --invert\n')],
      req: [`req read ${URL} using=H‸\n`, including(`req read ${URL} using=HEAD\n`)],
      malachi: ['<a: noc‸\n', including('<a: nocase()\n')],
      fuse: [`${SHAPES}fn f(s: Square):\n  s.si‸\n`, including(mentioning('  s.side\n'))],
    },
  },
  'Signature help': {
    use: async (buffer) => (await buffer.ask('signatureHelp')).signatures[0].label,
    cases: {
      kaish: ['tool go name:string {\n  echo $name\n}\ngo ‸\n', mentioning('name:string')],
      malachi: ['<a: starts(‸\n', mentioning('starts(')],
      fuse: [inApp('print(double(‸'), mentioning('n: Int')],
    },
  },
  'Inlay hints': {
    use: async (buffer) =>
      (await buffer.ask('inlayHint', { range: buffer.wholeRange })).map(({ label }) => label),
    cases: {
      req: [`req send ${URL} with=a\n`, [mentioning('POST')]],
      fuse: ['fn add(x: Int, y: Int) -> Int:\n  let a = add(1, y)\n  return a\n', [': Int', 'x:']],
    },
  },
  Outline: { use: async (buffer) => namesIn(await buffer.ask('documentSymbol')), cases: SYMBOLS },
  'Workspace symbols': {
    use: async (_, { client }) => namesIn(await client.request('workspace/symbol', { query: '' })),
    cases: SYMBOLS,
  },
  Folding: {
    use: async (buffer) =>
      (await buffer.ask('foldingRange')).map(({ startLine, endLine }) => [startLine, endLine]),
    cases: {
      kaish: ['if true; then\n  echo a\nfi\n', [[0, 1]]],
      req: [`req read ${URL} \\\n  as=json\n`, [[0, 1]]],
      malachi: ['{\n  <a>\n  <b>\n}\n', [[0, 2]]],
      fuse: ['type A:\n  b: Int\n\n\ntype C = A without b\n', [[0, 1]]],
    },
  },
  'Selection ranges': {
    async use(buffer) {
      const texts = (found) => (found ? [buffer.textAt(found.range), ...texts(found.parent)] : []);
      return texts((await buffer.ask('selectionRange', { positions: [buffer.position] }))[0]);
    },
    cases: {
      nuru: ['go {n‸ame:int}\n', including('name', '{name:int}')],
      kaish: ['echo $(d‸ate -u)\n', including('date', '$(date -u)')],
      req: [`req read ${URL} as=j‸son\n`, including('json', 'as=json')],
      malachi: ['go <n‸ame?>\n', including('name', '<name?>')],
      fuse: [inApp('print(d‸ouble(1))'), including('double', 'double(1)')],
    },
  },
  'Semantic tokens': {
    use: semanticTokens,
    cases: {
      nuru: ['go {a:int}\n', including('parameter a', 'type int')],
      kaish: ['go() { echo "a\nb$x"; }\n', including('function go', 'string "a', 'string b')],
      req: [`req read ${URL} retry=3\n`, including('keyword read')],
      malachi: ['<a: /b/>\n', including(mentioning('regexp'))],
      fuse: [DOUBLE, including('function double', 'parameter n', 'keyword return')],
    },
  },
  Definition: {
    use: startsOf('definition'),
    cases: { ...MENTIONS, kaish: [NAMES.kaish, ['0:0']], fuse: [NAMES.fuse, ['0:5']] },
  },
  References: { use: startsOf('references'), cases: MENTIONS },
  Highlights: { use: startsOf('documentHighlight'), cases: MENTIONS },
  Rename: {
    async use(buffer) {
      expect(await buffer.ask('prepareRename')).toMatchObject({ placeholder: 'a' });
      await expect(buffer.ask('rename', { newName: 'no good' })).rejects.toThrow('no good');
      return buffer.applyWorkspaceEdit(await buffer.ask('rename', { newName: 'b' }));
    },
    cases: {
      nuru: [NAMES.nuru, 'go {b}\n'],
      kaish: ['read a\necho $‸a\n', 'read b\necho $b\n'],
      malachi: [NAMES.malachi, 'go <b>\n'],
      fuse: [NAMES.fuse, 'fn f(b: Int) -> Int:\n  return b\n'],
    },
  },
  'Type definition': {
    use: startsOf('typeDefinition'),
    cases: { fuse: [`${SHAPES}fn f(‸s: Square):\n  print(s)\n`, ['3:5']] },
  },
  Implementations: {
    use: startsOf('implementation'),
    cases: { fuse: [SHAPES.replace('area', '‸area'), ['7:5']] },
  },
  'Call hierarchy': {
    async use(buffer, { client }) {
      const [item] = await buffer.ask('prepareCallHierarchy');
      const [caller] = await client.request('callHierarchy/incomingCalls', { item });
      const [callee] = await client.request('callHierarchy/outgoingCalls', { item });
      return [caller.from.name, callee.to.name, lastPart(callee.to.uri)];
    },
    cases: {
      kaish: ['source lib.kai\n‸inner() { greet; }\nouter() { inner; }\n', ['outer', 'greet', 'lib.kai']],
      fuse: [
        'import {one} from "./lib"\nfn ‸inner():\n  one()\nfn outer():\n  inner()\n',
        ['outer', 'one', 'lib.fuse'],
      ],
    },
  },
  Links: {
    use: async (buffer) => (await buffer.ask('documentLink')).map(({ target }) => lastPart(target)),
    cases: {
      kaish: ['source lib.kai\n', ['lib.kai']],
      req: [`req send ${URL} with=@body.json\n`, ['body.json']],
      fuse: ['import Lib from "./lib"\n', ['lib.fuse']],
    },
  },
  'Organise imports': {
    use: afterAction('source.organizeImports'),
    cases: {
      fuse: [
        'import {two, one} from "./lib"\n\napp "a":\n  print(two())\n',
        mentioning('import { two } from'),
      ],
    },
  },
  'Imports follow a moved file': {
    async use(buffer, { client, uriOf }) {
      const files = [{ oldUri: uriOf('lib.fuse'), newUri: uriOf('parts/numbers.fuse') }];
      return buffer.applyWorkspaceEdit(await client.request('workspace/willRenameFiles', { files }));
    },
    cases: { fuse: ['import Lib from "./lib"\n', 'import Lib from "./parts/numbers"\n'] },
  },
  Formatting: {
    use: async (buffer) =>
      buffer.apply(await buffer.ask('formatting', { options: { tabSize: 2, insertSpaces: true } })),
    cases: {
      nuru: ['go   { a }\n', 'go {a}\n'],
      kaish: ['if true; then\necho   a\nfi\n', 'if true; then\n  echo a\nfi\n'],
      req: [`req   read   ${URL}\n`, `req read ${URL}\n`],
      malachi: ['go   < a :"x">\n', 'go <a: "x">\n'],
      fuse: ['fn f( a:Int )->Int:\n      return a+1\n', 'fn f(a: Int) -> Int:\n  return a + 1\n'],
    },
  },
  Try: {
    async use(buffer, { client }) {
      const [{ command }] = await buffer.ask('codeLens');
      const argument = { ...command.arguments[0], input: 'go home' };
      return (
        await client.request('workspace/executeCommand', {
          command: 'quintet.runTrial',
          arguments: [argument],
        })
      ).report;
    },
    cases: {
      nuru: ['go {place}\n', expect.stringMatching(/place.*home/)],
      req: [`req read ${URL}\n`, mentioning(`GET ${URL}`)],
      malachi: ['go <place>\n', expect.stringMatching(/place.*home/)],
    },
  },
};

/** As `type text`. */
async function semanticTokens(buffer: OpenBuffer, { client }: Editor) {
  const { data } = await buffer.ask('semanticTokens/full');
  const { tokenTypes } = client.capabilities.semanticTokensProvider.legend;
  const lines = buffer.text.split('\n');
  const tokens = [];
  for (let at = 0, line = 0, column = 0, end = 0; at < data.length; at += 5) {
    const [lineStep, columnStep, length, type] = data.slice(at, at + 5);
    line += lineStep;
    column = lineStep > 0 ? columnStep : column + columnStep;
    expect(lineStep > 0 || column >= end, 'tokens do not overlap').toBe(true);
    end = column + length;
    expect(end, 'a token stays on its line').toBeLessThanOrEqual(lines[line].length);
    tokens.push(`${tokenTypes[type]} ${lines[line].slice(column, end)}`);
  }
  return tokens;
}
