import { changeTo, defineRule, type Fix, type Problem } from '../../../../core/diagnostics/rule';
import type { SyntaxNode } from '../../../../core/syntax/node';
import { endOfTextBefore, remove, replace, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { indentAt, soundSites, type Layout } from '../../reading/lines';
import type { Flaw } from './flaw';
import { recognise, type Habit } from './habit';

const RESPELLINGS: Readonly<Record<string, string>> = {
  '&&': 'and',
  '||': 'or',
  '=>': '->',
  elif: 'else if',
  def: 'fn',
  func: 'fn',
  function: 'fn',
  struct: 'type',
  class: 'type',
};

const STEP = 'FUSE has no `++` or `--`. Assign the new value.';
const DECLARE = 'A variable is declared with `let`, or with `var` if it changes.';
const RESULT = 'The result type follows `->`, as in `fn count() -> Int:`.';
const LIST = 'A list type is written `List<Item>`.';

const HABITS: readonly Habit[] = [
  { pattern: / *‸;+$/, message: 'FUSE has no semicolons. Remove it.', safe: '' },
  { pattern: /‸;/, message: 'FUSE has no semicolons. Put each statement on a line of its own.' },
  { pattern: /(?<![\w.])not +‸(?=[\w"])/, message: 'FUSE has no `not`. Write `!`.', unsafe: '!' },
  { pattern: /^([\w.]+) *\+‸\+;?$/, message: STEP, safe: '$1 = $1 + 1' },
  { pattern: /^([\w.]+) *--‸;?$/, message: STEP, safe: '$1 = $1 - 1' },
  { pattern: /([=!])=‸=/, message: 'FUSE compares with `==` and `!=`.', safe: '$1=' },
  { pattern: /‸is +not\b/, message: 'FUSE has no `is not`. Write `!=`.', unsafe: '!=' },
  { pattern: /(?<=\S +)‸is\b/, message: 'FUSE has no `is`. Write `==`.', unsafe: '==' },
  { pattern: /\*‸\*/, message: 'FUSE has no power operator. Multiply instead.' },
  { pattern: /‸::|:‸:/, message: 'FUSE reaches into a module or an enum with `.`.', safe: '.' },
  { pattern: /‸\/\*|\/‸\*/, message: 'FUSE has no block comments. Start each line with `#`.' },
  { pattern: /^(?:const|val) +‸(?=\w)/, message: DECLARE, safe: 'let ' },
  { pattern: /^let +mut +‸(?=\w)/, message: DECLARE, safe: 'var ' },
  { pattern: /^(\w+) *:‸=/, at: ['block'], message: DECLARE, unsafe: 'let $1 =' },
  { pattern: /^\w+(?= *: *[A-Z][^=]*‸=)/, at: ['inline_child'], message: DECLARE, unsafe: 'let $0' },
  { pattern: /^switch +‸/, message: 'FUSE has no `switch`. Write `match`.', safe: 'match ' },
  { pattern: /^case +‸/, at: ['arms'], message: 'An arm starts with its pattern. Remove `case`.', safe: '' },
  {
    pattern: /(?<![\w.])new +‸(?=[A-Z])/,
    message: 'FUSE has no `new`. Call the type by its name.',
    safe: '',
  },
  {
    pattern: /^(?:throw|raise|catch|except) +‸/,
    message: 'FUSE has no exceptions. Give the function a result type, and fail with `null ?! error`.',
  },
  {
    pattern: /^‸(?:pub|public|private|export|async) +(?=\w)/,
    message: 'FUSE declarations take no modifier. Remove it.',
    safe: '',
  },
  {
    pattern: /^‸from +("?)([\w./:]+)\1 +import +(\w+(?:, *\w+)*)$/,
    message: 'In FUSE the names come first: `import { name } from "source"`.',
    unsafe: 'import { $3 } from "$2"',
  },
  { pattern: /(?<=^import +)‸\* +as +/, message: 'A whole module is imported by its alias alone.', safe: '' },
  {
    pattern: /(?<=^(?:fn|def|func|function) .*\)) *: *‸([A-Z][\w<>?!,. ]*):?$/,
    message: RESULT,
    safe: ' -> $1:',
  },
  { pattern: /(?<=^(?:fn|def|func|function) .*\) +)‸(?=[A-Z][\w<>?!,. ]*:$)/, message: RESULT, safe: '-> ' },
  { pattern: /(?<=^(?:fn|get|post|put|patch|delete) .*)‸=>/, message: RESULT, safe: '->' },
  { pattern: /‸\[([A-Z]\w*)\]/, at: ['missing_type'], message: LIST, safe: 'List<$1>' },
  { pattern: /(?<=(?::|->) *)([A-Z]\w*)‸\[\]/, message: LIST, safe: 'List<$1>' },
  {
    pattern: /(?<=\b(?:List|Map|Option|Result))‸\[([\w?, ]+)\]/,
    message: 'Type arguments go in angle brackets.',
    safe: '<$1>',
  },
  {
    pattern: /(?<=[(,]\s*[A-Za-z_]\w*) *‸: */,
    at: ['arguments', 'pattern_parts'],
    message: 'A field is named with `=`, as in `User(name="Ada")`.',
    safe: '=',
  },
  { pattern: / *‸=(?!=)/, at: ['pair'], message: 'A map parts key and value with `:`.', safe: ':' },
  { pattern: /(?<![\w.])f‸(?=")/, message: 'Strings take no prefix. Any string can hold `${value}`.' },
  {
    pattern: /\?(?= *‸.*:)/,
    at: ['missing_access'],
    message: 'FUSE has no `? :` operator. Use an `if` statement, or `??` for a default.',
  },
  {
    pattern: /\?‸(?!\w)/,
    at: ['missing_access'],
    message: 'A lone `?` does nothing. Write `?!` to pass an error on, or `?.` to reach into an optional.',
    unsafe: '?!',
  },
];

function* bracedBlock({ node, parent, text, found, foundText }: Flaw): Iterable<Problem> {
  const junk = parent?.node.child('junk');
  if (foundText !== '{' || node.type !== 'missing_colon' || parent?.node.type === 'pair' || !junk) return;
  const isWholeBlock =
    junk.text.match(/\{[^\S\n]*\n/g)?.length === 1 &&
    /^\{\s/.test(junk.text) &&
    indentAt(text, junk.end - 1) &&
    junk.text.endsWith('}');
  const edits = [
    replace(span(endOfTextBefore(text, found.start), found.end), ':'),
    remove(span(endOfTextBefore(text, junk.end - 1), junk.end)),
  ];
  yield {
    span: found,
    message: 'FUSE blocks have no braces. End the line with `:` and indent the block.',
    fixes: isWholeBlock ? [{ title: 'Replace the braces with `:`', safety: 'unsafe', edits }] : [],
  };
}

/** The habits that leave a flaw. The rule's own check finds those that the grammar reads. */
export function* foreignFlaws(flaw: Flaw): Iterable<Problem> {
  yield* recognise(HABITS, flaw);
  yield* bracedBlock(flaw);
}

function respelled(node: SyntaxNode): Problem {
  const meant = RESPELLINGS[node.type] ?? '';
  const isWord = /^\w/.test(meant);
  const [before, after] = [node.start - 1, node.end].map((at) =>
    isWord && /[\w)"]/.test(node.source.charAt(at)) ? ' ' : '',
  );
  const fix = { ...changeTo(node, meant, 'safe'), edits: [replace(node, `${before}${meant}${after}`)] };
  return {
    span: node.span,
    message: `FUSE has no ${quote(node.text)}. Write ${quote(meant)}.`,
    fixes: [fix],
  };
}

function compoundAssignment(operator: SyntaxNode, assignment: SyntaxNode | undefined): Problem {
  const [target, value] = [assignment?.field('target')?.text ?? '', assignment?.field('value')];
  const start = `= ${target} ${operator.text.charAt(0)}`;
  const edits = [replace(operator, start)];
  if (value?.type === 'binary_expression') edits.push(replace(value, `(${value.text})`));
  // A call in the target would run twice.
  const fix: Fix = { ...changeTo(operator, start, target.includes('(') ? 'unsafe' : 'safe'), edits };
  const message = `FUSE has no ${quote(operator.text)}. Write ${quote(`${target} ${start} …`)}.`;
  return { span: operator.span, message, fixes: [fix] };
}

function singleQuoted(node: SyntaxNode): Problem {
  const content = /^'((?:[^\\']|\\.)*)'$/s.exec(node.text)?.[1];
  const escaped = content?.replace(/\\.|"|\$(?=\{)/gs, (found) => {
    if (found === "\\'") return "'";
    return found.length === 1 ? `\\${found}` : found;
  });
  const fixes: Fix[] = [
    { title: 'Use double quotes', safety: 'safe', edits: [replace(node, `"${escaped}"`)] },
  ];
  return {
    span: node.span,
    message: 'FUSE strings go in double quotes.',
    fixes: content === undefined ? [] : fixes,
  };
}

function slashComment(node: SyntaxNode): Problem {
  const slashes = span(node.start, node.start + node.text.search(/[^/]|$/));
  // After code it may as well be a division that rounds down.
  const safety = indentAt(node.source, node.start) ? 'safe' : 'unsafe';
  return {
    span: slashes,
    message: 'FUSE has no `//`. A comment starts with `#`.',
    fixes: [changeTo(slashes, '#', safety)],
  };
}

export const foreignSyntax = defineRule<Layout>({
  code: 'FUSE_FOREIGN_SYNTAX',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'Something is spelled as in another language.',
    why: 'FUSE has no `&&`, `||`, `not`, `elif`, `+=`, `++`, `//`, semicolons, braces around blocks or single quotes. The message gives the FUSE spelling.',
    bad: 'fn both(a: Bool, b: Bool) -> Bool:\n  return a && b\n',
    good: 'fn both(a: Bool, b: Bool) -> Bool:\n  return a and b\n',
  },
  *check(layout) {
    for (const { node } of soundSites(layout, ...Object.keys(RESPELLINGS))) yield respelled(node);
    for (const { node, parent } of soundSites(layout, '+=', '-=', '*=', '/=', '%=')) {
      yield compoundAssignment(node, parent?.node);
    }
    for (const { node } of soundSites(layout, 'single_quoted_string')) yield singleQuoted(node);
    for (const { node } of layout.sitesByType.get('slash_comment') ?? []) yield slashComment(node);
  },
});
