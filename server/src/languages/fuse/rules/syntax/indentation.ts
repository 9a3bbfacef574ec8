import { defineRule, type Problem } from '../../../../core/diagnostics/rule';
import { itemBefore } from '../../../../core/syntax/item';
import { replace, span, textOf, type Edit, type Span } from '../../../../core/text/span';
import { count } from '../../../../core/text/wording';
import { indentAt, type Layout, type Line, type Site } from '../../reading/lines';
import { addText } from './delimiters';

const STEP = 2;

interface Indented {
  readonly line: Line;
  readonly indent: Span;
  /** In spaces. Undefined when there is a tab among them. */
  readonly width: number | undefined;
}

export const widthOf = (indent: string): number | undefined =>
  indent.includes('\t') ? undefined : indent.search(/[^ ]|$/);

function indentedLines({ lines, text }: Layout): Indented[] {
  return lines.flatMap((line) => {
    const indent = indentAt(text, line.tokens[0]?.node.start ?? 0);
    return indent ? { line, indent, width: widthOf(textOf(text, indent)) } : [];
  });
}

/** A block is indented like its first line, unless that is alone in an odd width. */
function usualWidth([first, ...others]: readonly number[] = []): number | undefined {
  const [second] = others;
  const isSlip = first !== undefined && first % 2 === 1 && !others.includes(first);
  return isSlip && second !== undefined && second % 2 === 0 ? second : first;
}

/** How far the lines of each block should be indented. Lines with a tab have no say. */
function blockWidths(lines: readonly Indented[]): (suite: Site | undefined) => number {
  const seen = new Map<Site, number[]>();
  for (const { line, width } of lines) {
    if (!line.suite || width === undefined || isDoc(line)) continue;
    if (!seen.has(line.suite)) seen.set(line.suite, []);
    seen.get(line.suite)?.push(width);
  }
  const widths = new Map(Array.from(seen, ([suite, all]) => [suite, usualWidth(all)]));
  const widthIn = (suite: Site | undefined): number =>
    suite ? (widths.get(suite) ?? widthIn(suite.line.suite) + STEP) : 0;
  return widthIn;
}

const isDoc = (line: Line): boolean => line.tokens[0]?.node.type === 'doc_comment';

/** The lines from `first` on that share its mistake, with the blocks inside them. */
function runFrom(lines: readonly Indented[], first: number): Indented[] {
  const { line, width = 0 } = lines[first] ?? {};
  let end = first + 1;
  const belongs = (next: Indented | undefined): boolean =>
    next?.width !== undefined &&
    (next.line.suite === line?.suite ? next.width === width : next.width > width);
  while (belongs(lines[end])) end++;
  return lines.slice(first, end);
}

/** An `else` that was read as a name has missed its `if`, whose line is one block further out. */
const intendedSuite = ({ tokens: [first], suite }: Line): Site | undefined =>
  first?.node.type === 'identifier' && first.node.text === 'else' ? suite?.line.suite : suite;

function outOfLine(run: readonly Indented[], expected: number, before: Line | undefined): Problem {
  const { indent = span(0), width = 0, line } = run[0] ?? {};
  const edits = run.map((moved) => replace(moved.indent, ' '.repeat((moved.width ?? 0) - width + expected)));
  const fixes = [{ title: `Indent by ${count(expected, 'space')}`, safety: 'unsafe' as const, edits }];
  const place = width > 0 ? indent : (line?.tokens[0]?.node.span ?? indent);
  const message = `This line is indented by ${count(width, 'space')}, but its block by ${expected}.`;
  const call = before?.tokens.at(-1);
  if (width < expected || before?.suite !== line?.suite || call?.parent?.node.type !== 'arguments') {
    return { span: place, message: `${message} Line it up with the block that it belongs to.`, fixes };
  }
  const advice = 'Line it up, or end the line above with `:` to make it a child.';
  return {
    span: place,
    message: `${message} ${advice}`,
    fixes: [...fixes, addText(call.node.end, ':', 'unsafe')],
  };
}

export const wrongIndentation = defineRule<Layout>({
  code: 'FUSE_INDENTATION',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A line is indented unlike the rest of its block.',
    why: 'Indentation decides which block a line is in. Each block can choose its own width, but all its lines must share it.',
    bad: 'fn sum() -> Int:\n  let a = 1\n    return a\n',
    good: 'fn sum() -> Int:\n  let a = 1\n  return a\n',
  },
  *check(layout) {
    const lines = indentedLines(layout);
    const widthIn = blockWidths(lines);
    let reportedUntil = 0;
    for (const [index, { line, width }] of lines.entries()) {
      if (index < reportedUntil || width === undefined || width === widthIn(line.suite)) continue;
      const run = runFrom(lines, index);
      reportedUntil = index + run.length;
      // What follows a broken line or a tab may well be the rest of it, or of a block that is missed.
      const before = lines[index - 1];
      const isExcused =
        line.isStray ||
        line.owner.type === 'stray_line' ||
        before?.line.isBroken ||
        lines[index - 2]?.line.flaw?.node.type === 'missing_block' ||
        (before && before.width === undefined);
      if (!isExcused) yield outOfLine(run, widthIn(intendedSuite(line)), before?.line);
    }
  },
});

export const tabsToSpaces = (edits: readonly Edit[]): Problem => ({
  span: edits[0]?.span ?? span(0),
  message: 'FUSE is indented with spaces only. Replace the tabs.',
  fixes: [{ title: 'Indent with spaces', safety: 'safe', edits }],
});

export const tabIndentation = defineRule<Layout>({
  code: 'FUSE_TAB_INDENT',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A line is indented with a tab.',
    why: 'FUSE refuses a tab before code and comments, also inside brackets. Lines with tabs that follow each other are reported once.',
    bad: 'fn one() -> Int:\n\treturn 1\n',
    good: 'fn one() -> Int:\n  return 1\n',
  },
  *check(layout) {
    const { text } = layout;
    if (!text.includes('\t')) return;
    const lines = indentedLines(layout);
    const widthIn = blockWidths(lines);
    const logicalLines = new Map(lines.map(({ line, indent }) => [indent.start, line]));
    const strings =
      layout.sitesByType
        .get('string')
        ?.map(({ node }) => node)
        .filter((node) => node.text.includes('\n')) ?? [];
    let run: Edit[] = [];
    for (const { index, 0: indent } of text.matchAll(/(?<=\n)[ \t]*(?![ \t])(?=[^\S\n]*\S)/g)) {
      const isInString = index < (itemBefore(strings, index - 1)?.end ?? 0);
      if (indent.includes('\t') && !isInString) {
        const line = logicalLines.get(index);
        const spaces = line ? ' '.repeat(widthIn(line.suite)) : indent.replaceAll('\t', ' '.repeat(STEP));
        run.push(replace(span(index, index + indent.length), spaces));
      } else if (run.length > 0 && !isInString) {
        yield tabsToSpaces(run);
        run = [];
      }
    }
    if (run.length > 0) yield tabsToSpaces(run);
  },
});
