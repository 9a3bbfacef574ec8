import { span, type Edit, type Span } from '../text/span';
import type { Markup } from './markup';
import type { NameKind } from './names';

/** A place that Tab jumps to. Without a placeholder, the last one is where the cursor ends. */
export interface TabStop {
  readonly placeholder: string;
}

/** Literal text and tab stops. Escaping is done later, for the host and for the editor. */
export type Snippet = readonly (string | TabStop)[];

export const stop = (placeholder = ''): TabStop => ({ placeholder });

/** snippet`if ${stop('condition')}:\n\t${stop()}`, where `\t` is one level of the user's indent. */
export function snippet(texts: TemplateStringsArray, ...parts: (string | TabStop)[]): Snippet {
  return texts.flatMap((text, index) => [text, parts[index] ?? '']).filter((part) => part !== '');
}

export interface Completion {
  readonly label: string;
  readonly kind: NameKind | 'keyword' | 'snippet' | 'operator' | 'value' | 'file' | 'folder';
  /** A few words or a signature, shown beside the label. */
  readonly detail?: string;
  /** Worked out only for the item that the user looks at. */
  readonly documentation?: () => Markup;
  /** The label when left out. */
  readonly insert?: string | Snippet;
  /** Edits elsewhere in the unit, such as an import. */
  readonly extraEdits?: readonly Edit[];
  /** Lower sorts first; from 0 to 9, and 5 when left out. */
  readonly rank?: number;
}

export interface Completions {
  /** The text that an item replaces: on one line, and touching the cursor. */
  readonly span: Span;
  /** Those that cannot match what is typed are dropped later. */
  readonly items: Iterable<Completion>;
}

/** The run of characters before the offset that `character` matches one by one. */
export function prefixAt(text: string, offset: number, character: RegExp): Span {
  let start = offset;
  while (start > 0 && character.test(text.charAt(start - 1))) start--;
  return span(start, offset);
}

/** The loosest match that editors make: the typed characters in order, in any case. */
export function matchesTyped(label: string, typed: string): boolean {
  if (typed === '') return true;
  const candidate = label.toLowerCase();
  const wanted = typed.toLowerCase();
  for (let index = 0, from = 0; index < wanted.length; index++) {
    from = candidate.indexOf(wanted.charAt(index), from) + 1;
    if (from === 0) return false;
  }
  return true;
}
