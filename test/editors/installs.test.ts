// Installs the last commit as a new user would: outside the checkout, and with the clone that it came from gone.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { Neovim, neovims } from './support/neovim';
import { repository, scratchFolder, writeFiles } from './support/places';
import { hostFiles, sampleFiles, samples } from './support/samples';
import { VsCode } from './support/vscode';

const scratch = scratchFolder();
const clone = join(scratch, 'quintet');
const project = writeFiles(join(scratch, 'project'), { ...sampleFiles, ...hostFiles });

const run = (folder: string, program: string, ...words: string[]): string =>
  execFileSync(program, words, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });

function npmInstall(name: string, source: string): void {
  run(
    writeFiles(join(scratch, name), { 'package.json': '{}' }),
    'npm',
    'install',
    '--prefer-offline',
    source,
  );
}

beforeAll(() => void run(scratch, 'git', 'clone', '--quiet', repository, clone));

describe('a plain clone as a Neovim plugin', () => {
  const neovimOf = (age: keyof typeof neovims) => new Neovim(neovims[age], join(scratch, age), clone);

  test('says how to build the server, and works once :Quintet install has', { timeout: 600_000 }, () => {
    const neovim = neovimOf('recent');
    expect(neovim.run([], 'return user.health()')).toContain(':Quintet install');
    const underlined = neovim.run(
      [join(project, 'routes.nuru')],
      "vim.cmd('Quintet install') return user.underlined()",
    );
    expect(underlined).toEqual(['<env>']);
  });

  test('works in the old Neovim too', () => {
    expect(neovimOf('old').run([join(project, 'main.fuse')], 'return user.underlined()')).toEqual(['amount']);
  });
});

describe('with the clone gone', () => {
  const vsix = join(scratch, 'quintet.vsix');

  beforeAll(() => {
    run(clone, 'npm', 'run', 'package');
    renameSync(join(clone, 'quintet.vsix'), vsix);
    const tarball = run(clone, 'npm', 'pack', '--silent').trim().split('\n').at(-1)!;
    npmInstall('tarball', join(clone, tarball));
    npmInstall('git', `git+${pathToFileURL(clone)}`);
    rmSync(clone, { recursive: true });
  });

  describe.each(['tarball', 'git'])('the npm package from %s', (name) => {
    const quintet = join(scratch, name, 'node_modules', '.bin', 'quintet');

    test('checks all five languages and every host', () => {
      const { status, stdout } = spawnSync(quintet, ['check', '--format', 'json', '.'], {
        cwd: project,
        encoding: 'utf8',
      });
      const files = new Set(JSON.parse(stdout).map(({ file }: { file: string }) => file));
      const mistaken = Object.keys({ ...sampleFiles, ...hostFiles }).filter((file) => file !== 'Plain.cs');
      expect([...files].sort()).toEqual(mistaken.sort());
      expect(status).toBe(1);
    });

    test('serves LSP', async () => {
      const server = spawn(quintet, ['--stdio'], { cwd: project });
      onTestFinished(() => void server.kill());
      const connection = createProtocolConnection(
        new StreamMessageReader(server.stdout),
        new StreamMessageWriter(server.stdin),
      );
      const published = new Promise((resolve) =>
        connection.onNotification('textDocument/publishDiagnostics', resolve),
      );
      connection.listen();
      await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
      await connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri: 'untitled:routes', languageId: 'nuru', version: 1, text: samples.nuru!.text },
      });
      expect(await published).toMatchObject({ diagnostics: [{ code: 'NURU_P001' }] });
    });

    test('has its licence and notices', () => {
      const read = (file: string) =>
        readFileSync(join(scratch, name, 'node_modules', 'quintet-ls', file), 'utf8');
      expect(read('LICENSE')).toContain('MIT License');
      expect(read('dist/THIRD-PARTY-NOTICES.txt')).toMatch(/rregex.*vscode-languageserver.*web-tree-sitter/s);
    });
  });

  test('quintet.vsix is under 3 MB, and works in a clean VS Code', async () => {
    expect(statSync(vsix).size).toBeLessThan(3_000_000);
    const editor = new VsCode(join(scratch, 'vscode'));
    onTestFinished(() => editor.stop());
    await editor.start(vsix, project);
    await editor.open('Program.cs');
    await expect.poll(() => editor.isUnderlined('<env>')).toBe(true);
  });
});
