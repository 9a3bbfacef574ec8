(comment) @comment

(literal) @function

(parameter
  name: (identifier) @variable.parameter)

(type) @type

((type) @type.builtin
  (#match? @type.builtin "^(string|int|long|double|decimal|bool|DateTime|Guid|TimeSpan|Uri|FileInfo|DirectoryInfo|IPAddress|DateOnly|TimeOnly|byte|sbyte|short|ushort|uint|ulong|float|char)$"))

[
  (long_name)
  (short_name)
] @property

(short_name
  name: (identifier) @property)

(route
  (separator) @operator)

(description) @string

[
  "?"
  "*"
] @operator

[
  "{"
  "}"
] @punctuation.bracket

[
  ":"
  ","
  "|"
] @punctuation.delimiter
