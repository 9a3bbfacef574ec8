import { defineRule } from '../../../core/diagnostics/rule';
import { RELEASE_BUG } from './levels';

export const typeMismatch = defineRule({
  code: 'FUSE_TYPE_MISMATCH',
  severity: 'error',
  docs: {
    summary: 'A value does not fit the type that is expected.',
    why: 'FUSE converts nothing by itself: an `Int` is no `Float`, and an optional stays optional after a test for `null`.',
    bad: 'fn greeting(name: String?) -> String:\n  return name\n',
    good: 'fn greeting(name: String?) -> String:\n  return name ?? "guest"\n',
  },
});

export const wrongOperand = defineRule({
  code: 'FUSE_WRONG_OPERAND',
  severity: 'error',
  docs: {
    summary: 'An operator, condition, loop, index or call is applied to the wrong type.',
    why: 'Conditions take a `Bool`, arithmetic and ordering take numbers, and `for` takes a list or a map.',
    bad: 'fn any(count: Int) -> Bool:\n  return !count\n',
    good: 'fn any(count: Int) -> Bool:\n  return count != 0\n',
  },
});

export const containerArguments = defineRule({
  code: 'FUSE_TYPE_ARGUMENTS',
  severity: 'error',
  docs: {
    summary: 'A type has the wrong number of type arguments.',
    why: '`List` and `Option` take one, `Map` and `Result` take two, and no other type takes any.',
    bad: 'type Stock:\n  counts: Map<Int>\n',
    good: 'type Stock:\n  counts: Map<String, Int>\n',
  },
});

export const missingField = defineRule({
  code: 'FUSE_MISSING_FIELD',
  severity: 'error',
  docs: {
    summary: 'A value is built without a field that it needs.',
    why: 'Only a field with a default or an optional type may be left out.',
    bad: 'type Size:\n  width: Int\n  height: Int\nfn square() -> Size:\n  return Size(width=1)\n',
    good: 'type Size:\n  width: Int\n  height: Int\nfn square() -> Size:\n  return Size(width=1, height=1)\n',
  },
});

export const wrongArity = defineRule({
  code: 'FUSE_WRONG_ARITY',
  severity: 'error',
  docs: {
    summary: 'A call has too few or too many arguments.',
    why: 'Only parameters with defaults, at the end, may be left out.',
    bad: 'fn area(width: Int, height: Int) -> Int:\n  return width * height\nfn square() -> Int:\n  return area(3)\n',
    good: 'fn area(width: Int, height: Int) -> Int:\n  return width * height\nfn square() -> Int:\n  return area(3, 3)\n',
  },
});

export const namedArgument = defineRule({
  code: 'FUSE_NAMED_ARGUMENT',
  severity: 'error',
  docs: {
    summary: 'A function is called with named arguments.',
    why: 'Names are for the fields of a type, for tags and for components. Functions take their arguments in order.',
    bad: 'fn area(width: Int, height: Int) -> Int:\n  return width * height\nfn square() -> Int:\n  return area(width=3, height=3)\n',
    good: 'fn area(width: Int, height: Int) -> Int:\n  return width * height\nfn square() -> Int:\n  return area(3, 3)\n',
  },
});

export const invalidRefinement = defineRule({
  code: 'FUSE_REFINEMENT',
  severity: 'error',
  docs: {
    summary: 'A refinement has a constraint that its base type cannot take.',
    why: 'A constraint is a range of number literals, `regex("…")` on a text type, or `predicate(f)` where `f` takes the base type and gives a `Bool`.',
    bad: 'type Probe:\n  level: Int(0..2.5)\n',
    good: 'type Probe:\n  level: Float(0.0..2.5)\n',
  },
});

export const deriveBase = defineRule({
  code: 'FUSE_TYPE_DERIVE_BASE',
  severity: 'error',
  docs: {
    summary: 'The base of `without` is not a known `type`.',
    why: 'Enums and configs cannot be derived from.',
    bad: 'type User:\n  name: String\n  password: String\ntype Profile = Usr without password\n',
    good: 'type User:\n  name: String\n  password: String\ntype Profile = User without password\n',
  },
});

export const deriveField = defineRule({
  code: 'FUSE_TYPE_DERIVE_FIELD',
  severity: 'error',
  docs: {
    summary: '`without` names a field that the base lacks.',
    why: 'Each name after `without` must be a field of the base.',
    bad: 'type User:\n  name: String\n  password: String\ntype Profile = User without pasword\n',
    good: 'type User:\n  name: String\n  password: String\ntype Profile = User without password\n',
  },
});

export const deriveCycle = defineRule({
  code: 'FUSE_TYPE_DERIVE_CYCLE',
  severity: 'error',
  docs: {
    summary: 'A type is derived from itself.',
    why: 'A chain of `without` must end at a type that lists its fields.',
    bad: 'type Profile = Profile without password\n',
    good: 'type User:\n  name: String\n  password: String\ntype Profile = User without password\n',
  },
});

export const patternMismatch = defineRule({
  code: 'FUSE_PATTERN_MISMATCH',
  severity: 'error',
  docs: {
    summary: 'A pattern cannot match a value of this type.',
    why: 'A variant pattern needs one part for each of its payloads, and a pattern with fields must name the type that is matched.',
    bad: 'enum Move:\n  By(Int, Int)\nfn across(move: Move) -> Int:\n  match move:\n    By(x) -> x\n',
    good: 'enum Move:\n  By(Int, Int)\nfn across(move: Move) -> Int:\n  match move:\n    By(x, _) -> x\n',
  },
});

export const releaseTypeBug = defineRule({
  code: 'FUSE_RELEASE_TYPE_BUG',
  severity: RELEASE_BUG,
  docs: {
    summary: 'The code is sound, but a bug in the type checker of FUSE 1.1.0 refuses it.',
    why: 'The message says how to write it so that the release accepts it.',
    bad: 'fn owed(text: String) -> Int:\n  return -json.decode(text)\n',
    good: 'fn owed(text: String) -> Int:\n  return 0 - json.decode(text)\n',
  },
});
