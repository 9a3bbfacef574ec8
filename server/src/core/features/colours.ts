import type { Capture } from '../syntax/parsed-text';
import { span } from '../text/span';
import type { Token, TokenKind } from './results';

/** Highlight captures, by Neovim's names. A dotted name falls back on its shorter forms. */
const KIND_OF_CAPTURE: Readonly<Record<string, TokenKind>> = {
  attribute: 'option',
  boolean: 'keyword',
  comment: 'comment',
  constant: 'constant',
  'constant.builtin': 'keyword',
  constructor: 'type' as const,
  function: 'function',
  'function.method': 'method',
  keyword: 'keyword',
  module: 'module',
  number: 'number',
  operator: 'operator',
  property: 'field',
  string: 'string',
  'string.regexp': 'regexp',
  tag: 'function',
  'tag.attribute': 'field',
  type: 'type',
  variable: 'variable',
  'variable.member': 'field',
  'variable.parameter': 'parameter',
};

function kindOf(capture: string): TokenKind | undefined {
  // The editor's own grammar has a finer colour for an escape than any token has.
  if (capture === 'string.escape') return undefined;
  if (Object.hasOwn(KIND_OF_CAPTURE, capture)) return KIND_OF_CAPTURE[capture];
  return capture.includes('.') ? kindOf(capture.slice(0, capture.lastIndexOf('.'))) : undefined;
}

/**
 * Flattens colours into runs that do not overlap. An inner capture beats an outer one, a later pattern an
 * earlier one, and `overlays` beat them all. A capture of no known kind leaves its text uncoloured.
 */
export function flattenColours(
  length: number,
  captures: readonly Capture[],
  overlays: Iterable<Token>,
): Token[] {
  const layers = [
    ...captures
      .filter(({ name }) => !/^(_|spell|nospell)/.test(name))
      .sort((a, b) => a.span.start - b.span.start || b.span.end - a.span.end || a.pattern - b.pattern)
      .map((capture) => ({ span: capture.span, kind: kindOf(capture.name) })),
    ...overlays,
  ];
  const topLayer = new Int32Array(length).fill(-1);
  layers.forEach((layer, index) => topLayer.fill(index, layer.span.start, layer.span.end));

  const tokens: Token[] = [];
  for (let start = 0, end = 1; start < length; start = end++) {
    while (end < length && topLayer[end] === topLayer[start]) end++;
    const kind = layers[topLayer[start] ?? -1]?.kind;
    if (kind) tokens.push({ span: span(start, end), kind });
  }
  return tokens;
}
