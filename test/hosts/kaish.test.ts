import { expect, test } from 'vitest';
import { afterAccepting, expectDiagnostics, expectFix, findingsOf, hoverAt, tryOut } from '../support';

const FILE = 'deploy.kai';

test.each([
  'req «raed» a.org',
  'if req «raed» a.org; then echo up; fi',
  'echo "$(req «raed» a.org)" | cat',
  'req \\  \n  «raed» a.org 2>&1',
])('a req command is found in %j', (text) => expectDiagnostics(FILE, text, ['error REQ_UNKNOWN_VERB']));

test.each([
  'echo req raed # req raed',
  'function req { echo $1 }\nreq raed',
  'req send "${site[url]}" with="a `b" as=$format',
  'req send a.org with="$(cat <<END\nit\'s\nEND\n)"',
])('nothing is reported in %j', (text) =>
  expect(findingsOf(FILE, text).filter((found) => found.includes('REQ'))).toEqual([]),
);

test('an open quote is reported once, by kaish', () => {
  expect(findingsOf(FILE, 'req send a.org with="a')).toEqual([expect.stringMatching(/^error KAISH_/)]);
});

test("kaish's escapes are decoded, and do not shift a range or a fix", () => {
  const command = (item: string) =>
    String.raw`req read a.org include="header: A: \u00e9\t\"; param: ${item}"`;
  expectDiagnostics(FILE, command('«a:b»'), ['error REQ_MISSING_DIVIDER']);
  expectFix(FILE, command('a:b'), command('a=b'));
  expect(tryOut(FILE, 'req send a.org with="a\\n`\\u0024b\\q"').data).toMatchObject({
    body: { content: 'a\n`$b\\q' },
  });
});

test('a fix is spelt for kaish', () => {
  expectFix(FILE, 'req send a.org with="note: `$a`!"', 'req send a.org with="\\"note: `$a`!\\""');
});

test('hover and completion are those of req', () => {
  expect(hoverAt(FILE, 'req «sa‸ve» a.org')).toContain('Downloads');
  expect(afterAccepting(FILE, 'req read a.org inc‸', 'include=')).toBe("req read a.org include=''");
});
