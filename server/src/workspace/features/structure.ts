import type { OutlineEntry } from '../../core/features/results';
import { encloses, span, type Span } from '../../core/text/span';
import type { Analysis } from '../analysis';
import type { FileUnit } from '../unit';

interface Fold {
  readonly startLine: number;
  readonly endLine: number;
  readonly kind?: 'comment';
}

/** Editors fail on a blank name, or on a name outside its entry, and half-typed code has both. */
function placeEntries(unit: FileUnit, entries: readonly OutlineEntry[]): OutlineEntry[] {
  return entries.flatMap((entry) => {
    const children = placeEntries(unit, entry.children ?? []);
    if (entry.name.trim() === '') return children;
    const nameSpan = unit.toFile(entry.nameSpan);
    const { start, end } = unit.toFile(entry.span);
    return {
      ...entry,
      nameSpan,
      span: span(Math.min(start, nameSpan.start), Math.max(end, nameSpan.end)),
      children,
    };
  });
}

export function outline({ units }: Analysis): OutlineEntry[] {
  return units.flatMap((unit) => placeEntries(unit, unit.language.outline(unit)));
}

function blockFolds(unit: FileUnit): Fold[] {
  const { lines } = unit.document;
  return unit.parse.captures('folds').map(({ span: block }) => {
    const body = unit.text.slice(block.start, block.end).trimEnd();
    const { start, end } = unit.toFile(span(block.start, block.start + body.length));
    // A line that only closes the block stays in view, as in other languages.
    const closesAlone = /^\s*([)\]}]+|fi|done|esac)$/.test(body.slice(body.lastIndexOf('\n') + 1));
    return { startLine: lines.lineAt(start), endLine: lines.lineAt(end) - Number(closesAlone) };
  });
}

function commentFolds(unit: FileUnit): Fold[] {
  const { lines, text } = unit.document;
  const folds: Fold[] = [];
  for (const capture of unit.parse.captures('highlights')) {
    if (!capture.name.startsWith('comment')) continue;
    const { start } = unit.toFile(capture.span);
    const line = lines.lineAt(start);
    if (text.slice(lines.spanOf(line).start, start).trim() !== '') continue;
    const last = folds.at(-1);
    if (last && line <= last.endLine + 1) folds[folds.length - 1] = { ...last, endLine: line };
    else folds.push({ startLine: line, endLine: line, kind: 'comment' });
  }
  return folds;
}

/** At most one for each first line: the longest. */
export function folds({ units }: Analysis): Fold[] {
  return units
    .flatMap((unit) => [...blockFolds(unit), ...commentFolds(unit)])
    .filter(({ startLine, endLine }) => startLine < endLine)
    .sort((a, b) => a.startLine - b.startLine || b.endLine - a.endLine)
    .filter((fold, index, all) => all[index - 1]?.startLine !== fold.startLine);
}

/** Ever larger spans around an offset. Empty outside our text. */
export function selections(analysis: Analysis, offset: number): Span[] {
  const spans = analysis
    .unitsAt(offset)
    .flatMap((unit) =>
      [...unit.parse.spansAround(unit.fromFile(offset)), span(0, unit.text.length)].map((inner) =>
        unit.toFile(inner),
      ),
    );
  const growing: Span[] = [];
  for (const next of spans) {
    const last = growing.at(-1) ?? span(offset);
    if (encloses(next, last) && !encloses(last, next)) growing.push(next);
  }
  return growing;
}
