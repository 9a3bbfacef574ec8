import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { repository, scratchFolder, writeFiles } from './support/places';
import { hostFiles, sampleFiles, samples } from './support/samples';
import { VsCode } from './support/vscode';

const project = writeFiles(join(scratchFolder(), 'project'), {
  ...sampleFiles,
  ...hostFiles,
  'flags.nuru': 'build -verbose\ncopy {source} {count:int}\n',
  'health.req': 'req read https://example.org/health under=5s\n',
});
const editor = new VsCode(scratchFolder());

const code = () => editor.textOf('.editor-instance .view-lines');
const statusBar = () => editor.textOf('.statusbar');
const report = () => editor.textOf('.monaco-editor[data-uri^="quintet-try"] .view-lines');
const colourOf = async (text: string) => (await editor.find(text)).colour;

beforeAll(() => editor.start(join(repository, 'quintet.vsix'), project));
afterAll(() => editor.stop());
afterEach(({ task }) => editor.screenshot(task.name.replace(/\W+/g, '-')));

test('a C# file with none of our languages starts no server', async () => {
  await editor.open('Plain.cs');
  // The answer shows that the extension is awake.
  await editor.runCommand('Quintet: Try');
  await expect.poll(() => editor.textOf('.notifications-toasts')).toContain('There is no Nuru route');
  expect(editor.servers()).toEqual([]);
  await editor.runCommand('Notifications: Clear All Notifications');
});

test('a route in a C# string has a squiggle, colours and completion', async () => {
  await editor.open('Program.cs');
  await expect.poll(() => editor.isUnderlined('<env>')).toBe(true);
  await expect.poll(() => colourOf('replicas:')).not.toBe(await colourOf('"scale'));
  expect(await editor.hover('<env>')).toContain('NURU_P001');
  await editor.screenshot('csharp-hover');

  await editor.putCursorAfter('--dry-run');
  await editor.page.keyboard.type(' {when:', { delay: 50 });
  await expect.poll(() => editor.completions()).toContain('int');
});

test.each(Object.entries(samples))(
  '%s has colours, a squiggle, a hover and a completion',
  async (id, sample) => {
    await editor.open(sample.file);
    await expect.poll(() => editor.isUnderlined(sample.mistake)).toBe(true);
    const classes = () =>
      editor.inEditor('.view-line span span').evaluateAll((spans) => spans.map((span) => span.classList[0]));
    await expect.poll(async () => new Set(await classes()).size).toBeGreaterThan(2);
    expect(await editor.hover(sample.hover.on)).toMatch(sample.hover.shows);
    await editor.screenshot(`${id}-hover`);

    await editor.putCursorAfter(sample.mistake);
    await editor.page.keyboard.press('Control+End');
    await editor.page.keyboard.type(sample.completion.typed, { delay: 50 });
    await expect
      .poll(() => editor.completions())
      .toContainEqual(expect.stringContaining(sample.completion.offers));
  },
);

test.each([
  ['bot.rs', 'begins', 'error'],
  ['check.sh', 'soon', 'error'],
  ['run-me', '`date`', 'error'],
  ['notes.md', '<size>', 'warning'],
])('%s has a squiggle', async (file, mistake, severity) => {
  await editor.open(file);
  await expect.poll(() => editor.isUnderlined(mistake, severity)).toBe(true);
});

test('a Markdown fence has colours', async () => {
  await editor.open('notes.md');
  await expect.poll(async () => (await colourOf('replicas')) === (await colourOf('scale'))).toBe(false);
});

test('a quick fix puts braces in a C# string', async () => {
  await editor.open('Program.cs');
  await expect.poll(() => editor.isUnderlined('<env>')).toBe(true);
  await editor.putCursorAfter('<en');
  await editor.page.keyboard.press('Control+.');
  await expect.poll(() => editor.textOf('.action-widget .focused')).toContain('{env}');
  await editor.screenshot('quick-fix');
  await editor.page.keyboard.press('Enter');
  await expect.poll(code).toContain('"deploy {env} --dry-run');
});

test('renaming a route parameter renames that of its handler', async () => {
  await editor.open('Program.cs');
  await editor.putCursorAfter('{repl');
  await editor.page.keyboard.press('F2');
  await editor.page.locator('.rename-box input').fill('copies');
  await editor.page.keyboard.press('Enter');
  await expect.poll(code).toContain('(int copies, bool wait) => copies');
  expect(await code()).toContain('scale {copies:int}');
});

test('the status bar shows the dialect, and a click changes it', async () => {
  await editor.open('flags.nuru');
  await expect.poll(() => editor.isUnderlined('-verbose')).toBe(true);
  await editor.page.locator('.statusbar-item', { hasText: /Nuru.*: auto/ }).click();
  await editor.pick('current');
  await expect.poll(statusBar).toMatch(/Nuru.*: current/);
  await expect.poll(() => editor.isUnderlined('-verbose')).toBe(false);
  expect(JSON.parse(readFileSync(join(project, 'quintet.json'), 'utf8')).dialect).toEqual({
    nuru: 'current',
  });
});

test('trying a route from the command palette shows the bound values', async () => {
  await editor.open('flags.nuru');
  await editor.runCommand('Quintet: Try');
  await editor.page.locator('.quick-input-message', { hasText: /command line/i }).waitFor();
  await editor.page.keyboard.type('copy notes.txt 3\n');
  await expect.poll(report).toMatch(/source.*notes\.txt/);
  await editor.screenshot('try');
  await editor.runCommand('View: Close Editors in Other Groups');
});

test('the restart command replaces the server', async () => {
  const [before] = editor.servers();
  await editor.runCommand('Quintet: Restart');
  await expect.poll(() => editor.servers().map((server) => server === before)).toEqual([false]);
  await editor.open('check.sh');
  await expect.poll(() => editor.isUnderlined('soon')).toBe(true);
});

test('the code lens of a req command previews it and copies it as curl', async () => {
  await editor.open('health.req');
  await editor.inEditor('.codelens-decoration a').click();
  await expect.poll(report).toContain('GET https://example.org/health');
  await editor.page.locator('.notifications-toasts').getByRole('button', { name: /^Copy/ }).click();
  await expect
    .poll(() => editor.page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^curl .*example\.org/s);
});
