import { memoize } from '../../../core/memoize';
import type { Item } from '../model';
import type { Block, Expression, Name, NameExpression, Statement } from '../syntax';

export const withoutParentheses = (expression: Expression): Expression =>
  expression.kind === 'parenthesized' ? withoutParentheses(expression.inner) : expression;

export function asName(expression: Expression): NameExpression | undefined {
  const bare = withoutParentheses(expression);
  return bare.kind === 'name' ? bare : undefined;
}

/** The names of `a.b.c`, if the expression is nothing more than that. */
export function asDottedName(expression: Expression): Name[] | undefined {
  const bare = withoutParentheses(expression);
  if (bare.kind === 'name') return [bare];
  const before = bare.kind === 'member' && !bare.isOptional && asDottedName(bare.object);
  return before ? [...before, bare.name] : undefined;
}

/** The value of a number literal, which may be negated. */
export function asNumber(expression: Expression): number | undefined {
  const bare = withoutParentheses(expression);
  const isNegated = bare.kind === 'unary' && bare.operator === '-';
  const digits = isNegated ? withoutParentheses(bare.operand) : bare;
  if (digits.kind !== 'integer' && digits.kind !== 'float') return undefined;
  return isNegated ? -digits.value : digits.value;
}

type Code = Expression | Statement | Block;

function childrenOf(code: Code): readonly (Code | undefined)[] {
  if ('statements' in code) return code.statements;
  switch (code.kind) {
    case 'interpolated':
      return code.parts;
    case 'invalid':
      return [...code.parts, code.body];
    case 'parenthesized':
      return [code.inner];
    case 'list':
      return code.items;
    case 'map':
      return code.entries.flatMap(({ key, value }) => [key, value]);
    case 'unary':
      return [code.operand];
    case 'binary':
      return [code.left, code.right];
    case 'member':
      return [code.object];
    case 'index':
      return [code.object, code.index];
    case 'call':
      return [code.callee, ...code.arguments.entries.map(({ value }) => value), code.children];
    case 'propagation':
      return [code.operand, code.error];
    case 'spawn':
    case 'transaction':
      return [code.body];
    case 'let':
    case 'var':
    case 'expression':
    case 'return':
      return [code.value];
    case 'assignment':
      return [code.target, code.value];
    case 'if':
      return [...code.branches.flatMap(({ condition, body }) => [condition, body]), code.otherwise];
    case 'match':
      return [code.subject, ...code.arms.map(({ body }) => body)];
    case 'for':
      return [code.iterable, code.body];
    case 'while':
      return [code.condition, code.body];
    default:
      return [];
  }
}

/** The bare names in some code, at any depth and in no particular order. */
export function namesIn(code: Code): NameExpression[] {
  const names: NameExpression[] = [];
  const pending = [code];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ('kind' in next && next.kind === 'name') names.push(next);
    for (const child of childrenOf(next)) if (child) pending.push(child);
  }
  return names;
}

/** Where each word of an item's text starts. It stands in for names where the text does not parse. */
export const wordsOf = memoize(({ text }: Item): ReadonlyMap<string, readonly number[]> => {
  const words = new Map<string, number[]>();
  for (const { 0: word, index } of text.matchAll(/\w+/g)) {
    if (!words.has(word)) words.set(word, []);
    words.get(word)?.push(index);
  }
  return words;
});
