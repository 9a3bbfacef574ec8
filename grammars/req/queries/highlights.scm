(comment) @comment

[
  (raw_string)
  (string)
  (unclosed_string)
  (ansi_string)
  (heredoc_body)
  (unclosed_heredoc_body)
] @string

(url) @string.special.url

(escape) @string.escape

(key) @property

(flag) @variable.parameter

(heredoc_start) @label

[
  (variable)
  (parameter_expansion)
  (backquoted)
  (arithmetic)
] @variable

[
  (operator)
  (redirect_operator)
] @operator

(subshell
  ["(" ")"] @punctuation.bracket)

(command_substitution
  ["$(" ")"] @punctuation.special)

(process_substitution
  ["<(" ">(" ")"] @punctuation.special)

((word) @function.call
  (#eq? @function.call "req"))

((word) @keyword
  (#match? @keyword "^(read|save|send|upload|watch|inspect|authenticate|session|show|clear|use|explain|help)$"))

(clause
  (key) @property
  .
  (text) @constant
  (#match? @property "^(using|as|follow)[=]$"))

(clause
  (key) @property
  .
  (text) @number
  (#match? @property "^(retry|under|timeout)[=]$"))

(clause
  (key) @property
  .
  (text) @boolean
  (#eq? @property "insecure="))
