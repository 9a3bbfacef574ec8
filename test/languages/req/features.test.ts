import { describe, expect, test } from 'vitest';
import {
  afterAccepting,
  completionsAt,
  foldsOf,
  formatted,
  hoverAt,
  linksOf,
  outlineOf,
  tokensOf,
  withInlayHints,
} from '../../support';
import { command, FILE } from './support';

const files = { 'body.json': '{}', "it's here.txt": '', 'data/cover.png': '', '.hidden': '' };

describe('hover', () => {
  test.each([
    ['req «se‸nd» a.org with=a', 'Here the method is **POST**'],
    ['req «--dry-‸run» read a.org', 'sends nothing'],
    ['req session «cl‸ear» a.org', 'Deletes the stored login'],
    ['req read «local‸host:3000»', '`https://localhost:3000`'],
    [command('«inc‸lude=»a'), '`header:`, `param:`, `cookie:` and `basic:`'],
    [command('under=«1m‸30s»'), 'A timeout of 90 s.'],
    [command('under=«2‸KB»'), '2,048 bytes'],
    [command('as=«js‸on»'), 'Pretty-prints'],
    [command('include="param: a=$B; «hea‸der»: Accept: c"'), 'Sets a request header'],
    [command("expect='«hea‸der»:ETag=a'"), 'Checks that a reply header'],
    [command("include='header: «acc‸ept»: c'"), 'media types'],
    [command("attach='part: «file‸name»=a'"), 'file upload'],
    [command('with=@«a.j‸son»'), 'with no content type'],
  ])('%s', (text, part) => expect(hoverAt(FILE, text)).toContain(part));

  test('plain text has none', () => expect(hoverAt(FILE, command("with='use a‸s here'"))).toBeUndefined());
});

describe('completion', () => {
  test.each([
    ['r‸', ['req']],
    ['req se‸', ['save', 'send', 'inspect', 'session']],
    ['req --d‸', ['--dry-run']],
    ['req session ‸', ['show', 'clear', 'use']],
    ['req read ‸', ['https://', 'http://']],
    ['req explain "ins‸"', ['inspect']],
    [command('u‸ under=5s'), ['using=', 'include=', 'insecure=']],
    [command("include='param: a=b' \\\n  inc‸"), ['include=', 'insecure=']],
    [command('using=‸', 'send'), ['POST', 'PUT', 'PATCH']],
    [command('as=‸ to=a'), ['json', 'csv', 'text', 'raw', 'auto']],
    [command("include='‸'"), ['header:', 'param:', 'cookie:', 'basic:']],
    [command('include="param: a=$B; c‸"'), ['cookie:', 'basic:']],
    [command("include='header: Auth‸"), ['Authorization']],
    [command("include='header: Authorization: ‸'"), ['Bearer', 'Basic']],
    [command('expect=status:200, con‸'), ['contains:']],
    [command('expect=header:Loca‸'), ['Location']],
    [command("attach='part: name=a, file=@b, ‸'"), ['filename=', 'type=']],
    [command('with=@‸'), ['body.json', FILE, 'data/', "it's here.txt", '-']],
    [command("attach='part: name=a, file=@data/‸'"), ['cover.png']],
    [command("with='some te‸'"), []],
    [command('# a‸'), []],
    [command('| gr‸'), []],
    [command('to=$HO‸'), []],
  ])('%s', (text, labels) => expect(completionsAt(FILE, text, { files })).toEqual(labels));

  test('a clause that is used is not offered again, unless it may repeat', () => {
    const labels = completionsAt(FILE, command('as=json ‸ include=a to=b'));
    expect(labels).toEqual([
      'using=',
      'with=',
      'include=',
      'attach=',
      'expect=',
      'retry=',
      'under=',
      'via=',
      'follow=',
      'insecure=',
    ]);
  });

  test.each([
    ['inc‸', 'include=', "include=''"],
    ['include=he‸', 'header:', "include='header: '"],
    ["include='he‸'", 'header:', "include='header: '"],
    ['include=header:Acc‸', 'Accept', 'include=header:Accept:'],
    ['include=header:Accept:‸', '*/*', "include=header:Accept:'*/*'"],
    ['expect=header:ET‸', 'ETag', 'expect=header:ETag='],
    ['with=@it‸', "it's here.txt", `with=@"it's here.txt"`],
    ['with="@it‸"', "it's here.txt", `with="@it's here.txt"`],
  ])('%s takes %s in its own quoting', (before, label, after) =>
    expect(afterAccepting(FILE, command(before), label, { files })).toBe(command(after)),
  );
});

test('the outline has an entry for each command', () => {
  expect(outlineOf(FILE, 'req read "$API/a" as=json\nreq --help\nX=$(req session use a.org)')).toEqual([
    'route read $API/a',
    'route session use a.org',
  ]);
});

test('files that exist are links', () => {
  const text = command(
    "with=json:@body.json attach='part: name=a, file=@data/cover.png; part: name=b, file=@no'",
  );
  expect(linksOf(FILE, text, { files })).toEqual([
    'body.json -> body.json',
    'data/cover.png -> data/cover.png',
  ]);
});

test('the method is shown where it is implied, and known', () => {
  const text =
    'req send a.org\nreq send a.org with=b\nreq send a.org using=PUT\nreq send a.org "$@"\nreq session use a.org';
  expect(withInlayHints(FILE, text)).toBe(
    text.replace('send', 'send«GET»').replace('send a.org with', 'send«POST» a.org with'),
  );
});

test('a quoted list is coloured by what it holds', () => {
  expect(
    tokensOf(FILE, "req read a.org expect='status:200, matches:a+'").filter(
      (token) => !token.startsWith('string'),
    ),
  ).toEqual([
    'function req',
    'keyword read',
    'field expect=',
    'keyword status',
    'number 200',
    'keyword matches',
    'regexp a+',
  ]);
});

test('a command over several lines folds', () => {
  expect(foldsOf(FILE, 'req read a.org \\\n  as=json \\\n  to=b\nreq read a.org\n')).toEqual(['1-3']);
});

describe('formatting', () => {
  test.each([
    ['\n\n  req   read\ta.org  # note  \n\n\n\nreq help', 'req read a.org # note\n\nreq help\n'],
    [
      "req send a.org\\\n      with='{\n   }'    \\\n\tas=json",
      "req send a.org \\\n  with='{\n   }' \\\n  as=json\n",
    ],
    ['req send a.org  <<END  |  cat\n  a  b\n\n\n\nEND', 'req send a.org <<END | cat\n  a  b\n\n\n\nEND\n'],
    [
      'for a in b ; do\n    req  read $a \\\n as=json\ndone\n',
      'for a in b; do\n    req read $a \\\n      as=json\ndone\n',
    ],
    ["req send a.org with='\r'  \\\n as=json", "req send a.org with='\r' \\\n  as=json\n"],
    ['req read https://a.org?b=1&c=2\n', 'req read https://a.org?b=1&c=2\n'],
  ])('%j', (before, after) => expect(formatted(FILE, before, { verbatim: true })).toBe(after));
});
