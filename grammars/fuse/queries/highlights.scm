(identifier) @variable

((identifier) @variable.builtin
  (#match? @variable.builtin "^(self|body)$"))

; Names
(parameter name: (identifier) @variable.parameter)
(field name: (identifier) @variable.member)
(field_pattern name: (identifier) @variable.member)
(named_argument name: (identifier) @variable.member)
(member_expression name: (identifier) @variable.member)

(call_expression callee: (identifier) @function.call)
(call_expression callee: (member_expression name: (identifier) @function.method.call))
(function_declaration name: (identifier) @function)
(member_declaration name: (identifier) @function.method)
(component_declaration name: (identifier) @function)

((call_expression callee: (identifier) @constructor)
  (#match? @constructor "^[A-Z]"))

(variant name: (identifier) @constant)

((named_pattern (path (identifier) @constant))
  (#match? @constant "^[A-Z]"))

(requires_declaration capability: (identifier) @module.builtin)
(import_declaration name: (identifier) @module)
(import_declaration alias: (identifier) @module)
(import_declaration source: (path (identifier) @module))
(service_declaration name: (identifier) @module)

; Types
(named_type (path (identifier) @type))
(type_declaration name: (path (identifier) @type.definition))
(derived_declaration (path (identifier) @type))
(derived_declaration omitted: (identifier) @variable.member)
(enum_declaration name: (path (identifier) @type.definition))
(config_declaration name: (identifier) @type.definition)
(interface_declaration name: (identifier) @type.definition)
(impl_declaration (path (identifier) @type))
(type_parameters (identifier) @type)
(bound parameter: (identifier) @type)
(bound interface: (path (identifier) @type))

((named_type (path (identifier) @type.builtin))
  (#match? @type.builtin "^(Int|Float|Bool|String|Bytes|Html|Id|Email|Error|Unit|List|Map|Option|Result|Self)$"))

; Literals
(integer) @number
(float) @number.float
(boolean) @boolean
(null) @constant.builtin
[(string) (single_quoted_string)] @string
(escape_sequence) @string.escape
(interpolation) @none

; Keywords
[
  "let" "var" "app" "test" "migration" "service" "at" "body" "without" "where" "transaction" "box"
  "get" "post" "put" "patch" "delete"
] @keyword

["fn" "component"] @keyword.function
["type" "enum" "config" "interface" "impl"] @keyword.type
["import" "from" "as" "requires"] @keyword.import
["if" "else" "match"] @keyword.conditional
["for" "in" "while" "break" "continue"] @keyword.repeat
["spawn" "await"] @keyword.coroutine
["and" "or"] @keyword.operator
"return" @keyword.return

(impl_declaration "for" @keyword.type)

; Signs
["=" "==" "!=" "<" "<=" ">" ">=" "+" "-" "*" "/" "%" "!" "?" "??" "?!" ".." "->"] @operator
["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," "." ":"] @punctuation.delimiter

(type_arguments ["<" ">"] @punctuation.bracket)
(type_parameters ["<" ">"] @punctuation.bracket)
(interpolation ["${" "}"] @punctuation.special)

[(comment) (slash_comment)] @comment
(doc_comment) @comment.documentation
