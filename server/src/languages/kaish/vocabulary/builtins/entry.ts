/** A builtin as it is written down in the tables of this folder. */
export interface BuiltinEntry {
  /** What follows the name and the flags in a synopsis. */
  readonly operands?: string;
  readonly summary: string;
  /** Keyed by the spellings and then the values: `-a --algo NAME`. Values apart by `|` are all the choices. */
  readonly flags?: Readonly<Record<string, string>>;
  /** Keyed by the name and then its arguments. */
  readonly subcommands?: Readonly<Record<string, string>>;
  /** The build feature of kaish that it needs. */
  readonly feature?: 'subprocess' | 'host' | 'tokens';
  /** `$(...)` gives its result as a value, not as text. */
  readonly yieldsValue?: true;
  /** It reads or ignores flags by itself, so that none is unknown. */
  readonly takesAnyFlag?: true;
  /** The index of the operand that names another command to run. */
  readonly commandOperand?: number;
}

export type BuiltinTable = Readonly<Record<string, BuiltinEntry>>;
