import { CompletionItemKind, SymbolKind } from 'vscode-languageserver/node';
import type { Completion } from '../core/features/completion';
import type { NameKind } from '../core/features/names';
import type { TokenKind } from '../core/features/results';

export const SYMBOL_KINDS: Record<NameKind, SymbolKind> = {
  module: SymbolKind.Module,
  type: SymbolKind.Struct,
  enum: SymbolKind.Enum,
  variant: SymbolKind.EnumMember,
  interface: SymbolKind.Interface,
  typeParameter: SymbolKind.TypeParameter,
  function: SymbolKind.Function,
  method: SymbolKind.Method,
  field: SymbolKind.Field,
  variable: SymbolKind.Variable,
  constant: SymbolKind.Constant,
  parameter: SymbolKind.Variable,
  option: SymbolKind.Property,
  route: SymbolKind.Method,
  service: SymbolKind.Class,
  test: SymbolKind.Function,
};

export const COMPLETION_KINDS: Record<Completion['kind'], CompletionItemKind> = {
  module: CompletionItemKind.Module,
  type: CompletionItemKind.Class,
  enum: CompletionItemKind.Enum,
  variant: CompletionItemKind.EnumMember,
  interface: CompletionItemKind.Interface,
  typeParameter: CompletionItemKind.TypeParameter,
  function: CompletionItemKind.Function,
  method: CompletionItemKind.Method,
  field: CompletionItemKind.Field,
  variable: CompletionItemKind.Variable,
  constant: CompletionItemKind.Constant,
  parameter: CompletionItemKind.Variable,
  option: CompletionItemKind.Property,
  route: CompletionItemKind.Method,
  service: CompletionItemKind.Class,
  test: CompletionItemKind.Function,
  keyword: CompletionItemKind.Keyword,
  snippet: CompletionItemKind.Snippet,
  operator: CompletionItemKind.Operator,
  value: CompletionItemKind.Value,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
};

/** Standard types only, so that every theme has a colour for them. */
export const TOKEN_TYPES: Record<TokenKind, string> = {
  module: 'namespace',
  type: 'type',
  enum: 'enum',
  variant: 'enumMember',
  interface: 'interface',
  typeParameter: 'typeParameter',
  function: 'function',
  method: 'method',
  field: 'property',
  variable: 'variable',
  constant: 'variable',
  parameter: 'parameter',
  option: 'property',
  route: 'function',
  service: 'class',
  test: 'function',
  keyword: 'keyword',
  operator: 'operator',
  string: 'string',
  number: 'number',
  regexp: 'regexp',
  comment: 'comment',
};

/** A client that lists no kinds knows only those of the protocol's first version, 1 to 18. */
export function knownKind<Kind extends number>(
  kind: Kind,
  known: readonly Kind[] | undefined,
  fallback: Kind,
): Kind {
  return known || kind <= 18 ? kind : fallback;
}
