import { didYouMean, type Finding } from '../../core/diagnostics/rule';
import type { FileType } from '../../core/language';
import { memoize } from '../../core/memoize';
import {
  byPosition,
  cover,
  insert,
  partitionPoint,
  span,
  textOf,
  type Edit,
  type Span,
} from '../../core/text/span';
import { quote } from '../../core/text/wording';
import type { Analysis } from '../analysis';
import { rulesByCode, unknownSuppression } from '../rules';

const DIRECTIVE = /quintet:[ \t]*ignore(-file)?(?![\w-])((?:[ \t,]*\b[A-Z][A-Z\d_]+\b)*)/g;

interface Suppressions {
  silences(code: string, offset: number): boolean;
  /** Mistakes in the comments themselves. */
  readonly findings: readonly Finding[];
}

/** Strings, heredocs and the host's literals, in order. A comment in one of them would be mere text. */
const literalsOf = memoize(({ units }: Analysis): Span[] => {
  const spans = units.flatMap((unit) =>
    unit.isEmbedded
      ? (unit.region.literal ?? [])
      : unit.parse
          .captures('highlights')
          .flatMap((capture) => (/^string/.test(capture.name) ? unit.toFile(capture.span) : [])),
  );
  const merged: Span[] = [];
  for (const next of spans.sort(byPosition)) {
    const last = merged.at(-1);
    if (!last || next.start >= last.end) merged.push(next);
    else if (next.end > last.end) merged[merged.length - 1] = cover(last, next);
  }
  return merged;
});

function isInLiteral(analysis: Analysis, offset: number): boolean {
  const literals = literalsOf(analysis);
  return offset < (literals[partitionPoint(literals, ({ start }) => start < offset) - 1]?.end ?? 0);
}

/** The line, with those that a backslash or a literal joins to it. No comment can stand between them. */
function logicalLine(analysis: Analysis, line: number): Span {
  const { lines, text } = analysis.document;
  const runsOn = (index: number): boolean => {
    const { end } = lines.spanOf(index);
    return text[end - 1] === '\\' || isInLiteral(analysis, end);
  };
  let [first, last] = [line, line];
  while (first > 0 && runsOn(first - 1)) first--;
  while (last < lines.count - 1 && runsOn(last)) last++;
  return cover(lines.spanOf(first), lines.spanOf(last));
}

const fileComment = ({ roles }: Analysis): FileType['comment'] => (roles.language ?? roles.host)?.comment;

/** What the directive at an offset covers, if it opens a comment: its own line, or else the next with code. */
function coverage(analysis: Analysis, offset: number): Span | undefined {
  const { lines, text } = analysis.document;
  const line = lines.lineAt(offset);
  const before = text.slice(lines.spanOf(line).start, offset).trimEnd();
  const region = analysis.unitsAt(offset).find(({ isEmbedded }) => isEmbedded);
  const opener = (region?.language.comment ?? fileComment(analysis))?.open;
  if (!opener || !before.endsWith(opener) || (!region && isInLiteral(analysis, offset))) return undefined;

  const isCodeless = (index: number): boolean => {
    const content = textOf(text, lines.spanOf(index)).trim();
    return content === '' || content.startsWith(opener);
  };
  let target = line;
  while (target < lines.count && isCodeless(target)) target++;
  return region ? lines.spanOf(target) : logicalLine(analysis, target);
}

export function suppressionsOf(analysis: Analysis): Suppressions {
  const { text } = analysis.document;
  const silenced = new Map<string, Span[]>();
  const findings: Finding[] = [];
  for (const found of analysis.units.length > 0 && text.includes('quintet:')
    ? text.matchAll(DIRECTIVE)
    : []) {
    const [directive, isForFile, list = ''] = found;
    const covered = coverage(analysis, found.index);
    if (!covered) continue;
    const end = found.index + directive.length;
    if (list === '') {
      const message = 'This comment silences nothing. Name the rule by its code after it.';
      findings.push({ rule: unknownSuppression, span: span(found.index, end), message });
    }
    for (const { 0: code, index } of list.matchAll(/\w+/g)) {
      const spans = silenced.get(code) ?? [];
      spans.push(isForFile ? span(0, text.length) : covered);
      silenced.set(code, spans);
      if (!rulesByCode.has(code)) findings.push(unknownCode(code, end - list.length + index));
    }
  }
  return {
    silences: (code, offset) =>
      silenced.get(code)?.some(({ start, end }) => start <= offset && offset <= end) ?? false,
    findings,
  };
}

function unknownCode(code: string, offset: number): Finding {
  const target = span(offset, offset + code.length);
  const { hint, fixes } = didYouMean(code, target, rulesByCode.keys());
  const message = `There is no rule ${quote(code)}.${hint || ' `quintet explain` lists them all.'}`;
  return { rule: unknownSuppression, span: target, message, fixes };
}

/** The comment that silences a rule at an offset. Undefined where the file can have no comment. */
export function suppressionEdit(analysis: Analysis, code: string, offset: number): Edit | undefined {
  const comment = fileComment(analysis);
  if (!comment) return undefined;
  const { lines, text } = analysis.document;
  const target = logicalLine(analysis, lines.lineAt(offset));
  const content = textOf(text, target);
  if (target.start === 0 && /^(\uFEFF|#!)/.test(content)) return undefined;
  const indent = /^[ \t]*/.exec(content)?.[0] ?? '';
  const words = [comment.open, 'quintet: ignore', code, comment.close].filter(Boolean);
  return insert(target.start, indent + words.join(' ') + lines.lineEnd);
}
