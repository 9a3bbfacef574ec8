import { defineRule } from '../../../core/diagnostics/rule';
import { SHOWN_BY_SPECIFICATION, ONLY_CLASSIC } from './levels';

export const missingErrorType = defineRule({
  code: 'FUSE_RESULT_ERROR_MISSING',
  severity: SHOWN_BY_SPECIFICATION,
  docs: {
    summary: 'A result or a `?!` on an optional does not name its error.',
    why: 'Since FUSE 0.6.0 there is no default error. Write `T!MyError`, and `value ?! MyError(…)`.',
    bad: 'type Gone:\n  why: String\nfn find() -> Int!:\n  return 1\n',
    good: 'type Gone:\n  why: String\nfn find() -> Int!Gone:\n  return 1\n',
  },
});

export const invalidDomain = defineRule({
  code: 'FUSE_ERROR_DOMAIN',
  severity: ONLY_CLASSIC,
  docs: {
    summary: 'An error is not of a declared type or enum.',
    why: 'Since FUSE 0.6.0 a function fails with its own types, or those of `std.Error`: not with `Error`, `String` or a type parameter.',
    bad: 'fn find() -> Int!String:\n  return 1\n',
    good: 'type Gone:\n  why: String\nfn find() -> Int!Gone:\n  return 1\n',
  },
});

export const cannotPropagate = defineRule({
  code: 'FUSE_ERROR_PROPAGATION',
  severity: 'error',
  docs: {
    summary: '`?!` raises an error that the function does not declare.',
    why: '`?!` returns its error from the enclosing function or route, whose result type must list it.',
    bad: 'type Gone:\n  why: String\nfn need(n: Int?) -> Int:\n  return n ?! Gone(why="none")\n',
    good: 'type Gone:\n  why: String\nfn need(n: Int?) -> Int!Gone:\n  return n ?! Gone(why="none")\n',
  },
});
