import type { SyntaxNode } from '../../core/syntax/node';
import { span } from '../../core/text/span';
import type { Command, Ending, Fault, Line, Part, Quoting, Word } from './syntax';

const WORD_TYPES = new Set(['clause', 'url', 'flag', 'word']);
const WORDS_BEFORE_A_COMMAND = new Set([
  'if',
  'then',
  'elif',
  'else',
  'while',
  'until',
  'do',
  '!',
  '{',
  'time',
  'command',
  'exec',
]);

export function lower(node: SyntaxNode): Line | undefined {
  if (node.type === 'comment' || !node.isNamed) return undefined;
  const nodes = node.descendants();
  const all = nodes.flatMap((each) => (each.type === 'line' ? commandsOf(each) : []));
  const commands = all.filter(({ name }) => name.text === 'req');
  const first = node.child('command')?.children[0];
  return {
    commands,
    other: all[0] === commands[0] ? undefined : all[0],
    assignment: first?.type === 'clause' ? lowerWord(first) : undefined,
    faults: faultsOf(nodes, commands),
    isCloser: node.type === 'stray_parenthesis',
    opensCase: all.some(({ name }) => name.text === 'case'),
  };
}

function commandsOf(line: SyntaxNode): Command[] {
  return line.children.flatMap((node, index) => {
    if (node.type !== 'command') return [];
    const words = node.children.filter(({ type }) => WORD_TYPES.has(type));
    const nameIndex = words.findIndex(
      ({ type, text }) => type !== 'clause' && !WORDS_BEFORE_A_COMMAND.has(text),
    );
    const [name, ...rest] = nameIndex < 0 ? [] : words.slice(nameIndex).map(lowerWord);
    if (!name) return [];
    const ending = lowerEnding(line.children[index + 1], line.children[index + 2]);
    const isBroken = ending?.operator === '(' || node.children.some(isFaulty);
    return [{ start: name.start, end: node.end, name, words: rest, ending, isBroken, source: node.source }];
  });
}

function lowerEnding(node: SyntaxNode | undefined, following: SyntaxNode | undefined): Ending | undefined {
  const operator = node?.children[0];
  if (!operator) return undefined;
  const next = following?.children[0];
  const isWord = next !== undefined && WORD_TYPES.has(next.type);
  return { ...operator.span, operator: operator.text, next: isWord ? lowerWord(next) : undefined };
}

function lowerWord(node: SyntaxNode): Word {
  const parts = node.children.flatMap((child) => lowerParts(child, 'none'));
  return { start: node.start, end: node.end, parts, text: parts.map(({ text }) => text).join('') };
}

function lowerParts(node: SyntaxNode, quoting: Quoting): Part[] {
  const { start, end, text } = node;
  switch (node.type) {
    case 'key':
    case 'text':
      return [{ kind: 'text', text, start, end, quoting }];
    case 'escape':
      return [{ kind: 'escape', text: text.replace(/^\\(?:\r?\n|(?=.))/s, ''), start, end, quoting }];
    case 'raw_string':
      return [quotedText(start + 1, text.slice(1, -1), 'single')];
    case 'unclosed_string':
      return [quotedText(start + 1, text.slice(1), text.startsWith('"') ? 'double' : 'single')];
    case 'string':
      // The empty part gives a cursor between two quotes something to be in.
      return [
        quotedText(start + 1, '', 'double'),
        ...node.namedChildren.flatMap((child) => lowerParts(child, 'double')),
      ];
    default:
      return [{ kind: 'expansion', text, start, end, quoting }];
  }
}

function quotedText(start: number, text: string, quoting: Quoting): Part {
  return { kind: 'text', text, start, end: start + text.length, quoting };
}

/** Looks no deeper than the strings of a word: a fault inside a substitution belongs to its own command. */
function isFaulty(node: SyntaxNode): boolean {
  return faultOf(node) !== undefined || (node.type !== 'line' && node.children.some(isFaulty));
}

function faultsOf(nodes: readonly SyntaxNode[], commands: readonly Command[]): Fault[] {
  const faults = nodes.flatMap((node) => faultOf(node) ?? []);
  // Whatever is around an unclosed opener is left open by it, and so is no mistake of its own.
  const innermost = faults.findLast(({ kind }) => kind === 'unclosed');
  if (innermost) return [innermost];
  const parentheses = commands.flatMap(({ ending, words }): Fault[] =>
    ending?.operator === '(' && words.length > 0
      ? [{ kind: 'parenthesis', span: span(ending.start, ending.end) }]
      : [],
  );
  return [...faults, ...parentheses].slice(0, 1);
}

function faultOf(node: SyntaxNode): Fault | undefined {
  if (node.children.at(-1)?.type === 'missing_closer' || node.isMissing) return unclosed(node);
  switch (node.type) {
    case 'unclosed_string':
    case 'unclosed_expansion':
      return unclosed(node);
    case 'unclosed_heredoc_body':
      return { kind: 'heredoc', span: node.span };
    case 'redirect':
      return node.field('target') ? undefined : { kind: 'redirect', span: node.span };
    case 'stray_parenthesis':
      return { kind: 'parenthesis', span: node.span };
    case 'ERROR':
      return { kind: 'unreadable', span: node.span };
    default:
      return undefined;
  }
}

function unclosed({ start, end, text }: SyntaxNode): Fault {
  const opener = /^(?:[$<>]?\(|\$\{|.?)/.exec(text)?.[0] ?? '';
  return { kind: 'unclosed', span: span(start, start + opener.length), opener, end };
}
