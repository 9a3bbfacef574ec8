(comment) @comment

(command name: (word) @function.call)
((command name: (word) @keyword.return)
  (#match? @keyword.return "^(break|continue|return|exit)$"))
((command argument: (word) @variable.parameter)
  (#match? @variable.parameter "^--?[a-zA-Z][a-zA-Z0-9-]*$"))
((word) @number
  (#match? @number "^-?[0-9]+([.][0-9]+)?$"))
((word) @boolean
  (#match? @boolean "^(true|false)$"))
((test (word) @operator)
  (#match? @operator "^(-[a-z]+|[!=][=~]?)$"))
((test (word) @keyword.operator)
  (#match? @keyword.operator "^(not|in)$"))

(function_name) @function
(function_definition parameter: (word) @variable.parameter)
(for_statement variable: (word) @variable)
(pair key: (word) @property)

[
  (string)
  (raw_string)
  (unclosed_raw_string)
  (escaped_string)
  (heredoc_body)
] @string
(escape_sequence) @string.escape

[
  (heredoc_start)
  (unclosed_heredoc_start)
  (heredoc_end)
] @label

[
  (variable_name)
  (simple_expansion)
  (path)
] @variable
((simple_expansion) @variable.builtin
  (#match? @variable.builtin "^[$][0-9@#?$]$"))
(command_substitution) @none

["if" "then" "elif" "else" "fi" "case" "esac"] @keyword.conditional
["for" "while" "until" "do" "done"] @keyword.repeat
["function" "tool"] @keyword.function
["in" "local"] @keyword

[
  "|"
  "&&"
  "||"
  "&"
  "!"
  "="
  "..."
  ":-"
  (test_operator)
  (redirect_operator)
] @operator

["[[" "]]" "[" "]" "{" "}" "(" ")" (parameter_list)] @punctuation.bracket
[";" "," ":" (case_terminator)] @punctuation.delimiter
(expansion ["${" "}"] @punctuation.special)
(command_substitution ["$(" ")"] @punctuation.special)
