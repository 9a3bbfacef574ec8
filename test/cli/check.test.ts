import { describe, expect, test } from 'vitest';
import { project } from '../support/command-line';

const BAD = 'deploy <env>\n';

test('exit codes tell clean from findings, and a Warning is clean', () => {
  const { run } = project({ 'good.nuru': 'list\n', 'bad.nuru': BAD, 'warned.kai': 'a &&\nb\n' });
  expect(['good.nuru', 'bad.nuru', 'warned.kai'].map((file) => run(['check', file]).status)).toEqual([
    0, 1, 0,
  ]);
});

test.each([
  [['check', 'gone.kai'], 'gone.kai: no such file'],
  [['check', '--fromat', 'json', '.'], "unknown option '--fromat'"],
  [['check', '--dialect', 'new', '.'], 'auto, classic, current'],
  [['check'], "missing required argument 'path'"],
  [['chek', '.'], 'Did you mean check'],
  [['explain', 'NURU_P01'], 'Did you mean NURU_P0'],
  [['try', 'malachi'], 'usage: quintet try malachi'],
])('%j gets a one-line cause and exit 2', (words, cause) => {
  const { status, stdout, stderr } = project().run(words);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(cause)]);
});

describe('formats', () => {
  test('text has a frame that lines up after tabs and wide characters, and colour only when asked', () => {
    const { run } = project({ 'a.nuru': '漢字\t<env>\n' });
    expect(run(['check', 'a.nuru']).stdout).toMatch(
      /^a\.nuru:1:4: error NURU_P001: .*\n 1 \| 漢字 {4}<env>\n {3}\| {9}\^{5}\n/,
    );
    expect(run(['check', 'a.nuru'], { env: { FORCE_COLOR: '1' } }).stdout).toContain('\x1b[31merror');
  });

  test('json has exactly the documented keys', () => {
    const range = { start: { line: 0, character: 7 }, end: { line: 0, character: 12 } };
    expect(project({ 'a/b.nuru': BAD }).findings('.')).toEqual([
      { file: 'a/b.nuru', code: 'NURU_P001', severity: 'error', message: expect.any(String), range },
    ]);
  });

  test('text from a file cannot command a terminal', () => {
    const { stdout } = project({ 'a.nuru': 'go <\x1b[2J\u202E>\n' }).run(['check', 'a.nuru']);
    expect(stdout).toContain('<␛[2J\uFFFD>');
    expect(stdout).not.toContain('\x1b');
  });

  test('text from a file cannot end a GitHub annotation', () => {
    const { stdout } = project({ 'a,b.nuru': 'go <%0A::x>\n' }).run(['check', '--format', 'github', '.']);
    expect(stdout).toMatch(
      /^::error file=a%2Cb\.nuru,line=1,endLine=1,col=4,endColumn=12,title=NURU_P001::.*%250A.*\n$/,
    );
  });

  test('SARIF has the rule, an encoded address and a region from 1', () => {
    const [run] = JSON.parse(
      project({ 'a b.nuru': BAD }).run(['check', '--format', 'sarif', '.']).stdout,
    ).runs;
    expect(run.tool.driver.rules).toMatchObject([{ id: 'NURU_P001' }]);
    expect(run.results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'a%20b.nuru' },
      region: { startLine: 1, startColumn: 8, endLine: 1, endColumn: 13 },
    });
  });
});

test('a walk honours ignore files and shebangs, and a named file is always checked', () => {
  const { findings } = project({
    '.gitignore': '*.nuru\n',
    'skipped.nuru': BAD,
    'sub/.gitignore': '!kept.nuru\n',
    'sub/kept.nuru': BAD,
    script: '#!/usr/bin/env kaish\nbreak\n',
    'LOUD.KAI': 'break\n',
    'notes.txt': BAD,
  });
  expect(findings('.').map(({ file }) => file)).toEqual(['LOUD.KAI', 'script', 'sub/kept.nuru']);
  expect(findings('skipped.nuru')).toHaveLength(1);
});

test('standard input is read by language or by file name, and is not guessed at', () => {
  const { run } = project();
  expect(run(['check', '--language', 'nuru', '-'], { input: BAD }).status).toBe(1);
  expect(run(['check', '--stdin-filename', 'a.nuru', '-'], { input: BAD }).stdout).toContain('a.nuru:1:8');
  expect(run(['check', '-'], { input: BAD })).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('--stdin-filename'),
  });
  expect(run(['check', '--fix', '--language', 'nuru', '-'], { input: BAD }).stdout).toBe('deploy {env}\n');
});

test('--dialect overrides quintet.json, which overrides the default', () => {
  const { findings } = project({
    'quintet.json': '{"dialect": {"nuru": "current"}}',
    'sub/a.nuru': 'go -fast\n',
  });
  expect(findings('sub')).toEqual([]);
  expect(findings('--dialect', 'classic', 'sub')).toMatchObject([{ code: 'NURU_P003' }]);
});

test('a broken quintet.json that applies is reported once, by key', () => {
  const { findings } = project({
    'quintet.json': '{"dialect": {"nuru": 3}}',
    'a.nuru': 'list\n',
    'b.nuru': 'list\n',
  });
  expect(findings('a.nuru', 'b.nuru')).toMatchObject([
    { file: 'quintet.json', message: expect.stringContaining('`dialect.nuru`') },
  ]);
});

test('--fix applies only the safe fixes, and reports the rest', () => {
  const { run, textOf } = project({ 'a.nuru': `${BAD}wait {n:itn}\n` });
  const { stdout } = run(['check', '--fix', '--dialect', 'classic', '.']);
  expect(textOf('a.nuru')).toBe('deploy {env}\nwait {n:itn}\n');
  expect(stdout).toMatch(/NURU_P004[^]*Fixed 1 finding/);
});
