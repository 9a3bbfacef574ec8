import { matchesTyped, type Completion, type Snippet } from '../../core/features/completion';
import type { Hover, InlayHint, Link, SignatureHelp } from '../../core/features/results';
import { meets, span, touches, type Span } from '../../core/text/span';
import type { Analysis } from '../analysis';
import type { FileUnit } from '../unit';

/** An answer, with the language that its code is shown in. */
type InLanguage<Answer> = Answer & { readonly language: string };

export function hover(analysis: Analysis, offset: number): InLanguage<Hover> | undefined {
  return analysis.askAt(offset, (unit, inner) => {
    const found = unit.language.hover(unit, inner);
    return found && { ...found, span: unit.toFile(found.span), language: unit.language.id };
  });
}

export function signatureHelp(analysis: Analysis, offset: number): InLanguage<SignatureHelp> | undefined {
  return analysis.askAt(offset, (unit, inner) => {
    const found = unit.language.signatureHelp?.(unit, inner);
    return found && { ...found, language: unit.language.id };
  });
}

interface FileCompletions {
  readonly span: Span;
  /** Their texts are spelt for the file. */
  readonly items: readonly Completion[];
}

/** `trigger` is the character that made the editor ask; only a language that lists it answers. */
export function complete(
  analysis: Analysis,
  offset: number,
  trigger?: string,
): InLanguage<FileCompletions> | undefined {
  return analysis.askAt(offset, (unit, inner) => {
    if (trigger && !unit.language.completionTriggers.includes(trigger)) return undefined;
    const found = unit.language.complete(unit, inner);
    if (!found) return undefined;
    const typed = unit.text.slice(found.span.start, inner);
    const items: Completion[] = [];
    for (const item of found.items) {
      const spelt = matchesTyped(item.label, typed) && spellItem(unit, item, found.span);
      if (spelt) items.push(spelt);
    }
    const replaced = found.span.start === found.span.end ? span(offset) : unit.toFile(found.span);
    const line = analysis.document.lines.spanOf(analysis.document.lines.lineAt(offset));
    const start = Math.max(line.start, Math.min(replaced.start, offset));
    const end = Math.min(line.end, Math.max(replaced.end, offset));
    return { span: span(start, end), items, language: unit.language.id };
  });
}

function spellItem(unit: FileUnit, item: Completion, replaced: Span): Completion | undefined {
  const { label, insert = label, extraEdits } = item;
  if (!unit.isEmbedded && insert === label && !extraEdits) return item;
  const parts = typeof insert === 'string' ? [insert] : insert;
  const spelt: Snippet[number][] = [];
  for (const part of parts) {
    const text = unit.spell(typeof part === 'string' ? part : part.placeholder, { span: replaced });
    if (text === undefined) return undefined;
    spelt.push(typeof part === 'string' ? text : { placeholder: text });
  }
  return {
    ...item,
    insert: typeof insert === 'string' ? spelt.join('') : spelt,
    extraEdits: extraEdits && unit.editsInFile(extraEdits),
  };
}

export function inlayHints({ units }: Analysis, range: Span): InlayHint[] {
  return units
    .filter((unit) => meets(unit.region.map.outer, range))
    .flatMap((unit) => {
      const hints =
        unit.language.inlayHints?.(unit, span(unit.fromFile(range.start), unit.fromFile(range.end))) ?? [];
      return [...hints].map((hint) => ({ ...hint, offset: unit.toFile(span(hint.offset)).start }));
    })
    .filter(({ offset }) => touches(range, offset));
}

export function links({ units }: Analysis): Link[] {
  return units.flatMap((unit) =>
    [...(unit.language.links?.(unit) ?? [])].map((link) => ({ ...link, span: unit.toFile(link.span) })),
  );
}
