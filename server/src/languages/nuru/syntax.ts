import type { Span } from '../../core/text/span';

/** A piece of a pattern's text. All spans in a pattern count from its own start. */
export interface Word extends Span {
  readonly text: string;
}

/** A segment of one token. `angle` is `<name>`, closed or not; `stray` is punctuation out of place. */
export interface Token extends Word {
  readonly kind: 'literal' | 'separator' | 'angle' | 'stray';
}

export interface Parameter extends Word {
  readonly kind: 'parameter';
  readonly catchAllMark: Span | undefined;
  readonly name: Word | undefined;
  /** A `?` may follow the name, the type or both. */
  readonly optionalMarks: readonly Span[];
  readonly colon: Span | undefined;
  readonly type: Word | undefined;
  readonly bar: Span | undefined;
  readonly description: Word | undefined;
  /** Text between the braces that fits nowhere. */
  readonly unexpected: Word | undefined;
  readonly isClosed: boolean;
}

/** `--long` or `-s`. The `name` leaves out the dashes. */
export interface OptionName extends Word {
  readonly name: Word | undefined;
}

export interface Option extends Word {
  readonly kind: 'option';
  readonly long: OptionName | undefined;
  readonly comma: Span | undefined;
  readonly short: OptionName | undefined;
  readonly optionalMark: Span | undefined;
  readonly bar: Span | undefined;
  readonly description: Word | undefined;
  readonly value: Parameter | undefined;
  readonly repeatMark: Span | undefined;
}

export type Segment = Token | Parameter | Option;

export interface Pattern {
  readonly text: string;
  readonly segments: readonly Segment[];
  /** Every parameter, positional or an option's value, in order. */
  readonly parameters: readonly Parameter[];
  readonly options: readonly Option[];
  /** The line starts with `#`. That is no comment in C#, so it is kept as one literal. */
  readonly isComment: boolean;
}

export const isOptional = (parameter: Parameter): boolean => parameter.optionalMarks.length > 0;

export const isCatchAll = (segment: Segment | undefined): segment is Parameter & { catchAllMark: Span } =>
  segment?.kind === 'parameter' && segment.catchAllMark !== undefined;

export const nameOf = (parameter: Parameter): string => parameter.name?.text ?? '';

/** As a user types it: the long name if there is one. */
export const labelOf = ({ long, short }: Option): string => long?.text ?? `-${short?.name?.text ?? ''}`;
