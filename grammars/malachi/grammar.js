/**
 * Malachi commands. Any text parses: the order of a capture's parts is left to the reader of the tree,
 * and the scanner stands in for a missing closer.
 */

const LITERAL_ESCAPE = /\\([\\nrt<]|\[|[ \t]+)/;
const STRAY_BACKSLASH = /\\[^ \t\r\n]?/;

/** Malachi reads NUL like any other character, but the lexer can match it only as a token of its own. */
const NUL = /\x00/; // eslint-disable-line no-control-regex

const anyBut = (characters) => new RegExp(`[^${characters}]`);
const BLANKS = ' \\t\\r\\n';
const attached = (rule) => token.immediate(prec(1, rule));

const delimited = ($, delimiter) =>
  seq(
    $._closed_ahead,
    delimiter,
    repeat(choice(attached(repeat1(anyBut(`${delimiter}\\\\`))), attached(NUL), $.escape_sequence)),
    token.immediate(delimiter),
  );

const group = ($, opener) => seq(opener, repeat(choice($.capture, $.stray_text)), $._group_end);

export default grammar({
  name: 'malachi',

  extras: (_) => [/[ \t\r\n]/],

  externals: ($) => [$._closed_ahead, $._capture_cut_short, $._end_of_text],

  rules: {
    command: ($) => repeat(choice($.literal, $.capture, $.normal_group, $.priority_group)),

    literal: ($) =>
      prec.right(
        seq(
          choice(
            token(seq(anyBut(`${BLANKS}\\\\<\\[{`), repeat(anyBut(`${BLANKS}\\\\`)))),
            NUL,
            alias(LITERAL_ESCAPE, $.escape_sequence),
            alias(STRAY_BACKSLASH, $.stray_backslash),
          ),
          repeat(
            choice(
              attached(repeat1(anyBut(`${BLANKS}\\\\`))),
              attached(NUL),
              alias(attached(LITERAL_ESCAPE), $.escape_sequence),
              alias(attached(STRAY_BACKSLASH), $.stray_backslash),
            ),
          ),
        ),
      ),

    normal_group: ($) => group($, '{'),
    priority_group: ($) => group($, '['),
    _group_end: ($) => choice('}', ']', $._end_of_text),
    stray_text: (_) => choice(token(repeat1(anyBut(`${BLANKS}<\\]}`))), NUL),

    capture: ($) =>
      seq(
        '<',
        repeat(choice(alias($._word, $.name), $.quantifier, $._quoted, $.junk)),
        optional(seq(':', repeat(choice($.pattern, ';')))),
        choice('>', $._capture_cut_short),
      ),
    quantifier: (_) => /[?*+]/,

    pattern: ($) => prec.right(repeat1(choice($.filter, $._quoted, $.quantifier, $.junk, ','))),
    filter: ($) => seq(field('name', alias($._word, $.filter_name)), optional($.arguments)),
    arguments: ($) =>
      prec.right(
        seq('(', repeat(choice($._quoted, alias($._word, $.junk), $.quantifier, $.junk, ',')), optional(')')),
      ),

    _quoted: ($) => choice($.string, $.regex, $.unclosed_string, $.unclosed_regex),
    string: ($) => choice(...['"', "'", '`'].map((quote) => delimited($, quote))),
    regex: ($) => delimited($, '/'),
    escape_sequence: (_) => attached(/\\(.|\n)?/),
    unclosed_string: (_) => token(seq(/["'`]/, repeat(anyBut('\\r\\n')))),
    unclosed_regex: (_) => token(seq('/', repeat(anyBut('\\r\\n')))),

    // Broader than a name may be, so that `user.name` is one mistake.
    _word: (_) => token(repeat1(choice(anyBut(`${BLANKS}<>:;,()"'\`/?*+\\[\\]{}\\\\`), STRAY_BACKSLASH))),
    junk: (_) => choice(token(prec(-1, anyBut(BLANKS))), NUL),
  },
});
