import { expect, test } from 'vitest';
import { range, RICH, startEditor } from './editor';

test('columns are UTF-16 units, even if the client would rather have UTF-8', async () => {
  const { client, open } = await startEditor({
    capabilities: { ...RICH, general: { positionEncodings: ['utf-8', 'utf-32'] } },
  });
  expect(client.capabilities.positionEncoding).toBe('utf-16');
  const buffer = open('a.kai', 'echo "😀漢" `date`\n');
  expect((await buffer.diagnostics())[0].range).toEqual(range(0, 11, 17));
  buffer.change({ range: range(0, 6, 8), text: '' });
  expect((await buffer.diagnostics())[0].range).toEqual(range(0, 9, 15));
});

test.each(['\n', '\r\n', '\r'])('%j ends a line, and inserted text uses it', async (lineEnd) => {
  const { open } = await startEditor();
  const buffer = open('a.nuru', `list${lineEnd}deploy <e‸nv>${lineEnd}`);
  expect((await buffer.diagnostics())[0].range).toEqual(range(1, 7, 12));
  const ignore = (await buffer.actions()).find(({ title }) => title.startsWith('Ignore'));
  expect(buffer.applyWorkspaceEdit(ignore.edit)).toBe(
    ['list', '# quintet: ignore NURU_P001', 'deploy <env>', ''].join(lineEnd),
  );
});

test('a byte order mark on disk takes no column', async () => {
  const { open } = await startEditor({ files: { 'lib.fuse': '\uFEFFfn one() -> Int:\n  return 1\n' } });
  const buffer = open('main.fuse', 'import {o‸ne} from "./lib"\n');
  expect((await buffer.ask('definition'))[0].range).toEqual(range(0, 3, 6));
});

test('a byte order mark in sent text is no Error', async () => {
  const { open } = await startEditor();
  const found = await open('a.fuse', '\uFEFFfn one() -> Int:\n  return 1\n').diagnostics();
  expect(found).toMatchObject([{ code: 'QUINTET_ENCODING', severity: 2 }]);
});

test('a column past the end is clamped, and a line past the end gets an empty answer', async () => {
  const { open } = await startEditor();
  const buffer = open('a.nuru', 'wait {n:int\nlist');
  expect(await buffer.ask('hover', { position: { line: 0, character: 99 } })).toMatchObject({
    range: { start: { line: 0 } },
  });
  expect(await buffer.ask('hover', { position: { line: 9, character: 0 } })).toBeNull();
});

test('an empty file and an unknown document get empty answers', async () => {
  const { open } = await startEditor();
  const closed = open('gone.kai', 'echo `a`');
  closed.close();
  for (const buffer of [open('a.fuse', ''), closed]) {
    expect(await buffer.diagnostics()).toEqual([]);
    for (const method of ['hover', 'definition', 'signatureHelp', 'prepareRename'])
      expect(await buffer.ask(method)).toBeNull();
  }
});

test('each of several changes applies to the result of the last', async () => {
  const { open } = await startEditor();
  const buffer = open('a.nuru', 'deploy');
  buffer.change(
    { range: range(0, 0, 0), text: 'list\n' },
    { range: range(1, 6, 6), text: ' <>' },
    { range: range(1, 8, 8), text: 'env' },
  );
  expect((await buffer.diagnostics())[0].range).toEqual(range(1, 7, 12));
});

test('the edits of one answer all refer to the original text', async () => {
  const { open } = await startEditor();
  const buffer = open('a.kai', '‸a=1; echo $a $a\n');
  expect(buffer.applyWorkspaceEdit(await buffer.ask('rename', { newName: 'longer' }))).toBe(
    'longer=1; echo $longer $longer\n',
  );
});
