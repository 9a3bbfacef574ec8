import { describe, expect, test } from 'vitest';
import { expectDiagnostics, findingsOf, messagesOf } from '../../support';
import { command, everywhere, FILE, verdicts } from './support';

describe('one mistake gives one Error, on its own text', () => {
  test.each([
    ['req «raed» https://a.org', 'UNKNOWN_VERB'],
    ['req «sesion» show a.org', 'UNKNOWN_VERB'],
    ['req «https://a.org» as=json', 'MISSING_VERB'],
    ['req «read» as=json', 'MISSING_TARGET'],
    ['req read «orders»', 'MISSING_TARGET'],
    ['req session «list» a.org', 'SESSION_SUBCOMMAND'],
    ['req «session» a.org', 'SESSION_SUBCOMMAND'],
    ['req «-v» read https://a.org', 'BAD_FLAG'],
    ['req «--dry-run=yes» read https://a.org', 'BAD_FLAG'],
    ['req read https://a.org:«http»/', 'INVALID_URL'],
    ['req read https://a.org/5«%»z?5%z', 'INVALID_URL'],
    ["req read 'https://«[:1]»:80/'", 'INVALID_URL'],
    [command('«as» = json'), 'STRAY_WORD'],
    [command("«-H» 'A: b' -k"), 'STRAY_WORD'],
    [command('«verbose»=true'), 'UNKNOWN_CLAUSE'],
    [command('as=json «as»=raw'), 'DUPLICATE_CLAUSE'],
    [command('under=«1PB»'), 'INVALID_LIMIT'],
    [command('under=«9999999h»'), 'INVALID_LIMIT'],
    [command('under=«1p2B»'), 'INVALID_LIMIT'],
    [command('under=«1e999B»'), 'INVALID_LIMIT'],
    [command('to=a «\u00a0as=json»'), 'STRAY_WORD'],
    ['command req «raed» a.org', 'UNKNOWN_VERB'],
    ['case $a in\n  b|c) req «raed» a.org ;;\nesac', 'UNKNOWN_VERB'],
    ['req read a.org «)»', 'SHELL_SYNTAX'],
    [command('via=«10.0.0.1:80»'), 'INVALID_PROXY'],
    [command("via='«a.b:31\t28»'"), 'INVALID_PROXY'],
    [command('include="header: A: \\"b\\"; param: «limit»"'), 'MISSING_DIVIDER'],
    [command(`include='"header: A: \\"b\\"; param: «limit»"'`), 'MISSING_DIVIDER'],
    [command("expect='contains:a, «b», c'"), 'UNKNOWN_TAG'],
    [command("attach='part: «nmae»=a, value=b'", 'upload'), 'UNKNOWN_PART_KEY'],
    [command("attach='«part»: name=a'", 'upload'), 'PART_CONTENT'],
    [command('using=POST «colour=red»', 'send'), 'SWALLOWED_WORD'],
    [command('using=POST «verbose»', 'send'), 'SWALLOWED_WORD'],
    [command("using='«$METHOD»'"), 'LITERAL_VARIABLE'],
    [command('with="«$(»cat a'), 'UNCLOSED'],
    [command('expect=matches:«(»a|b) as=nothing'), 'SHELL_SYNTAX'],
  ])('%s', (text, code) => expectDiagnostics(FILE, text, [`error REQ_${code}`]));

  test('the commands below an open quote are still checked', () =>
    expectDiagnostics(
      FILE,
      `
      req read https://a.org include=«'»header: A: b
      req «raed» https://a.org include='param: a=b'
      `,
      ['error REQ_UNCLOSED', 'error REQ_UNKNOWN_VERB'],
    ));

  test.each(['«$(»host', '"«$(»host', '«"»$(host)/a'])('%s leaves the lines below alone', (target) =>
    expectDiagnostics(FILE, `req read ${target}\nreq «raed» "$(host)"`, [
      'error REQ_UNCLOSED',
      'error REQ_UNKNOWN_VERB',
    ]),
  );

  test('in a word of several lines, the Error starts with the word', () =>
    expectDiagnostics(FILE, command("\\\n «include='param: a=b;\n param: c»; param: d=e'"), [
      'error REQ_MISSING_DIVIDER',
    ]));

  test('a command inside a substitution is checked', () =>
    expectDiagnostics(FILE, command('with="$(req «raed» b.org)"', 'send'), ['error REQ_UNKNOWN_VERB']));
});

describe('what is right draws nothing', () => {
  test.each([
    'req',
    'req help me as=a as=b',
    'req -h --nonsense',
    'req -h=false raed',
    'req raed --version',
    'req -dry-run=false -- read a.org:8443',
    "req read 'https://user:pa%20ss@[::1]:80/a?b=%#c'",
    'req read https://a.org \\\r\n  as=json \\',
    'req explain "read https://a.org as=json include=\'param: a=b c\'"',
    "req send https://a.org with=@- <<END\nit's\nreq raed\nEND",
    'export TOKEN=abc; echo req raed',
    command('expect=status:200, header:A=b, contains:c'),
    command("'expect=status :200'"),
    command('include=header: Authorization: Bearer abc'),
    command(`include='param: $filter=a; header: Link: <a>; https://b.org'`),
    command(`with='{"$ref": "a, b", "hint": "use as=csv"}'`, 'send'),
    command(`expect='matches:"[(]\\(a{1,2}[[:alpha:]]\\Q)\\E(?i:b)+?"'`),
  ])('%s', (text) => expect(verdicts(text)).toEqual(everywhere('')));
});

describe('an expansion may stand for anything', () => {
  test.each([
    'req "$@"',
    'req $FLAGS read $OPTIONS https://a.org',
    'req $VERB show a.org',
    'req session $ACTION',
    'req read "$BASE/a?b=c" $(more) "$KEY=1"',
    'req read "https://a.org:$PORT/%$BYTE"',
    'req read "http$S://a.org?b=c"',
    'req upload https://a.org "$@"',
    command('using=$M under=${N}s via=$HOST:80 to=`date`'),
    command('include="header: $H; param: $P" include=$ITEM expect=status:$CODE,$CHECK'),
    command('attach="part: $PAIRS; $PART"', 'upload'),
  ])('%s', (text) => expect(verdicts(text)).toEqual(everywhere('')));

  test.each([
    ['req $FLAGS read «orders»', 'MISSING_TARGET'],
    [command('using=«POST» "$@"'), 'METHOD_NOT_ALLOWED'],
    [command('include="«query»: $Q"'), 'UNKNOWN_TAG'],
  ])('but the rest of %s is checked', (text, code) => expectDiagnostics(FILE, text, [`error REQ_${code}`]));

  test('a URL in a variable may have a query, which swallows an unknown key', () =>
    expect(verdicts('req read "$URL" colour=red')[1]).toBe('warning UNKNOWN_CLAUSE'));

  test('a word after an expansion may be more of a value in it', () =>
    expect(verdicts(command('$BODY more'))).toEqual(everywhere('warning STRAY_WORD')));

  test('messages show it as it is written', () =>
    expect(messagesOf(FILE, 'req read https://a.org "https://${B}/c"')).toEqual([
      '`https://${B}/c` is not a clause. A command takes one URL.',
    ]));
});

describe('what the tool accepts but gets wrong is a Warning', () => {
  test.each([
    ['req read https://a.org?b=1«&»c=2', 'UNQUOTED_AMPERSAND'],
    ['req read «ftp://»a.org', 'ODD_SCHEME'],
    ['req «upload» https://a.org', 'MISSING_BODY'],
    ['req session clear a.org «--dry-run»', 'MISLEADING_FLAG'],
    ["req read 'https://a.org?b=1' «-k»", 'SWALLOWED_WORD'],
    [command('to=a.json «verbose»'), 'SWALLOWED_WORD'],
    [command("include='param: a=b «to=»c'"), 'SPLIT_VALUE'],
    [command(`with="it«'»s" as=json`, 'send'), 'LONE_QUOTE'],
    [command("to='a«\\»' as=json"), 'LONE_QUOTE'],
    [command(`expect="contains:it«'»s, status:200"`), 'LONE_QUOTE_IN_LIST'],
    [command("include='param: a=b; «basic»: c:d'"), 'BASIC_AFTER_SEMICOLON'],
    [command("include='param: a=b; «X-Id»: 7'"), 'MERGED_ITEM'],
    [command("include='«basic»: a:b; header: authorization: c'"), 'OVERRIDDEN_ITEM'],
    [command("include='header: A: «$token»'"), 'LITERAL_VARIABLE'],
    [command('with=«https»://b.org', 'send'), 'DROPPED_PREFIX'],
    [command("«with»=a attach='part: name=a, value=b'", 'upload'), 'OVERRIDDEN_BODY'],
    [command("expect='matches:(a)«\\1»'"), 'INVALID_REGEX'],
    [command("include='cookie: a=b«;» c=d'"), 'ALTERED_COOKIE'],
    [command('include="cookie: a=$B«é»"'), 'ALTERED_COOKIE'],
    [command('with=«@»', 'send'), 'MISSING_BODY'],
    [command('with=@«missing.txt»', 'send'), 'MISSING_FILE'],
  ])('%s', (text, code) => expectDiagnostics(FILE, text, [`warning REQ_${code}`], { dialect: 'current' }));

  test('a trap says when the tool refuses what it leaves', () =>
    expect(messagesOf(FILE, command("include='param: to=EUR'"), { dialect: 'current' })).toEqual([
      "req 0.2.1 never sees the shell's quotes, and starts a new clause at `to=`. Remove the blank. As it stands, req refuses the command.",
    ]));

  test('an endless size is a size', () => expect(verdicts(command('under=infB'))[1]).toBe(''));

  test('a fix for an option of curl names all of its value', () =>
    expect(messagesOf(FILE, command("-H 'A: b c'"))).toEqual([
      "`-H` is not a clause. Change to `include='header: A: b c'`.",
    ]));

  test('a line break before the `=` of a key still starts a clause', () =>
    expect(verdicts(command("to='a as\n=json'"))[1]).toBe('error SPLIT_VALUE'));

  test.each(['retry=2', 'under=1MB', 'pick=.a', 'expect=jsonpath:a'])(
    '%s gets a hint that it does nothing',
    (clause) => {
      expect(findingsOf(FILE, command(clause))).toEqual(['hint REQ_NO_EFFECT']);
      expect(findingsOf(FILE, command(clause), { dialect: 'classic' })).not.toContain('hint REQ_NO_EFFECT');
    },
  );
});
