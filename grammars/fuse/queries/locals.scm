[
  (function_declaration)
  (component_declaration)
  (route)
  (for_statement)
  (arm)
  (block)
] @local.scope

(parameter name: (identifier) @local.definition.parameter)
(binding name: (identifier) @local.definition.var)

((named_pattern (path . (identifier) @local.definition.var .) .)
  (#match? @local.definition.var "^[a-z]"))

(identifier) @local.reference
