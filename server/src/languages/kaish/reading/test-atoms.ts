import type { Piece, Test, Token, Value } from '../syntax';

/** In a test, pieces count one by one, whether they touch or not. A list or record is one atom. */
export interface TestAtom extends Token {
  readonly term: Value;
  readonly piece: Piece | undefined;
}

/** What stands between two of `&&` and `||`, less its leading `!`. */
interface TestCheck {
  readonly atoms: TestAtom[];
  /** The `&&`, `||` or `!` before it. */
  connective: TestAtom | undefined;
}

const atomsOf = (term: Value): TestAtom[] =>
  term.kind === 'word'
    ? term.pieces.map((piece) => ({ text: piece.text, span: piece.span, term, piece }))
    : [{ text: term.opener.text, span: term.span, term, piece: undefined }];

export function checksOf({ terms }: Test): TestCheck[] {
  let check: TestCheck = { atoms: [], connective: undefined };
  const checks = [check];
  for (const atom of terms.flatMap(atomsOf)) {
    if (atom.text === '&&' || atom.text === '||') checks.push((check = { atoms: [], connective: atom }));
    else if (atom.text === '!' && check.atoms.length === 0) check.connective = atom;
    else check.atoms.push(atom);
  }
  return checks;
}
