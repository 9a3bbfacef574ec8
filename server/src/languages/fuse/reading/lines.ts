import type { SyntaxNode } from '../../../core/syntax/node';
import { span, type Span } from '../../../core/text/span';
import { containsFlaw, isComment, isFlaw, isMissing, isSuite } from './nodes';

/** A node, with the way back up from it. */
export interface Site {
  readonly node: SyntaxNode;
  readonly parent: Site | undefined;
  /** The line that it starts on. For a comment, the last line before it. */
  readonly line: Line;
}

/** A logical line: one statement or header, over however many lines of text it wraps. */
export class Line {
  /** Its leaves, without comments. */
  readonly tokens: Site[] = [];
  /** The first thing on it that is missing or left over. */
  flaw: Site | undefined;

  constructor(
    /** The statement, member, clause, declaration or doc comment that starts here. */
    readonly owner: SyntaxNode,
    /** The block that it is in. */
    readonly suite: Site | undefined,
    /** It belongs to a broken line, so it is not known what it should be. */
    readonly isStray: boolean,
  ) {}

  get isBroken(): boolean {
    return this.isStray || this.flaw !== undefined;
  }

  /** Something is missing at its end. */
  get isUnfinished(): boolean {
    const last = this.tokens.at(-1);
    return last !== undefined && isMissing(last.node);
  }

  get span(): Span {
    const last = this.tokens.findLast(({ node }) => node.type !== 'missing_block');
    return span(this.tokens[0]?.node.start ?? this.owner.start, last?.node.end ?? this.owner.start);
  }
}

/** One top-level node, cut into lines. */
export interface Layout {
  readonly text: string;
  readonly lines: readonly Line[];
  /** In document order. */
  readonly sitesByType: ReadonlyMap<string, readonly Site[]>;
}

function startsLine(node: SyntaxNode, parent: SyntaxNode, previous: SyntaxNode | undefined): boolean {
  if (isComment(node)) return false;
  if (isSuite(parent)) return node.isNamed && !isFlaw(node);
  if (previous?.type === 'documentation' || previous?.type === 'doc_comment') return true;
  return node.type === 'else_clause' || node.type === 'else_if_clause';
}

const isUnderBrokenLine = (suite: Site | undefined): boolean =>
  suite !== undefined && (suite.node.type === 'stray_block' || suite.line.isStray);

function columnOf({ source, start }: SyntaxNode): number {
  return start - (indentAt(source, start)?.start ?? start);
}

/** Whether a line is likely the rest of a broken one, or was meant to be in its block. */
function carriesOn(node: SyntaxNode, suite: Site | undefined, broken: Line): boolean {
  if (node.type === 'stray_line') return true;
  if (node.type === 'expression_statement' && /^else\b/.test(node.text)) return true;
  if (suite === broken.suite) return columnOf(node) > columnOf(broken.owner);
  // A header that breaks off before its `:` may go on in the next line.
  const isCutShort = broken.flaw?.node.type !== 'missing_colon' && suite?.node.child('missing_colon');
  return suite?.line === broken && Boolean(isCutShort) && containsFlaw(node);
}

export function layoutOf(root: SyntaxNode): Layout {
  let line = new Line(root, undefined, false);
  /** The last line that is not stray, if it has a flaw. */
  let broken: Line | undefined;
  const lines = [line];
  const sitesByType = new Map<string, Site[]>();

  const visit = (node: SyntaxNode, parent: Site | undefined, outerSuite: Site | undefined): void => {
    const site = { node, parent, line };
    const sites = sitesByType.get(node.type);
    if (sites) sites.push(site);
    else sitesByType.set(node.type, [site]);
    if (isFlaw(node)) line.flaw ??= site;
    if (node.children.length === 0 && !isComment(node)) line.tokens.push(site);

    const suite = isSuite(node) ? site : outerSuite;
    let previous: SyntaxNode | undefined;
    for (const child of node.children) {
      if (startsLine(child, node, previous)) {
        if (!line.isStray) broken = line.flaw && line;
        const isStray = isUnderBrokenLine(suite) || (broken !== undefined && carriesOn(child, suite, broken));
        line = new Line(previous?.type === 'documentation' && !isSuite(node) ? node : child, suite, isStray);
        lines.push(line);
      }
      visit(child, site, suite);
      if (!isComment(child)) previous = child;
    }
  };

  visit(root, undefined, undefined);
  return { text: root.source, lines, sitesByType };
}

/** The nodes of these types that stand on lines without a flaw. */
export function soundSites({ sitesByType }: Layout, ...types: string[]): Site[] {
  return types.flatMap((type) => sitesByType.get(type)?.filter(({ line }) => !line.isBroken) ?? []);
}

/** The white space before an offset, if nothing else is before it on its line of text. */
export function indentAt(text: string, offset: number): Span | undefined {
  let start = offset;
  while (start > 0 && /[^\S\n]/.test(text.charAt(start - 1))) start--;
  return start === 0 || text[start - 1] === '\n' ? span(start, offset) : undefined;
}
