import { expect, test } from 'vitest';
import { command, verdicts } from './support';

const attach = (pairs: string) => command(`attach='part: ${pairs}'`, 'upload');

// The levels are those under classic, current and auto.
test.each([
  [command('as=json colour=red'), 'SWALLOWED_WORD', 'error warning error'],
  [command('as=json timeout=5s'), 'SWALLOWED_WORD', 'error warning error'],
  [command('include=param: a=b'), 'SWALLOWED_WORD', 'error - -'],
  [command("include='param: to=EUR'"), 'SPLIT_VALUE', '- error warning'],
  [command("with='sign using=ink'", 'send'), 'SPLIT_VALUE', '- error warning'],
  [command('via=http://b.org'), 'COLON_IN_VALUE', '- error information'],
  [command('to=C:/a'), 'COLON_IN_VALUE', '- error information'],
  [command('follow='), 'INVALID_VALUE', '- error information'],
  [command('as=yaml'), 'UNKNOWN_FORMAT', 'error warning error'],
  [command('retry='), 'INVALID_RETRY', 'error warning error'],
  [command('expect=status:2xx'), 'INVALID_STATUS', 'error warning error'],
  [command('include='), 'EMPTY_LIST', 'error warning error'],
  [command('under=250ms'), 'NEWER_LIMIT', 'error - -'],
  [command('under=10mb'), 'LETTER_CASE', 'warning - -'],
  [command('insecure=True'), 'LETTER_CASE', 'warning - -'],
  [command('timeout=5s as=json'), 'NEWER_CLAUSE', 'error - -'],
  [command('using=POST'), 'METHOD_NOT_ALLOWED', 'warning error error'],
  ["req read 'a.org?b=c'", 'QUERY_ON_BARE_HOST', 'warning error error'],
  ['req session https://a.org', 'SESSION_SUBCOMMAND', '- error information'],
  ['req session show a.org every=5s', 'UNSUPPORTED_CLAUSE', 'error warning error'],
  ['req read https:///a', 'INVALID_URL', 'error warning error'],
  ['req --dry-run read https://a.org/%', 'INVALID_URL', 'error warning error'],
  [command('include=header:A:b;param:c=d'), 'UNQUOTED_SEMICOLON', 'error warning error'],
  [command("include='param: a=b; basic: c:d'"), 'BASIC_AFTER_SEMICOLON', '- warning warning'],
  [command("include='param: a=1; param: a=2'"), 'OVERRIDDEN_ITEM', '- warning warning'],
  [command('expect=contains:"a, b"'), 'BARE_COMMA', '- error warning'],
  [command("expect='matches:a{1,3}'"), 'BARE_COMMA', 'warning error error'],
  [attach('name=a, value={"b":1,"c":2}'), 'BARE_COMMA', 'warning error error'],
  [attach('name=a, value='), 'PART_CONTENT', 'warning error error'],
  [attach('name=a, file=/dev/null'), 'FILE_WITHOUT_AT', 'error - -'],
  [attach('value=b, name=a'), 'PART_KEY_ORDER', 'warning - -'],
])('%s', (text, code, levels) => {
  expect(verdicts(text)).toEqual(levels.split(' ').map((level) => (level === '-' ? '' : `${level} ${code}`)));
});

test('clauses that an apostrophe hides from the tool are still checked as the specification reads them', () => {
  expect(verdicts(command(`with="it's" as=json as=csv`, 'send'))).toEqual([
    'error DUPLICATE_CLAUSE',
    'warning LONE_QUOTE',
    'warning LONE_QUOTE, error DUPLICATE_CLAUSE',
  ]);
});
