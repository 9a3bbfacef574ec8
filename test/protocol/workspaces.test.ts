import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { keyOfUri } from '../../server/src/lsp/uris';
import { writeFiles } from '../support/scratch';
import { startEditor, type Editor } from './editor';

const LIB = 'fn one() -> Int:\n  return 1\n';
const MAIN = 'import {one} from "./lib"\n\nfn two() -> Int:\n  return o‸ne() + 1\n';
const [CREATED, CHANGED, DELETED] = [1, 2, 3];

const symbolNames = async ({ client }: Editor) =>
  (await client.request('workspace/symbol', { query: '' })).map(({ name }) => name).sort();
const report = ({ client, uriOf }: Editor, name: string, type: number) =>
  client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: uriOf(name), type }] });

test('spellings of one file are one key', () => {
  expect(keyOfUri('file:///C:/a')).toBe(keyOfUri('file:///c%3A/a'));
  expect(keyOfUri('file:///a%20b/%23c')).toBe(keyOfUri('file:///a b/%23%63'));
});

test('answers use the spelling of the client, in a folder with a space and an accent', async () => {
  const { open, uriOf } = await startEditor({ files: { 'my café #1/lib.fuse': '' } });
  const spelling = uriOf('my café #1/lib.fuse').replace('lib', '%6Cib');
  open(spelling, LIB);
  expect(await open('my café #1/main.fuse', MAIN).ask('definition')).toMatchObject([{ uri: spelling }]);
});

test.each(['untitled:Untitled-1', 'git:/a?ref', 'file://'])(
  '%s gets its features by language id',
  async (uri) => {
    const { open } = await startEditor({ params: () => ({ rootUri: null }) });
    const buffer = open(uri, 'go() { break; }\ng‸o\n', 'kaish');
    expect(await buffer.codes()).toEqual(['KAISH_E008']);
    expect(await buffer.ask('definition')).toMatchObject([{ uri }]);
  },
);

test('a file opened through a link keeps that path, and counts once', async () => {
  const editor = await startEditor({ files: { 'real/lib.fuse': LIB } });
  symlinkSync(join(editor.folder, 'real'), join(editor.folder, 'link'), 'junction');
  const { uri } = editor.open('link/lib.fuse', LIB);
  expect(await editor.client.request('workspace/symbol', { query: 'one' })).toMatchObject([
    { location: { uri } },
  ]);
});

test('with no root, imports work and nothing is scanned', async () => {
  const editor = await startEditor({
    files: { 'lib.fuse': LIB, 'other.kai': 'go() { :; }' },
    params: () => ({ rootUri: null }),
  });
  expect(await editor.open('main.fuse', MAIN).codes()).toEqual([]);
  expect(await symbolNames(editor)).toEqual(['two']);
});

test('folders come and go', async () => {
  const editor = await startEditor({
    files: { 'a/a.kai': 'first() { :; }', 'b/b.kai': 'second() { :; }' },
    params: () => ({ rootUri: null }),
  });
  const folders = (names: string[]) => names.map((name) => ({ name, uri: editor.uriOf(name) }));
  const change = (added: string[], removed: string[]) =>
    editor.client.notify('workspace/didChangeWorkspaceFolders', {
      event: { added: folders(added), removed: folders(removed) },
    });
  change(['a', 'b'], []);
  expect(await symbolNames(editor)).toEqual(['first', 'second']);
  change([], ['a']);
  expect(await symbolNames(editor)).toEqual(['second']);
});

test('the scan honours ignore files, follows no link, and sees files that are added', async () => {
  const define = (name: string) => `${name}() { :; }`;
  const files = {
    '.gitignore': 'out/',
    'a.kai': define('kept'),
    'out/b.kai': define('ignored'),
    'node_modules/c.kai': define('vendored'),
  };
  const editor = await startEditor({ files });
  symlinkSync(join(editor.folder, 'out'), join(editor.folder, 'link'), 'junction');
  writeFiles(editor.folder, { 'new.kai': define('added') });
  report(editor, 'new.kai', CREATED);
  expect(await symbolNames(editor)).toEqual(['added', 'kept']);
});

test('an open buffer is the truth, and on close its importers go back to the disk', async () => {
  const editor = await startEditor({ files: { 'lib.fuse': LIB } });
  const main = editor.open('main.fuse', MAIN);
  const lib = editor.open('lib.fuse', LIB.replace('one', 'uno'));
  report(editor, 'lib.fuse', CHANGED);
  expect(await main.codes()).toEqual(['FUSE_IMPORT_UNKNOWN']);
  lib.close();
  expect(await main.codes()).toEqual([]);
});

test('a module that is created, edited or deleted with its folder rechecks its importers', async () => {
  const editor = await startEditor();
  const main = editor.open('main.fuse', MAIN.replace('./lib', './parts/lib'));
  expect(await main.codes()).toEqual(['FUSE_IMPORT_MODULE_READ']);
  writeFiles(editor.folder, { 'parts/lib.fuse': LIB });
  report(editor, 'parts', CREATED);
  expect(await main.codes()).toEqual([]);
  writeFiles(editor.folder, { 'parts/lib.fuse': '' });
  report(editor, 'parts/lib.fuse', CHANGED);
  expect(await main.codes()).toEqual(['FUSE_IMPORT_UNKNOWN']);
  rmSync(join(editor.folder, 'parts'), { recursive: true });
  report(editor, 'parts', DELETED);
  expect(await main.codes()).toEqual(['FUSE_IMPORT_MODULE_READ']);
});

test('with no file watching, imports are looked at again on save and on open', async () => {
  const { client, folder, open } = await startEditor({ files: { 'lib.fuse': LIB } });
  const main = open('main.fuse', MAIN);
  expect(await main.codes()).toEqual([]);
  renameSync(join(folder, 'lib.fuse'), join(folder, 'away'));
  client.notify('textDocument/didSave', { textDocument: { uri: main.uri } });
  expect(await main.codes()).toEqual(['FUSE_IMPORT_MODULE_READ']);
  renameSync(join(folder, 'away'), join(folder, 'lib.fuse'));
  open('other.nuru', '');
  expect(await main.codes()).toEqual([]);
});

test('an import cycle ends', async () => {
  const { open } = await startEditor();
  const lib = open('lib.fuse', `import {two} from "./main"\n\n${LIB.replace('1', 'two()')}`);
  const main = open('main.fuse', MAIN);
  expect([await lib.codes(), await main.codes()]).toEqual([[], []]);
  main.change({ text: '' });
  expect(await lib.codes()).toEqual(['FUSE_IMPORT_UNKNOWN']);
});
