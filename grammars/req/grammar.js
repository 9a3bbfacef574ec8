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

export default grammar({
  name: 'req',

  externals: ($) => [
    $._joint,
    $.unclosed_string,
    $.heredoc_start,
    $.heredoc_body,
    $.unclosed_heredoc_body,
    $.missing_closer,
    $._last_backslash,
    $._error_recovery,
  ],

  extras: ($) => [/[ \t]/, /\\\r?\n/, $._last_backslash],

  rules: {
    document: ($) => repeat(choice($._entry, alias(')', $.stray_parenthesis))),

    _entry: ($) => choice($.line, $.comment, $.heredoc_body, $.unclosed_heredoc_body, LINE_END),

    line: ($) => prec.right(repeat1(choice($.command, $.operator, $.subshell))),

    command: ($) => prec.right(repeat1(choice($._argument, $.redirect, $.heredoc_start))),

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

    command_substitution: ($) => seq('$(', repeat($._entry), choice(')', $.missing_closer)),

    process_substitution: ($) => seq(choice('<(', '>('), repeat($._entry), choice(')', $.missing_closer)),

    backquoted: () => /`([^`\\]|\\(.|\n))*`/,

    arithmetic: ($) => seq('$(', $._parenthesized, repeat($._entry), choice(')', $.missing_closer)),

    _parenthesized: ($) =>
      seq(verbatim('('), repeat(choice(verbatim(/[^()]+/), $._parenthesized)), choice(')', $.missing_closer)),

    unclosed_expansion: () => token(choice(BRACED_NAME, '`')),
  },
});
