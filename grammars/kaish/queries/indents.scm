[
  (group)
  (if_statement)
  (while_statement)
  (for_statement)
  (case_statement)
  (case_item)
  (list)
  (record)
  (command_substitution)
] @indent.begin

["then" "do" (elif_clause) (else_clause)] @indent.branch

["fi" "done" "esac" "}" "]"] @indent.branch @indent.end
(command_substitution ")" @indent.branch @indent.end)
(case_terminator) @indent.end

[
  (string)
  (raw_string)
  (heredoc_body)
] @indent.auto
