import { defineRule } from '../../../core/diagnostics/rule';

export const missingReturn = defineRule({
  code: 'FUSE_MISSING_RETURN',
  severity: 'warning',
  docs: {
    summary: 'A function can end without returning its result.',
    why: 'The compiler does not check this, so the caller fails later, when the program runs.',
    bad: 'fn sign(n: Int) -> Int:\n  if n < 0:\n    return -1\n',
    good: 'fn sign(n: Int) -> Int:\n  if n < 0:\n    return -1\n  return 1\n',
  },
});

export const unreachableCode = defineRule({
  code: 'FUSE_UNREACHABLE_CODE',
  severity: 'warning',
  tag: 'unnecessary',
  docs: {
    summary: 'Code can never run.',
    why: 'It follows a `return`, `break` or `continue`, or earlier arms of its `match` take all its values.',
    bad: 'fn one() -> Int:\n  return 1\n  print("done")\n',
    good: 'fn one() -> Int:\n  print("done")\n  return 1\n',
  },
});

export const jumpOutsideLoop = defineRule({
  code: 'FUSE_OUTSIDE_LOOP',
  severity: 'warning',
  docs: {
    summary: '`break` or `continue` stands outside any loop.',
    why: 'The compiler accepts it, and the program fails there. Leave a function with `return`.',
    bad: 'fn stop():\n  break\n',
    good: 'fn stop():\n  return\n',
  },
});

export const incompleteMatch = defineRule({
  code: 'FUSE_MATCH_INCOMPLETE',
  severity: 'warning',
  docs: {
    summary: 'A `match`, or the pattern of a `for`, misses some values.',
    why: 'The compiler does not check this. Add an arm for each variant, or `_` for the rest.',
    bad: 'enum Light:\n  Red\n  Green\nfn wait(light: Light) -> Int:\n  match light:\n    Red -> 30\n',
    good: 'enum Light:\n  Red\n  Green\nfn wait(light: Light) -> Int:\n  match light:\n    Red -> 30\n    Green -> 0\n',
  },
});

export const variantBinds = defineRule({
  code: 'FUSE_VARIANT_BINDS',
  severity: 'warning',
  docs: {
    summary: 'A pattern looks like a variant, but is a variable that matches everything.',
    why: 'A bare name that is no variant of the matched type binds the value. Variants are written without their enum in patterns.',
    bad: 'enum Light:\n  Red\n  Green\nfn wait(light: Light) -> Int:\n  match light:\n    Red -> 30\n    Gren -> 0\n',
    good: 'enum Light:\n  Red\n  Green\nfn wait(light: Light) -> Int:\n  match light:\n    Red -> 30\n    Green -> 0\n',
  },
});
