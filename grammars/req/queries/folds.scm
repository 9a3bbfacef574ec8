[
  (line)
  (raw_string)
  (string)
  (heredoc_body)
] @fold
