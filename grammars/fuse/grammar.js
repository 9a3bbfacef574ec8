// FUSE, both dialects. The grammar accepts any text: where the next token does not fit, the scanner
// gives an empty `missing_...` node for what was required, or a `junk` node for what is left over.

const PRECEDENCE = {
  propagatedError: 1,
  coalesce: 2,
  or: 3,
  and: 4,
  equality: 5,
  comparison: 6,
  range: 7,
  sum: 8,
  product: 9,
  prefix: 10,
  postfix: 11,
};

// `&&` and `||`, like `+=`, `=>`, `elif` and `def`, are habits from other languages, which a rule reports.
const BINARY_OPERATORS = {
  coalesce: ['??'],
  or: ['or', '||'],
  and: ['and', '&&'],
  equality: ['==', '!='],
  comparison: ['<', '<=', '>', '>='],
  range: ['..'],
  sum: ['+', '-'],
  product: ['*', '/', '%'],
};

// Listed as externals so that the scanner can tell whether one fits. The order is that of `SPELLINGS`.
const SPELLED_TOKENS = `( ) [ ] { } . , : = -> => ? ! ?! ?? .. + - * / % == != < <= > >= && || += -= *= /= %=
  and or in at as from for if else without body where get post put patch delete
  fn type enum import config service app test migration component interface impl requires def func function struct class`.split(
  /\s+/,
);

/** `rule`, or a `missing_<what>` node in its place. */
const need = ($, what, rule) => choice(rule, alias($._missing, $[`missing_${what}`]));
const needName = ($) => need($, 'name', $.identifier);
const needPath = ($) => need($, 'name', $.path);
const needType = ($) => need($, 'type', $._type);
const needExpression = ($) => need($, 'expression', $._expression);
const needString = ($) => need($, 'string', $._string);
const needValue = ($) => choice($._value, seq(alias($._missing, $.missing_expression), $._line_end));

const oneOf = (rules) => (rules.length > 1 ? choice(...rules) : rules[0]);
const fourOf = (rule) => seq(rule, rule, rule, rule);
const upToThree = (rule) => optional(choice(rule, seq(rule, rule), seq(rule, rule, rule)));
const commaSeparated = (rule) => seq(rule, repeat(seq(',', rule)));
const closer = ($, bracket) => choice(bracket, alias($._unclosed, $.missing_closer));
const enclosed = ($, open, rule, close) => seq(open, rule, optional($._junk_run), closer($, close));

/** Commas may stand anywhere; a rule knows which lists take a trailing one. */
function bracketedList($, open, entry, close) {
  const slot = seq(optional(entry), optional($._junk_run));
  return seq(open, commaSeparated(slot), closer($, close));
}

const angledList = ($, open, entry) =>
  seq(open, choice('>', seq(commaSeparated(entry), need($, 'angle', '>'))));

const indented = ($, member) => seq($._indent, repeat(choice(member, $.stray_line)), $._dedent);

const suite = ($, member, colon = need($, 'colon', ':')) =>
  seq(colon, optional($.junk), $._newline, choice(indented($, member), $.missing_block));

const documented = ($, ...parts) => seq(optional(field('documentation', $.documentation)), ...parts);

export default grammar({
  name: 'fuse',

  word: ($) => $.identifier,

  extras: ($) => [
    /[\s\u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/,
    $.comment,
    $.slash_comment,
  ],

  externals: ($) => [
    $._newline,
    $._indent,
    $._dedent,
    $._line_feed,
    $.line_split,
    $.missing_block,
    $._missing,
    $._unclosed,
    $.junk,
    $._stray,
    $.doc_comment,
    $._name_follows,
    $._error_follows,
    $._type_arguments_open,
    $._transaction,
    $._elif,
    $._quote,
    $._triple_quote,
    $.string_content,
    $._long_string_content,
    $.escape_sequence,
    $._interpolation_open,
    $.single_quoted_string,
    $.identifier,
    $.integer,
    ...SPELLED_TOKENS,
  ],

  supertypes: ($) => [$._declaration, $._statement, $._expression, $._type, $._pattern],

  rules: {
    // A reparse takes each child of a repetition in turn, but reuses a hidden node whole. So items are
    // bundled by sixteens, and what is left over by fours.
    source_file: ($) => seq(repeat($._sixteen_items), upToThree($._four_items), upToThree($._item)),

    _sixteen_items: ($) => fourOf($._four_items),

    _four_items: ($) => fourOf($._item),

    // Were its last token empty, a reparse would pass over the next item while it reads that, and reuse no more.
    _item: ($) => choice(seq(choice($._declaration, $.stray_line), $._line_feed), prec(-1, $.documentation)),

    // Declarations

    _declaration: ($) =>
      choice(
        $.requires_declaration,
        $.import_declaration,
        $.type_declaration,
        $.derived_declaration,
        $.config_declaration,
        $.enum_declaration,
        $.service_declaration,
        $.interface_declaration,
        $.impl_declaration,
        $.function_declaration,
        $.component_declaration,
        $.entry_point,
      ),

    documentation: ($) => prec.right(seq($.doc_comment, repeat($.doc_comment))),

    requires_declaration: ($) =>
      documented($, 'requires', commaSeparated(field('capability', needName($))), $._head_line_end),

    import_declaration: ($) => {
      const name = field('name', needName($));
      const source = field('source', need($, 'string', choice($._string, $.path)));
      const from = need($, 'from', 'from');
      return documented(
        $,
        'import',
        choice(
          commaSeparated(name),
          seq(name, 'from', source),
          seq(name, 'as', field('alias', needName($)), from, source),
          seq($.import_list, from, source),
        ),
        $._head_line_end,
      );
    },

    // The compiler lets another declaration follow on the line of a `requires` or an `import`.
    _head_line_end: ($) => choice($._line_end, $.line_split),

    import_list: ($) => bracketedList($, '{', $.identifier, '}'),

    type_declaration: ($) =>
      documented($, choice('type', 'struct', 'class'), field('name', needPath($)), field('body', $.fields)),

    derived_declaration: ($) =>
      documented(
        $,
        'type',
        field('name', needPath($)),
        '=',
        field('base', needPath($)),
        need($, 'without', 'without'),
        commaSeparated(field('omitted', needName($))),
        $._line_end,
      ),

    config_declaration: ($) => documented($, 'config', field('name', needName($)), field('body', $.fields)),

    fields: ($) => suite($, $.field),

    field: ($) => seq($._typed_name, $._line_end),

    _typed_name: ($) =>
      seq(
        field('name', $.identifier),
        need($, 'colon', ':'),
        field('type', needType($)),
        optional(seq('=', field('default', needExpression($)))),
      ),

    enum_declaration: ($) => documented($, 'enum', field('name', needPath($)), field('body', $.variants)),

    variants: ($) => suite($, $.variant),

    variant: ($) => seq(field('name', $.identifier), optional($.payload), $._line_end),

    payload: ($) => bracketedList($, '(', $._type, ')'),

    service_declaration: ($) =>
      documented(
        $,
        'service',
        field('name', needName($)),
        need($, 'at', 'at'),
        field('path', needString($)),
        field('body', $.routes),
      ),

    routes: ($) => suite($, $.route),

    route: ($) =>
      seq(
        field('verb', choice('get', 'post', 'put', 'patch', 'delete')),
        field('path', needString($)),
        optional(seq('body', field('request', needType($)))),
        need($, 'arrow', '->'),
        field('result', needType($)),
        field('body', $.block),
      ),

    interface_declaration: ($) =>
      documented($, 'interface', field('name', needName($)), field('body', $.members)),

    members: ($) => suite($, $.member_declaration),

    member_declaration: ($) => seq($._signature, $._line_end),

    impl_declaration: ($) =>
      documented(
        $,
        'impl',
        field('interface', needPath($)),
        need($, 'for', 'for'),
        field('target', needPath($)),
        field('body', $.methods),
      ),

    methods: ($) => suite($, choice($.function_declaration, prec(-1, $.documentation))),

    function_declaration: ($) => documented($, $._signature, field('body', $.block)),

    _signature: ($) =>
      seq(
        field('keyword', choice('fn', 'def', 'func', 'function')),
        field('name', needName($)),
        optional($.type_parameters),
        need($, 'parameters', $.parameters),
        optional(seq('->', field('result', needType($)))),
        optional($.bounds),
      ),

    component_declaration: ($) =>
      documented(
        $,
        'component',
        field('name', needName($)),
        optional($.type_parameters),
        optional($.parameters),
        optional($.bounds),
        field('body', $.block),
      ),

    type_parameters: ($) => angledList($, '<', needName($)),

    // A forgotten comma must not cost the parameters after it.
    parameters: ($) => bracketedList($, '(', repeat1($.parameter), ')'),

    parameter: ($) => $._typed_name,

    bounds: ($) => seq('where', commaSeparated($.bound)),

    bound: ($) =>
      seq(field('parameter', needName($)), need($, 'colon', ':'), field('interface', needPath($))),

    entry_point: ($) =>
      documented(
        $,
        choice(
          seq(field('keyword', choice('app', 'test')), field('name', needString($))),
          seq(
            field('keyword', 'migration'),
            field('name', need($, 'name', choice($.identifier, $._string, $.integer))),
          ),
        ),
        field('body', $.block),
      ),

    // Types

    _type: ($) => choice($.named_type, $.optional_type, $.result_type),

    path: ($) => seq($.identifier, repeat(seq('.', needName($)))),

    named_type: ($) => seq($.path, optional(choice($.type_arguments, $.constraints))),

    type_arguments: ($) => angledList($, '<', needType($)),

    constraints: ($) => bracketedList($, '(', $._expression, ')'),

    optional_type: ($) => seq(field('content', $._type), '?'),

    result_type: ($) => prec.right(seq(field('success', $._type), '!', optional(field('error', $._type)))),

    // Statements

    block: ($) => suite($, $._statement),

    _line_end: ($) => choice($._newline, seq($.junk, $._newline, optional($.stray_block))),

    // A line that nothing in its place can start with.
    stray_line: ($) => seq(alias($._stray, $.junk), $._newline, optional($.stray_block)),

    // What is indented under a broken line.
    stray_block: ($) => indented($, $._statement),

    _statement: ($) =>
      choice(
        $.binding,
        $.assignment,
        $.expression_statement,
        $.return_statement,
        $.jump_statement,
        $.if_statement,
        $.match_statement,
        $.for_statement,
        $.while_statement,
        $.transaction_statement,
      ),

    binding: ($) =>
      seq(
        field('keyword', choice('let', 'var')),
        field('name', needName($)),
        optional(seq(':', field('type', needType($)))),
        need($, 'equals', '='),
        needValue($),
      ),

    assignment: ($) =>
      seq(
        field('target', $._expression),
        field('operator', choice('=', '+=', '-=', '*=', '/=', '%=')),
        needValue($),
      ),

    expression_statement: ($) => $._value,

    return_statement: ($) => seq('return', choice($._value, $._line_end)),

    jump_statement: ($) => seq(field('keyword', choice('break', 'continue')), $._line_end),

    if_statement: ($) => prec.right(seq('if', $._branch, repeat($.else_if_clause), optional($.else_clause))),

    else_if_clause: ($) => seq(choice(seq('else', 'if'), alias($._elif, 'elif')), $._branch),

    else_clause: ($) => seq('else', field('body', choice($.block, $.inline_block))),

    _branch: ($) =>
      seq(field('condition', needExpression($)), field('body', choice($.block, $.inline_block))),

    inline_block: ($) => seq(':', $._statement),

    match_statement: ($) => seq('match', field('subject', needExpression($)), field('body', $.arms)),

    arms: ($) => suite($, $.arm),

    arm: ($) =>
      seq(
        field('pattern', $._pattern),
        choice(
          seq(field('arrow', choice('->', '=>')), field('value', needExpression($)), $._line_end),
          field('body', $.block),
        ),
      ),

    for_statement: ($) =>
      seq(
        'for',
        field('pattern', need($, 'pattern', $._pattern)),
        need($, 'in', 'in'),
        field('iterable', needExpression($)),
        field('body', $.block),
      ),

    while_statement: ($) => seq('while', field('condition', needExpression($)), field('body', $.block)),

    transaction_statement: ($) => seq(alias($._transaction, 'transaction'), field('body', $.block)),

    // An expression to the end of its line, or one that takes a block.
    _value: ($) =>
      choice(
        seq(field('value', $._expression), $._line_end),
        field('value', choice($.html_element, $.spawn_expression)),
      ),

    spawn_expression: ($) => seq(optional('await'), 'spawn', field('body', $.block)),

    html_element: ($) =>
      seq(field('call', $._expression), field('body', choice(alias($._children, $.block), $.inline_child))),

    _children: ($) => suite($, $._statement, ':'),

    // The compiler lets another statement follow such a child on its line.
    inline_child: ($) => seq(':', choice($._value, seq(field('value', $._expression), $.line_split))),

    // Patterns

    _pattern: ($) => choice($._literal, $.named_pattern),

    named_pattern: ($) => seq($.path, optional($.pattern_parts)),

    pattern_parts: ($) => bracketedList($, '(', choice($._pattern, $.field_pattern), ')'),

    field_pattern: ($) =>
      seq(
        $._name_follows,
        field('name', $.identifier),
        '=',
        field('pattern', need($, 'pattern', $._pattern)),
      ),

    // Expressions

    _expression: ($) =>
      choice(
        $.identifier,
        $._literal,
        $.parenthesized_expression,
        $.list,
        $.map,
        $.unary_expression,
        $.binary_expression,
        $.member_expression,
        $.index_expression,
        $.call_expression,
        $.propagation,
      ),

    parenthesized_expression: ($) => enclosed($, '(', field('inner', needExpression($)), ')'),

    list: ($) => bracketedList($, '[', $._expression, ']'),

    map: ($) => bracketedList($, '{', $.pair, '}'),

    pair: ($) => seq(field('key', $._expression), need($, 'colon', ':'), field('value', needExpression($))),

    unary_expression: ($) =>
      prec(
        PRECEDENCE.prefix,
        seq(field('operator', choice('-', '!', 'await', 'box')), field('operand', needExpression($))),
      ),

    binary_expression: ($) =>
      choice(
        ...Object.entries(BINARY_OPERATORS).map(([level, operators]) =>
          prec.left(
            PRECEDENCE[level],
            seq(
              field('left', $._expression),
              field('operator', oneOf(operators)),
              field('right', needExpression($)),
            ),
          ),
        ),
      ),

    member_expression: ($) =>
      prec(
        PRECEDENCE.postfix,
        seq(
          field('object', $._expression),
          choice('.', seq('?', need($, 'access', '.'))),
          field('name', needName($)),
        ),
      ),

    index_expression: ($) =>
      prec(PRECEDENCE.postfix, seq(field('object', $._expression), optional('?'), $.subscript)),

    subscript: ($) => enclosed($, '[', field('inner', needExpression($)), ']'),

    call_expression: ($) =>
      prec(
        PRECEDENCE.postfix,
        seq(
          field('callee', $._expression),
          choice(
            $.arguments,
            seq(alias($._call_type_arguments, $.type_arguments), need($, 'parameters', $.arguments)),
          ),
        ),
      ),

    _call_type_arguments: ($) => angledList($, alias($._type_arguments_open, '<'), needType($)),

    arguments: ($) => bracketedList($, '(', choice($._expression, repeat1($.named_argument)), ')'),

    named_argument: ($) =>
      seq($._name_follows, field('name', $.identifier), '=', field('value', needExpression($))),

    // It binds tightly to the left, but takes a whole expression to the right.
    propagation: ($) => {
      const start = prec(PRECEDENCE.postfix, seq(field('operand', $._expression), '?!'));
      const error = seq($._error_follows, field('error', needExpression($)));
      return choice(start, prec.right(PRECEDENCE.propagatedError, seq(start, error)));
    },

    // Tokens

    _literal: ($) => choice($.integer, $.float, $._string, $.boolean, $.null),

    _string: ($) => choice($.string, $.single_quoted_string),

    string: ($) => {
      const quoted = (quote, content) =>
        seq(quote, repeat(choice(content, $.escape_sequence, $.interpolation)), need($, 'quote', quote));
      return choice(
        quoted(alias($._quote, '"'), $.string_content),
        quoted(alias($._triple_quote, '"""'), alias($._long_string_content, $.string_content)),
      );
    },

    interpolation: ($) =>
      enclosed($, alias($._interpolation_open, '${'), field('inner', needExpression($)), '}'),

    _junk_run: ($) => repeat1($.junk),

    identifier: () => /[A-Za-z_][A-Za-z0-9_]*/,

    integer: () => /\d+/,

    float: () => /\d+\.\d+/,

    boolean: () => choice('true', 'false'),

    null: () => 'null',

    comment: () => /#([^\n]*[^\r\n])?/,

    slash_comment: () => /\/\/([^\n]*[^\r\n])?/,
  },
});
