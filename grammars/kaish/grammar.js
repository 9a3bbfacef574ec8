/**
 * kaish scripts, classic and current, and the bash that people write by habit. Any text parses: the
 * scanner ends statements and words, stands in for a missing closer, and calls the rest `stray`.
 * A word is all that touches; how kaish cuts it into pieces is left to the reader of the tree.
 */

const closedBy = ($, closer) => choice(closer, $.missing_closer);
const closedByKeyword = ($, keyword) => choice(keyword, $.wrong_closer, $.missing_closer);

const body = ($) => repeat($._body_element);
const block = ($, name) => optional(field(name, $.block));
/** Both keywords parse after any head, as people mix them up. */
const governed = ($) => optional(seq(choice('then', 'do'), block($, 'body')));

const wordOf = ($, text) => seq(repeat1(choice(text, $._word_part)), $._word_end);
const linked = ($, operator, side) => seq(side, repeat1(seq(operator, repeat($.line_break), optional(side))));

const expansionOf = ($, path, text, nested) =>
  seq(
    '${',
    optional(alias(path, $.path)),
    optional(seq(':-', repeat(choice(text, nested, $._looked_ahead)))),
    closedBy($, alias($._expansion_close, '}')),
  );

export default grammar({
  name: 'kaish',

  // In the order of the scanner's `Token`.
  externals: ($) => [
    ...'if then elif else fi for while until do done case in esac function tool local'.split(' '),
    ...'; | && || & ! = , : ... [[ ]] [ ] { } ( ) $( ${ :- "'.split(' '),
    $._record_open,
    $._record_close,
    $._pattern_open,
    $._pattern_close,
    $._expansion_close,
    $.case_terminator,
    $.test_operator,
    $.redirect_operator,
    $._descriptor_operator,
    $._heredoc_operator,
    $.heredoc_start,
    $.unclosed_heredoc_start,
    $._heredoc_open,
    $._heredoc_text,
    $.heredoc_end,
    $.variable_name,
    $.subscript,
    $.function_name,
    $.parameter_list,
    $._text,
    $._item_text,
    $._key_text,
    $._word_end,
    $._string_text,
    $.escape_sequence,
    $.raw_string,
    $.unclosed_raw_string,
    $.escaped_string,
    $.backquotes,
    $.simple_expansion,
    $.arithmetic,
    $.unclosed_arithmetic,
    $._path,
    $._quoted_path,
    $._default_text,
    $._quoted_default_text,
    $._newline,
    $.line_break,
    $._break_before_operator,
    $._statement_end,
    $._looked_ahead,
    $.missing_closer,
    $.wrong_closer,
    $.comment,
    $.stray,
    $._recovering,
  ],

  // The scanner skips white space itself, but for that at the end of the file.
  extras: ($) => [$.comment, $.stray, /[ \t]|\r?\n/, /\\[ \t]*\r?\n/],

  rules: {
    program: ($) => body($),

    block: ($) => repeat1($._body_element),
    _body_element: ($) =>
      choice(seq($._statement, $._statement_end), ';', $._newline, $.heredoc_body, $._looked_ahead),

    _statement: ($) => choice($._chain_link, $.chain),
    chain: ($) => linked($, choice('&&', '||'), $._chain_link),
    _chain_link: ($) => choice($._job, $.negation, $.background, alias($._late_redirect, $.redirected)),
    negation: ($) => seq('!', optional(choice($._job, $.negation))),
    background: ($) => seq($._job, '&'),
    _late_redirect: ($) => seq($.background, repeat1($.redirect)),
    _job: ($) => choice($._stage, $.pipeline),
    pipeline: ($) => linked($, '|', $._stage),
    _stage: ($) =>
      seq(
        choice($.command, $.assignments, $.function_definition, $._compound, $.redirected),
        optional(alias($._break_before_operator, $.line_break)),
      ),

    redirected: ($) => seq($._compound, repeat1($.redirect)),
    _compound: ($) =>
      choice($.if_statement, $.while_statement, $.for_statement, $.case_statement, $.test, $.group),

    command: ($) =>
      seq(
        repeat($.assignment),
        choice(field('name', $.word), $.redirect),
        repeat(choice(field('argument', $.word), $.redirect, $._looked_ahead)),
      ),

    redirect: ($) =>
      prec.right(
        choice(
          seq($.redirect_operator, optional(field('target', $.word))),
          alias($._descriptor_operator, $.redirect_operator),
          seq(
            alias($._heredoc_operator, $.redirect_operator),
            optional(choice($.heredoc_start, $.unclosed_heredoc_start)),
          ),
        ),
      ),

    heredoc_body: ($) =>
      seq($._heredoc_open, repeat(choice($._heredoc_text, $._expansion)), closedBy($, $.heredoc_end)),

    assignments: ($) => choice(repeat1($.assignment), alias($._local, $.assignment)),
    assignment: ($) => seq($._target, $._assigned),
    _local: ($) => seq('local', optional(seq($._target, optional($._assigned)))),
    _target: ($) => seq(field('name', $.variable_name), repeat($.subscript)),
    _assigned: ($) => prec.right(seq('=', optional(field('value', choice($.word, $._literal))))),

    function_definition: ($) =>
      seq(
        choice(
          seq(choice('function', 'tool'), optional(field('name', $.function_name))),
          field('name', $.function_name),
        ),
        repeat(field('parameter', $.word)),
        optional($.parameter_list),
        optional($.line_break),
        optional(field('body', $.group)),
      ),
    group: ($) => seq('{', block($, 'body'), closedBy($, '}')),

    if_statement: ($) =>
      seq(
        'if',
        block($, 'condition'),
        governed($),
        repeat(choice($.elif_clause, $.else_clause)),
        closedByKeyword($, 'fi'),
      ),
    elif_clause: ($) => seq('elif', block($, 'condition'), governed($)),
    else_clause: ($) => seq('else', block($, 'body')),

    while_statement: ($) =>
      seq(choice('while', 'until'), block($, 'condition'), governed($), closedByKeyword($, 'done')),

    for_statement: ($) =>
      seq(
        'for',
        repeat(field('variable', $.word)),
        optional(seq('in', repeat(choice(field('item', $.word), $._looked_ahead)))),
        $._statement_end,
        block($, 'gap'),
        governed($),
        closedByKeyword($, 'done'),
      ),

    case_statement: ($) =>
      seq(
        'case',
        repeat(field('subject', $.word)),
        choice('in', $._statement_end),
        repeat(choice($.case_item, $._newline, $.heredoc_body, $._looked_ahead)),
        closedByKeyword($, 'esac'),
      ),
    case_item: ($) =>
      seq(
        choice(alias($._pattern_open, '('), field('pattern', $.word)),
        repeat(choice(field('pattern', $.word), '|')),
        choice(
          seq(alias($._pattern_close, ')'), block($, 'body'), closedBy($, $.case_terminator)),
          $._statement_end,
        ),
      ),

    test: ($) =>
      seq(
        '[[',
        repeat(choice($.word, $.test_operator, seq('in', $._literal), $.line_break, $._looked_ahead)),
        closedBy($, ']]'),
      ),

    _literal: ($) => choice($.list, $.record),
    _literal_gap: ($) => choice(',', $._newline, $._looked_ahead),
    _item: ($) => choice(alias($._item_word, $.word), $._literal),
    list: ($) => seq('[', repeat(choice($._item, '...', $._literal_gap)), closedBy($, ']')),
    record: ($) =>
      seq(
        alias($._record_open, '{'),
        repeat(choice($.pair, $._literal_gap)),
        closedBy($, alias($._record_close, '}')),
      ),
    pair: ($) =>
      prec.right(
        seq(field('key', alias($._key_word, $.word)), optional(seq(':', optional(field('value', $._item))))),
      ),

    word: ($) => wordOf($, $._text),
    _item_word: ($) => wordOf($, $._item_text),
    _key_word: ($) => wordOf($, $._key_text),
    _word_part: ($) =>
      choice(
        $.string,
        $.raw_string,
        $.unclosed_raw_string,
        $.escaped_string,
        $._expansion,
        $.backquotes,
        $.parentheses,
      ),
    parentheses: ($) => seq('(', block($, 'body'), closedBy($, ')')),

    string: ($) =>
      seq(
        '"',
        repeat(choice($._string_text, $.escape_sequence, $._quoted_expansion, $._looked_ahead)),
        closedBy($, '"'),
      ),

    _expansion: ($) => choice($.expansion, $._unbraced_expansion),
    _quoted_expansion: ($) => choice(alias($._expansion_in_string, $.expansion), $._unbraced_expansion),
    _unbraced_expansion: ($) =>
      choice($.simple_expansion, $.command_substitution, $.arithmetic, $.unclosed_arithmetic),
    expansion: ($) => expansionOf($, $._path, $._default_text, $._expansion),
    // A quote ends the string, even between the braces.
    _expansion_in_string: ($) => expansionOf($, $._quoted_path, $._quoted_default_text, $._quoted_expansion),
    command_substitution: ($) => seq('$(', block($, 'body'), closedBy($, ')')),
  },
});
