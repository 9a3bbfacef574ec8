import { describe, expect, test } from 'vitest';
import { afterFixAll, expectDiagnostics, expectFix, findingsOf, messagesOf } from '../../support';
import { classic, current } from './programs';

const FILE = 'routes.nuru';

describe('one mistake gives one Error on the smallest range, and its first fix gives what was meant', () => {
  test.each([
    ['deploy «<env>»', 'P001', 'deploy {env}'],
    ['open «<file name>»', 'P001', 'open {fileName}'],
    ['add «<files...>»', 'P001', 'add {*files}'],
    ['add --only «{*files}»', 'P001', 'add --only {files}*'],
    ['deploy «{»env', 'P002', 'deploy {env}'],
    ['deploy «{»env:int --force', 'P002', 'deploy {env:int} --force'],
    ['copy «{»from {to}', 'P002', 'copy {from} {to}'],
    ['deploy «{»{env}}', 'P002', 'deploy {env}'],
    ['deploy env«}»', 'P002', 'deploy {env}'],
    ['build «-verbose»', 'P003', 'build --verbose'],
    ['wait {n:«integer»}', 'P004', 'wait {n:int}'],
    ['wait {id:«guid»}', 'P004', 'wait {id:Guid}'],
    ['wait {at:«date-time»}', 'P004', 'wait {at:DateTime}'],
    ['sum {*n:«int»}', 'P004', 'sum {*n}'],
    ['ferry «[»dock]', 'P005', 'ferry {dock?}'],
    ['ferry «[»--fast]', 'P005', 'ferry --fast?'],
    ['greet «$»name', 'P005', 'greet {name}'],
    ['tree«/»prune', 'P005', 'tree prune'],
    ['kiln «pre--heat»', 'P005', 'kiln pre-heat'],
    ['kiln«\u00a0»heat', 'P005', 'kiln heat'],
    ['kiln «—»hot', 'P005', 'kiln --hot'],
    ['spin --speed«=»{rpm}', 'P005', 'spin --speed {rpm}'],
    ['anchor «<depth»', 'P005', 'anchor {depth}'],
    ['prune {n:int}«?»', 'P005', 'prune {n:int?}'],
    ['add {files}«*»', 'P005', 'add {*files}'],
    ['wait {n}«:»int', 'P005', 'wait {n:int}'],
    ['tune -m«,»--mute', 'P005', 'tune --mute,-m'],
    ['tune --gain?«,»-g? {db}', 'P005', 'tune --gain,-g? {db}'],
    ['tune «}»', 'P006', 'tune '],
    ['tune --mute,«m»', 'P006', 'tune --mute,-m'],
    ['tune --mute«,»', 'P006', 'tune --mute'],
    ['tune «---fast»', 'P006', 'tune --fast'],
    ['open {file «name»}', 'P006', 'open {fileName}'],
    ['open {*«*rest»}', 'P006', 'open {*rest}'],
    ['sum {n:int«[»]}', 'P006', 'sum {*n:int}'],
    ['wait {n«=»5}', 'P006', 'wait {n?}'],
    ['wait {int «n»}', 'P006', 'wait {n:int}'],
    ['wait {n«:»}', 'P006', 'wait {n}'],
    ['login {«2fa»}', 'P008', 'login {_2fa}'],
    ['add «{*files?»}', 'P009', 'add {*files}'],
    ['copy {path} --to {«path»}', 'S001', 'copy {path} --to {path2}'],
    ['go {a?} «{b?}»', 'S002', 'go {a} {b?}'],
    ['run «{*args}» {cmd} --fast', 'S003', 'run {cmd} {*args} --fast'],
    ['run {cmd?} «{*args}»', 'S004', 'run {cmd} {*args}'],
    ['go --all,-a --any,«-a»', 'S005', 'go --all,-a --any'],
    ['copy «{from?}» {to}', 'S006', 'copy {from} {to}'],
    ['run «--»', 'S007', 'run -- {*args}'],
    ['run «--» {args}', 'S007', 'run -- {*args}'],
    ['run «--» fast', 'S007', 'run --fast'],
    ['run -- {*args} «--fast»', 'S008', 'run --fast -- {*args}'],
  ])('%s', (marked, code, fixed) => {
    expectDiagnostics(FILE, marked, [`error NURU_${code}`]);
    expectFix(FILE, marked, fixed);
  });

  test.each([
    ['«/»users/{id}/posts', 'P005'],
    ['deploy«|»Ships it, at once.', 'P005'],
    ['sweep «#» weekly', 'P005'],
    ['add «𝒳»', 'P005'],
    ['add «--{a»}', 'P006'],
    ['add --only {*files «now»}', 'P006'],
    ['mail «{»to|must be < 100}', 'P002'],
  ])('%s is one Error', (marked, code) => expectDiagnostics(FILE, marked, [`error NURU_${code}`]));
});

test('a star in the description of a value does not repeat the option', () =>
  expectDiagnostics(FILE, 'find --name {glob|*}'));

test('separate mistakes in one pattern are all reported, and the next line is checked', () =>
  expectDiagnostics(FILE, 'copy «<from>» «<to>»\nmove {a} {«a»}', [
    'error NURU_P001',
    'error NURU_P001',
    'error NURU_S001',
  ]));

test('the order of segments is judged only once the dialect parses the pattern', () => {
  expect(findingsOf(FILE, 'go {a:float?} {b}', classic)).toEqual(['error NURU_P004']);
  expect(findingsOf(FILE, 'go {a:float?} {b}', current)).toEqual(['error NURU_S006']);
});

test.each([
  ['go {a', 'error NURU_P002', 'error NURU_P006', 'error NURU_P002'],
  ['go -bl', 'error NURU_P003', '', 'error NURU_P003'],
  ['go {n:Uri}', 'error NURU_P004', '', 'error NURU_P004'],
  ['go {n:integer}', 'error NURU_P004', 'warning NURU_UNKNOWN_TYPE', 'error NURU_P004'],
  ['go {n:Colour}', 'error NURU_P004', '', 'error NURU_P004'],
  ['go {a}{b}', '', 'error NURU_P010', 'warning NURU_P010'],
  ['go --a --a', 'warning NURU_S005', 'error NURU_S005', 'warning NURU_S005'],
])('%s in classic, current and without evidence', (text, ...expected) => {
  const dialects = ['classic', 'current', 'auto'] as const;
  expect(dialects.map((dialect) => findingsOf(FILE, text, { dialect }).join())).toEqual(expected);
});

test('a message names the release that accepts or refuses the text', () => {
  expect(messagesOf(FILE, 'go {n:float}')[0]).toContain('Nuru 3.0.0-beta.13 and later accept it');
  expect(messagesOf(FILE, 'go {a}{b}')[0]).toContain('Nuru 3.0.0-beta.72 and later refuse');
});

test.each([
  ['go {a?} to «{b?}»', 'S002'],
  ['go «{a?}» to {b}', 'S006'],
  ['open {«file-name»}', 'HYPHENATED_PARAMETER'],
  ['list --all|Every file «-» hidden too', 'DASH_IN_DESCRIPTION'],
])('%s builds, and is a Warning', (marked, code) =>
  expectDiagnostics(FILE, marked, [`warning NURU_${code}`], current),
);

test('a description that takes in the separator is named as the cause', () =>
  expect(messagesOf(FILE, 'run --tty|Use a terminal -- {*args}')[0]).toContain('The description of `--tty`'));

test('only what is certainly meant is fixed unasked', () =>
  expect(afterFixAll(FILE, 'a <env> --n=<count>\nb <file name>\nc {n:integer}\n')).toBe(
    'a {env} --n {count}\nb <file name>\nc {n:integer}\n',
  ));

test('routes of a file without handlers clash as Warnings, and a flag may tell them apart', () => {
  expectDiagnostics(
    FILE,
    '«status»\nstatus\n«list»\nlist {a?}\nlog\nlog --all',
    ['warning NURU_R002', 'warning NURU_R003'],
    current,
  );
});
