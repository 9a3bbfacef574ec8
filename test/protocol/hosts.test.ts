import { expect, test } from 'vitest';
import { startEditor } from './editor';

const program = (call: string) =>
  `using TimeWarp.Nuru;\nvar builder = NuruApp.CreateBuilder(args);\n${call}\n`;

test('outside a region every answer is null, and the host has no syntax errors of ours', async () => {
  const { open } = await startEditor();
  const buffer = open('Program.cs', program('buil‸der.Map("go {a}", (string a) => a);\nclass {{ ('));
  expect(await buffer.diagnostics()).toEqual([]);
  const methods = [
    'hover',
    'completion',
    'definition',
    'references',
    'prepareRename',
    'rename',
    'signatureHelp',
    'formatting',
    'semanticTokens/full',
  ];
  for (const method of methods) expect(await buffer.ask(method, { newName: 'b' }), method).toBeNull();
  expect(await buffer.actions()).toEqual([]);
});

test('regions are coloured through a request of their own', async () => {
  const { client, open } = await startEditor();
  const buffer = open('Program.cs', program('builder.Map("go\\u0020{a:int}", (int a) => a);'));
  const tokens = await client.request('quintet/regionTokens', { textDocument: { uri: buffer.uri } });
  expect(tokens.map(({ range, type }) => `${type} ${buffer.textAt(range)}`)).toEqual(
    expect.arrayContaining(['parameter a', 'type int']),
  );
});

test('an escape shifts neither the underline nor the fix', async () => {
  const { open } = await startEditor();
  const buffer = open('Program.cs', program('builder.Map("go\\u0020<e‸nv>", (string env) => env);'));
  expect((await buffer.diagnostics()).map(({ range }) => buffer.textAt(range))).toEqual(['<env>']);
  expect(buffer.applyWorkspaceEdit((await buffer.actions())[0].edit)).toContain('"go\\u0020{env}"');
});

test('inserted text is escaped for the literal that it lands in', async () => {
  const { open } = await startEditor();
  const fixed = async (name: string, literal: string) => {
    const buffer = open(name, `fn f() { malachi::Command::new(${literal}); }`);
    return buffer.applyWorkspaceEdit((await buffer.actions())[0].edit);
  };
  expect(await fixed('raw.rs', 'r#"<a: starts(‸x)>"#')).toContain('r#"<a: starts("x")>"#');
  expect(await fixed('plain.rs', '"<a: starts(‸x)>"')).toContain(String.raw`"<a: starts(\"x\")>"`);
});

test("a route's parameter is renamed together with its handler's", async () => {
  const { open } = await startEditor();
  const buffer = open(
    'Program.cs',
    program('builder.Map("go {‸a}").WithHandler((string a) => a.Length).Done();'),
  );
  expect(buffer.applyWorkspaceEdit(await buffer.ask('rename', { newName: 'place' }))).toContain(
    '"go {place}").WithHandler((string place) => place.Length)',
  );
});

test('a region is formatted by a code action, with the indent of its fence', async () => {
  const { open } = await startEditor();
  const buffer = open(
    'a.md',
    '- Run:\n\n  ```kaish\n  if true; then\n  ‸echo   a\n  echo   b\n  fi\n  ```\n',
  );
  const [action] = await buffer.actions(['refactor']);
  expect(buffer.applyWorkspaceEdit(action.edit)).toBe(
    '- Run:\n\n  ```kaish\n  if true; then\n    echo a\n    echo b\n  fi\n  ```\n',
  );
});

test('the routes of closed C# files are workspace symbols', async () => {
  const { client } = await startEditor({
    files: { 'Program.cs': program('builder.Map("deploy {env}", (string env) => 0);') },
  });
  expect(await client.request('workspace/symbol', { query: 'depl' })).toMatchObject([
    { name: 'deploy {env}' },
  ]);
});
