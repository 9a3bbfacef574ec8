import { MarkupKind, type MarkupContent } from 'vscode-languageserver/node';
import { toMarkdown, toPlainText, type Markup } from '../core/features/markup';

/** Markdown only for a client that lists it among `formats`. */
export function markupContent(
  markup: Markup,
  language: string,
  formats: readonly MarkupKind[] | undefined,
): MarkupContent {
  return formats?.includes(MarkupKind.Markdown)
    ? { kind: MarkupKind.Markdown, value: toMarkdown(markup, language) }
    : { kind: MarkupKind.PlainText, value: toPlainText(markup) };
}
