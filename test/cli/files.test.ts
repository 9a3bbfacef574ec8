import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../server/src/core/limits';
import { project } from '../support/command-line';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
};

describe.each(Object.entries(ENCODINGS))('a file in %s', (_, save) => {
  test('gives the findings of a plain one, and a Warning if the real tool cannot read it', () => {
    const text = 'echo "café €" `date`\n';
    const plain = project({ 'é b.kai': text }).findings('.');
    const found = project({ 'é b.kai': save(text) }).findings('.');
    expect(found).toMatchObject([{ code: 'QUINTET_ENCODING', severity: 'warning' }, ...plain]);
    expect(plain).toHaveLength(1);
  });

  test('keeps its encoding and line ends through --fix and format', () => {
    const { run, bytesOf } = project({ 'a.nuru': save('# café €\r\ndeploy    <env>\r\n') });
    run(['check', '--fix', '.']);
    run(['format', '.']);
    expect(bytesOf('a.nuru')).toEqual(save('# café €\r\ndeploy {env}\r\n'));
  });
});

describe('a file that cannot be checked is named with its cause, and the run goes on', () => {
  test.each([
    ['a.kai', 'binary', Buffer.from([0x89, 0x50, 0, 0, 0, 0xff, 1])],
    ['a.kai', 'larger than 4 MB', '#'.repeat(LIMITS.fileBytes + 1)],
    ['a.kai', '1000 levels', `echo ${'$('.repeat(30_000)}`],
    ['a.kai', '1000 levels', `echo ${'$(echo '.repeat(1500)}${')'.repeat(1500)}`],
    ['a.fuse', '1000 levels', `fn f():\n  let a = ${'('.repeat(100_000)}`],
    ['a.fuse', '1000 levels', `fn f() -> Int:\n  return 1${' + 1'.repeat(50_000)}\n`],
    ['a.kai', '250,000 lines', 'a\n'.repeat(LIMITS.lines + 1)],
    ['a.malachi', 'one line has more than 200,000 tokens', 'ab '.repeat(1_000_000)],
    ['a.txt', 'no language', 'text'],
  ])('%s: %s', (name, cause, content) => {
    const { status, stdout } = project({ [name]: content, 'z.nuru': '<a>' }).run([
      'check',
      '--format',
      'json',
      name,
      'z.nuru',
    ]);
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toMatchObject([
      { code: 'QUINTET_NOT_CHECKED', message: expect.stringContaining(cause) },
      { file: 'z.nuru' },
    ]);
  });
});

test('nesting just within the limit is checked', () => {
  const depth = LIMITS.nesting - 10;
  const { findings } = project({
    'a.kai': `echo ${'$(echo '.repeat(depth)}${')'.repeat(depth)}\n`,
    'a.fuse': `fn f() -> Int:\n  return ${'('.repeat(depth)}1${')'.repeat(depth)}\n`,
  });
  expect(findings('.')).toEqual([]);
});

test('findings are capped, the gravest kept, and the rest counted', () => {
  const found = project({ 'a.kai': `${'a &&\nb\n'.repeat(1500)}break\n` }).findings('.');
  expect(found).toHaveLength(LIMITS.diagnostics);
  expect(found.at(-1)).toMatchObject({ code: 'KAISH_E008' });
  expect(found.find(({ code }) => code === 'QUINTET_TOO_MANY_FINDINGS').message).toContain('502 more');
});
