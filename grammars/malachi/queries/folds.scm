[
  (capture)
  (normal_group)
  (priority_group)
] @fold
