import { defineRule, type Finding, type Problem } from '../../../../core/diagnostics/rule';
import type { SyntaxNode } from '../../../../core/syntax/node';
import { remove } from '../../../../core/text/span';
import { soundSites, type Layout } from '../../reading/lines';
import { isComment } from '../../reading/nodes';
import { unknownImport } from '../imports';
import { addText } from './delimiters';
import type { Flaw } from './flaw';

const OPEN_ENDED_LISTS = ['arguments', 'parameters'];
const LISTS = [...OPEN_ENDED_LISTS, 'list', 'map', 'payload', 'constraints', 'pattern_parts'];

const surplus = (comma: SyntaxNode, message: string): Problem => ({
  span: comma.span,
  message,
  fixes: [{ title: 'Remove the comma', safety: 'safe', edits: [remove(comma)] }],
});

const trailing = (comma: SyntaxNode): Problem =>
  surplus(comma, 'Only arguments and parameters may end in a comma. Remove it.');

/** In lists without brackets of their own, a trailing comma shows as a missing entry. */
export function* commaBeforeFlaw({ node, previous, foundText }: Flaw): Iterable<Problem> {
  if (previous?.type === ',' && node.type !== 'junk' && /^[>:]?$/.test(foundText)) yield trailing(previous);
}

function problemBetween(list: SyntaxNode, left: SyntaxNode, right: SyntaxNode): Problem | undefined {
  if (right.type === ',' && !left.isNamed)
    return surplus(right, 'Nothing stands before this comma. Remove it.');
  if (left.type === ',' && !right.isNamed && !OPEN_ENDED_LISTS.includes(list.type)) return trailing(left);
  const name = left.isNamed ? right.field('name') : undefined;
  if (name && right.type === 'parameter') {
    return {
      span: name.span,
      message: 'A comma is missing before this parameter.',
      fixes: [addText(left.end, ',', 'safe')],
    };
  }
  if (name?.start !== left.end) return undefined;
  const fixes = [{ ...addText(left.end, ' ', 'safe'), title: 'Add a space' }];
  return { span: name.span, message: 'A space or a comma is missing before this argument.', fixes };
}

function* commaProblems(layout: Layout, types: readonly string[]): Iterable<Problem> {
  for (const { node: list } of soundSites(layout, ...types)) {
    let left: SyntaxNode | undefined;
    for (const right of list.children) {
      if (isComment(right)) continue;
      const problem = left && problemBetween(list, left, right);
      if (problem) yield problem;
      left = right;
    }
  }
}

export const misplacedComma = defineRule<Layout>({
  code: 'FUSE_COMMA',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A list has a comma too many, or one too few.',
    why: 'Arguments and parameters may end in a comma. Lists, maps, imports, types and patterns may not, even over several lines.',
    bad: 'fn sizes() -> List<Int>:\n  return [1, 2,]\n',
    good: 'fn sizes() -> List<Int>:\n  return [1, 2]\n',
  },
  check: (layout) => commaProblems(layout, LISTS),
});

/** The compiler reads the gap beside such a comma as a name, and reports that under this code. */
export const commaInImport = (layout: Layout): Finding[] =>
  [...commaProblems(layout, ['import_list'])].map((problem) => ({ ...problem, rule: unknownImport }));
