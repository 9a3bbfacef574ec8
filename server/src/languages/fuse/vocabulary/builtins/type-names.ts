import type { PrimitiveName } from '../../types/type';

export const PRIMITIVE_DOCS: Readonly<Record<PrimitiveName, string>> = {
  Int: 'A whole number. `Int(0..9)` limits its range.',
  Float: 'A number with a fraction. An `Int` does not fit it: write `1.0`.',
  Bool: '`true` or `false`.',
  String: 'Text. `String(1..80)` limits its length, and `String(regex("…"))` its form.',
  Bytes: 'Binary data.',
  Html: 'A piece of a web page, built with tags such as `div()`.',
  Id: 'An identifier: text that is kept apart from `String`.',
  Email: 'An email address: text that is kept apart from `String`.',
  Error: 'Any error. A function must name a declared type or enum instead.',
  Unit: 'No value: the result of a function without `->`.',
};

interface Container {
  /** The names of its type arguments. */
  readonly parameters: readonly string[];
  readonly doc: string;
}

export const CONTAINERS: ReadonlyMap<string, Container> = new Map([
  ['List', { parameters: ['T'], doc: 'Values in order, written `[1, 2]` and read with `items[0]`.' }],
  [
    'Map',
    { parameters: ['K', 'V'], doc: 'Values by key, written `{"a": 1}`. A `for` loop visits the values.' },
  ],
  ['Option', { parameters: ['T'], doc: 'A value or `null`. `T?` is short for it.' }],
  ['Result', { parameters: ['T', 'E'], doc: 'A value or an error. `T!E` is short for it.' }],
]);

/** What people who come from other languages write for a builtin type. */
export const FOREIGN_TYPE_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Int: 'integer long number i32 i64 u32 u64',
    Float: 'double decimal f32 f64',
    Bool: 'boolean',
    String: 'str text',
    Unit: 'void',
    Id: 'uuid',
    List: 'array vec',
    Map: 'dict dictionary hashmap',
    Option: 'optional maybe',
  }).flatMap(([name, others]) => others.split(' ').map((other) => [other, name] as const)),
);
