import { describe, expect, test } from 'vitest';
import { req } from '../../../server/src/languages/req';
import { tryOut, type Options } from '../../support';
import { command, FILE } from './support';

const curlOf = (text: string, dialect?: Options['dialect']) =>
  tryOut(FILE, text, '', { dialect }).copy?.text.replaceAll(' \\\n  ', ' ').replace(' --compressed', '');

test('the report shows the request, how it is handled, and the same for curl', () => {
  const text = command(`include='basic: ana:pw; cookie: a=1; param: q=a b' with='{"a":1}' under=2s`, 'send');
  expect(tryOut(FILE, text).report.split('\n')).toEqual([
    'POST https://a.org?q=a+b',
    'Content-Type: application/json',
    'Authorization: Basic YW5hOnB3',
    'Cookie: a=1',
    'Accept-Encoding: gzip, br',
    '',
    '{"a":1}',
    '',
    'Gives up after 2 s.',
    '',
    "curl 'https://a.org?q=a+b' \\",
    "  -H 'Content-Type: application/json' \\",
    '  -u ana:pw \\',
    '  -b a=1 \\',
    `  --data-raw '{"a":1}' \\`,
    '  --compressed \\',
    '  --max-time 2',
  ]);
});

describe('the curl command', () => {
  test.each([
    ['req inspect a.org', 'curl https://a.org -I'],
    ['req save https://a.org/b/c%20d.zip#e', "curl https://a.org/b/c%20d.zip -L --max-redirs 5 -o 'c d.zip'"],
    [
      "req watch 'https://a.org/?z=é&a&b=%&c=1;2' include=param:a=/",
      "curl 'https://a.org/?a=&a=%2F&z=%C3%A9'",
    ],
    ["req watch 'https://a.org/[1]/%41/{b}?c=%ff%7e'", "curl 'https://a.org/%5B1%5D/A/%7Bb%7D?c=%FF~'"],
    ["req watch 'https://a.org/%41?'", "curl 'https://a.org/%41?'"],
    [command("include='param: a=%41+'", 'watch'), "curl 'https://a.org?a=%2541%2B'"],
    [command(`include='cookie: a={"b": 1}'`, 'watch'), `curl https://a.org -b 'a="{b: 1}"'`],
    [
      command("include='header: Cookie: a=1; cookie: b=2'", 'watch'),
      "curl https://a.org -H 'Cookie: a=1; b=2'",
    ],
    [
      command("with=[] include='header: Content-Type:'", 'send'),
      "curl https://a.org -H 'Content-Type: application/json' --data-raw '[]'",
    ],
    [command('with=@', 'send'), "curl https://a.org -H Content-Type: --data-raw ''"],
    [command('using=PUT with=@-', 'send'), 'curl https://a.org -X PUT -H Content-Type: --data-binary @-'],
    [
      command('via=//b:1 insecure=true include=header:A:', 'watch'),
      "curl https://a.org -H 'A;' -x http://b:1 -k",
    ],
    [
      command(
        `attach='part: name=a, file=@b c, filename=d; part: name=e, file=@f; part: name=g, value=@h'`,
        'upload',
      ),
      `curl https://a.org -F 'a=@"b c";filename=d;type=application/octet-stream' -F 'e=<f' --form-string g=@h`,
    ],
  ])('of %s', (text, curl) => expect(curlOf(text)).toBe(curl));

  test('keeps text as text, and expansions as expansions', () => {
    expect(curlOf('req send "$API"/a with=form:"$A"\'b $(c) `d` "e"!\'')).toBe(
      `curl "$API/a" -H 'Content-Type: application/x-www-form-urlencoded' --data-raw "\${A}b \\$(c) \\\`d\\\` \\"e\\""'!'""`,
    );
  });
});

test.each([
  ["include='param: b=1; param: a=2; param: b=3'", "'https://a.org?b=1&a=2&b=3'", "'https://a.org?a=2&b=3'"],
  [
    "include='basic: a:b; header: Authorization: c'",
    'https://a.org -u a:b',
    "https://a.org -H 'Authorization: c'",
  ],
  ['retry=2 under=1KB', 'https://a.org --max-filesize 1024 --retry 2', 'https://a.org'],
  [
    'using=GET attach=part:name=a,value=b,type=c/d attach=part:name=e,value=f',
    "https://a.org -X GET -F 'a=b;type=c/d' --form-string e=f",
    'https://a.org -X GET --form-string e=f',
  ],
])('%s is sent as each dialect has it', (clauses, classic, current) => {
  expect(curlOf(command(clauses, 'watch'), 'classic')).toBe(`curl ${classic}`);
  expect(curlOf(command(clauses, 'watch'), 'current')).toBe(`curl ${current}`);
});

test('a command that the tool refuses has no request', () => {
  const { succeeded, report, copy } = tryOut(FILE, command('via=http://b.org'));
  expect([succeeded, copy]).toEqual([false, undefined]);
  expect(report).toMatch(/^Nothing would be sent\. req 0\.2\.1 takes `http:` for a type/);
});

test('the report says when an expansion hides a part of the request', () => {
  expect(tryOut(FILE, command('include=$ITEM')).report).toContain('An expansion may add to this request');
});

test.each([
  [['read', 'a.org', 'include=param: a=$b'], "req read a.org include='param: a=$b'"],
  [['req', 'read', 'a.org'], 'req read a.org'],
  [['read a.org as=json'], 'req read a.org as=json'],
  [['calls.req'], 'calls.req'],
])('the words %j of the command line', (words, subject) => {
  expect(req.trial?.readArguments(words)?.subject).toBe(subject);
});
