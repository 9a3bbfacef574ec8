[
  (capture)
  (normal_group)
  (priority_group)
  (arguments)
] @indent.begin

[
  ">"
  ")"
  "]"
  "}"
] @indent.branch @indent.end

[
  (string)
  (regex)
] @indent.auto
