import stringWidth from 'fast-string-width';
import type { Severity } from '../../core/diagnostics/severity';
import { count } from '../../core/text/wording';
import { colour, printableLine } from '../terminal';
import type { Entry, Report, Spot } from './report';

const PAINTS: Record<Severity, (text: string) => string> = {
  error: colour.red,
  warning: colour.yellow,
  information: colour.blue,
  hint: colour.cyan,
};

/** How much of a long line is shown before the underline, and from there on. */
const CONTEXT = { before: 80, after: 120 };

const placeOf = ({ file, range: { start } }: Spot): string =>
  `${printableLine(file)}:${start.line + 1}:${start.character + 1}`;

const shown = (text: string): string => printableLine(text).replaceAll('\t', '    ');

function frame({ sourceLine, range: { start, end }, severity }: Entry, gutter: string): string[] {
  if (sourceLine === undefined) return [];
  const from = Math.max(0, start.character - CONTEXT.before);
  const to = start.character + CONTEXT.after;
  const before = (from > 0 ? '…' : '') + shown(sourceLine.slice(from, start.character));
  const rest = shown(sourceLine.slice(start.character, to)) + (sourceLine.length > to ? '…' : '');
  const marked = shown(
    sourceLine.slice(start.character, end.line > start.line ? to : Math.min(to, end.character)),
  );
  const underline = PAINTS[severity]('^'.repeat(Math.max(1, stringWidth(marked))));
  return [
    `${colour.dim(` ${start.line + 1} |`)} ${before}${rest}`,
    `${colour.dim(`${gutter} |`)} ${' '.repeat(stringWidth(before))}${underline}`,
  ];
}

function describe(entry: Entry): string {
  const { severity, rule, message, related, fix } = entry;
  const gutter = ' '.repeat(String(entry.range.start.line + 1).length + 1);
  const note = (text: string): string => `${colour.dim(`${gutter} =`)} ${text}`;
  return [
    `${colour.bold(placeOf(entry))}: ${PAINTS[severity](`${severity} ${rule.code}`)}: ${printableLine(message)}`,
    ...frame(entry, gutter),
    ...related.map((other) => note(`${placeOf(other)}: ${printableLine(other.message)}`)),
    ...(fix ? [note(`${fix.isSafe ? 'safe fix' : 'fix'}: ${printableLine(fix.title)}`)] : []),
  ].join('\n');
}

function summary({ entries, files, skipped, fixed }: Report): string {
  const tally = (noun: string, ...severities: Severity[]): string[] => {
    const amount = entries.filter(({ severity }) => severities.includes(severity)).length;
    return amount > 0 ? [count(amount, noun)] : [];
  };
  const found = [
    ...tally('error', 'error'),
    ...tally('warning', 'warning'),
    ...tally('note', 'information', 'hint'),
  ];
  const fixable = entries.filter(({ fix }) => fix?.isSafe).length;
  return [
    `Checked ${count(files - skipped, 'file')}: ${found.join(', ') || 'no findings'}.`,
    skipped > 0 && `${count(skipped, 'file')} could not be checked.`,
    fixed > 0 && `Fixed ${count(fixed, 'finding')}.`,
    fixable > 0 && `--fix mends ${fixable}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const textReport = (report: Report): string =>
  [...report.entries.map(describe), summary(report)].join('\n\n');
