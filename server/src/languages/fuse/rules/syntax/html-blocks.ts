import { defineRule, type Problem } from '../../../../core/diagnostics/rule';
import type { SyntaxNode } from '../../../../core/syntax/node';
import { quote } from '../../../../core/text/wording';
import { soundSites, type Layout } from '../../reading/lines';
import { childrenOfType, entriesOf } from '../../reading/nodes';
import { KEYWORDS } from '../../vocabulary/keywords';
import { addText } from './delimiters';

function* headProblems(head: SyntaxNode): Iterable<Problem> {
  if (head.type === 'call_expression') {
    const parts = entriesOf(head.child('arguments'));
    const positional = parts.filter(({ type }) => type !== 'named_argument');
    const surplus = parts.length > 1 ? positional.at(-1) : undefined;
    const message = 'A call with a block takes one positional argument at most, or else only named ones.';
    if (surplus) yield { span: surplus.span, message };
  } else if (head.type !== 'identifier') {
    yield {
      span: head.span,
      message: 'Only a call can have a block of children. Remove the `:` after this.',
    };
  } else if (head.text === 'try') {
    yield {
      span: head.span,
      message: 'FUSE has no `try`. Take a result apart with `match`, or pass its error on with `?!`.',
    };
  } else if (!KEYWORDS.has(head.text) || head.text === 'body') {
    const message = `Only a call can have a block of children. If ${quote(head.text)} is a tag, write ${quote(`${head.text}():`)}.`;
    yield { span: head.span, message, fixes: [addText(head.end, '()', 'unsafe')] };
  }
}

export const blockOnWrongHead = defineRule<Layout>({
  code: 'FUSE_HTML_BLOCK',
  severity: 'error',
  docs: {
    summary: 'A block of children follows something that cannot take one.',
    why: 'The block becomes the last argument of a call. That call has no other argument, one positional, or only named ones.',
    bad: 'fn page() -> Html:\n  return div:\n    "Hello"\n',
    good: 'fn page() -> Html:\n  return div():\n    "Hello"\n',
  },
  *check(layout) {
    for (const { node } of soundSites(layout, 'html_element')) {
      const head = node.field('call');
      if (head) yield* headProblems(head);
    }
  },
});

function* forbiddenChildren(block: SyntaxNode | undefined): Iterable<SyntaxNode> {
  if (block?.type === 'inline_child') return;
  for (const child of entriesOf(block)) {
    if (child.type === 'if_statement' || child.type === 'for_statement') {
      const branches = [
        child,
        ...childrenOfType(child, 'else_if_clause'),
        ...childrenOfType(child, 'else_clause'),
      ];
      for (const branch of branches) yield* forbiddenChildren(branch.field('body'));
    } else if (child.type !== 'expression_statement' && child.type !== 'stray_line') {
      yield child;
    }
  }
}

export const statementAsChild = defineRule<Layout>({
  code: 'FUSE_HTML_CHILD_STATEMENT',
  severity: 'error',
  docs: {
    summary: 'A statement stands among the children of an HTML block.',
    why: 'Children are values, which `if` and `for` can choose and repeat. Work out anything else before the block.',
    bad: 'fn page() -> Html:\n  return div():\n    let line = hr()\n    line\n',
    good: 'fn page() -> Html:\n  let line = hr()\n  return div():\n    line\n',
  },
  *check(layout) {
    const elements = soundSites(layout, 'html_element').filter(
      ({ node }) => node.field('call')?.type === 'call_expression',
    );
    const broken = new Set(layout.lines.filter((line) => line.isBroken).map((line) => line.owner));
    for (const { node } of elements) {
      for (const child of forbiddenChildren(node.field('body'))) {
        const sign = child.field('operator') ?? child.children[0] ?? child;
        const message = `${quote(sign.text)} cannot stand among HTML children, which are values, \`if\` and \`for\`. Move it before the block.`;
        if (!broken.has(child)) yield { span: sign.span, message };
      }
    }
  },
});
