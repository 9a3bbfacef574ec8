import { expect, test } from 'vitest';
import { expectDiagnostics, expectFix, findingsOf, messagesOf } from '../support';

const withSettings = (settings: object) => ({ files: { 'quintet.json': JSON.stringify(settings) } });

test('a rule can be turned down or off', () => {
  expect(findingsOf('a.nuru', 'go <a>', withSettings({ rules: { NURU_P001: 'warning' } }))).toEqual([
    'warning NURU_P001',
  ]);
  expect(findingsOf('a.nuru', 'go <a>', withSettings({ rules: { NURU_P001: 'off' } }))).toEqual([]);
});

test('a severity makes no finding of text that the dialect accepts', () => {
  const settings = { dialect: { nuru: 'current' }, rules: { NURU_P003: 'error' } };
  expect(findingsOf('a.nuru', 'go -fast', withSettings(settings))).toEqual([]);
});

test('nothing in Markdown is above Warning, whatever the settings', () => {
  expect(findingsOf('a.md', '```nuru\ngo <a>\n```\n', { rules: { NURU_P001: 'error' } })).toEqual([
    'warning NURU_P001',
  ]);
});

test("the nearest quintet.json applies, over the editor's settings", () => {
  const files = {
    'quintet.json': '{"rules": {"NURU_P001": "off"}}',
    'sub/quintet.json': '{"dialect": {"nuru": "current"}}',
  };
  expect(findingsOf('sub/a.nuru', 'go -fast\nstop <a>', { files, dialect: 'classic' })).toEqual([
    'error NURU_P001',
  ]);
});

test('a bad entry costs only itself', () => {
  const settings = { dialect: { nuru: 'current', fuse: true }, colour: 'red' };
  expect(findingsOf('a.nuru', 'go -fast', withSettings(settings))).toEqual([]);
});

test('each mistake in quintet.json is marked, and named by its key', () => {
  const text =
    '{ "$schema": "x", «"colour"»: 1, "dialect": { "fuse": «true», «"kiash"»: "auto" }, "rules": «[]» }';
  const [unknown, invalid] = ['warning QUINTET_UNKNOWN_SETTING', 'error QUINTET_INVALID_SETTING'];
  expectDiagnostics('quintet.json', text, [unknown, invalid, unknown, invalid]);
  expect(messagesOf('quintet.json', text)[1]).toContain('`dialect.fuse`');
  expectFix('quintet.json', '{ "dialect": { "kiash": "auto" } }', '{ "dialect": { "kaish": "auto" } }');
});

test('a quintet.json that does not parse gets one Error', () => {
  expect(messagesOf('quintet.json', '{ "dialect" {')).toEqual([
    'This is not JSON: colon expected. The defaults apply.',
  ]);
});
