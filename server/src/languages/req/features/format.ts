import type { SyntaxNode } from '../../../core/syntax/node';
import type { Unit } from '../model';

const INDENT = '  ';
const KEPT_AS_WRITTEN = new Set(['heredoc_body', 'unclosed_heredoc_body']);
const BLOCK_OPENERS = new Set(['then', 'do', '{', 'else']);

/** The pieces between which blanks mean nothing. Words, and all that is nested in them, stay as written. */
function atomsOf(node: SyntaxNode): SyntaxNode[] {
  return node.type === 'line' || node.type === 'command' ? node.children.flatMap(atomsOf) : [node];
}

/** One blank between words, one indent after each of the writer's continuations, one blank line at most. */
export function format(unit: Unit, lineEnd: string): string {
  const atoms = unit.syntaxTree().children.flatMap(atomsOf);
  // A file with the shell's loops or conditions keeps the indents that its writer gave it.
  const keepsIndents = atoms.some(({ text }) => BLOCK_OPENERS.has(text));
  let formatted = '';
  let indent = '';
  let previous: SyntaxNode | undefined;
  for (const atom of atoms) {
    const gap = unit.text.slice(previous?.end ?? 0, atom.start);
    const lines = gap.replace(/\\\r?\n/g, '').split(/\r\n?|\n/);
    if (lines.length > 1 || !previous) {
      indent = keepsIndents ? (lines.at(-1) ?? '') : '';
      formatted += lineEnd.repeat(previous ? Math.min(lines.length - 1, 2) : 0) + indent;
    } else if (!KEPT_AS_WRITTEN.has(atom.type)) {
      formatted += gap.includes('\n') ? ` \\${lineEnd}${indent}${INDENT}` : spaceBetween(gap, atom);
    }
    formatted += atom.type === 'comment' ? atom.text.trimEnd() : atom.text;
    previous = atom;
  }
  return previous && !isOpenEnded(previous) ? formatted + lineEnd : formatted;
}

/** What touches stays touching, so that an `&` left unquoted in a URL is still seen for what it is. */
const spaceBetween = (gap: string, next: SyntaxNode): string => (gap === '' || next.text === ';' ? '' : ' ');

/** A line end after it would become part of it. */
const isOpenEnded = ({ type, text }: SyntaxNode): boolean =>
  type === 'unclosed_heredoc_body' || (type !== 'comment' && text.endsWith('\\'));
