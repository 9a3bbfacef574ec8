import { span, type Span } from '../text/span';

export interface RegexFault {
  /** Completes "The regex is not valid: ...", and has no full stop. */
  readonly reason: string;
  /** In the regex. Never empty. Left out when the regex is refused as a whole. */
  readonly span?: Span;
}

const LITERAL_BRACE = 'a count is written `{2}`, `{2,}` or `{2,5}`, and a plain brace `\\{`';

/** The crate's complaints, by how they start, in words that say what to do. Others are passed on. */
const REASONS: Readonly<Record<string, string>> = {
  'look-around': "Rust's regexes have no look-ahead or look-behind",
  backreferences: "Rust's regexes have no backreferences or octal escapes",
  'unclosed group': 'this `(` is never closed. Add `)`, or write `\\(` for a plain one',
  'unopened group': 'this `)` closes nothing. Write `\\)` for a plain one',
  'unclosed character class': 'this `[` is never closed. Add `]`, or write `\\[` for a plain one',
  'invalid character class range': 'this range runs backwards. Swap its ends',
  'invalid range boundary': 'a class cannot be one end of a range. Write `\\-` for a plain dash',
  'invalid escape sequence found': 'this escape matches a position, so it cannot stand in `[...]`',
  'unrecognized escape': "Rust's regexes have no such escape. Write `\\\\` for a plain backslash",
  'incomplete escape': 'it ends in the middle of an escape. Write `\\\\` for a plain backslash',
  'repetition operator missing': 'there is nothing here to repeat. A backslash makes the character plain',
  'repetition quantifier expects': LITERAL_BRACE,
  'unclosed counted repetition': LITERAL_BRACE,
  'invalid repetition count range': 'the least count is above the greatest. Swap them',
  'unrecognized flag': '`(?` takes the flags `imsUuxR`, a `:`, or a name as in `(?<name>`',
  'duplicate capture group name': 'an earlier group has this name. Choose another',
  'invalid capture group character': "a group's name starts with a letter or `_`, and has no such character",
  'hexadecimal literal is not':
    'this is no Unicode character. Write its whole code point, as in `\\u{1F375}`',
  'Unicode property': 'Unicode has no such property or value',
  'pattern can match invalid UTF-8': 'without the `u` flag, this could match a part of a character',
  'Compiled regex exceeds': 'it compiles to more than 10 MiB. Lower its counts, or use narrower classes',
};

/** Reads the crate's message, which draws the regex with carets under the fault. */
export function readFault(message: string, source: string): RegexFault {
  const lines = message.split('\n');
  const complaint = (lines.at(-1) ?? '').replace(/^error: |\.$/g, '');
  const reason = Object.entries(REASONS).find(([start]) => complaint.startsWith(start))?.[1] ?? complaint;
  const place = source.includes('\n') ? placeInLines(lines, source) : underlined(source, lines[2] ?? '', 4);
  if (!place || source === '') return { reason };
  // A fault at the very end is drawn past the last character.
  return { reason, span: span(Math.min(place.start, source.length - 1), place.end) };
}

/** A regex of several lines is drawn after a divider, and each of its lines after a number. */
function placeInLines(drawing: readonly string[], source: string): Span | undefined {
  const margin = (drawing[2]?.indexOf(':') ?? 0) + 2;
  let [row, offset] = [2, 0];
  let place: Span | undefined;
  for (const line of source.split('\n')) {
    const found = underlined(line, drawing[++row] ?? '', margin);
    if (found) {
      place = span(offset + found.start, offset + found.end);
      row++;
    }
    offset += line.length + 1;
  }
  return place;
}

/** Carets count in code points. Of two runs, the first marks what the second repeats. */
function underlined(line: string, carets: string, margin: number): Span | undefined {
  if (!/^ +\^[ ^]*$/.test(carets)) return undefined;
  const characters = [...line];
  const offsetOf = (column: number): number => characters.slice(0, column - margin).join('').length;
  return span(offsetOf(carets.lastIndexOf(' ') + 1), offsetOf(carets.length));
}
