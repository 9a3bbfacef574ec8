[
  (function_definition)
  (for_statement)
] @local.scope

(function_name) @local.definition.function
(variable_name) @local.definition.var
(for_statement variable: (word) @local.definition.var)

(path) @local.reference
(command name: (word) @local.reference)
