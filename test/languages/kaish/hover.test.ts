import { expect, test } from 'vitest';
import { hoverAt, signatureAt } from '../../support';

const FILE = 'script.kai';

test.each([
  ['«i‸f» true; then :; fi', 'Runs a branch'],
  ['if a; then :; «el‸if» b; then :; fi', 'Tries another condition'],
  ['if a; then :; «fi»‸', 'Ends an `if`'],
  ['for x «‸in» a; do :; done', 'Leads to the words'],
  ['while a; «d‸o» :; done', 'body of a loop'],
  ['case a in b«‸|»c) : ;; esac', 'either pattern'],
  ['case a in b) : «‸;;» esac', 'Ends a branch'],
  ['f() { «ret‸urn» 1; }', 'Leaves the function'],
  ['«lo‸cal» x=1', 'ends with the function'],
  ['«to‸ol» t n:int { :; }', 'typed parameters'],
  ['tool t n:«i‸nt» { :; }', 'whole number'],
  ['a «‸|» b', 'Feeds the output'],
  ['a «&‸&» b', 'only if the first succeeds'],
  ['a «‸&»', 'background job'],
  ['a«‸;» b', 'Ends a statement'],
  ['a «2>‸&1»', 'Sends errors'],
  ['a «‸>>» f', 'end of a file'],
  ['cat «‸<<»END\na\nEND\n', 'lines below'],
  ['if «‸!» a; then :; fi', 'when the condition fails'],
  ['«‸[[» -f a ]]', 'when the check holds'],
  ['[[ «‸-f» a ]]', 'is a file'],
  ['[[ a «‸>» b ]]', 'sorts after'],
  ['[[ a «not i‸n» $b ]]', 'no item of the list'],
  ['[[ -f a «‸||» -f b ]]', 'only if the first fails'],
  ['test 1 «-l‸t» 2', 'less than'],
  ['echo "«‸$(»a)"', 'stands for their output'],
  ['echo ${a«‸:-»b}', 'unset or empty'],
  ['echo «${‸#»a}', 'length'],
  ['x=[«.‸..»$a]', 'each item of a list'],
  ['echo $«‸?»', 'exit code'],
  ['echo «‸$1»', 'first argument'],
  ['«gr‸ep» a', 'grep [FLAGS] PATTERN [FILE...]'],
  ['«/v/bin/l‸s»', 'what is in folders'],
  ['«‸.» lib.kai', 'in this scope'],
  ['timeout 5 «sle‸ep» 9', 'sleep DURATION'],
  ['ls -l«‸a»', 'ls -a, --all'],
  ['grep «--con‸text»=2 a', 'Lines to show around each match.'],
  ['find . «-na‸me» a', 'The name matches.'],
  ['kaish-trash «res‸tore» a', 'Put a file back.'],
  ['«shi‸ft»', 'kaish does not have'],
  ['echo $«EDI‸TOR»', 'Not set in this script'],
])('%j', (marked, words) => expect(hoverAt(FILE, marked)).toContain(words));

test.each(['echo d‸one', 'echo "a ‸| b"', 'echo "$a ‸; b"', '# i‸f', 'g‸it status', 'echo -- -‸n'])(
  'nothing is said of %j',
  (marked) => expect(hoverAt(FILE, marked)).toBeUndefined(),
);

test('a function shows what it takes, and its comment as plain text', () => {
  const script = `
    #!/usr/bin/env kaish
    # Ships *one* service.
    deploy() {
      local service="$1"
      local tries=\${2:-3}
      echo $3
    }
    dep‸loy web
  `;
  expect(hoverAt(FILE, script)).toBe(
    '```kaish\ndeploy service [tries] $3\n```\n\nFunction.\n\nShips \\*one\\* service.',
  );
});

test('a variable shows the definition that is in scope', () => {
  expect(hoverAt(FILE, 'x=1\nf() {\n  local x=2 # inner\n  echo $‸x\n}')).toBe(
    '```kaish\nlocal x=2\n```\n\nLocal variable.\n\ninner',
  );
  expect(hoverAt(FILE, 'for n in 1 2; do echo $‸n; done')).toContain('for n in 1 2\n```\n\nLoop variable.');
  expect(hoverAt(FILE, 'ls | scatter | echo $IT‸EM | gather')).toContain('Scattered item.');
  expect(hoverAt(FILE, 'tool t n:int=3 { :; }\nt ‸n=1')).toContain('n:int=3\n```\n\nParameter of `t`.');
});

test('a function hides the builtin of its name', () => {
  expect(hoverAt(FILE, 'ls() { :; }\nl‸s')).toContain('Function.');
});

test('a name from another file says which, in both directions', () => {
  expect(hoverAt(FILE, 'source lib.kai\ngre‸et', { files: { 'lib.kai': 'greet() { :; }' } })).toContain(
    'from `lib.kai`',
  );
  expect(hoverAt('lib.kai', 'echo $‸mode', { files: { [FILE]: 'mode=1\n. lib.kai' } })).toContain(
    'from `script.kai`',
  );
});

const TOOL = 'tool t name:string n:int=3 { :; }\n';

test.each([
  [`${TOOL}t ‸`, 't «name:string» n:int=3'],
  [`${TOOL}t n=1‸`, 't name:string «n:int=3»'],
  [`${TOOL}t name=a ‸`, 't name:string «n:int=3»'],
  ['f() { local a=$1; echo $@; }\nf 1 2 3‸', 'f a «$@»'],
  ['grep -A 2 ‸', 'grep [FLAGS] «PATTERN» [FILE...]'],
  ['grep a b \\\n  c ‸', 'grep [FLAGS] PATTERN «[FILE...]»'],
  ['jq --arg a ‸', 'jq --arg NAME «TEXT»'],
  ['echo $(basename a ‸)', 'basename PATH «[SUFFIX]»'],
  ['diff $(pwd) ‸', 'diff [FLAGS] OLD «NEW»'],
  ['seq 1 ‸', 'seq [FLAGS] [FIRST [STEP]] LAST'],
  ['grep a; ‸', undefined],
  ['grep a # b ‸', undefined],
])('the signature at %j', (marked, label) => expect(signatureAt(FILE, marked)).toBe(label));
