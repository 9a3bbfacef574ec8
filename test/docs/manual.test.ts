import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import manifest from '../../client/vscode/package.json';
import schema from '../../docs/quintet.schema.json';
import { scripts } from '../../package.json';
import { findingsOf } from '../support';
import { BUNDLE } from '../support/lsp-client.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];
const read = (page: string) => readFileSync(page, 'utf8');
const tokensOf = (page: string) => new MarkdownIt().parse(read(page), {});
const fencesOf = (page: string, tag: string) =>
  tokensOf(page)
    .filter(({ type, info }) => type === 'fence' && info === tag)
    .map(({ content }) => content);
const codeIn = (text: string) => Array.from(text.matchAll(/`([^`]+)`/g), ([, code]) => code!);

describe('the settings page', () => {
  const rows = Array.from(
    read('docs/settings.md').matchAll(/^\| `((?:dialect|rules)\S*)` +\|(.*)\|(.*)\|$/gm),
  );
  const documented = Object.fromEntries(
    rows.map(([, key, values, fallback]) => [
      key,
      { values: codeIn(values!).sort(), default: codeIn(fallback!)[0] },
    ]),
  );

  test('agrees with the manifest of the extension', () => {
    const settings = Object.entries(manifest.contributes.configuration.properties).map(([key, setting]) => [
      key.replace('quintet.', ''),
      'enum' in setting
        ? { values: setting.enum.toSorted(), default: setting.default }
        : { values: setting.additionalProperties.enum.toSorted() },
    ]);
    expect(documented).toEqual(Object.fromEntries(settings));
  });

  test('agrees with the schema', () => {
    const { dialect, level } = schema.definitions;
    const dialects = Object.keys(schema.properties.dialect.properties).map((id) => [
      `dialect.${id}`,
      { values: dialect.enum.toSorted(), default: dialect.default },
    ]);
    expect(documented).toEqual({ ...Object.fromEntries(dialects), rules: { values: level.enum.toSorted() } });
  });

  test('shows a valid quintet.json', () => {
    expect(fencesOf('docs/settings.md', 'json').map((text) => findingsOf('quintet.json', text))).toEqual([
      [],
    ]);
  });
});

describe.skipIf(process.platform === 'win32')('a documented command succeeds', () => {
  const commands = pages
    .filter((page) => dirname(page) !== join('docs', 'rules'))
    .flatMap((page) => fencesOf(page, 'sh'))
    .flatMap((text) => text.split(/(?<!\\)\n/))
    .filter((line) => line.startsWith('quintet '));

  test.each(commands)('%s', (command) => {
    const script = `quintet() { "${process.execPath}" "${BUNDLE}" "$@"; }\n${command}`;
    const { status, stderr } = spawnSync('sh', ['-c', script], { encoding: 'utf8' });
    expect(status, stderr).toBe(0);
  });
});

test('every npm script that the manual names exists', () => {
  const named = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/npm run ([\w:]+)/g), ([, name]) => name),
  );
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(named));
});

test('every link leads to a file, and to a heading in it', () => {
  const anchorOf = (title: string) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const anchors = new Map(
    pages.map((page) => [
      page,
      Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) => anchorOf(title!)),
    ]),
  );
  const leadsSomewhere = (page: string, link: string) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return anchor ? anchors.get(target)?.includes(anchor) : existsSync(target);
  };
  const broken = pages.flatMap((page) =>
    tokensOf(page)
      .flatMap(({ children }) => children ?? [])
      .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
      .filter((link) => !link.startsWith('https:') && !leadsSomewhere(page, link))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
