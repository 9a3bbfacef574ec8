[
  (function_definition)
  (if_statement)
  (while_statement)
  (for_statement)
  (case_statement)
  (case_item)
  (list)
  (record)
  (command_substitution)
  (heredoc_body)
] @fold
