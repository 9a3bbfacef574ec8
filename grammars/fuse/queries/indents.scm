([(block) (fields) (variants) (routes) (members) (methods) (arms)] @indent.begin
  (#set! indent.immediate 1))

[(import_list) (parameters) (arguments) (list) (map) (parenthesized_expression)] @indent.begin

[")" "]" "}"] @indent.branch @indent.end

[(string) (comment)] @indent.auto
