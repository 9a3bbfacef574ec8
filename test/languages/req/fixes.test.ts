import { expect, test } from 'vitest';
import { afterFixAll, expectFix } from '../../support';
import { command, FILE, verdicts } from './support';

test.each([
  ['req get a.org', 'req read a.org'],
  ['req https://a.org', 'req read https://a.org'],
  ['rqe read a.org', 'req read a.org'],
  ['req session https://a.org', 'req session show https://a.org'],
  ["req read 'a.org?b=c'", "req read 'https://a.org?b=c'"],
  ["req read 'https://a.org/b c'", "req read 'https://a.org/b%20c'"],
  ['req read https://a.org/$ID?b=1&c=2 as=json', 'req read "https://a.org/$ID?b=1&c=2" as=json'],
  ['req read a.org \\\n  as=json \\\n  as=csv \\\n  to=b', 'req read a.org \\\n  as=json \\\n  to=b'],
  ['req read a.org\n  as=json', 'req read a.org \\\n  as=json'],
])('%s', (before, after) => {
  expectFix(FILE, before, after);
  expect(verdicts(after)[1]).toBe('');
});

test.each([
  ["-H 'A: b'", "include='header: A: b'"],
  ['-H "A: $B" --dry-run', 'include="header: A: $B" --dry-run'],
  ['insecure', 'insecure=true'],
  ['as json', 'as=json'],
  ['as= json', 'as=json'],
  ['as=json timeout=5s', 'as=json under=5s'],
  ['under=2min', 'under=2m'],
  ['via=http://b.org:80', 'via=//b.org:80'],
  ["include='Accept: a'", "include='header: Accept: a'"],
  ['include=Accept:a', "include='header: Accept:a'"],
  ["include='cookie: a: b'", "include='cookie: a=b'"],
  ["include='param: to=EUR'", "include='param:to=EUR'"],
  ['include="param: q=$A to=b"', 'include="param: q=\\"$A to=b\\""'],
  ["include='param: a=b; basic: c:d'", "include='param: a=b' include='basic: c:d'"],
  ['include=header:A:b;param:c=d', "include='header:A:b;param:c=d'"],
  [`include='header: A: "$TOKEN" $1'`, 'include="header: A: \\"$TOKEN\\" \\$1"'],
  ['expect=200', 'expect=status:200'],
  ['expect=status:200 expect=contains:a', "expect='status:200, contains:a'"],
  ['expect=contains:"a, b"', 'expect=contains:"\\"a, b\\""'],
  ["expect='matches:\\d{1,3}'", `expect='matches:"\\\\d{1,3}"'`],
  [`with="it's" as=json`, `with="\\"it\\\\'s\\"" as=json`],
  [`to="it's" as=json`, `as=json to="it's"`],
  ["with='note: hi'", `with='"note: hi"'`],
  ['with={"a":1}', `with='{"a":1}'`],
  ['using=GET with=a', 'with=a using=GET'],
  ["attach='part: name=a, value=b, c'", `attach='part: name=a, value="b, c"'`],
  ["attach='part: name=a, value=b; c=d'", `attach='part: name=a, value="b; c=d"'`],
])('%s', (before, after) => {
  const verb = 'authenticate';
  expectFix(FILE, command(before, verb), command(after, verb));
  expect(verdicts(command(after, verb))[1]).toBe('');
});

test('fixing all mends letter case and exact repeats, and leaves guesses alone', () => {
  expect(afterFixAll(FILE, 'req READ a.org as=JSON to=b to=b under=3')).toBe(
    'req read a.org as=json to=b under=3',
  );
});
