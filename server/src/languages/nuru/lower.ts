import type { SyntaxNode } from '../../core/syntax/node';
import type { Option, OptionName, Parameter, Pattern, Segment, Token, Word } from './syntax';

const TOKEN_KINDS: Readonly<Record<string, Token['kind']>> = {
  comment: 'literal',
  literal: 'literal',
  separator: 'separator',
  angle_parameter: 'angle',
};

export function lower(node: SyntaxNode): Pattern {
  const segments = (node.type === 'route' ? node.children : [node]).map(lowerSegment);
  const parameters: Parameter[] = [];
  const options: Option[] = [];
  for (const segment of segments) {
    if (segment.kind === 'parameter') parameters.push(segment);
    if (segment.kind !== 'option') continue;
    options.push(segment);
    if (segment.value) parameters.push(segment.value);
  }
  return { text: node.text, segments, parameters, options, isComment: node.type === 'comment' };
}

const word = ({ start, end, text }: SyntaxNode): Word => ({ start, end, text });

const wordIfAny = (node: SyntaxNode | undefined): Word | undefined => node && word(node);

function lowerSegment(node: SyntaxNode): Segment {
  if (node.type === 'parameter') return lowerParameter(node);
  if (node.type === 'option') return lowerOption(node);
  return { kind: TOKEN_KINDS[node.type] ?? 'stray', ...word(node) };
}

function lowerParameter(node: SyntaxNode): Parameter {
  return {
    kind: 'parameter',
    ...word(node),
    catchAllMark: node.field('catch_all')?.span,
    name: wordIfAny(node.field('name')),
    optionalMarks: node.fields('optional').map((mark) => mark.span),
    colon: node.child(':')?.span,
    type: wordIfAny(node.field('type')),
    bar: node.child('|')?.span,
    description: wordIfAny(node.field('description')),
    unexpected: wordIfAny(node.child('unexpected') ?? node.child('ERROR')),
    isClosed: node.child('}') !== undefined,
  };
}

function lowerOption(node: SyntaxNode): Option {
  const [long, short, value] = [node.field('long'), node.field('short'), node.field('value')];
  return {
    kind: 'option',
    ...word(node),
    long: long && lowerLongName(long),
    comma: node.child(',')?.span,
    short: short && { ...word(short), name: wordIfAny(short.field('name')) },
    optionalMark: node.field('optional')?.span,
    bar: node.child('|')?.span,
    description: wordIfAny(node.field('description')),
    value: value && lowerParameter(value),
    repeatMark: node.field('repeated')?.span,
  };
}

function lowerLongName({ start, end, text }: SyntaxNode): OptionName {
  return { start, end, text, name: { start: start + 2, end, text: text.slice(2) } };
}
