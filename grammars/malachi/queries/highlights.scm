(literal) @keyword

(name) @variable.parameter

(quantifier) @operator

(filter_name) @function.builtin

[
  (string)
  (unclosed_string)
] @string

[
  (regex)
  (unclosed_regex)
] @string.regexp

(escape_sequence) @string.escape

[
  "<"
  ">"
  "("
  ")"
  "["
  "]"
  "{"
  "}"
] @punctuation.bracket

[
  ":"
  ";"
  ","
] @punctuation.delimiter
