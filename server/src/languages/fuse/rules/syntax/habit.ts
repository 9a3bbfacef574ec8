import { changeTo, type Fix, type Problem } from '../../../../core/diagnostics/rule';
import { remove, span, type Span } from '../../../../core/text/span';
import type { Flaw } from './flaw';

/** A mistake that people make, known by the text around a flaw. */
export interface Habit {
  /** Matches the line with `‸` put in where it stops fitting. The match is underlined, and replaced by the fix. */
  readonly pattern: RegExp;
  /** The type of the flaw, of the node around it, or of the block that its line is in. */
  readonly at?: readonly string[];
  readonly message: string;
  /** A replacement, in which `$1` is the first group. */
  readonly safe?: string;
  readonly unsafe?: string;
}

const MARK = '‸';
const REACH = 200;

/** The text around the flaw, and where that starts. An ellipsis keeps `^` and `$` from matching at a cut. */
function surroundings({ text, found, line }: Flaw): { marked: string; start: number } {
  const whole = line.span;
  const start = Math.max(Math.min(whole.start, found.start), found.start - REACH);
  const before =
    (start > whole.start ? '…' : text.slice(start, Math.min(start + 1, found.start))) +
    text.slice(start + 1, found.start);
  const rest = text
    .slice(found.start, Math.min(whole.end, found.start + REACH + 1))
    .split('\n', 1)
    .join('');
  const after = rest.length > REACH ? `${rest.slice(0, REACH)}…` : rest.trimEnd();
  return { marked: [before, after].map((part) => part.replaceAll(MARK, '…')).join(MARK), start };
}

function fixesOf(habit: Habit, match: RegExpExecArray, target: Span): Fix[] {
  const template = habit.safe ?? habit.unsafe;
  if (template === undefined) return [];
  const text = template
    .replace(/\$(\d)/g, (_, group: string) => match[Number(group)] ?? '')
    .replace(MARK, '');
  const safety = habit.safe === undefined ? 'unsafe' : 'safe';
  const fix = changeTo(target, text, safety);
  return [
    text === ''
      ? { title: 'Remove it', safety, edits: [remove(target)] }
      : { ...fix, title: changeTo(target, text.trim(), safety).title },
  ];
}

export function* recognise(habits: readonly Habit[], flaw: Flaw): Iterable<Problem> {
  const { marked, start } = surroundings(flaw);
  const places = [flaw.node.type, flaw.parent?.node.type, flaw.line.suite?.node.type ?? 'source_file'];
  const offsetOf = (index: number): number => start + index - Number(index > marked.indexOf(MARK));
  for (const habit of habits) {
    const match = (habit.at?.some((type) => places.includes(type)) ?? true) && habit.pattern.exec(marked);
    if (!match) continue;
    const target = span(offsetOf(match.index), offsetOf(match.index + match[0].length));
    const written = match[0].replace(MARK, '');
    const visibleStart = target.start + written.length - written.trimStart().length;
    const underlined = written.trim() ? span(visibleStart, visibleStart + written.trim().length) : flaw.found;
    yield { span: underlined, message: habit.message, fixes: fixesOf(habit, match, target) };
  }
}
