import { defineRule, didYouMean, type Problem } from '../../../../core/diagnostics/rule';
import { insert, replace, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { indentAt } from '../../reading/lines';
import { isSuite } from '../../reading/nodes';
import { DECLARATION_KEYWORDS, VERBS } from '../../vocabulary/keywords';
import { addText, CLOSERS } from './delimiters';
import { placeOf, type Flaw } from './flaw';
import { recognise, type Habit } from './habit';

const EXPECTED: Readonly<Record<string, string>> = {
  missing_name: 'a name',
  missing_type: 'a type',
  missing_expression: 'a value',
  missing_pattern: 'a pattern',
  missing_string: 'a string',
  missing_parameters: '`(`',
  missing_colon: '`:`',
  missing_equals: '`=` and a value',
  missing_arrow: '`->` and the type of the response',
  missing_angle: '`,` or `>`',
  missing_access: '`.` or `[`',
  missing_from: '`from` and a source',
  missing_at: '`at` and a base path',
  missing_for: '`for` and a type',
  missing_in: '`in`',
  missing_without: '`without`',
};

/** What a line of each kind of block starts with. */
const LINE_STARTS: Readonly<Record<string, { what: string; words?: readonly string[] }>> = {
  source_file: { what: 'a declaration, such as `fn`, `type` or `app`', words: DECLARATION_KEYWORDS },
  block: { what: 'a statement' },
  fields: { what: 'a field, as in `name: String`' },
  variants: { what: 'the name of a variant' },
  routes: { what: 'a route, which starts with `get`, `post`, `put`, `patch` or `delete`', words: VERBS },
  members: { what: 'the signature of a method, which starts with `fn`', words: ['fn'] },
  methods: { what: 'a method, which starts with `fn`', words: ['fn'] },
  arms: { what: 'a pattern' },
};

const STATEMENT_KEYWORDS = ['let', 'var', 'return', 'if', 'else', 'match', 'for', 'while'];

const SLIPS: readonly Habit[] = [
  {
    pattern: /^else +‸(?=[\w!(].*:$)/,
    message: '`else` takes no condition. Write `else if`.',
    unsafe: 'else if ',
  },
  {
    pattern: /\bspawn(?= *‸[\w("])/,
    message: '`spawn` takes a block. Write `spawn:`, and indent the work below it.',
  },
  {
    pattern: /(?<=^(?:else +)?(?:if|while)\b.*)‸=(?![=>])/,
    at: ['missing_colon'],
    message: 'A condition compares with `==`.',
    unsafe: '==',
  },
  { pattern: /‸==/, at: ['missing_equals'], message: 'A variable gets its value with one `=`.', safe: '=' },
  {
    pattern: /(?<=^(?:app|test) +)‸(\w[\w ]*)(?=:)/,
    message: 'The name of an app or a test goes in quotes.',
    safe: '"$1"',
  },
  {
    pattern: /(?<=^migration +)(\d+‸\w+)(?=:)/,
    message: 'A name that starts with a digit goes in quotes.',
    safe: '"$1"',
  },
  {
    pattern: /‸(\.{0,2}\/[^\s:]*)(?=:| |$)/,
    at: ['missing_string'],
    message: 'A path goes in quotes.',
    unsafe: '"$1"',
  },
  {
    pattern: /‸\d+[A-Za-z_]\w*/,
    at: ['missing_name', 'fields', 'parameters'],
    message: 'A name cannot start with a digit.',
  },
  {
    pattern: /(?<=^import +)(\w+(?:, *\w+)+)(?= +‸from\b)/,
    message: 'Names from one module go in braces.',
    safe: '{ $1 }',
  },
  {
    pattern: /‸,$/,
    at: ['field', 'variant', 'arm'],
    message: 'A line of a block ends without a comma.',
    safe: '',
  },
  { pattern: /‸,/, at: ['field', 'variant'], message: 'Each field or variant goes on a line of its own.' },
  {
    pattern: /‸:/,
    at: ['member_declaration'],
    message: 'A method of an interface has no body. Write that in an `impl`.',
  },
  {
    pattern: /(?<=\()self‸(?:, *)?/,
    at: ['parameter'],
    message: 'A method does not declare `self`: naming it in the body is enough. Remove it.',
    unsafe: '',
  },
  {
    pattern: /\w+(?= *‸(?:[,)=]|$))/,
    at: ['parameter', 'field'],
    message: 'This needs a type, as in `name: String`.',
  },
  {
    pattern: /(?<=\s)(?:[-+*/%<>]|\?\?|[=!<>]=|and|or)(?=‸$)/,
    at: ['binary_expression'],
    message:
      'Expected a value after this operator. To go on in the next line, put the expression in parentheses.',
  },
];

export const missingColon = defineRule<Flaw>({
  code: 'FUSE_MISSING_COLON',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A line that opens a block does not end in `:`.',
    why: 'Every block starts after a colon at the end of its header.',
    bad: 'fn one() -> Int\n  return 1\n',
    good: 'fn one() -> Int:\n  return 1\n',
  },
  *check(flaw) {
    const { node, parent, found, foundText } = flaw;
    if (node.type !== 'missing_colon' || foundText || !parent || !isSuite(parent.node)) return;
    const orArrow = parent.parent?.node.type === 'arm' ? ', or add `->` and a value' : '';
    const safety = parent.node.child('missing_block') ? 'unsafe' : 'safe';
    const message = `End this line with \`:\` to open its block${orArrow}.`;
    yield { span: placeOf(flaw), message, fixes: [addText(found.start, ':', safety)] };
  },
});

export const missingBlock = defineRule<Flaw>({
  code: 'FUSE_MISSING_BLOCK',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'No indented block follows a `:`.',
    why: 'A block needs at least one line of code, indented further than its header. Comments do not count, and only `if` and `else` can have their body on the same line.',
    bad: 'fn one() -> Int: return 1\n',
    good: 'fn one() -> Int:\n  return 1\n',
  },
  *check({ node, parent, previous, text, line, found, foundText }) {
    if (previous?.type !== ':' || !parent || !isSuite(parent.node)) return;
    if (node.type === 'missing_block') {
      yield {
        span: previous.span,
        message: 'Expected an indented block after this `:`, with at least one line of code.',
      };
    } else if (/^[\w"]/.test(foundText)) {
      const indent = indentAt(text, line.span.start);
      const lineBreak = `\n${indent ? text.slice(indent.start, indent.end) : ''}  `;
      const edits = [replace(span(previous.end, found.start), lineBreak)];
      const safety = parent.node.child('missing_block') ? 'safe' : 'unsafe';
      yield {
        span: node.span,
        message:
          'This belongs on a line of its own, indented. Only `if` and `else` take a body on the same line.',
        fixes: [{ title: 'Move it to the next line', safety, edits }],
      };
    }
  },
});

function strayLine({ line, found, foundText }: Flaw): Problem {
  const { what, words = [] } = LINE_STARTS[line.suite?.node.type ?? 'source_file'] ?? { what: 'a statement' };
  const { hint, fixes } = didYouMean(foundText, found, words);
  const advice =
    !line.suite && !hint && /^\w/.test(foundText) ? ' Statements go inside one, indented.' : hint;
  return { span: found, message: `Expected ${what}, but found ${quote(foundText)}.${advice}`, fixes };
}

/** `retrun x` reads as a name with junk after it. */
function misspeltKeyword({ line, previous, foundText }: Flaw): Problem | undefined {
  const isFirstWord = previous?.type === 'identifier' && previous === line.tokens[0]?.node;
  if (!isFirstWord || line.owner.type !== 'expression_statement' || !/^[\w"]/.test(foundText))
    return undefined;
  const { hint, fixes } = didYouMean(previous.text, previous.span, STATEMENT_KEYWORDS);
  const message = `${quote(previous.text)} starts no statement.${hint || ' To call it, put its arguments in parentheses.'}`;
  return { span: previous.span, message, fixes };
}

function leftOver({ parent, previous, found, foundText }: Flaw): Problem {
  const opener = parent?.node.children[0]?.type ?? '';
  const closer = CLOSERS[opener];
  const isList =
    closer && !/^(interpolation|subscript|parenthesized_expression)$/.test(parent?.node.type ?? '');
  const followsEntry = previous && previous.type !== ',' && previous.type !== opener;
  const butFound = `but found ${quote(foundText)}`;
  if (!closer) return { span: found, message: `Expected the end of the line, ${butFound}.` };
  if (!isList) return { span: found, message: `Expected ${quote(closer)}, ${butFound}.` };
  if (!followsEntry) return { span: found, message: `Expected an entry or ${quote(closer)}, ${butFound}.` };
  const fixes = /^[\w"{]/.test(foundText) ? [addText(previous.end, ',', 'unsafe')] : [];
  return { span: found, message: `Expected \`,\` or ${quote(closer)}, ${butFound}.`, fixes };
}

function missing(flaw: Flaw): Problem {
  const { node, parent, previous, found, foundText } = flaw;
  const what = EXPECTED[node.type] ?? quote(node.type);
  const after = previous ? ` after ${quote(previous.text)}` : '';
  const message = `Expected ${what}${after}${foundText && `, but found ${quote(foundText)}`}.`;
  const isSeparator = /^missing_(colon|equals)$/.test(node.type) && parent && !isSuite(parent.node);
  const sign = node.type === 'missing_colon' ? ':' : ' =';
  const fixes =
    isSeparator && previous && /^[\w"]/.test(foundText) ? [addText(previous.end, sign, 'unsafe')] : [];
  const lacksParameters = node.type === 'missing_parameters' && /^(:|->)$/.test(foundText) && previous;
  if (lacksParameters) fixes.push({ title: 'Add `()`', safety: 'safe', edits: [insert(previous.end, '()')] });
  return { span: foundText ? found : placeOf(flaw), message, fixes };
}

export const unexpectedSyntax = defineRule<Flaw>({
  code: 'FUSE_SYNTAX',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'Something is missing from a line, or does not belong there.',
    why: 'The compiler stops at a syntax error. The message says what was expected, and what was found instead.',
    bad: 'fn one() -> Int:\n  let n 1\n  return n\n',
    good: 'fn one() -> Int:\n  let n = 1\n  return n\n',
  },
  *check(flaw) {
    yield* recognise(SLIPS, flaw);
    if (flaw.parent?.node.type === 'stray_line') yield strayLine(flaw);
    else if (flaw.node.type.startsWith('missing_') || flaw.node.isMissing) yield missing(flaw);
    else yield misspeltKeyword(flaw) ?? leftOver(flaw);
  },
});
