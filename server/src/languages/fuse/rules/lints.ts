import { defineRule } from '../../../core/diagnostics/rule';

export const repeatedDeclaration = defineRule({
  code: 'FUSE_REPEATED',
  severity: 'warning',
  docs: {
    summary: 'A field, variant, member, route, attribute, app, test or migration is repeated.',
    why: 'The compiler accepts both, and only one of them takes effect as you meant.',
    bad: 'type Size:\n  width: Int\n  width: Int\n',
    good: 'type Size:\n  width: Int\n  height: Int\n',
  },
});

export const outsideRefinement = defineRule({
  code: 'FUSE_OUTSIDE_REFINEMENT',
  severity: 'warning',
  docs: {
    summary: 'A literal lies outside its refinement, or no value can meet a refinement.',
    why: 'Refinements are tested only when the program runs, where this fails.',
    bad: 'type Rating:\n  stars: Int(1..5)\nfn best() -> Rating:\n  return Rating(stars=11)\n',
    good: 'type Rating:\n  stars: Int(1..5)\nfn best() -> Rating:\n  return Rating(stars=5)\n',
  },
});

export const invalidChoice = defineRule({
  code: 'FUSE_INVALID_CHOICE',
  severity: 'warning',
  docs: {
    summary: 'A builtin is given a word that it does not know.',
    why: 'Query operators, sort directions and hash algorithms are tested only when the program runs.',
    bad: 'requires db\n\nfn newest() -> String:\n  return db.from("notes").order_by("day", "descending").sql()\n',
    good: 'requires db\n\nfn newest() -> String:\n  return db.from("notes").order_by("day", "desc").sql()\n',
  },
});

export const incomparable = defineRule({
  code: 'FUSE_INCOMPARABLE',
  severity: 'warning',
  docs: {
    summary: '`==` compares structs, enums, lists or maps.',
    why: 'The compiler accepts it, and the program fails there. Compare the fields, or use `match` for an enum.',
    bad: 'type Size:\n  width: Int\nfn same(a: Size, b: Size) -> Bool:\n  return a == b\n',
    good: 'type Size:\n  width: Int\nfn same(a: Size, b: Size) -> Bool:\n  return a.width == b.width\n',
  },
});

export const droppedArgument = defineRule({
  code: 'FUSE_DROPPED_ARGUMENT',
  severity: 'warning',
  docs: {
    summary: 'A value is built with an argument that names no field.',
    why: 'The compiler drops it without a word.',
    bad: 'type Size:\n  width: Int = 1\n  height: Int\nfn tall() -> Size:\n  return Size(2, height=9)\n',
    good: 'type Size:\n  width: Int = 1\n  height: Int\nfn tall() -> Size:\n  return Size(width=2, height=9)\n',
  },
});

export const uselessDefault = defineRule({
  code: 'FUSE_USELESS_DEFAULT',
  severity: 'warning',
  docs: {
    summary: 'A parameter with a default comes before one without.',
    why: 'Only arguments at the end can be left out, so the default is never used.',
    bad: 'fn area(width: Int = 1, height: Int) -> Int:\n  return width * height\n',
    good: 'fn area(height: Int, width: Int = 1) -> Int:\n  return width * height\n',
  },
});

export const bodyOnGet = defineRule({
  code: 'FUSE_BODY_ON_GET',
  severity: 'warning',
  docs: {
    summary: 'A `get` route declares a body.',
    why: 'Browsers and many proxies send none with GET.',
    bad: 'service Notes at "/":\n  get "/echo" body String -> String:\n    return body\n',
    good: 'service Notes at "/":\n  post "/echo" body String -> String:\n    return body\n',
  },
});

export const ignoredResult = defineRule({
  code: 'FUSE_IGNORED_RESULT',
  severity: 'warning',
  docs: {
    summary: 'A result is thrown away, and its error with it.',
    why: 'Pass the error on with `?!`, `match` on the result, or keep it in `let _`.',
    bad: 'type Gone:\n  why: String\nfn save() -> Int!Gone:\n  return 1\nfn run() -> Int!Gone:\n  save()\n  return 0\n',
    good: 'type Gone:\n  why: String\nfn save() -> Int!Gone:\n  return 1\nfn run() -> Int!Gone:\n  save() ?!\n  return 0\n',
  },
});

export const unusedVariable = defineRule({
  code: 'FUSE_UNUSED_VARIABLE',
  severity: 'hint',
  tag: 'unnecessary',
  docs: {
    summary: 'A variable is never read.',
    why: 'Remove it, or start its name with `_` if that is meant.',
    bad: 'fn one() -> Int:\n  let spare = 2\n  return 1\n',
    good: 'fn one() -> Int:\n  return 1\n',
  },
});

export const unusedImport = defineRule({
  code: 'FUSE_UNUSED_IMPORT',
  severity: 'hint',
  tag: 'unnecessary',
  docs: {
    summary: 'An imported name is never used.',
    why: 'Remove it, unless the module is loaded for its services, migrations or impls.',
    bad: 'import { NotFound } from "std.Error"\nfn find() -> Int:\n  return 1\n',
    good: 'import { NotFound } from "std.Error"\nfn find() -> Int!NotFound:\n  return 1\n',
  },
});

export const unusedCapability = defineRule({
  code: 'FUSE_UNUSED_CAPABILITY',
  severity: 'hint',
  tag: 'unnecessary',
  docs: {
    summary: 'A required capability is never used.',
    why: 'Every file that calls this one must require it too, and `--strict-architecture` refuses it.',
    bad: 'requires db, time\n\nfn wipe():\n  db.exec("delete from carts")\n',
    good: 'requires db\n\nfn wipe():\n  db.exec("delete from carts")\n',
  },
});
