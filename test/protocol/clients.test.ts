import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../support/scratch';
import { RICH, startEditor } from './editor';

const PUBLISH = 'textDocument/publishDiagnostics';
const CLASSIC_ONLY_ERROR = 'build -fast';
const dynamic = { dynamicRegistration: true };
const REGISTERING = {
  workspace: { didChangeWatchedFiles: dynamic },
  textDocument: { ...RICH.textDocument, formatting: dynamic, semanticTokens: dynamic },
};

test('a client with no capabilities gets everything in plain form', async () => {
  const { client, open, received } = await startEditor({ capabilities: {} });
  const fuse = open('a.fuse', 'type Po‸int:\n  x: Int\n');
  expect((await fuse.ask('hover')).contents).toEqual({
    kind: 'plaintext',
    value: expect.not.stringContaining('```'),
  });
  expect(await fuse.ask('documentSymbol')).toMatchObject([
    { name: 'Point', location: {} },
    { name: 'x', containerName: 'Point' },
  ]);
  expect(Object.keys(await fuse.ask('rename', { newName: 'Spot' }))).toEqual(['changes']);

  const nuru = open('a.nuru', 'deploy <e‸nv>');
  const [fix] = await nuru.actions();
  await client.request('workspace/executeCommand', fix);
  expect(nuru.applyWorkspaceEdit(received('workspace/applyEdit')[0].edit)).toBe('deploy {env}');
  for (const method of [
    'client/registerCapability',
    'workspace/configuration',
    'workspace/diagnostic/refresh',
  ]) {
    expect(received(method)).toEqual([]);
  }
});

test('a snippet is plain text for a client without snippets, and escaped for one with them', async () => {
  const inserted = async (capabilities: object) => {
    const { items } = await (await startEditor({ capabilities })).open('a.kai', 'functio‸').ask('completion');
    return items.filter(({ textEdit }) => textEdit.newText.includes('{\n'))[0];
  };
  const [plain, rich] = [await inserted({}), await inserted(RICH)];
  expect([plain.insertTextFormat, rich.insertTextFormat]).toEqual([undefined, 2]);
  expect(plain.textEdit.newText).toMatch(/^[^$\\]*\}$/);
  expect(rich.textEdit.newText).toMatch(/\$\{1:\w+\}[^]*\\\}$/);
});

test('formatting and semantic tokens are registered for our own languages alone', async () => {
  const { client, received, settle } = await startEditor({ capabilities: REGISTERING });
  await settle();
  expect(
    client.capabilities.semanticTokensProvider ?? client.capabilities.documentFormattingProvider,
  ).toBeUndefined();
  const selectors = received('client/registerCapability').flatMap(
    ({ registrations }) => registrations[0].registerOptions.documentSelector ?? [],
  );
  expect([...new Set(selectors.map(({ language }) => language))].sort()).toEqual([
    'fuse',
    'kaish',
    'malachi',
    'nuru',
    'req',
  ]);
});

test('a refused registration does not end the server', async () => {
  const refuse = () => Promise.reject(new Error('no'));
  const { open, settle } = await startEditor({
    capabilities: REGISTERING,
    answers: { 'client/registerCapability': refuse },
  });
  await settle();
  expect(await open('a.nuru', 'deploy <env>').codes()).toEqual(['NURU_P001']);
});

test.each([
  ['null', () => [null]],
  ['empty', () => [{}]],
  ['mistyped', () => [{ dialect: 7, rules: { NURU_P001: 'loud' } }]],
  ['never sent', () => new Promise(() => undefined)],
])('when the settings are %s, the initialization options hold', async (_, answer) => {
  const { open, settle } = await startEditor({
    capabilities: { ...RICH, workspace: { configuration: true } },
    params: () => ({ initializationOptions: { rules: { NURU_P001: 'hint' } } }),
    answers: { 'workspace/configuration': answer },
  });
  await settle();
  expect(await open('a.nuru', 'deploy <env>').diagnostics()).toMatchObject([{ severity: 4 }]);
});

test('a changed setting takes effect at once, and a pulling client is asked to refresh', async () => {
  let settings = {};
  const { client, open } = await startEditor({
    capabilities: { ...RICH, workspace: { ...RICH.workspace, configuration: true } },
    answers: { 'workspace/configuration': ({ items }) => items.map(() => settings) },
  });
  const buffer = open('a.nuru', CLASSIC_ONLY_ERROR);
  expect(await buffer.codes()).toEqual(['NURU_P003']);
  settings = { dialect: { nuru: 'current' } };
  client.notify('workspace/didChangeConfiguration', { settings: null });
  await client.next('workspace/diagnostic/refresh');
  expect(await buffer.codes()).toEqual([]);
});

test('a changed quintet.json takes effect at once, and a broken one is named', async () => {
  const { client, folder, open, uriOf, received } = await startEditor();
  const buffer = open('deep/a.nuru', CLASSIC_ONLY_ERROR);
  const codesWith = (settings: string) => {
    writeFiles(folder, { 'quintet.json': settings });
    client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: uriOf('quintet.json'), type: 2 }] });
    return buffer.codes();
  };
  expect(await codesWith('{"dialect": {"nuru": "current"}}')).toEqual([]);
  expect(await codesWith('{"dialect": {"nuru": "new"}}')).toEqual(['NURU_P003']);
  expect(received('window/showMessage')).toMatchObject([
    { message: expect.stringContaining('dialect.nuru') },
  ]);
});

test('the offer to set the dialect writes quintet.json and keeps what it held', async () => {
  const { client, folder, open } = await startEditor({
    files: { 'quintet.json': '{\n  // Ours.\n  "rules": {}\n}\n' },
  });
  const buffer = open('a.nuru', 'build -fa‸st');
  const offer = (await buffer.actions()).find(({ title }) => title.includes('dialect to current'));
  await client.request('workspace/executeCommand', offer.command);
  expect(readFileSync(join(folder, 'quintet.json'), 'utf8')).toMatch(/\/\/ Ours\.[^]*"nuru": "current"/);
  expect(await buffer.codes()).toEqual([]);
  expect(await client.request('quintet/dialect', { textDocument: { uri: buffer.uri } })).toMatchObject({
    dialect: 'current',
  });
});

test('a client that pulls is never pushed to, and is asked to refresh only for other files', async () => {
  const { open, received, settle } = await startEditor();
  const lib = open('lib.fuse', '');
  const main = open('main.fuse', 'import {one} from "./lib"\n');
  await main.diagnostics();
  main.change({ text: 'import {two} from "./lib"\n' });
  await settle();
  expect(received('workspace/diagnostic/refresh')).toHaveLength(0);
  lib.change({ text: 'fn two():\n  return\n' });
  await settle();
  expect(received('workspace/diagnostic/refresh')).toHaveLength(1);
  expect(received(PUBLISH)).toEqual([]);
});

test('pushed diagnostics carry their version, and are cleared by a fix and by a close', async () => {
  const { client, open } = await startEditor({ capabilities: {} });
  const buffer = open('a.nuru', 'deploy <env>');
  expect(await client.next(PUBLISH)).toMatchObject({ version: 1, diagnostics: [{}] });
  buffer.change({ text: 'deploy {env}' });
  expect(await client.next(PUBLISH)).toMatchObject({ version: 2, diagnostics: [] });
  buffer.change({ text: 'deploy <env>' });
  buffer.close();
  expect(await client.next(PUBLISH, ({ version }) => version === undefined)).toMatchObject({
    diagnostics: [],
  });
});

test('nothing is pushed after a close, and importers are pushed to', async () => {
  const { open, received, settle } = await startEditor({ capabilities: {} });
  const main = open('main.fuse', 'import {one} from "./lib"\n\napp "a":\n  one()\n');
  await settle();
  const lib = open('lib.fuse', 'fn one():\n  return\n');
  await settle();
  const last = (uri: string) => received(PUBLISH).findLast((sent) => sent.uri === uri).diagnostics;
  expect(last(main.uri)).toEqual([]);
  lib.change({ text: 'fn (' });
  lib.close();
  await settle();
  expect(last(lib.uri)).toEqual([]);
  expect(last(main.uri)).toMatchObject([{ code: 'FUSE_IMPORT_MODULE_READ' }]);
});
