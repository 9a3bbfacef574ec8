import type { SyntaxNode } from '../../../../core/syntax/node';
import { endOfTextBefore, span, type Span } from '../../../../core/text/span';
import { type Site } from '../../reading/lines';

/** The first place where a line leaves the grammar. */
export interface Flaw extends Site {
  /** The item's text. */
  readonly text: string;
  /** The last token that fitted. */
  readonly previous: SyntaxNode | undefined;
  /** The word or sign that does not fit. At the end of a line it is empty, and right after `previous`. */
  readonly found: Span;
  readonly foundText: string;
}

const LEXEME = /[^\S\n]*(\w+|\?[?!]|\.\.|[-=]>|[-+*/%=!<>]=|&&|\|\||"[^"\n]{0,60}"|[^\s#])/uy;

const wholeToken = ({ node, parent }: Site): SyntaxNode =>
  parent?.node.type === 'string' && node === parent.node.children.at(-1) ? parent.node : node;

export function flawOf(site: Site, text: string): Flaw {
  const { node, line } = site;
  const previous = line.tokens.findLast(
    (token) => token.node.start < token.node.end && token.node.end <= node.start,
  );
  // In brackets, what is missing is placed before a line break, and what was found stands after it.
  const next = line.tokens.find(
    (token) => token.node.start < token.node.end && token.node.start >= node.start,
  );
  LEXEME.lastIndex = next?.node.start ?? node.start;
  const foundText = (next && next.node.type !== 'missing_block' && LEXEME.exec(text)?.[1]) || '';
  const found = foundText
    ? span(LEXEME.lastIndex - foundText.length, LEXEME.lastIndex)
    : span(previous?.node.end ?? endOfTextBefore(text, node.start));
  return { ...site, text, previous: previous && wholeToken(previous), found, foundText };
}

/** What to underline: the text that was found, or else the last token of the line. */
export const placeOf = ({ found, foundText, previous }: Flaw): Span =>
  foundText || !previous ? found : previous.span;
