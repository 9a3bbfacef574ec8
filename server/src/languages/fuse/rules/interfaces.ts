import { defineRule } from '../../../core/diagnostics/rule';

export const incompleteImpl = defineRule({
  code: 'FUSE_IMPL_INCOMPLETE',
  severity: 'error',
  docs: {
    summary: 'An `impl` lacks a member of its interface.',
    why: 'Every member needs a method. An `impl` may add others.',
    bad: 'interface Door:\n  fn open() -> Bool\ntype Gate:\n  up: Bool\nimpl Door for Gate:\n  fn raised() -> Bool:\n    return self.up\n',
    good: 'interface Door:\n  fn open() -> Bool\ntype Gate:\n  up: Bool\nimpl Door for Gate:\n  fn open() -> Bool:\n    return self.up\n',
  },
});

export const duplicateImpl = defineRule({
  code: 'FUSE_IMPL_DUPLICATE',
  severity: 'error',
  docs: {
    summary: 'An interface is implemented twice for one type.',
    why: 'Keep one `impl` for each pair in a package.',
    bad: 'interface Door:\n  fn open() -> Bool\ntype Gate:\n  up: Bool\nimpl Door for Gate:\n  fn open() -> Bool:\n    return self.up\nimpl Door for Gate:\n  fn open() -> Bool:\n    return self.up\n',
    good: 'interface Door:\n  fn open() -> Bool\ntype Gate:\n  up: Bool\nimpl Door for Gate:\n  fn open() -> Bool:\n    return self.up\n',
  },
});

export const orphanImpl = defineRule({
  code: 'FUSE_IMPL_ORPHAN',
  severity: 'error',
  docs: {
    summary: 'Neither the interface nor the type of an `impl` belongs to its package.',
    why: 'Two packages could otherwise implement the same pair. Declare an interface or a type of your own.',
    bad: 'import { Door, Gate } from "dep:Yard/lib"\nimpl Door for Gate:\n  fn open() -> Bool:\n    return self.up\n',
    good: 'import { Gate } from "dep:Yard/lib"\ninterface Door:\n  fn open() -> Bool\nimpl Door for Gate:\n  fn open() -> Bool:\n    return self.up\n',
    files: {
      'fuse.toml': '[dependencies]\nYard = "./yard"\n',
      'yard/fuse.toml': '[package]\n',
      'yard/lib.fuse': 'interface Door:\n  fn open() -> Bool\ntype Gate:\n  up: Bool\n',
    },
  },
});

export const signatureMismatch = defineRule({
  code: 'FUSE_IMPL_SIGNATURE_MISMATCH',
  severity: 'error',
  docs: {
    summary: 'A method differs from the member of the interface.',
    why: 'Parameter names, types and defaults, the result, and the type parameters with their bounds must all agree.',
    bad: 'interface Door:\n  fn open() -> Bool\ntype Gate:\n  up: Bool\nimpl Door for Gate:\n  fn open() -> Bool?:\n    return self.up\n',
    good: 'interface Door:\n  fn open() -> Bool\ntype Gate:\n  up: Bool\nimpl Door for Gate:\n  fn open() -> Bool:\n    return self.up\n',
  },
});

export const interfaceAsType = defineRule({
  code: 'FUSE_INTERFACE_NOT_A_TYPE',
  severity: 'error',
  docs: {
    summary: 'An interface is used as a type.',
    why: 'Take a type parameter instead, and bound it with `where`.',
    bad: 'interface Door:\n  fn open() -> Bool\nfn enter(door: Door) -> Bool:\n  return door.open()\n',
    good: 'interface Door:\n  fn open() -> Bool\nfn enter<T>(door: T) -> Bool where T: Door:\n  return door.open()\n',
  },
});

export const interfaceAsValue = defineRule({
  code: 'FUSE_INTERFACE_DYNAMIC_USE',
  severity: 'error',
  docs: {
    summary: 'An interface is used as a value.',
    why: 'Call its members on a value or a type that implements it.',
    bad: 'interface Door:\n  fn open() -> Bool\nfn enter() -> Bool:\n  return Door.open()\n',
    good: 'interface Door:\n  fn open() -> Bool\nfn enter<T>(door: T) -> Bool where T: Door:\n  return door.open()\n',
  },
});

export const ambiguousMethod = defineRule({
  code: 'FUSE_AMBIGUOUS_METHOD',
  severity: 'error',
  docs: {
    summary: 'Two impls give a type a method of one name.',
    why: 'A call cannot say which it means. Rename one of them.',
    bad: 'interface Door:\n  fn open() -> Bool\ninterface Shop:\n  fn open() -> Bool\ntype Gate:\n  up: Bool\nimpl Door for Gate:\n  fn open() -> Bool:\n    return self.up\nimpl Shop for Gate:\n  fn open() -> Bool:\n    return self.up\nfn enter(gate: Gate) -> Bool:\n  return gate.open()\n',
    good: 'interface Door:\n  fn open() -> Bool\ntype Gate:\n  up: Bool\nimpl Door for Gate:\n  fn open() -> Bool:\n    return self.up\nfn enter(gate: Gate) -> Bool:\n  return gate.open()\n',
  },
});

export const duplicateTypeParameter = defineRule({
  code: 'FUSE_GENERIC_DUPLICATE_TYPE_PARAM',
  severity: 'error',
  docs: {
    summary: 'A type parameter is declared twice.',
    why: 'Give each its own name.',
    bad: 'fn keep<T, T>(value: T) -> T:\n  return value\n',
    good: 'fn keep<T>(value: T) -> T:\n  return value\n',
  },
});

export const callTypeArguments = defineRule({
  code: 'FUSE_GENERIC_CALL_TYPE_ARG',
  severity: 'error',
  docs: {
    summary: 'A call has the wrong number of type arguments.',
    why: 'Give one for each type parameter, or none to have them inferred.',
    bad: 'fn none<T>() -> List<T>:\n  return []\nfn counts() -> List<Int>:\n  return none<Int, Int>()\n',
    good: 'fn none<T>() -> List<T>:\n  return []\nfn counts() -> List<Int>:\n  return none<Int>()\n',
  },
});

export const inferenceFails = defineRule({
  code: 'FUSE_GENERIC_INFERENCE',
  severity: 'error',
  docs: {
    summary: 'A type argument cannot be inferred, or does not meet its bound.',
    why: 'Type arguments are inferred from the arguments alone, never from the expected result. Write them out where that is not enough.',
    bad: 'fn none<T>() -> List<T>:\n  return []\nfn counts() -> List<Int>:\n  return none()\n',
    good: 'fn none<T>() -> List<T>:\n  return []\nfn counts() -> List<Int>:\n  return none<Int>()\n',
  },
});

export const unknownBound = defineRule({
  code: 'FUSE_WHERE_UNKNOWN_INTERFACE',
  severity: 'error',
  docs: {
    summary: 'A bound is not an interface in scope.',
    why: 'Only interfaces can follow `where T:`. Declare or import it.',
    bad: 'interface Door:\n  fn open() -> Bool\nfn enter<T>(door: T) -> Bool where T: Doors:\n  return door.open()\n',
    good: 'interface Door:\n  fn open() -> Bool\nfn enter<T>(door: T) -> Bool where T: Door:\n  return door.open()\n',
  },
});

export const secondBound = defineRule({
  code: 'FUSE_WHERE_MULTI_CONSTRAINT',
  severity: 'error',
  docs: {
    summary: 'A type parameter has two bounds.',
    why: 'Each can have one. Declare an interface with all the members that you need.',
    bad: 'interface Door:\n  fn open() -> Bool\nfn enter<T>(door: T) -> Bool where T: Door, T: Door:\n  return door.open()\n',
    good: 'interface Door:\n  fn open() -> Bool\nfn enter<T>(door: T) -> Bool where T: Door:\n  return door.open()\n',
  },
});
