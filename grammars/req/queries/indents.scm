[
  (command)
  (subshell)
  (command_substitution)
] @indent.begin

")" @indent.branch

[
  (raw_string)
  (string)
  (heredoc_body)
] @indent.auto
