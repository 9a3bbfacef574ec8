import { describe, expect, test } from 'vitest';
import { afterAccepting, completionsAt } from '../../support';

const FILE = 'script.kai';
const offers = (marked: string, label: string) => expect(completionsAt(FILE, marked)).toContain(label);
const omits = (marked: string, label: string) => expect(completionsAt(FILE, marked)).not.toContain(label);
const offersJust = (marked: string, labels: string[]) => expect(completionsAt(FILE, marked)).toEqual(labels);

describe('statements', () => {
  test.each([
    ['‸', 'if'],
    ['gr‸', 'grep'],
    ['a | ‸', 'sort'],
    ['a && \\\n  so‸', 'sort'],
    ['if ‸', 'test'],
    ['x=$(‸', 'date'],
    ['echo "$(da‸)"', 'date'],
    ['X=1 gr‸', 'grep'],
    ['# note\nec‸', 'echo'],
    ['if a; ‸', 'then'],
    ['if a; then\n  b\n‸', 'fi'],
    ['if a; then\n  b\nfi‸', 'fi'],
    ['while a; do\n  ‸\ndone', 'break'],
    ['f() {\n  re‸\n}', 'return'],
    ['case a in\n  b) ec‸', 'echo'],
    ['dep‸\ndeploy() { :; }', 'deploy'],
    ["alias ll='ls -l'\nl‸", 'll'],
    ['timeout 5 sl‸', 'sleep'],
  ])('%j offers %s', offers);

  test.each([
    ['‸', 'fi'],
    ['re‸', 'return'],
    ['if a; then b; fi\n‸', 'else'],
    ['echo gr‸', 'grep'],
    ['x=gr‸', 'grep'],
    ['echo a > gr‸', 'grep'],
    ['echo $(a) gr‸', 'grep'],
    ['echo "a; gr‸"', 'grep'],
    ['x=[\n  gr‸\n]', 'grep'],
    ['cat <<END\ngr‸\nEND\n', 'grep'],
  ])('%j does not offer %s', omits);

  test.each(['# a; gr‸', 'a # $‸', 'f() {\n  # $‸\n}', "echo '$‸'", 'echo "\\$‸"', 'f() {‸'])(
    '%j offers nothing',
    (marked) => offersJust(marked, []),
  );

  test('a snippet writes the whole construct', () => {
    expect(afterAccepting(FILE, 'fo‸', 'for … done')).toBe('for item in $(command); do\n\t\ndone');
  });

  test('heads', () => {
    offersJust('for x ‸', ['in']);
    offersJust('case a in\n  b) c ;;\n  e‸', ['esac']);
    offersJust('case a in\n  e‸) c ;;\nesac', ['esac']);
    offersJust('for x in $(a) ‸', []);
    offersJust('tool t n:‸', ['string', 'int', 'float', 'bool']);
  });
});

describe('variables', () => {
  test.each([
    ['name=1\necho $‸', 'name'],
    ['name=1\necho "a ${na‸', 'name'],
    ['name=1\necho ${#‸}', 'name'],
    ['name=1\necho $((1 + na‸))', 'name'],
    ['name=1\ncat <<END\n$n‸\nEND\n', 'name'],
    ['name=1\n[[ -n $‸', 'name'],
    ['name=1\nunset ‸', 'name'],
    ['name=[]\npush n‸', 'name'],
    ['f() {\n  local name=1\n  if a; then echo "$‸', 'name'],
    ['f() { name=1; }\necho $‸', 'name'],
    ['read name\necho $‸', 'name'],
    ['export name=1\necho $‸', 'name'],
    ['for name in a; do\n  echo $‸', 'name'],
    ['ls | scatter --as name | echo $‸ | gather', 'name'],
    ['ls | scatter | echo $I‸', 'ITEM'],
    ['tool t name:string {\n  echo $‸\n}', 'name'],
    ['echo $PI‸', 'PIPESTATUS'],
  ])('%j offers %s', offers);

  test.each([
    ['f() { local name=1; }\necho $‸', 'name'],
    ['f() { echo $‸; local name=1; }', 'name'],
    ['for name in a; do :; done\necho $‸', 'name'],
    ['ls | scatter | a | gather | echo $‸', 'ITEM'],
    ['name=[]\npush name ‸', 'name'],
  ])('%j does not offer %s', omits);

  test('locals come first, and hide globals', () => {
    offersJust('zq=1\nzqa=1\nf() { local zqb=1; local zq=1; echo $zq‸; }', ['zq', 'zqb', 'zqa']);
  });

  test('the keys of a record literal', () => {
    const record = 'user={name: a, "home dir": b, tags: [{id: 1}]}\n';
    offersJust(`${record}echo \${user[‸`, ['name', 'home dir', 'tags']);
    offersJust(`${record}echo "\${user[tags][0][‸]}"`, ['id']);
    offersJust(`${record}user[ta‸`, ['tags']);
    expect(afterAccepting(FILE, `${record}echo "\${user[h‸]}"`, 'home dir')).toContain(
      `"\${user['home dir']}"`,
    );
  });
});

describe('arguments', () => {
  test('a flag replaces its dashes', () => {
    expect(afterAccepting(FILE, 'grep --ign‸ a', '--ignore-case')).toBe('grep --ignore-case a');
  });

  test.each([
    ['cat -‸', ['-n', '--number', '--json', '--help']],
    ['cat --‸', ['--number', '--json', '--help']],
    ['cat -- -‸', []],
    ['git -‸', []],
    ['kaish-vfs ‸', ['status', 'diff', 'commit', 'reset']],
    ['kaish-vfs diff ‸', []],
    ['find . -type ‸', ['f', 'd']],
    ['checksum --algo=sh‸', ['sha256', 'sha1']],
    ['set -o pi‸', ['pipefail', 'output-limit']],
    ['tool t a:int b:int { :; }\nt a=1 ‸', ['b=']],
    ['[[ -l‸', ['-list']],
    ['[[ $a -l‸ ]]', ['-lt', '-le']],
    ['if [[ -f a && ! -r‸', ['-r', '-record']],
    ['[[ -f ‸ ]]', []],
    ['[[ -f a ‸ ]]', ['&&', '||']],
    ['test -r‸', ['-r']],
  ])('%j offers %j', offersJust);
});

describe('across source', () => {
  const files = { 'lib/net.kai': 'fetch_all() { :; }\nport=1', 'lib/notes.txt': '', 'util.kai': '' };

  test('paths', () => {
    expect(completionsAt(FILE, 'source ‸', { files })).toEqual(['util.kai', 'lib/']);
    expect(completionsAt(FILE, '. "./lib/‸"', { files })).toEqual(['net.kai']);
    expect(afterAccepting(FILE, 'source lib/n‸', 'net.kai', { files })).toBe('source lib/net.kai');
  });

  test('names', () => {
    expect(completionsAt(FILE, 'source lib/net.kai\nfetch‸', { files })).toEqual(['fetch_all']);
    expect(completionsAt(FILE, 'source lib/net.kai\necho $por‸', { files })).toEqual(['port']);
  });
});
