import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { project } from '../support/command-line';

const [UNTIDY, TIDY] = ['deploy    {env}\n', 'deploy {env}\n'];

test('--version and --help', () => {
  const { run } = project();
  expect(run(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  for (const command of [[], ['check'], ['format'], ['try'], ['try', 'req']]) {
    expect(run([...command, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Examples:\n  quintet '),
    });
  }
});

test('explain gives the reason and both examples, in any letter case', () => {
  expect(project().run(['explain', 'nuru_p001']).stdout).toMatch(
    /NURU_P001[^]*Severity: error[^]*Bad:[^]*<env>[^]*Good:[^]*\{env\}/,
  );
});

test('format --check changes nothing and exits 1, and format then settles it', () => {
  const { run, textOf, folder } = project({ 'a.nuru': UNTIDY, 'notes.md': UNTIDY });
  expect(run(['format', '--check', '.'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Would format a.nuru'),
  });
  expect(textOf('a.nuru')).toBe(UNTIDY);
  expect([run(['format', '.']).status, run(['format', '--check', '.']).status]).toEqual([0, 0]);
  expect([textOf('a.nuru'), textOf('notes.md')]).toEqual([TIDY, UNTIDY]);
  expect(readdirSync(folder)).toEqual(['a.nuru', 'notes.md']);
});

test('a file with a syntax error is left alone, with a message, and the others are formatted', () => {
  const broken = 'deploy    {env\n';
  const { run, textOf } = project({ 'a.nuru': broken, 'b.nuru': UNTIDY });
  expect(run(['format', '.'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/a\.nuru.*line 1 has a syntax error/),
  });
  expect([textOf('a.nuru'), textOf('b.nuru')]).toEqual([broken, TIDY]);
  expect(run(['format', '--language', 'nuru', '-'], { input: broken })).toMatchObject({
    status: 1,
    stdout: broken,
  });
});

test.skipIf(process.platform === 'win32')('a rewritten file keeps its mode and the link to it', () => {
  const { run, textOf, folder } = project({ 'real.nuru': UNTIDY });
  chmodSync(join(folder, 'real.nuru'), 0o751);
  symlinkSync('real.nuru', join(folder, 'link.nuru'));
  run(['format', 'link.nuru']);
  expect(textOf('real.nuru')).toBe(TIDY);
  expect(statSync(join(folder, 'real.nuru')).mode & 0o777).toBe(0o751);
  expect(lstatSync(join(folder, 'link.nuru')).isSymbolicLink()).toBe(true);
});

test('try malachi prints the captures and the rest, and exits 1 with no match', () => {
  const { run } = project();
  const attempt = (input: string) => run(['try', 'malachi', '!add <n+: /^\\d+$/>', input, '--json']);
  expect(JSON.parse(attempt('!add 1 2 x').stdout)).toEqual({ captures: { n: ['1', '2'] }, rest: ' x' });
  expect(attempt('!sub')).toMatchObject({ status: 1, stdout: '{"captures":null,"rest":null}\n' });
  expect(run(['try', 'malachi', '<n', 'a'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('MALACHI_'),
  });
});

test('try nuru takes a file, and options that belong to the route', () => {
  const { run } = project({ 'app.nuru': 'list\ndeploy {env} --tag {name}\n' });
  expect(run(['try', 'nuru', 'app.nuru', 'deploy', 'prod', '--tag', 'v2'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/(?=[^]*env = "prod")[^]*name = "v2"/),
  });
});

test('try req shows the request as a curl command', () => {
  const { stdout } = project().run(['try', 'req', 'send', 'https://example.com/a', 'with={"a":1}']);
  expect(stdout).toMatch(/POST[^]*curl[^]*'\{"a":1\}'/);
});
