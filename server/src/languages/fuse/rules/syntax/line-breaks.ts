import type { Finding } from '../../../../core/diagnostics/rule';
import { endOfTextBefore, replace, span } from '../../../../core/text/span';
import { indentAt, soundSites, type Layout, type Site } from '../../reading/lines';
import { CLOSERS } from './delimiters';
import { unexpectedSyntax } from './expected';

/** What may start a line outside brackets and still belong to the expression above. */
const CONTINUATIONS = ['.', '?', '?!', '(', '[', '}'];

function breakInInterpolation({ node: whole, line }: Site, text: string): Finding[] {
  const inner = line.tokens.filter(({ node }) => whole.start < node.start && node.end <= whole.end);
  let depth = 0;
  for (const { node, parent } of inner) {
    const isText = parent?.node.type === 'string' && node !== parent.node.children[0];
    if (depth === 0 && !isText && !CONTINUATIONS.includes(node.type) && indentAt(text, node.start)) {
      const start = endOfTextBefore(text, node.start);
      const edits = [replace(span(start, node.start), start === whole.start + '${'.length ? '' : ' ')];
      return [
        {
          rule: unexpectedSyntax,
          span: node.span,
          message: 'The value in `${…}` ends with its line. Join the lines, or put it in parentheses.',
          fixes: [{ title: 'Join the lines', safety: 'unsafe', edits }],
        },
      ];
    }
    if (Object.hasOwn(CLOSERS, node.type)) depth++;
    if (Object.values(CLOSERS).includes(node.type)) depth--;
  }
  return [];
}

function breakAfterHead({ node }: Site, text: string): Finding {
  const end = endOfTextBefore(text, node.start);
  return {
    rule: unexpectedSyntax,
    span: span(end, node.start),
    message: 'Another declaration starts here, which FUSE 1.1.0 lets pass. Give it a line of its own.',
    fixes: [{ title: 'Break the line', safety: 'safe', edits: [replace(span(end, node.start), '\n')] }],
    severity: { classic: 'error', current: 'warning', unknown: 'warning' },
  };
}

/** Line breaks inside an interpolation, and those that are missing after an `import` or a `requires`. */
export function misplacedLineBreaks(layout: Layout): Finding[] {
  const { text } = layout;
  const wrapped = soundSites(layout, 'interpolation').filter(({ node }) => node.text.includes('\n'));
  const joined = soundSites(layout, 'line_split').filter(({ line }) => !line.suite);
  return [
    ...wrapped.flatMap((site) => breakInInterpolation(site, text)),
    ...joined.map((site) => breakAfterHead(site, text)),
  ];
}
