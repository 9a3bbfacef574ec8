import { describe, expect, test } from 'vitest';
import { shellscript } from '../../server/src/hosts/shell/bash';
import {
  afterAccepting,
  completionsAt,
  expectDiagnostics,
  expectFix,
  findingsOf,
  hoverAt,
  tryOut,
} from '../support';

const FILE = 'deploy.sh';

describe('a req command is found', () => {
  test.each([
    'A=b req «raed» a.org',
    'if ! req «raed» a.org; then :; fi',
    'cat a | req «raed» a.org 2>&1 | head',
    'f() { (req «raed» a.org) }',
    'a="b $(req «raed» a.org) c"',
    'a=`req «raed» a.org`',
    'time req «raed» a.org',
    'exec req «raed» a.org',
    'req() { command req «raed» "$@"; }\nreq -X POST a.org',
    'case $a in b) req «raed» a.org ;; esac',
    'cat <<END\n$(req «raed» a.org)\nEND',
    'req send a.org with="$(req «raed» b.org)"',
    'req >log «raed» \\\r\n  a.org\r\n',
  ])('%j', (text) => expectDiagnostics(FILE, text, ['error REQ_UNKNOWN_VERB']));

  test('in a file that only its first line marks as a script', () => {
    expect(findingsOf('deploy', '#!/usr/bin/env bash\nreq raed a.org')).toEqual(['error REQ_UNKNOWN_VERB']);
  });
});

describe('nothing is reported', () => {
  test.each([
    'openssl \\\n  req -new',
    'echo "\nreq raed" # req raed',
    "cat <<'END'\nreq raed\nEND",
    'case $a in\n  req) ;;\nesac',
    './req raed; req-old raed; req=raed',
    'alias req=curl\nreq -X POST a.org',
    'function req { curl "$@"; }\ntime req -X POST a.org',
    'command -v req a; command echo req raed',
    'req() { curl "$@"; }\nreq -X POST a.org',
    'req read a.org as=json; echo a=b & req read a.org # as=csv',
    `req send a.org with="$(cat <<END\nit's\nEND\n)"`,
    'req send a.org with=@- <<END\n{}\nEND',
    'req read "${URL:-"a.org"}" to=$\'a\\\'b\' retry=$((1 << 2)) with=@<(cat a)',
    'a="`req read \\"https://a.org\\"`"',
    'if then (; req read a.org',
  ])('%j', (text) => expect(findingsOf(FILE, text).filter((found) => !found.startsWith('hint'))).toEqual([]));

  test('a script without the word loads no grammar', () => {
    const parsed: string[] = [];
    const file = { text: 'request=1; prereq "$req"', parse: (grammar: string) => parsed.push(grammar) };
    expect(shellscript.findRegions(file as never)).toEqual([]);
    expect(parsed).toEqual([]);
  });
});

test.each(["'", '"'])('an open %s is an Error where it opens', (quote) =>
  expectDiagnostics(FILE, `req send a.org with=«${quote}»a b\necho done\n`, ['error REQ_UNCLOSED']),
);

test('an open quote is blamed, and not the last one that it throws out of step', () =>
  expectDiagnostics(FILE, 'req send a.org with=«"»a b\necho "done"\n', ['error REQ_UNCLOSED']));

test('an operator that cuts a command short is seen, and can be quoted', () => {
  expectFix(
    FILE,
    'req read https://a.org?b=1&c=2&d=3 as=json | cat',
    "req read 'https://a.org?b=1&c=2&d=3' as=json | cat",
  );
  expectDiagnostics(FILE, 'req read a.org include=param:a=b«;»param:c=d', ['error REQ_UNQUOTED_SEMICOLON']);
});

test('a comment above a command silences it, to its last line', () => {
  const command = 'req read a.org \\\n  as=yaml';
  expect(findingsOf(FILE, command)).toEqual(['error REQ_UNKNOWN_FORMAT']);
  expect(findingsOf(FILE, `# quintet: ignore REQ_UNKNOWN_FORMAT\n${command}`)).toEqual([]);
});

test('a file that a script may yet write gets only a hint', () => {
  expect(findingsOf(FILE, 'req send a.org with=@out.txt')).toEqual(['hint REQ_MISSING_FILE']);
});

test('the features work inside a command, and nowhere else', () => {
  expect(hoverAt(FILE, 'x=$(req «re‸ad» a.org)')).toContain('**GET**');
  expect(hoverAt(FILE, 're‸ad name; req read a.org')).toBeUndefined();
  expect(completionsAt(FILE, 'if req read a.org ‸; then :; fi')).toContain('expect=');
  expect(afterAccepting(FILE, 'req read a.org include="coo‸\n', 'cookie:')).toBe(
    'req read a.org include="cookie: \n',
  );
  expect(tryOut(FILE, 'for a in b; do req inspect "$a"; done').copy?.text).toMatch(/^curl "\$a"/);
});
