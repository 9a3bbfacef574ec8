import { defineRule } from '../../../core/diagnostics/rule';
import { ONLY_CURRENT, ONLY_CLASSIC } from './levels';

export const unknownName = defineRule({
  code: 'FUSE_UNKNOWN_NAME',
  severity: 'error',
  docs: {
    summary: 'A name means nothing at this place.',
    why: 'A variable is visible from the statement after its `let` to the end of its block. A name of another file must be imported.',
    bad: 'fn double(amount: Int) -> Int:\n  return amuont * 2\n',
    good: 'fn double(amount: Int) -> Int:\n  return amount * 2\n',
  },
});

export const unknownType = defineRule({
  code: 'FUSE_UNKNOWN_TYPE',
  severity: 'error',
  docs: {
    summary: 'A type is neither built in, declared nor imported.',
    why: 'Check its spelling, or import it from the file that declares it.',
    bad: 'type Order:\n  total: Integer\n',
    good: 'type Order:\n  total: Int\n',
  },
});

export const unknownMember = defineRule({
  code: 'FUSE_UNKNOWN_MEMBER',
  severity: 'error',
  docs: {
    summary: 'A value, type or module has no such field, variant, method or export.',
    why: 'Lists, maps, strings, optionals and results have no members at all. Reach into an optional with `?.`.',
    bad: 'type Order:\n  total: Int\nfn due(order: Order) -> Int:\n  return order.totl\n',
    good: 'type Order:\n  total: Int\nfn due(order: Order) -> Int:\n  return order.total\n',
  },
});

export const duplicateName = defineRule({
  code: 'FUSE_DUPLICATE_NAME',
  severity: 'error',
  docs: {
    summary: 'A name is bound twice in one scope.',
    why: 'The declarations and imports of a file share one scope, and so do the variables of a block. An inner block may reuse a name.',
    bad: 'fn total() -> Int:\n  let sum = 1\n  let sum = 2\n  return sum\n',
    good: 'fn total() -> Int:\n  var sum = 1\n  sum = 2\n  return sum\n',
  },
});

export const wrongKind = defineRule({
  code: 'FUSE_WRONG_KIND',
  severity: 'error',
  docs: {
    summary: 'A name stands for another kind of thing than is needed here.',
    why: 'Types, modules and services are no values, and functions are no types. A value of a type is built with named fields.',
    bad: 'type Tally:\n  hits: Int\nfn fresh() -> Tally:\n  return Tally(0)\n',
    good: 'type Tally:\n  hits: Int\nfn fresh() -> Tally:\n  return Tally(hits=0)\n',
  },
});

export const notAssignable = defineRule({
  code: 'FUSE_NOT_ASSIGNABLE',
  severity: 'error',
  docs: {
    summary: 'The left side of `=` cannot be changed.',
    why: 'Only a `var`, a boxed variable, a field of a `type` and an item of a list or map can be assigned.',
    bad: 'fn total() -> Int:\n  let sum = 1\n  sum = sum + 1\n  return sum\n',
    good: 'fn total() -> Int:\n  var sum = 1\n  sum = sum + 1\n  return sum\n',
  },
});

export const routeParameter = defineRule({
  code: 'FUSE_ROUTE_PARAMETER',
  severity: 'error',
  docs: {
    summary: 'A parameter in the path of a route is not written `{name: Type}`.',
    why: 'Each parameter needs a closing brace and a type that is one plain name.',
    bad: 'service Shop at "/":\n  get "/items/{id}" -> Int:\n    return 1\n',
    good: 'service Shop at "/":\n  get "/items/{id: Int}" -> Int:\n    return id\n',
  },
});

export const newerFeature = defineRule({
  code: 'FUSE_NEWER_FEATURE',
  severity: ONLY_CURRENT,
  docs: {
    summary: 'A builtin, an asset import or a form of HTML is newer than classic FUSE.',
    why: 'Set the dialect to `current` if you run a newer release.',
    bad: 'fn port() -> Int:\n  return env_int("PORT") ?? 80\n',
    good: 'fn port() -> String:\n  return env("PORT") ?? "80"\n',
    dialect: 'classic',
  },
});

export const removedBuiltin = defineRule({
  code: 'FUSE_REMOVED_BUILTIN',
  severity: ONLY_CLASSIC,
  docs: {
    summary: 'The `task` builtins are gone since FUSE 0.2.0.',
    why: 'A task can only be awaited.',
    bad: 'fn run() -> Bool:\n  let job = spawn:\n    1\n  let done = task.done(job)\n  await job\n  return done\n',
    good: 'fn run() -> Int:\n  let job = spawn:\n    1\n  return await job\n',
  },
});
