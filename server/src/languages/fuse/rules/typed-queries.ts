import { defineRule } from '../../../core/diagnostics/rule';

export const typedQueryCall = defineRule({
  code: 'FUSE_TYPED_QUERY_CALL',
  severity: 'error',
  docs: {
    summary: 'A typed query has arguments, or is not called on a query.',
    why: '`one<T>()` and `all<T>()` end a chain that starts with `db.from(…)`.',
    bad: 'requires db\n\ntype Plant:\n  id: Int\n  name: String\nfn plants() -> List<Plant>:\n  return db.from("plants").select(["id", "name"]).all<Plant>(10)\n',
    good: 'requires db\n\ntype Plant:\n  id: Int\n  name: String\nfn plants() -> List<Plant>:\n  return db.from("plants").select(["id", "name"]).limit(10).all<Plant>()\n',
  },
});

export const typedQueryRow = defineRule({
  code: 'FUSE_TYPED_QUERY_TYPE_ARG',
  severity: 'error',
  docs: {
    summary: 'A typed query is not given exactly one declared `type`.',
    why: 'Each row is decoded into a value with a field for each column.',
    bad: 'requires db\n\ntype Plant:\n  id: Int\n  name: String\nfn plants() -> List<Plant>:\n  return db.from("plants").select(["id", "name"]).all<Int>()\n',
    good: 'requires db\n\ntype Plant:\n  id: Int\n  name: String\nfn plants() -> List<Plant>:\n  return db.from("plants").select(["id", "name"]).all<Plant>()\n',
  },
});

export const typedQuerySelect = defineRule({
  code: 'FUSE_TYPED_QUERY_SELECT',
  severity: 'error',
  docs: {
    summary: 'A typed query has no `select` of literal column names.',
    why: 'The compiler compares the columns with the fields, so it must see them in the same chain.',
    bad: 'requires db\n\ntype Plant:\n  id: Int\n  name: String\nfn plants() -> List<Plant>:\n  return db.from("plants").all<Plant>()\n',
    good: 'requires db\n\ntype Plant:\n  id: Int\n  name: String\nfn plants() -> List<Plant>:\n  return db.from("plants").select(["id", "name"]).all<Plant>()\n',
  },
});

export const typedQueryColumns = defineRule({
  code: 'FUSE_TYPED_QUERY_FIELD_MISMATCH',
  severity: 'error',
  docs: {
    summary: 'The columns of a typed query differ from the fields of its type.',
    why: 'Select every field, optional and defaulted ones too, and nothing else.',
    bad: 'requires db\n\ntype Plant:\n  id: Int\n  name: String\nfn plants() -> List<Plant>:\n  return db.from("plants").select(["id"]).all<Plant>()\n',
    good: 'requires db\n\ntype Plant:\n  id: Int\n  name: String\nfn plants() -> List<Plant>:\n  return db.from("plants").select(["id", "name"]).all<Plant>()\n',
  },
});
