import type { Region } from '../../../core/host';
import { memoize } from '../../../core/memoize';
import { MappedTextBuilder, type MappedText } from '../../../core/text/offset-map';
import { shift, span, type Span } from '../../../core/text/span';
import type { Code, Shape } from './code';

/** One way to write a string in C#. Offsets count from the start of the literal. */
interface StringForm {
  /** Hands each run of the value to `add`, and gives the bounds of the text between the delimiters. */
  decode(literal: string, add: (decoded: string, start: number, end: number) => void): [number, number];
  escape(text: string, literal: string): string | undefined;
}

const ESCAPE = /\\(?:u([\da-fA-F]{4})|U(000[\da-fA-F]{5})|x([\da-fA-F]{1,4})|(.))/g;
const CONTROL_CODES: Readonly<Record<string, number>> = {
  0: 0,
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
};

function unescaped([, short, long, hex, letter = '']: RegExpMatchArray): string {
  const digits = short ?? long ?? hex;
  const code = digits ? parseInt(digits, 16) : CONTROL_CODES[letter];
  return code === undefined ? letter : String.fromCodePoint(code);
}

/** A form in which `escapes` stand for other text. `body` matches its opener and all up to its closer. */
function decoder(
  opener: string,
  body: RegExp,
  escapes: RegExp,
  meaning: typeof unescaped,
): StringForm['decode'] {
  return (literal, add) => {
    const inside = body.exec(literal)?.[0] ?? opener;
    let copied = opener.length;
    for (const found of inside.slice(opener.length).matchAll(escapes)) {
      const start = opener.length + found.index;
      add(inside.slice(copied, start), copied, start);
      copied = start + found[0].length;
      add(meaning(found), start, copied);
    }
    add(inside.slice(copied), copied, inside.length);
    return [opener.length, inside.length];
  };
}

const regular: StringForm = {
  decode: decoder('"', /^"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*/, ESCAPE, unescaped),
  escape: (text) => JSON.stringify(text).slice(1, -1),
};

const verbatim: StringForm = {
  decode: decoder('@"', /^@"[^"]*(?:""[^"]*)*/, /""/g, () => '"'),
  escape: (text) => text.replaceAll('"', '""'),
};

const delimiterOf = (literal: string): string => /^"+/.exec(literal)?.[0] ?? '"""';

const raw: StringForm = {
  decode(literal, add) {
    const start = delimiterOf(literal).length;
    const end = Math.max(start, literal.lastIndexOf(delimiterOf(literal)));
    const lines = [...literal.slice(start, end).matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)];
    const closing = lines.findIndex((line) => line[2] === '');
    if (closing === 0) {
      add(literal.slice(start, end), start, end);
      return [start, end];
    }
    // The first and the last line hold only the delimiters, and the last one's indent is dropped from all.
    const indent = lines[closing]?.[1]?.length ?? 0;
    const bounds: [number, number] = [end, end];
    for (const [row, { 1: content = '', 2: lineEnd = '', index }] of lines.slice(1, closing).entries()) {
      const from = start + index + Math.min(indent, content.search(/\S|$/));
      const to = start + index + content.length;
      if (row === 0) bounds[0] = from;
      bounds[1] = to;
      const stop = row === closing - 2 ? to : to + lineEnd.length;
      add(literal.slice(from, stop), from, stop);
    }
    return bounds;
  },
  // A raw string has no escapes: it cannot hold its own delimiter, and a quote may come to touch it.
  escape: (text, literal) =>
    text.includes(delimiterOf(literal)) || /^"|"$|[\r\n]/.test(text) ? undefined : text,
};

const FORMS: Readonly<Record<string, StringForm>> = {
  string_literal: regular,
  verbatim_string_literal: verbatim,
  raw_string_literal: raw,
};

export const isString = (code: Code): boolean => code.type in FORMS;

/** The value of a string literal. Undefined for any other expression. */
export function stringValue(code: Code | undefined): string | undefined {
  if (!code || !isString(code)) return undefined;
  let value = '';
  FORMS[code.type]?.decode(code.text, (decoded) => (value += decoded));
  return value;
}

const decodedPattern = memoize(({ type, text }: Shape) => {
  const form = FORMS[type] ?? regular;
  const runs: [string, Span][] = [];
  const [start, end] = form.decode(text, (decoded, from, to) =>
    runs.push([decoded.replace(/[\r\n]/g, ' '), span(from, to)]),
  );
  return { runs, inside: span(start, end), escape: (inserted: string) => form.escape(inserted, text) };
});

/** The pattern in a string literal. Line breaks are mere blanks to Nuru, so they become spaces. */
export function patternIn({ shape, start }: Code): MappedText & Pick<Region, 'escape'> {
  const { runs, inside, escape } = decodedPattern(shape);
  const builder = new MappedTextBuilder();
  for (const [decoded, written] of runs) builder.add(decoded, shift(written, start));
  const { text, map } = builder.build(shift(inside, start));
  return { text, map, escape };
}

/** The plain literal that an interpolation without holes, or a sum of plain literals, comes to. */
export function foldedLiteral(code: Code): string | undefined {
  if (code.type === 'string_literal') return code.text;
  if (
    code.type === 'interpolated_string_expression' &&
    code.text.startsWith('$"') &&
    !code.text.startsWith('$"""')
  ) {
    return code.child('interpolation') ? undefined : code.text.slice(1).replace(/([{}])\1/g, '$1');
  }
  const [left, right] = code.type === 'binary_expression' ? code.children : [];
  if (!left || !right || code.text.slice(left.text.length, right.start - code.start).trim() !== '+')
    return undefined;
  const [first, second] = [foldedLiteral(left), foldedLiteral(right)];
  return first && second && first.slice(0, -1) + second.slice(1);
}
