import type { SyntaxNode } from '../../core/syntax/node';
import { MappedTextBuilder } from '../../core/text/offset-map';
import { span, textOf, type Span } from '../../core/text/span';
import type { Argument, Capture, Filter, Group, Literal, Part, PartKind, Segment, Word } from './syntax';
import { isQuantifier } from './vocabulary';

const CONTROL_ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

const PART_KINDS: Readonly<Record<string, PartKind>> = {
  '<': '<',
  '>': '>',
  ':': ':',
  ';': ';',
  '(': '(',
  ')': ')',
  ',': 'filterComma',
  name: 'name',
  quantifier: 'quantifier',
  filter_name: 'filterName',
  string: 'string',
  regex: 'regex',
  unclosed_string: 'unclosed',
  unclosed_regex: 'unclosed',
};

const ARGUMENT_KINDS: typeof PART_KINDS = { ...PART_KINDS, ',': 'argumentComma', string: 'argument' };

export function lower(node: SyntaxNode): Segment {
  if (node.type === 'capture') return lowerCapture(node);
  return node.type.endsWith('_group') ? lowerGroup(node) : lowerLiteral(node);
}

const wordOf = (node: SyntaxNode): Word => ({ span: node.span, text: node.text });

const escaped = (escape: string): string => CONTROL_ESCAPES[escape.slice(1)] ?? escape.slice(1);

function lowerLiteral(node: SyntaxNode): Literal {
  let value = '';
  let valueBeforeStray: string | undefined;
  let opener: Word | undefined;
  let copied = node.start;
  const copyUpTo = (end: number): void => {
    const plain = node.source.slice(copied, end);
    const at = plain.search(/[<[{]/);
    if (at >= 0) opener ??= { span: span(copied + at, copied + at + 1), text: plain.charAt(at) };
    value += plain;
  };
  for (const { type, text, start, end } of node.children) {
    copyUpTo(start);
    if (type === 'stray_backslash') valueBeforeStray ??= value;
    value += type === 'escape_sequence' || text === '\\{' ? escaped(text) : text;
    copied = end;
  }
  copyUpTo(node.end);
  return {
    kind: 'literal',
    ...wordOf(node),
    value,
    valueBeforeStray: valueBeforeStray ?? value,
    strayBackslashes: node.children.filter(({ type }) => type === 'stray_backslash').map(wordOf),
    opener,
  };
}

function lowerGroup(node: SyntaxNode): Group {
  const strays: Span[] = [];
  for (const [index, { type, start, end }] of node.children.entries()) {
    if (type !== 'stray_text') continue;
    const run = node.children[index - 1]?.type === 'stray_text' ? strays.pop() : undefined;
    strays.push(span(run?.start ?? start, end));
  }
  const closer = node.child('}') ?? node.child(']');
  return {
    kind: 'group',
    ...wordOf(node),
    isPriority: node.type === 'priority_group',
    captures: node.children.filter(({ type }) => type === 'capture').map(lowerCapture),
    strays: strays.map((stray) => ({ span: stray, text: textOf(node.source, stray) })),
    closer: closer && wordOf(closer),
  };
}

function lowerCapture(node: SyntaxNode): Capture {
  const name = node.child('name');
  const quantifier = node.child('quantifier')?.text ?? '';
  return {
    kind: 'capture',
    ...wordOf(node),
    name: name && wordOf(name),
    quantifier: isQuantifier(quantifier) ? quantifier : undefined,
    patterns: node.children
      .filter(({ type }) => type === 'pattern')
      .map(({ children }) => ({ filters: children.flatMap((child) => lowerFilter(child) ?? []) })),
    parts: partsOf(node),
  };
}

function partsOf(node: SyntaxNode): Part[] {
  const kinds = node.type === 'arguments' ? ARGUMENT_KINDS : PART_KINDS;
  return node.children.flatMap((child) =>
    ['pattern', 'filter', 'arguments'].includes(child.type)
      ? partsOf(child)
      : { kind: kinds[child.type] ?? 'junk', ...wordOf(child) },
  );
}

function lowerFilter(node: SyntaxNode): Filter | undefined {
  if (node.type === 'string' || node.type === 'regex') {
    const name = node.type === 'string' ? 'eq' : 'regex';
    return { span: node.span, name, nameSpan: undefined, arguments: [lowerArgument(node)] };
  }
  const name = node.field('name');
  if (!name) return undefined;
  const strings = node.child('arguments')?.children.filter(({ type }) => type === 'string') ?? [];
  return { span: node.span, name: name.text, nameSpan: name.span, arguments: strings.map(lowerArgument) };
}

/** A regex literal decodes only `\/`. An escape that a string does not have is kept as it stands. */
function lowerArgument(node: SyntaxNode): Argument {
  const content = span(node.start + 1, node.end - 1);
  const known = node.type === 'regex' ? /^\\\/$/ : /^\\[\\nrt"'`]$/;
  const value = new MappedTextBuilder();
  const unknownEscapes: Word[] = [];
  let copied = content.start;
  const copyUpTo = (end: number): void => value.add(node.source.slice(copied, end), span(copied, end));
  for (const escape of node.namedChildren) {
    if (known.test(escape.text)) {
      copyUpTo(escape.start);
      value.add(escaped(escape.text), escape.span);
      copied = escape.end;
    } else if (node.type === 'string') unknownEscapes.push(wordOf(escape));
  }
  copyUpTo(content.end);
  return { ...wordOf(node), value: value.build(content), unknownEscapes };
}
