import { RELEASES } from './dialect/levels';
import type { CustomType } from './facts';
import type { Unit } from './model';
import { equalsIgnoringCase } from './reading/words';

export interface BuiltinType {
  readonly name: string;
  /** A noun phrase without an article. */
  readonly meaning: string;
  readonly example: string;
  /** The release that brought it. The specification's own types have none. */
  readonly since?: string;
  /** Its name in .NET, which newer releases also take. */
  readonly alias?: string;
  /** False only for text that .NET certainly cannot convert. */
  accepts(text: string): boolean;
}

const anyText = (): boolean => true;
const hasDigit = (text: string): boolean => /\d/.test(text);
const matching = (form: RegExp) => (text: string) => form.test(text.trim());

function wholeNumber(name: string, bits: bigint, sign: 'signed' | 'unsigned'): BuiltinType {
  const lowest = sign === 'signed' ? -(2n ** (bits - 1n)) : 0n;
  const highest = lowest + 2n ** bits - 1n;
  return {
    name,
    meaning: 'whole number',
    example: `42, from ${lowest} to ${highest}`,
    accepts: (text) => /^\s*[+-]?\d+\s*$/.test(text) && lowest <= BigInt(text) && BigInt(text) <= highest,
  };
}

const isFloat = matching(/^[+-]?((\d[\d,]*(\.\d*)?|\.\d+)(e[+-]?\d+)?|infinity|nan)$/i);

export const CLASSIC_TYPES: readonly BuiltinType[] = [
  { name: 'string', meaning: 'piece of text', example: 'hello', accepts: anyText },
  { ...wholeNumber('int', 32n, 'signed'), alias: 'Int32' },
  { ...wholeNumber('long', 64n, 'signed'), alias: 'Int64' },
  { name: 'double', meaning: 'floating-point number', example: '2.5 or 1e-3', accepts: isFloat },
  {
    name: 'decimal',
    meaning: 'exact decimal number',
    example: '19.99',
    accepts: matching(/^[+-]?(\d[\d,]*(\.\d*)?|\.\d+)[+-]?$/),
  },
  {
    name: 'bool',
    alias: 'Boolean',
    meaning: 'truth value',
    example: 'true or false',
    accepts: matching(/^(true|false|yes|no|1|0|on|off|enabled|disabled)$/i),
  },
  { name: 'DateTime', meaning: 'date and time', example: '2030-01-31T09:30', accepts: hasDigit },
  {
    name: 'Guid',
    meaning: 'GUID',
    example: '0f8fad5b-d9cb-469f-a165-70867728950e',
    accepts: matching(/^([\da-f]{32}|[{(]?[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}[)}]?|\{0x.*\})$/i),
  },
  {
    name: 'TimeSpan',
    meaning: 'length of time',
    example: '01:30:00',
    accepts: matching(/^-?(\d+|(\d+[.:])?\d+:\d+(:\d+(\.\d+)?)?)$/),
  },
];

const addedIn = (since: string, types: readonly BuiltinType[]): BuiltinType[] =>
  types.map((type) => ({ ...type, since }));

export const BUILTIN_TYPES: readonly BuiltinType[] = [
  ...CLASSIC_TYPES,
  ...addedIn(RELEASES.anyTypeName, [
    { name: 'Uri', meaning: 'URI', example: 'https://example.org/a', accepts: anyText },
    { name: 'FileInfo', meaning: 'file path', example: 'notes/today.txt', accepts: anyText },
    { name: 'DirectoryInfo', meaning: 'folder path', example: 'notes', accepts: anyText },
    {
      name: 'IPAddress',
      meaning: 'IP address',
      example: '192.0.2.1',
      accepts: matching(/^\d[\da-fx.]*$|:/i),
    },
    { name: 'DateOnly', meaning: 'date', example: '2030-01-31', accepts: hasDigit },
    { name: 'TimeOnly', meaning: 'time of day', example: '09:30', accepts: hasDigit },
  ]),
  ...addedIn(RELEASES.moreNumberTypes, [
    wholeNumber('byte', 8n, 'unsigned'),
    wholeNumber('sbyte', 8n, 'signed'),
    { ...wholeNumber('short', 16n, 'signed'), alias: 'Int16' },
    { ...wholeNumber('ushort', 16n, 'unsigned'), alias: 'UInt16' },
    { ...wholeNumber('uint', 32n, 'unsigned'), alias: 'UInt32' },
    { ...wholeNumber('ulong', 64n, 'unsigned'), alias: 'UInt64' },
    { name: 'float', alias: 'Single', meaning: 'floating-point number', example: '2.5', accepts: isFloat },
    { name: 'char', meaning: 'single character', example: 'x', accepts: (text) => text.length === 1 },
  ]),
];

const BUILTINS_BY_NAME = new Map(
  BUILTIN_TYPES.flatMap((type) =>
    [type.name, type.alias ?? type.name].map((name) => [name.toLowerCase(), type]),
  ),
);

export const builtinType = (name: string): BuiltinType | undefined =>
  BUILTINS_BY_NAME.get(name.toLowerCase());

export const customTypes = (unit: Unit): readonly CustomType[] => unit.facts?.file.types ?? [];

export const customType = (unit: Unit, name: string): CustomType | undefined =>
  customTypes(unit).find((type) => equalsIgnoringCase(type.name, name));

/** The name in a C# type such as `System.Uri?`, `int[]` or `IList<int>`. */
export const elementTypeOf = (written: string): string => written.match(/[\p{L}\p{Nd}_]+/gu)?.at(-1) ?? '';

/** What people write for a type, by the classic type that is nearest. */
const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  string: ['str', 'text', 'char'],
  int: ['integer', 'number', 'num', 'i32', 'int32', 'int16', 'short', 'ushort', 'byte', 'sbyte'],
  long: ['i64', 'int64', 'uint', 'ulong'],
  double: ['float', 'single', 'real', 'f64'],
  bool: ['boolean', 'flag'],
  DateTime: ['date', 'timestamp', 'dateonly', 'datetimeoffset'],
  Guid: ['uuid'],
  TimeSpan: ['duration', 'timeonly'],
};

export const synonymOf = (name: string): string | undefined =>
  Object.keys(SYNONYMS).find((type) => SYNONYMS[type]?.includes(name.toLowerCase()));

/** The marks inside a segment: a few words for a completion list, and a sentence for a hover. */
export const MARKS = {
  optionalParameter: {
    brief: 'optional',
    meaning: 'makes the value optional: the handler gets `null` without one.',
  },
  catchAll: {
    brief: 'catch-all',
    meaning: 'makes a catch-all, which takes all remaining arguments as an array.',
  },
  type: { brief: 'type', meaning: 'gives the type that the argument is converted to.' },
  description: { brief: 'description', meaning: 'starts a description, which `--help` shows.' },
  alias: { brief: 'short alias', meaning: 'adds a short name for the same option.' },
  optionalOption: {
    brief: 'optional',
    meaning: 'makes the option optional: the route also matches without it.',
  },
  repeated: {
    brief: 'repeatable',
    meaning: 'lets the option be repeated: the handler gets an array of its values.',
  },
} as const;
