import type { Node } from 'web-tree-sitter';
import { LIMITS, tooDeep } from '../../core/limits';
import type { Span } from '../../core/text/span';

export interface Token extends Span {
  readonly text: string;
  readonly node: Node;
}

/** Nodes that count as one token, though they have parts. */
const WHOLE = /^(raw_)?string_literal$|^(line|block)_comment$/;
const PART = /^(string_content|escape_sequence|doc_comment|\w+_doc_comment_marker|"|\/\/|\/\*|\*\/)$/;

/** Steps through a Rust file by tokens, which works the same in a macro's arguments as outside them. */
export class Tokens {
  constructor(
    readonly root: Node,
    readonly text: string,
  ) {}

  /** Each use of the word as an identifier, so not in a comment or a string. */
  *named(word: string, { start, end }: Span): Iterable<Token> {
    const { text } = this;
    for (let at = text.indexOf(word, start); at >= 0 && at < end; at = text.indexOf(word, at + word.length)) {
      if (/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) continue;
      const token = this.at(at);
      if (token?.text === word && token.node.type.endsWith('identifier')) yield token;
    }
  }

  after({ end }: Span): Token | undefined {
    return this.seek(end, 1);
  }

  before({ start }: Span): Token | undefined {
    return this.seek(start - 1, -1);
  }

  /** The next token, if it is this one. */
  expect(previous: Span | undefined, text: string): Token | undefined {
    const token = previous && this.after(previous);
    return token?.text === text ? token : undefined;
  }

  /** The string literal that follows a function's name as its only argument. */
  soleString(name: Token): Token | undefined {
    const opener = this.expect(name, '(');
    const literal = opener && this.after(opener);
    if (!literal?.node.type.endsWith('string_literal')) return undefined;
    return this.expect(this.expect(literal, ',') ?? literal, ')') && literal;
  }

  /** Where the call of this function or method ends. */
  endOfCall(name: Token): number | undefined {
    return this.expect(name, '(')?.node.parent?.endIndex;
  }

  /** The nodes around this one, innermost first. */
  ancestors(node: Node): Node[] {
    const path: Node[] = [];
    for (let at: Node | null = this.root; at && at.id !== node.id; at = at.childWithDescendant(node)) {
      if (path.push(at) > LIMITS.nesting) throw tooDeep(node.startIndex);
    }
    return path.reverse();
  }

  private seek(from: number, step: 1 | -1): Token | undefined {
    let offset = from;
    for (;;) {
      while (/\s/.test(this.text.charAt(offset))) offset += step;
      const token = this.at(offset);
      if (!token?.node.type.endsWith('comment')) return token;
      offset = step > 0 ? token.end : token.start - 1;
    }
  }

  private at(offset: number): Token | undefined {
    if (offset < 0 || offset >= this.text.length) return undefined;
    const leaf = this.root.descendantForIndex(offset, offset + 1);
    const parent = leaf && PART.test(leaf.type) ? leaf.parent : undefined;
    const node = parent && WHOLE.test(parent.type) ? parent : leaf;
    if (!node) return undefined;
    const { startIndex: start, endIndex: end } = node;
    return { start, end, text: this.text.slice(start, end), node };
  }
}
