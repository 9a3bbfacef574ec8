import { changeTo, defineRule, type Problem } from '../../../../core/diagnostics/rule';
import type { SyntaxNode } from '../../../../core/syntax/node';
import { cover, insert, replace, span, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { ONLY_CLASSIC, SHOWN_BY_SPECIFICATION } from '../levels';
import { indentAt, soundSites, type Layout } from '../../reading/lines';
import { childrenOfType, entriesOf } from '../../reading/nodes';

function misplacedDoc(comment: SyntaxNode, lines: readonly SyntaxNode[]): Problem {
  const marks = (line: SyntaxNode): Span => span(line.start, line.start + line.text.search(/[^#]|$/));
  return {
    span: marks(comment),
    message:
      'FUSE 1.1.0 takes `##` only before a top-level declaration or a method of an `impl`. Write `#` here.',
    fixes: [
      { ...changeTo(marks(comment), '#', 'safe'), edits: lines.map((line) => replace(marks(line), '#')) },
    ],
  };
}

/** The scanner reads `##` as a plain comment wherever no declaration can follow. */
function plainDocRuns({ sitesByType, text }: Layout): SyntaxNode[][] {
  const runs: SyntaxNode[][] = [];
  for (const { node } of sitesByType.get('comment') ?? []) {
    if (!node.text.startsWith('##') || !indentAt(text, node.start)) continue;
    const run = runs.at(-1);
    if (run && text.slice(run.at(-1)?.end, node.start).trim() === '') run.push(node);
    else runs.push([node]);
  }
  return runs;
}

export const misplacedDocComment = defineRule<Layout>({
  code: 'FUSE_DOC_COMMENT',
  severity: ONLY_CLASSIC,
  docs: {
    summary: 'A doc comment stands before something that cannot have one.',
    why: 'A line that starts with `##` is a token. The compiler takes it before a top-level declaration or a method of an `impl`, but not before a field, variant, route, statement or `requires`.',
    bad: 'type User:\n  ## In years.\n  age: Int\n',
    good: 'type User:\n  # In years.\n  age: Int\n',
  },
  *check(layout) {
    const beforeRequires = soundSites(layout, 'documentation')
      .filter(({ parent }) => parent?.node.type === 'requires_declaration')
      .map(({ node }) => childrenOfType(node, 'doc_comment'));
    for (const run of [...beforeRequires, ...plainDocRuns(layout)])
      if (run[0]) yield misplacedDoc(run[0], run);
  },
});

export const lateRequires = defineRule({
  code: 'FUSE_LATE_REQUIRES',
  severity: 'error',
  docs: {
    summary: 'A `requires` line comes after an import or a declaration.',
    why: 'Capabilities are the first thing in a file, so that a reader sees at once what it can touch.',
    bad: 'fn now() -> Int:\n  return time.now()\nrequires time\n',
    good: 'requires time\nfn now() -> Int:\n  return time.now()\n',
  },
});

export const importOfSeveral = defineRule<Layout>({
  code: 'FUSE_IMPORT_SEVERAL',
  severity: SHOWN_BY_SPECIFICATION,
  docs: {
    summary: 'One `import` names several modules.',
    why: 'The specification allows `import A, B`, but no release reads it.',
    bad: 'import Users, Orders\n',
    good: 'import Users\nimport Orders\n',
    files: { 'Users.fuse': '', 'Orders.fuse': '' },
  },
  *check(layout) {
    for (const { node } of soundSites(layout, 'import_declaration')) {
      const names = node.fields('name');
      const [first, last] = [names[0], names.at(-1)];
      if (!first || !last || first === last) continue;
      const edits = [replace(cover(first, last), names.map(({ text }) => text).join('\nimport '))];
      yield {
        span: cover(first, last),
        message: 'FUSE 1.1.0 imports one module a line. Give each its own `import`.',
        fixes: [{ title: 'Import each on its own line', safety: 'safe', edits }],
      };
    }
  },
});

const PLAIN_STRING_OWNERS =
  /^(import_declaration|service_declaration|route|entry_point|pattern_parts|field_pattern)$/;

export const interpolatedConstant = defineRule<Layout>({
  code: 'FUSE_PLAIN_STRING',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A string that must be fixed text holds `${…}`.',
    why: 'Sources of imports, paths of routes, patterns and the names of apps, tests and migrations are read before anything runs. A route takes a value as `{name: Type}`.',
    bad: 'test "adds ${1}":\n  assert(1 + 1 == 2)\n',
    good: 'test "adds one":\n  assert(1 + 1 == 2)\n',
  },
  *check(layout) {
    for (const { node, parent } of soundSites(layout, 'interpolation')) {
      const owner = parent?.parent?.node.type ?? '';
      if (parent?.node.fieldName !== 'pattern' && !PLAIN_STRING_OWNERS.test(owner)) continue;
      const advice =
        owner === 'route' ? 'Write `{name: Type}` for a parameter.' : 'Write `\\$` for a dollar sign.';
      yield { span: node.span, message: `This string must be fixed text. ${advice}` };
    }
  },
});

export const configWithoutDefault = defineRule<Layout>({
  code: 'FUSE_CONFIG_DEFAULT',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A field of a `config` has no default.',
    why: 'A setting must have a value when nothing overrides it. Make it optional, with the default `null`, if there is none.',
    bad: 'config Server:\n  port: Int\n',
    good: 'config Server:\n  port: Int = 8080\n',
  },
  *check(layout) {
    for (const { node, parent } of soundSites(layout, 'field')) {
      const [name, type] = [node.field('name'), node.field('type')];
      if (parent?.parent?.node.type !== 'config_declaration' || node.field('default') || !name || !type)
        continue;
      const edits = [insert(type.end, ' = null')];
      yield {
        span: name.span,
        message: `The setting ${quote(name.text)} needs a default. Add \`=\` and a value.`,
        fixes: type.type === 'optional_type' ? [{ title: 'Add `= null`', safety: 'safe', edits }] : [],
      };
    }
  },
});

export const mixedPattern = defineRule<Layout>({
  code: 'FUSE_MIXED_PATTERN',
  severity: 'error',
  docs: {
    summary: 'A pattern has both named and positional parts.',
    why: 'The fields of a type are matched by name, and the values of a variant by position.',
    bad: 'type Point:\n  x: Int\n  y: Int\nfn height(p: Point) -> Int:\n  match p:\n    Point(_, y=y) -> y\n',
    good: 'type Point:\n  x: Int\n  y: Int\nfn height(p: Point) -> Int:\n  match p:\n    Point(y=y) -> y\n',
  },
  *check(layout) {
    for (const { node } of soundSites(layout, 'pattern_parts')) {
      const parts = entriesOf(node);
      const positional = parts.find(({ type }) => type !== 'field_pattern');
      if (!positional || !node.child('field_pattern')) continue;
      const message =
        'This part has no name, but another has. Name all the fields of a type, and no value of a variant.';
      yield { span: positional.span, message };
    }
  },
});
