/**
 * Route patterns of TimeWarp.Nuru, one to a line.
 *
 * Any text parses. Names take in characters that Nuru refuses and every closer is optional, so that a
 * mistake stays inside its own segment and a rule can word it.
 */

/** Inside a segment, its own tokens win over those that would start the next one. */
const PRECEDENCE = { unexpected: 1, inner: 2 };

const BLANKS = /[ \t]*/;
const LETTER = /[\w\u0080-\uffff]/;
const WORD_REST = /[^ \t\r\n{}:?*,|<]*/;
const WORD = seq(/[^ \t\r\n{}:?*,|<-]/, WORD_REST);

/** Nuru reads from `<` to the next `>` as one token, even in a description and across braces. */
const ANGLE_RUN = choice(/<[^>\r\n]*>/, /<([^>\r\n]*[^> \t\r\n])?/);

const inner = (rule) => token(prec(PRECEDENCE.inner, rule));

/** Pieces with any blanks between them, and none at either end. */
const spaced = (piece) => seq(piece, repeat(seq(BLANKS, piece)));

const fourOf = (rule) => seq(rule, rule, rule, rule);

const upToThree = (rule) => optional(seq(rule, optional(seq(rule, optional(rule)))));

export default grammar({
  name: 'nuru',

  extras: (_) => [/[ \t]/],

  supertypes: ($) => [$._segment],

  rules: {
    // A reparse takes each child of a repetition in turn, but reuses a hidden node whole. So lines are
    // bundled by sixteens, and what is left over by fours.
    source_file: ($) =>
      seq(repeat($._sixteen_lines), upToThree($._four_lines), upToThree($._line), optional($._content)),

    _sixteen_lines: ($) => fourOf($._four_lines),

    _four_lines: ($) => fourOf($._line),

    _line: ($) => seq(optional($._content), /[\r\n]+/),

    _content: ($) => choice($.comment, $.route),

    comment: (_) => inner(/#([^\r\n]*[^ \t\r\n])?/),

    // A node that starts with a repetition is never reused, so the first segment stands apart.
    route: ($) => seq($._segment, repeat($._segment)),

    _segment: ($) => choice($.literal, $.parameter, $.option, $.separator, $.angle_parameter, $.stray),

    literal: (_) => token(WORD),

    separator: (_) => '--',

    parameter: ($) =>
      prec.right(
        seq(
          '{',
          optional(field('catch_all', inner('*'))),
          optional(field('name', $.identifier)),
          optional(field('optional', inner('?'))),
          optional($._constraint),
          optional(seq(inner('|'), optional(field('description', alias($._parameter_text, $.description))))),
          optional($.unexpected),
          optional(inner('}')),
        ),
      ),

    _constraint: ($) =>
      prec.right(
        seq(
          inner(':'),
          optional(field('type', alias($.identifier, $.type))),
          optional(field('optional', inner('?'))),
        ),
      ),

    identifier: (_) => inner(WORD),

    _parameter_text: (_) => inner(spaced(choice(ANGLE_RUN, /[^ \t\r\n}<]/))),

    option: ($) =>
      prec.right(
        seq(
          choice(
            seq(
              field('long', $.long_name),
              optional(seq(inner(','), optional(field('short', $.short_name)))),
            ),
            field('short', $.short_name),
          ),
          optional(field('optional', inner('?'))),
          optional(seq(inner('|'), optional(field('description', $.description)))),
          optional(seq(field('value', $.parameter), optional(field('repeated', '*')))),
        ),
      ),

    long_name: (_) => token(seq(/--[^ \t\r\n]/, WORD_REST)),

    short_name: ($) => prec.right(seq('-', optional(field('name', $.identifier)))),

    // It ends at a `{`, or at a dash that is neither part of a word nor a bare `--`.
    description: ($) => prec.right(repeat1(choice($._option_text, $.separator))),

    _option_text: (_) =>
      inner(spaced(choice(seq(LETTER, repeat(choice(LETTER, '-'))), ANGLE_RUN, /[^ \t\r\n{<-]/))),

    angle_parameter: (_) => token(ANGLE_RUN),

    stray: (_) => /[}:?*,|]/,

    unexpected: (_) => token(prec(PRECEDENCE.unexpected, spaced(/[^ \t\r\n{}]/))),
  },
});
