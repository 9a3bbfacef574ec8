import { spawn } from 'node:child_process';
import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BUNDLE } from '../support/lsp-client.js';
import { later, scratchFolder } from '../support/scratch';
import { startClient, startEditor } from './editor';

const hover = { textDocument: { uri: 'untitled:a' }, position: { line: 0, character: 0 } };

test('a request before initialize gets -32002, whatever its method', async () => {
  const client = startClient();
  for (const method of ['textDocument/hover', 'shutdown', 'no/such']) {
    await expect(client.request(method, hover)).rejects.toMatchObject({ code: -32002 });
  }
  client.notify('exit');
  expect(await client.exited).toBe(1);
});

test('a request after shutdown is invalid, and exit then gives 0', async () => {
  const { client } = await startEditor();
  expect(await client.request('shutdown')).toBeNull();
  await expect(client.request('textDocument/hover', hover)).rejects.toMatchObject({ code: -32600 });
  client.notify('exit');
  expect(await client.exited).toBe(0);
});

test('an unknown method and a second initialize are refused, and the server goes on', async () => {
  const { client } = await startEditor();
  await expect(client.request('no/such', {})).rejects.toMatchObject({ code: -32601 });
  await expect(client.initialize({ capabilities: {} })).rejects.toMatchObject({ code: -32600 });
  expect(await client.request('textDocument/hover', hover)).toBeNull();
});

test('the server exits when its input closes', async () => {
  const { client } = await startEditor();
  client.process.stdin.end();
  expect(await client.exited).toBe(1);
});

test('the server exits when the editor that started it is gone', async () => {
  const editor = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
  later(() => editor.kill());
  const { client } = await startEditor({ params: () => ({ processId: editor.pid }) });
  editor.kill();
  expect(await client.exited).toBe(1);
});

test('a fault costs one request, and is logged', async () => {
  const { open, received } = await startEditor();
  const buffer = open('a.nuru', 'deploy <env>');
  await expect(buffer.ask('selectionRange', { positions: null })).rejects.toMatchObject({ code: -32603 });
  expect(received('window/logMessage')[0].message).toContain('TypeError');
  expect(await buffer.codes()).toEqual(['NURU_P001']);
});

test('what is printed to the console does not corrupt the stream', async () => {
  const folder = scratchFolder({ 'noisy.cjs': "process.stdin.once('resume', () => console.log('noise'));" });
  const client = startClient([process.execPath, '--require', join(folder, 'noisy.cjs'), BUNDLE, '--stdio']);
  await client.initialize({ capabilities: {} });
  expect(await client.request('textDocument/hover', hover)).toBeNull();
});

test('a long request can be cancelled, and is still answered', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 400 }, (_, n) => [`f${n}.kai`, 'go() { echo a; }\n'.repeat(50)]),
  );
  const { client } = await startEditor({ files });
  const answer = client.request('workspace/symbol', { query: '' });
  client.notify('$/cancelRequest', { id: answer.id });
  await expect(answer).rejects.toMatchObject({ code: -32800 });
});

test('a newer edit is no reason to drop a request', async () => {
  const { open } = await startEditor({ files: { 'other.kai': 'echo a\n' } });
  const buffer = open('a.kai', 'go() { echo a; }\ng‸o\n');
  const answers = [buffer.ask('hover'), buffer.ask('references', { context: { includeDeclaration: true } })];
  buffer.change({ text: 'go() { echo b; }\ngo\n' });
  expect(await Promise.all(answers)).toMatchObject([{ contents: {} }, [{}, {}]]);
});

test('the bundle needs only the files beside it, wherever it is and whatever the working folder', async () => {
  const folder = scratchFolder();
  cpSync(dirname(BUNDLE), join(folder, 'some where'), { recursive: true });
  const client = startClient([process.execPath, join(folder, 'some where', 'quintet.cjs'), '--stdio'], {
    cwd: folder,
  });
  await client.initialize({ capabilities: {} });
  const found = await client.diagnosticsAfter('untitled:a', () =>
    client.open('untitled:a', '<a: /(?=x)/>', 'malachi'),
  );
  expect(found).toMatchObject([{ severity: 1 }]);
});
