import type { SyntaxNode } from '../../../core/syntax/node';
import type { KaishUnit } from '../model';

const INDENT = '  ';

/** A token, or anything else whose text is kept as it is. */
interface Atom {
  readonly node: SyntaxNode;
  readonly parent: SyntaxNode;
  /** Its indent, should it start a line. */
  readonly depth: number;
}

const VERBATIM = ['string', 'expansion', 'heredoc_body'];
const BRACKETED = ['list', 'record', 'command_substitution', 'test'];

/** Whether a child stands one level further in than its parent. */
function isIndented(parent: SyntaxNode, child: SyntaxNode): boolean {
  if (BRACKETED.includes(parent.type))
    return child !== parent.children[0] && child !== parent.children.at(-1);
  if (parent.type === 'case_statement') return child.type === 'case_item' || child.type === 'comment';
  if (child.type === 'block') return child.fieldName === 'body';
  return (
    child.type === 'case_terminator' ||
    (child.type === 'comment' && parent.type !== 'block' && parent.type !== 'program')
  );
}

function collectAtoms(parent: SyntaxNode, depth: number, atoms: Atom[]): Atom[] {
  for (const node of parent.children) {
    const inner = depth + Number(isIndented(parent, node));
    const isLoneSubstitution =
      node.children[0]?.type === 'command_substitution' && node.children[0].text === node.text;
    const isWhole =
      node.children.length === 0 ||
      VERBATIM.includes(node.type) ||
      (node.type === 'word' && !isLoneSubstitution);
    if (!isWhole) collectAtoms(node, inner, atoms);
    else if (node.type !== 'line_break') atoms.push({ node, parent, depth: inner });
  }
  return atoms;
}

const SPACED = ['|', '&&', '||', '&', 'case_terminator', '[[', ']]', 'comment'];

/** Between two atoms on one line. Elsewhere, whether two things touch is the author's choice, and may have a meaning. */
function blankBetween(before: Atom, after: Atom, gap: string): string {
  const [left, right] = [before.node.type, after.node.type];
  if (right === 'comment') return gap || ' ';
  if (right === ';') return left === ';' || left === 'heredoc_start' || left === '&' ? ' ' : '';
  const isInPattern = before.parent.type === 'case_item' && left !== ')' && right !== 'case_terminator';
  if (isInPattern || before.parent.type === 'word' || left === '$(' || right === ')') return gap && ' ';
  const isBrace = before.parent.type === 'group' || after.parent.type === 'group';
  return gap || isBrace || left === ';' || left === ',' || SPACED.includes(left) || SPACED.includes(right)
    ? ' '
    : '';
}

function gapBetween(before: Atom, after: Atom, gap: string, lineEnd: string): string {
  if (after.node.type === 'heredoc_body') return lineEnd;
  const lines = gap.split('\n').slice(0, -1);
  if (lines.length === 0) return blankBetween(before, after, gap);
  const breaks = lines.filter((line) => !line.includes('\\')).length;
  if (breaks === 0) return ` \\${lineEnd}${INDENT.repeat(after.depth + 1)}`;
  const isDangling = before.node.type === '&&' || before.node.type === '||';
  return lineEnd.repeat(Math.min(breaks, 2)) + INDENT.repeat(after.depth + Number(isDangling));
}

/** Indents by two blanks, and evens out the blanks within lines. The author's line breaks stay. */
export function format(unit: KaishUnit, lineEnd: string): string {
  const atoms = collectAtoms(unit.syntaxTree(), 0, []);
  const pieces = atoms.map((atom, index) => {
    const before = atoms[index - 1];
    const gap = before
      ? gapBetween(before, atom, unit.text.slice(before.node.end, atom.node.start), lineEnd)
      : '';
    return gap + (atom.node.type === 'comment' ? atom.node.text.trimEnd() : atom.node.text);
  });
  return atoms.length > 0 ? pieces.join('') + lineEnd : '';
}
