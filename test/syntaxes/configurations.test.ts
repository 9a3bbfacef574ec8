import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import manifest from '../../client/vscode/package.json';
import { needsServer } from '../../client/vscode/src/documents';

const contribution = (language: string) => manifest.contributes.languages.find(({ id }) => id === language)!;
const configuration = (language: string) =>
  JSON.parse(readFileSync(contribution(language).configuration, 'utf8'));
const matching = (pattern: string, lines: string[]) => lines.filter((line) => new RegExp(pattern).test(line));

test('every language but Malachi has line comments', () => {
  const comments = manifest.contributes.languages.map(({ id }) => [
    id,
    configuration(id).comments?.lineComment,
  ]);
  expect(Object.fromEntries(comments)).toEqual({
    nuru: '#',
    kaish: '#',
    req: '#',
    malachi: undefined,
    fuse: '#',
  });
});

test('kaish is recognised by its shebang', () => {
  const kaish = ['#!/usr/bin/env kaish', '#!/bin/kaish -e'];
  expect(matching(contribution('kaish').firstLine!, [...kaish, '#!/opt/kaish/bash', '# kaish'])).toEqual(
    kaish,
  );
});

test('kaish indents the inside of a block', () => {
  const { increaseIndentPattern, decreaseIndentPattern } = configuration('kaish').indentationRules;
  const openers = ['if a; then', 'for x in a; do', '  else', 'case $x in', 'f() {'];
  const closers = ['fi', '  done', 'elif b; then', '}'];
  expect(matching(increaseIndentPattern, [...openers, '# to do', 'echo todo', 'f() { a; }'])).toEqual(
    openers,
  );
  expect(matching(decreaseIndentPattern, [...closers, 'find .'])).toEqual(closers);
});

test('FUSE indents after a colon that opens a block', () => {
  const openers = ['fn main():', '  if a: # why'];
  const { beforeText } = configuration('fuse').onEnterRules[0];
  expect(matching(beforeText, [...openers, '# note:', '  name: String'])).toEqual(openers);
});

test.each([
  ['fuse', '', true],
  ['csharp', 'NuruApp.CreateBuilder()', true],
  ['csharp', 'app.Map("/users/{id}", Get);', false],
  ['rust', 'use malachi::Command;', true],
  ['rust', 'use std::process::Command;', false],
  ['shellscript', 'body=$(req read example.org)', true],
  ['shellscript', 'req=1; echo $req is required', false],
  ['markdown', '```kaish\nls\n```', true],
  ['markdown', 'About kaish:\n```request\n```', false],
  ['python', 'req read example.org', false],
])('%s text %j starts the server: %s', (languageId, text, expected) => {
  expect(needsServer({ uri: { scheme: 'file', path: '/a' }, languageId, getText: () => text })).toBe(
    expected,
  );
});
