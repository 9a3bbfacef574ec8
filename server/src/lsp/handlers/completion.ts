import {
  CompletionItemKind,
  CompletionTriggerKind,
  InsertTextFormat,
  type CompletionItem,
  type CompletionList,
  type CompletionParams,
} from 'vscode-languageserver/node';
import type { Completion, Snippet } from '../../core/features/completion';
import type { Analysis } from '../../workspace/analysis';
import { complete } from '../../workspace/features/assist';
import { COMPLETION_KINDS, knownKind } from '../kinds';
import { markupContent } from '../markup';
import { textEdits, type Session } from '../session';

const escapeSnippet = (text: string): string => text.replace(/[$}\\]/g, '\\$&');

function snippetSyntax(snippet: Snippet): string {
  const lastStop = snippet.findLastIndex((part) => typeof part !== 'string');
  let number = 0;
  const spell = (part: Snippet[number], index: number): string => {
    if (typeof part === 'string') return escapeSnippet(part);
    if (part.placeholder !== '') return `\${${++number}:${escapeSnippet(part.placeholder)}}`;
    return `\${${index === lastStop ? 0 : ++number}}`;
  };
  return snippet.map(spell).join('');
}

/** An editor indents the lines of a snippet, but takes plain text as it comes. */
const plainText = (snippet: Snippet, indent: string): string =>
  snippet
    .map((part) => (typeof part === 'string' ? part : part.placeholder))
    .join('')
    .replace(/\n(\t*)/g, (_, tabs: string) => `\n${indent}${'  '.repeat(tabs.length)}`);

/** Small lists carry their documentation, for clients that never ask for it. */
const MOST_ITEMS_DOCUMENTED = 40;

export function handleCompletion(session: Session): void {
  let latest: { id: number; language: string; items: readonly Completion[] } = {
    id: 0,
    language: '',
    items: [],
  };

  function documentationOf(item: Completion | undefined): CompletionItem['documentation'] {
    const formats = session.client.textDocument?.completion?.completionItem?.documentationFormat;
    const content = item?.documentation && markupContent(item.documentation(), latest.language, formats);
    return formats ? content : content?.value;
  }

  function list(
    analysis: Analysis,
    offset: number,
    { context }: CompletionParams,
  ): CompletionList | undefined {
    const trigger =
      context?.triggerKind === CompletionTriggerKind.TriggerCharacter ? context.triggerCharacter : undefined;
    const found = complete(analysis, offset, trigger);
    if (!found) return undefined;
    latest = { id: latest.id + 1, language: found.language, items: found.items };

    const { document } = analysis;
    const client = session.client.textDocument?.completion;
    const range = document.lines.rangeOf(found.span);
    const indent =
      /^[ \t]*/.exec(document.text.slice(found.span.start - range.start.character, offset))?.[0] ?? '';
    const items = found.items.map((item, index): CompletionItem => {
      const { label, insert = label, rank = 5, extraEdits } = item;
      const isSnippet = typeof insert !== 'string' && client?.completionItem?.snippetSupport;
      const newText =
        typeof insert === 'string' ? insert : isSnippet ? snippetSyntax(insert) : plainText(insert, indent);
      const isDocumentedNow = found.items.length <= MOST_ITEMS_DOCUMENTED;
      return {
        label,
        kind: knownKind(
          COMPLETION_KINDS[item.kind],
          client?.completionItemKind?.valueSet,
          CompletionItemKind.Value,
        ),
        detail: item.detail,
        documentation: isDocumentedNow ? documentationOf(item) : undefined,
        sortText: `${rank}${label}`,
        textEdit: { range, newText },
        insertTextFormat: isSnippet ? InsertTextFormat.Snippet : undefined,
        additionalTextEdits: extraEdits && textEdits(document, extraEdits),
        data: item.documentation && !isDocumentedNow ? [latest.id, index] : undefined,
      };
    });
    return { isIncomplete: false, items };
  }

  session.connection.onCompletion(session.atPosition(list));
  session.connection.onCompletionResolve(
    session.guard((item) => {
      const [id, index] = Array.isArray(item.data) ? (item.data as number[]) : [];
      return id === latest.id ? { ...item, documentation: documentationOf(latest.items[index ?? -1]) } : item;
    }),
  );
}
