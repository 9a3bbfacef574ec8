import { span, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import type { Flaw } from './flaw';

export interface JqToken extends Span {
  /** A string is a group of its own: `"`, then each `\(` group in it, then `"`. */
  readonly kind: 'name' | 'variable' | 'number' | 'path' | 'symbol' | 'open' | 'close';
  readonly text: string;
  /** The opener of the innermost group around it. A closer has its own opener here. */
  readonly group: JqToken | undefined;
}

const SHAPES: readonly [JqToken['kind'], RegExp][] = [
  ['name', /@?[A-Za-z_]\w*/y],
  ['variable', /\$[A-Za-z_]\w*/y],
  ['number', /\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy],
  ['path', /\.(?:\.|[A-Za-z_]\w*)?/y],
  ['symbol', /[-|=!<>+*/%][|=!<>+*/%]*|[:;,?]/y],
  ['open', /[([{"]/y],
  ['close', /[)\]}]/y],
];
const STRING_SHAPES: typeof SHAPES = [
  ['open', /\\\(/y],
  ['close', /"/y],
];
const BLANK_OR_COMMENT = /\s+|#(?:\\\r?\n|.)*/y;
const STRING_TEXT = /[^\\"]+|\\["\\/bfnrt]|\\u(?![dD][89a-fA-F])[\da-fA-F]{4}/y;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '\\(': ')', '[': ']', '{': '}', '"': '"' };

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

function tokenAt(filter: string, start: number, group: JqToken | undefined): JqToken | undefined {
  for (const [kind, shape] of group?.text === '"' ? STRING_SHAPES : SHAPES) {
    const text = matchAt(shape, filter, start);
    if (text) return { kind, text, group, start, end: start + text.length };
  }
  return undefined;
}

function strayText(filter: string, offset: number): Flaw {
  const text = matchAt(/&&|\\?./suy, filter, offset) ?? '';
  const stray = span(offset, offset + text.length);
  if (text === '&&') return { span: stray, message: 'jq writes `and` for `&&`.', replacement: ' and ' };
  if (text === "'") return { span: stray, message: 'Strings in jq go in double quotes.' };
  const advice = text.startsWith('\\')
    ? 'Inside a string, write `\\\\` for a backslash.'
    : 'Put a key with such characters in quotes, as in `."a key"`.';
  return { span: stray, message: `jq cannot read ${quote(text)} here. ${advice}` };
}

const unclosed = (opener: JqToken): Flaw => ({
  span: opener,
  message: `This ${quote(opener.text)} is never closed. Add ${quote(CLOSERS[opener.text] ?? '')}.`,
});

/** The tokens of a filter whose brackets and quotes all pair up, or else the first reason why not. */
export function readJqTokens(filter: string): readonly JqToken[] | Flaw {
  const tokens: JqToken[] = [];
  let group: JqToken | undefined;
  for (let offset = 0; offset < filter.length;) {
    const skipped = matchAt(group?.text === '"' ? STRING_TEXT : BLANK_OR_COMMENT, filter, offset);
    if (skipped) {
      offset += skipped.length;
      continue;
    }
    const token = tokenAt(filter, offset, group);
    if (!token) return strayText(filter, offset);
    if (token.kind === 'open') group = token;
    if (token.kind === 'close') {
      if (!group) return { span: token, message: `This ${quote(token.text)} closes nothing. Remove it.` };
      if (CLOSERS[group.text] !== token.text) return unclosed(group);
      group = group.group;
    }
    tokens.push(token);
    offset = token.end;
  }
  return group ? unclosed(group) : tokens;
}
