import { defineRule, safeFix, type Finding, type Problem } from '../../../../core/diagnostics/rule';
import type { SyntaxNode } from '../../../../core/syntax/node';
import { cover, insert, remove, replace, shift, span, textOf } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { ONLY_CURRENT, RELEASE_BUG } from '../levels';
import { indentAt, layoutOf, soundSites, type Layout, type Line, type Site } from '../../reading/lines';
import { isComment } from '../../reading/nodes';
import type { FuseUnit, Item } from '../../model';
import { newerFormsIn } from '../../reading/newer-forms';
import { CLOSERS } from './delimiters';

export const newerSyntax = defineRule<Item>({
  code: 'FUSE_NEWER_SYNTAX',
  severity: ONLY_CURRENT,
  docs: {
    summary: 'The syntax is newer than the classic dialect.',
    why: '`requires`, `transaction`, components, interfaces, type parameters, triple quotes, and `if` and `for` among HTML children came after the specification. If you run a recent release, set the dialect to `current`.',
    bad: 'fn note() -> String:\n  return """one\ntwo"""\n',
    good: 'fn note() -> String:\n  return "one\\ntwo"\n',
    dialect: 'classic',
  },
  *check(item) {
    for (const { span, name, since } of newerFormsIn(item)) {
      yield { span, message: `Classic FUSE does not allow ${name}. Release ${since} and later accept it.` };
    }
  },
});

function* comparisonsReadAsTypes({ tokens }: Line): Iterable<Problem> {
  const open: Site[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.node.type === '<') open.push(token);
    const opener = token.node.type === '>' ? open.pop() : undefined;
    if (opener?.parent?.node.type !== 'binary_expression' || tokens[index + 1]?.node.type !== '(') continue;
    const message =
      'FUSE 1.1.0 takes `<` … `>` before `(` for type arguments, and fails. Turn one comparison around.';
    yield { span: token.node.span, message };
  }
}

function* shiftedContinuations({ tokens }: Line, text: string): Iterable<Problem> {
  const own = indentAt(text, tokens[0]?.node.start ?? 0);
  let depth = 0;
  for (const { node } of tokens) {
    const indent = depth === 0 && (node.type === '(' || node.type === '[') && indentAt(text, node.start);
    if (own && indent && textOf(text, indent) !== textOf(text, own)) {
      const message = `FUSE 1.1.0 loses track of the blocks when a line that continues with ${quote(node.type)} is indented unlike its statement. Line them up.`;
      yield { span: node.span, message, fixes: safeFix('Line it up', replace(indent, textOf(text, own))) };
    }
    if (Object.hasOwn(CLOSERS, node.type)) depth++;
    if (node.type === ')' || node.type === ']' || node.type === '}') depth--;
  }
}

function* gluedSigns({ tokens }: Line): Iterable<Problem> {
  let left: SyntaxNode | undefined;
  for (const { node } of tokens) {
    const pair = left?.end === node.start && left.type.length === 1 ? left.type + node.type : '';
    if (left && (pair === '?!' || pair === '??' || pair === '>=')) {
      const message = `FUSE 1.1.0 reads this ${quote(pair)} as one operator, and fails. Put a space in between.`;
      yield { span: cover(left, node), message, fixes: safeFix('Add a space', insert(node.start, ' ')) };
    }
    left = node;
  }
}

function* interpolationBugs(layout: Layout): Iterable<Problem> {
  for (const { node } of soundSites(layout, '${')) {
    const inner = /[ \t]+/y;
    inner.lastIndex = node.end;
    if (!inner.test(layout.text)) continue;
    const blanks = span(node.end, inner.lastIndex);
    const message = 'FUSE 1.1.0 fails on a space right after `${`. Remove it.';
    yield { span: cover(node, blanks), message, fixes: safeFix('Remove the space', remove(blanks)) };
  }
  for (const site of soundSites(layout, 'escape_sequence')) {
    let around = site.parent;
    while (around?.line === site.line && around.node.type !== 'interpolation') around = around.parent;
    if (
      around?.node.type !== 'interpolation' ||
      !/^\\(?:[n"]|\\")/.test(layout.text.slice(site.node.start, site.node.end + 1))
    )
      continue;
    const message = `FUSE 1.1.0 decodes ${quote(site.node.text)} twice inside \`\${…}\`, and fails. Put this string in a variable first.`;
    yield { span: site.node.span, message };
  }
}

export const releaseSyntaxBug = defineRule<Layout>({
  code: 'FUSE_RELEASE_SYNTAX_BUG',
  severity: RELEASE_BUG,
  docs: {
    summary: "The text is right, but FUSE 1.1.0's parser misreads it.",
    why: 'That release fails on `${ x}`, on `T?!E`, `T??` and `List<T>=` without a space, on `a < b and c > (d)`, on `await spawn:`, on some escapes inside `${…}`, on a shifted line that continues with a bracket, and on a file that ends in a string of several lines.',
    bad: 'fn label(n: Int) -> String:\n  return "item ${ n}"\n',
    good: 'fn label(n: Int) -> String:\n  return "item ${n}"\n',
  },
  *check(layout) {
    const { text } = layout;
    // Few items have any of these, and a look at the text is far cheaper than one at every token.
    const lines = /> *[(=]|\?[?!]|\n[^\S\n]*[([]/.test(text)
      ? layout.lines.filter((line) => !line.isBroken)
      : [];
    for (const line of lines) {
      yield* comparisonsReadAsTypes(line);
      yield* shiftedContinuations(line, text);
      yield* gluedSigns(line);
    }
    yield* interpolationBugs(layout);
    for (const { node, parent } of soundSites(layout, 'await')) {
      const message = 'FUSE 1.1.0 fails on `await spawn:`. Give the task a name with `let`, and await that.';
      if (parent?.node.type === 'spawn_expression') yield { span: node.span, message };
    }
  },
});

/** The release ends a file's last line only if a token starts on it. */
export function unendedLastLine({ model, text }: FuseUnit): Finding[] {
  const last = model.items.findLast(({ item }) => !isComment(item.node));
  if (!last || text.endsWith('\n') || last.item.brokenLines.length > 0) return [];
  // This runs on every key, and a layout is costly.
  if (!last.item.text.includes('"""')) return [];
  const { node, parent } = layoutOf(last.item.node).lines.at(-1)?.tokens.at(-1) ?? {};
  if (node?.text !== '"""' || !parent?.node.text.includes('\n')) return [];
  const closer = shift(node, last.start);
  if (text.includes('\n', closer.end)) return [];
  const message =
    'FUSE 1.1.0 fails when a file ends with a string of several lines. Add a line break after it.';
  const fixes = safeFix('Add a line break', insert(text.length, '\n'));
  return [{ rule: releaseSyntaxBug, span: closer, message, fixes }];
}

export const secondStatement = defineRule<Layout>({
  code: 'FUSE_SECOND_CHILD',
  severity: { classic: 'error', current: 'warning', unknown: 'warning' },
  docs: {
    summary: 'More follows a one-line HTML child on its line.',
    why: 'A line holds one child. FUSE 1.1.0 reads what follows as the next statement, so it ends up beside the element, not inside.',
    bad: 'fn page() -> Html:\n  return div():\n    p(): "Hello, " "world"\n',
    good: 'fn page() -> Html:\n  return div():\n    p():\n      "Hello, "\n      "world"\n',
  },
  *check({ lines }) {
    for (const [index, line] of lines.entries()) {
      const next = line.tokens.at(-1)?.node.type === 'line_split' ? lines[index + 1] : undefined;
      const message =
        'This is not inside the element before it, which takes one child on its line. Put the children in an indented block.';
      if (next && !next.isBroken) yield { span: next.span, message };
    }
  },
});
