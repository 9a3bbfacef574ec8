import { defineRule, type Fix, type Problem } from '../../../../core/diagnostics/rule';
import type { SyntaxNode } from '../../../../core/syntax/node';
import { remove, replace, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { ONLY_CLASSIC } from '../levels';
import type { Layout, Site } from '../../reading/lines';
import { DECLARATION_KEYWORDS, KEYWORDS, NEWER_KEYWORDS, VERBS } from '../../vocabulary/keywords';
import type { Flaw } from './flaw';

const MEMBER_KEYWORDS = new Set(['body', 'from', ...VERBS]);
const LITERALS = new Set(['true', 'false', 'null']);

/** The compiler has a code of its own for these two. */
const isReserved = (word: string): boolean => word === 'interface' || word === 'impl';

type Role = 'argument' | 'member' | 'value' | 'other';

function roleOf({ node, parent }: Site): Role {
  const around = parent?.node.type;
  if (node.fieldName === 'name') {
    if (around === 'named_argument') return 'argument';
    return around === 'member_expression' ? 'member' : 'other';
  }
  if (around === 'path')
    return parent?.parent?.node.type === 'named_pattern' && parent.node.text === node.text
      ? 'value'
      : 'other';
  return /_declaration$|^(bound|type_parameters|import_list)$/.test(around ?? '') ? 'other' : 'value';
}

function isMisused(site: Site): boolean {
  const word = site.node.text;
  if (!KEYWORDS.has(word) && !NEWER_KEYWORDS.has(word)) return false;
  const role = roleOf(site);
  if (role === 'argument') return isReserved(word) || LITERALS.has(word);
  return role === 'member' ? !MEMBER_KEYWORDS.has(word) : role !== 'value' || word !== 'body';
}

/** Each misused word once, where it first stands, with all the names that are spelled like it. */
function misusedWords({ sitesByType }: Layout): { site: Site; namesakes: SyntaxNode[] }[] {
  const words = new Map<string, { site: Site; namesakes: SyntaxNode[] }>();
  for (const site of sitesByType.get('identifier') ?? []) {
    if (!site.line.isBroken && isMisused(site) && !words.has(site.node.text))
      words.set(site.node.text, { site, namesakes: [] });
    if (words.size > 0) words.get(site.node.text)?.namesakes.push(site.node);
  }
  return [...words.values()];
}

function renaming(word: string, namesakes: readonly SyntaxNode[]): Fix {
  const edits = namesakes.map((node) => replace(node, `${word}_`));
  return { title: `Rename to ${quote(`${word}_`)} in this declaration`, safety: 'unsafe', edits };
}

/** A keyword that stands where a value should is seldom meant as a name. */
function misplacedKeyword({ node, line }: Site): Problem | undefined {
  const word = node.text;
  const isFirst = line.tokens[0]?.node === node;
  const problem = (message: string, fixes?: Fix[]): Problem => ({ span: node.span, message, fixes });
  if (word === 'else' && isFirst) {
    if (line.owner.type === 'arm')
      return problem('The arm for all other values is `_`.', [
        { title: 'Change to `_`', safety: 'safe', edits: [replace(node, '_')] },
      ]);
    return problem('This `else` follows no `if`. Put it right after the block of its `if`, indented as far.');
  }
  if (word === 'return' && line.owner.type === 'arm' && !isFirst) {
    if (!line.isBroken)
      return problem('`->` needs a value. To return without one, give the arm a block after `:`.');
    const edits = [remove(span(node.start, node.end + Number(node.source[node.end] === ' ')))];
    return problem('`->` returns its value already. Remove `return`.', [
      { title: 'Remove `return`', safety: 'safe', edits },
    ]);
  }
  if (!line.isBroken || NEWER_KEYWORDS.has(word)) return undefined;
  if (word === 'if' || word === 'match')
    return problem(`${quote(word)} has no value. Assign or return in each of its branches.`);
  if (isFirst && DECLARATION_KEYWORDS.includes(word)) {
    return problem(
      `${quote(word)} can only stand at the top level. Move it out of the block, to the left margin.`,
    );
  }
  return isFirst && VERBS.includes(word)
    ? problem('A route belongs in a `service`, indented like the other routes.')
    : undefined;
}

function keywordProblem(site: Site, namesakes: readonly SyntaxNode[]): Problem {
  const { node } = site;
  const [word, release] = [node.text, NEWER_KEYWORDS.get(node.text)];
  const misplaced = roleOf(site) === 'value' || site.line.isBroken ? misplacedKeyword(site) : undefined;
  if (misplaced) return misplaced;
  const isTag = word === 'table' && node.fieldName === 'callee';
  const advice = isTag ? 'Build the tag with `html.node("table", attrs, children)`.' : 'Choose another name.';
  const message = `${quote(word)} is a keyword${release ? ` in FUSE ${release}` : ''}, so it cannot be a name. ${advice}`;
  const fixes = isTag || namesakes.length === 0 ? [] : [renaming(word, namesakes)];
  return { span: node.span, message, fixes, severity: release ? ONLY_CLASSIC : undefined };
}

/** A keyword that was read as a name is the likely cause of a flaw after it. */
export function* keywordBeforeFlaw({ line, node: flaw }: Flaw): Iterable<Problem> {
  for (const site of line.tokens) {
    const { node } = site;
    if (node.start >= flaw.start) return;
    if (node.type !== 'identifier' || NEWER_KEYWORDS.has(node.text) || !isMisused(site)) continue;
    const misplaced = misplacedKeyword(site);
    const expected = roleOf(site) === 'value' ? 'a value' : 'a name';
    yield (
      misplaced ?? {
        span: node.span,
        message: `Expected ${expected}, but found the keyword ${quote(node.text)}.`,
      }
    );
  }
}

export const keywordAsName = defineRule<Layout>({
  code: 'FUSE_KEYWORD_AS_NAME',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A keyword stands where a name or a value belongs.',
    why: 'Everyday words such as `type`, `from`, `body`, `get` and `test` are keywords, and cannot name a variable, field or function. Newer releases also reserve `requires`, `transaction`, `component` and `table`. Arguments may be named by any of them.',
    bad: 'type Mail:\n  from: String\n',
    good: 'type Mail:\n  sender: String\n',
  },
  *check(layout) {
    for (const { site, namesakes } of misusedWords(layout)) {
      if (!isReserved(site.node.text)) yield keywordProblem(site, namesakes);
    }
  },
});

export const reservedKeyword = defineRule<Layout>({
  code: 'FUSE_RESERVED_KEYWORD',
  severity: ONLY_CLASSIC,
  isSyntax: true,
  docs: {
    summary: '`interface` or `impl` is used as a name.',
    why: 'Both became keywords in FUSE 1.1.0. Unlike other keywords, they cannot even name an argument.',
    bad: 'fn bind(interface: String) -> String:\n  return interface\n',
    good: 'fn bind(device: String) -> String:\n  return device\n',
  },
  *check(layout) {
    if (!/interface|impl/.test(layout.text)) return;
    for (const { site, namesakes } of misusedWords(layout)) {
      if (isReserved(site.node.text)) yield keywordProblem(site, namesakes);
    }
  },
});
