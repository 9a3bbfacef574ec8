import { describe, expect, test } from 'vitest';
import { loadedGrammars } from '../../server/src/core/syntax/runtime';
import {
  afterAccepting,
  afterRename,
  expectDiagnostics,
  expectFix,
  expectReferences,
  open,
  tryOut,
} from '../support';

const file = 'main.rs';
const raw = String.raw;

const patternsIn = (text: string) => open(file, text).analysis.units.map((unit) => unit.text);
const calling = (literal: string) => `fn main() { malachi::Command::new(${literal}); }`;

test('a file with no trace of Malachi loads no grammar', () => {
  expect(patternsIn('fn main() { Command::new("<"); }')).toEqual([]);
  expect(loadedGrammars()).not.toContain('rust');
});

describe('whose `Command` it is', () => {
  test.each([
    'fn f() { ::malachi::Command::new("ours"); }',
    'use malachi::{Args, /* why */ Command as Pattern}; fn f() { Pattern :: new(/* it */ "ours",); }',
    'use {std::process, malachi::{self as m}}; fn f() { m::Command::new("ours"); process::Command::new("x"); }',
    'use malachi::*; fn f() { vec![Command::new("ours")]; String::new("x"); }',
    'use malachi as m; use m::*; fn f() { Command::new("ours"); }',
    'use malachi; fn f() { assert!(malachi::Command::new("ours").is_ok()); }',
    'extern crate malachi as m; type C = m::Command; fn f() { C::new("ours"); }',
    'use malachi::Command; impl A { fn f() { Command::new("ours"); } }',
    'use malachi::Command; mod tests { use super::*; fn f() { Command::new("ours"); } }',
    'use malachi::Command; mod a { fn f() { super::Command::new("ours"); Command::new("x"); } }',
    'use malachi::Command; mod a { use crate::Command; fn f() { Command::new("ours"); } }',
    'fn f() { use malachi::Command; Command::new("ours"); } fn g() { Command::new("x"); }',
    'use malachi::Command; fn f() { Command::new("ours"); { use std::process::Command; Command::new("x"); } }',
    'use malachi::Command; fn f() { Command::new("ours"); { use std::process::*; Command::new("x"); } }',
    'use malachi::Command; lazy_static! { static ref C: Command = Command::new("ours").unwrap(); }',
    'use malachi::Command; fn f() { let broken = ; Command::new("ours") \n fn',
  ])('%s', (text) => expect(patternsIn(text)).toEqual(['ours']));

  test.each([
    'use malachi::*; use std::process::Command; fn f() { Command::new("x"); }',
    'use malachi::*; struct Command; fn f() { Command::new("x"); }',
    'use malachi::Args; fn f() { Command::new("x"); }',
    'mod malachi {} fn f() { malachi::Command::new("x"); }',
    'fn f() { other::malachi::Command::new("x"); }',
    'use a as b; use b as a; fn malachi() { a::new("x"); }',
    '// malachi::Command::new("x")\n/* malachi::Command::new("x") */',
    'const A: &str = r#"malachi::Command::new("x")"#;',
    calling('"x".trim()'),
    calling('&format!("x")'),
    calling('b"x"'),
  ])('not in %s', (text) => expect(patternsIn(text)).toEqual([]));
});

describe('strings', () => {
  test.each([
    [raw`"\"\'\\\t\x41\u{1_F375}"`, '"\'\\\tA🍵'],
    ['"a\\\r\n   b\r\nc"', 'ab\nc'],
    [raw`r"\n"`, raw`\n`],
    ['r##""#"##', '"#'],
    ['""', ''],
  ])('%j is decoded', (literal, pattern) => expect(patternsIn(calling(literal))).toEqual([pattern]));

  test('escapes shift no underline', () => {
    expectDiagnostics(file, calling(raw`"\u{1F375} <a: /\\d«\\1»/>"`), ['error MALACHI_INVALID_REGEX']);
  });

  test('inserted text is escaped for its literal', () => {
    expectFix(file, calling('"<a: top>"'), calling(raw`"<a: \"top\">"`));
    expectFix(file, calling('r#"<a: top>"#'), calling('r#"<a: "top">"#'));
    expectFix(file, calling(raw`"<a: regex('\\d')>"`), calling(raw`"<a: regex('\\\\d')>"`));
    expectFix(file, calling('"!go\\\n  <a>"'), calling('"!go\\\n  \\x20<a>"'));
  });

  test('a fix that would end a raw string is not offered', () => {
    expect(open(file, calling('r"<a: top>"')).diagnostics.map(({ fixes }) => fixes)).toEqual([[]]);
  });

  test('completion and try work inside', () => {
    expect(afterAccepting(file, calling('r"<a: st‸>"'), 'starts')).toBe(calling(`r"<a: starts('prefix')>"`));
    expect(tryOut(file, calling(raw`"<n: /\\d/>"`), '7').data).toEqual({ captures: { n: '7' }, rest: '' });
  });

  test('a comment above the literal silences all its lines', () => {
    const text = `fn f() {\n// quintet: ignore MALACHI_REPEATED_NAME\nmalachi::Command::new("<a>\n<a>");\n}`;
    expectDiagnostics(file, text);
  });
});

describe('names given to a match', () => {
  const command = 'malachi::Command::new("<«‸a»>")';

  test.each([
    `fn f() { ${command}?.get_matches(m).unwrap().get_once("«a»"); }`,
    `fn f() { let c = ${command}.unwrap(); let mut x = c.get_matches(m)?; g(&x); x.take("«a»"); y.get("a"); }`,
    `fn f() { let c = ${command}?; if let Some(x) = c.get_matches(m) { assert!(x.is_present("«a»")); } x.get("a"); }`,
    `fn f() { let c = ${command}?; match c.get_matches(m) { Some(x) => x.get("«a»"), None => x.get("a") } }`,
    `fn f() { let Ok(c) = ${command} else { return }; let x = c.get_matches(m)?; let x = x.get("«a»"); x.get("a"); }`,
    `fn f() { let x = ${command}?.get_matches(m)?; all.map(|x| x.get("a")); x.get("«a»"); y.x.get("a"); }`,
    `fn f() { let c = ${command}?; let c = other(); c.get_matches(m)?.get("a"); }`,
    `fn f() { let mut c = ${command}?; loop { c.get_matches(m)?.get("a"); c = other(); } }`,
    `static C: Lazy<Command> = Lazy::new(|| ${command}.unwrap()); fn f() { C.get_matches(m)?.get("«a»"); }`,
    `lazy_static! { static ref C: Command = ${command}.unwrap(); } fn f() { C.get_matches(m)?.get("«a»"); }`,
  ])('%s', (marked) => expectReferences(file, marked));

  const reading = (pattern: string, call: string) =>
    `fn f() { malachi::Command::new("${pattern}")?.get_matches(m)?.${call}; }`;

  test('are renamed with the capture', () => {
    expect(afterRename(file, reading('<‸a>', 'get("a")'), 'b')).toEqual({
      [file]: reading('<b>', 'get("b")'),
    });
  });

  test('must be captured, and read as the right kind', () => {
    expectDiagnostics(file, reading('<size>', 'get("«sise»")'), ['warning MALACHI_UNKNOWN_CAPTURE']);
    expectFix(file, reading('<size>', 'get("sise")'), reading('<size>', 'get("size")'));
    expectDiagnostics(file, reading('<a?>', '«get_many»("a")'), ['warning MALACHI_WRONG_ACCESSOR']);
    expectFix(file, reading('<a+>', 'get_once("a")'), reading('<a+>', 'get_many("a")'));
  });
});
