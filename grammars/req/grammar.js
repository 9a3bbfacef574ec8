/**
 * req commands as they are typed in a shell. The grammar reads the shell's layer: words, quotes,
 * expansions and operators. req itself sees only what the shell leaves of them, and cuts that up anew.
 */

const PLAIN = /[^ \t\r\n'"`\\$;&|<>()]/;
const LINE_END = /\r\n?|\n/;
const BRACED_NAME = /\$\{[#!]?\w*/;

// These win over a longer run of plain text that starts the same way.
const leading = (rule) => token(prec(1, rule));
const verbatim = (pattern) => token.immediate(prec(1, pattern));

// Tree-sitter reuses no node that starts or ends with a repeat. Hence this, and `_ended_line`.
const oneOrMore = (rule) => prec.right(seq(rule, repeat(rule)));
const upToFour = (rule) => prec.right(seq(rule, optional(seq(rule, optional(seq(rule, optional(rule)))))));

export default grammar({
  name: 'req',

  externals: ($) => [
    $._joint,
    $.unclosed_string,
    $.heredoc_start,
    $.heredoc_body,
    $.unclosed_heredoc_body,
    $.missing_closer,
    $._unclosed_opener,
    $._end_of_broken_line,
    $._last_backslash,
    $._error_recovery,
  ],

  extras: ($) => [/[ \t]/, /\\\r?\n/, $._last_backslash, $._end_of_broken_line],

  rules: {
    document: ($) => repeat(choice($._entries_64, alias(')', $.stray_parenthesis))),

    // After an edit, a repeat is rebuilt one child at a time. In batches, most lines are passed over at once.
    _entries_64: ($) => upToFour($._entries_16),
    _entries_16: ($) => upToFour($._entries_4),
    _entries_4: ($) => upToFour($._entry),

    _entry: ($) => choice($._ended_line, $.comment, $.heredoc_body, $.unclosed_heredoc_body, LINE_END),

    _ended_line: ($) => prec.right(seq($.line, optional($.comment), optional(LINE_END))),

    line: ($) => oneOrMore(choice($.command, $.operator, $.subshell)),

    command: ($) => oneOrMore(choice($._argument, $.redirect, $.heredoc_start)),

    operator: () => choice(';', '&', '&&', '|', '||', '|&'),

    subshell: ($) => seq('(', repeat($._entry), choice(')', $.missing_closer)),

    redirect: ($) => prec.right(seq($.redirect_operator, optional(field('target', $._argument)))),

    redirect_operator: () => /\d*(>[>&|]?|<[&>]?|<<<?)|&>>?/,

    comment: () => leading(/#[^\r\n]*/),

    _argument: ($) => choice($.clause, $.url, $.flag, $.word),

    clause: ($) => seq(field('key', $.key), repeat($._joined_part)),

    key: () => leading(/[A-Za-z_][\w-]*=/),

    url: ($) => seq(alias(leading(seq(/https?:\/\//, repeat(PLAIN))), $.text), repeat($._joined_part)),

    flag: ($) => seq(alias(leading(seq('-', repeat(PLAIN))), $.text), repeat($._joined_part)),

    word: ($) => seq($._part, repeat($._joined_part)),

    _joined_part: ($) => seq($._joint, $._part),

    _part: ($) =>
      choice(
        $.text,
        $.escape,
        $.raw_string,
        $.string,
        $.unclosed_string,
        $.ansi_string,
        $.process_substitution,
        $._expansion,
      ),

    text: () => token(repeat1(PLAIN)),

    escape: () => /\\[^\r\n]/,

    raw_string: () => /'[^']*'/,

    ansi_string: () => /\$'([^'\\]|\\(.|\n))*'/,

    string: ($) =>
      seq(
        '"',
        repeat(choice(alias(verbatim(/[^"`\\$]+/), $.text), $._quoted_escape, $._expansion)),
        choice('"', $.missing_closer),
      ),

    _quoted_escape: ($) => alias(verbatim(/\\(["`\\$]|\r?\n)?/), $.escape),

    _expansion: ($) =>
      choice(
        $.variable,
        $.parameter_expansion,
        $.command_substitution,
        $.backquoted,
        $.arithmetic,
        $.unclosed_expansion,
        alias('$', $.text),
      ),

    variable: () => token(choice(/\$([A-Za-z_]\w*|[\d@*#?$!-])/, seq(BRACED_NAME, '}'))),

    parameter_expansion: ($) =>
      seq(
        alias(token(seq(BRACED_NAME, /[^\w\s}"'`\\;&|<>)]/)), '${'),
        repeat(choice(verbatim(/([^}`\\$]|\\(.|\n)?)+/), $._expansion)),
        choice('}', $.missing_closer),
      ),

    command_substitution: ($) =>
      seq(choice('$(', alias($._unclosed_opener, '$(')), repeat($._entry), choice(')', $.missing_closer)),

    process_substitution: ($) => seq(choice('<(', '>('), repeat($._entry), choice(')', $.missing_closer)),

    backquoted: () => /`([^`\\]|\\(.|\n))*`/,

    arithmetic: ($) => seq('$(', $.parenthesized, repeat($._entry), choice(')', $.missing_closer)),

    parenthesized: ($) =>
      seq(verbatim('('), repeat(choice(verbatim(/[^()]+/), $.parenthesized)), choice(')', $.missing_closer)),

    unclosed_expansion: () => token(choice(BRACED_NAME, '`')),
  },
});
