import { span } from '../../../../core/text/span';
import { nearestName } from '../../../../core/text/suggest';
import { count, listOf, quote } from '../../../../core/text/wording';
import { jqFunctions, MISSING_JQ_FUNCTIONS } from '../../vocabulary/jq';
import type { Flaw } from './flaw';
import { readJqTokens, type JqToken } from './jq-tokens';

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

const INFIX = words('| , + * / % = |= += -= *= /= %= //= // < > <= >= == != and or as then elif else catch');
const PREFIX = words('- if try reduce foreach');
const PUNCTUATION = words(': ; ? end');
const PUNCTUATION_HOMES = new Map([
  [':', ['{', '[']],
  [';', ['(']],
]);
/** These bring names and shapes of their own. A filter with one is checked for brackets and quotes alone. */
const ADVANCED = words('def label import include module');
const MEANT_OPERATORS: Readonly<Record<string, string>> = {
  '||': ' or ',
  '===': '==',
  '!==': '!=',
  '<>': '!=',
};

/** A token between its neighbours. */
interface Step {
  readonly token: JqToken;
  readonly before: JqToken | undefined;
  readonly after: JqToken | undefined;
}

/** The keys of an object can spell keywords and functions. They become paths, which nothing objects to. */
function markKeys(tokens: readonly JqToken[]): JqToken[] {
  return tokens.map((token, index) => {
    const startsEntry = token.group?.text === '{' && ['{', ','].includes(tokens[index - 1]?.text ?? '');
    const isKey =
      token.kind === 'name' && startsEntry && [':', ',', '}'].includes(tokens[index + 1]?.text ?? '');
    return isKey ? { ...token, kind: 'path', text: `.${token.text}` } : token;
  });
}

const isSyntax = ({ text }: JqToken): boolean => INFIX.has(text) || PREFIX.has(text) || PUNCTUATION.has(text);

function endsValue(token: JqToken | undefined): boolean {
  if (!token || token.kind === 'open') return false;
  return !isSyntax(token) || token.text === '?' || token.text === 'end';
}

function startsValue(token: JqToken | undefined): boolean {
  return token !== undefined && token.kind !== 'close' && (!isSyntax(token) || PREFIX.has(token.text));
}

function unknownOperator({ token }: Step): Flaw | undefined {
  if (token.kind !== 'symbol' || isSyntax(token)) return undefined;
  const replacement = MEANT_OPERATORS[token.text];
  const advice = replacement
    ? `Write ${quote(replacement.trim())}.`
    : token.text === '!'
      ? 'To negate a value, write `| not` after it.'
      : 'Check it for a slip.';
  return { span: token, message: `jq has no operator ${quote(token.text)}. ${advice}`, replacement };
}

function missingValue({ token, before, after }: Step): Flaw | undefined {
  const { text } = token;
  const lacks = (side: string): Flaw => ({
    span: token,
    message: `jq needs a value ${side} this ${quote(text)}. Add one, or remove the ${quote(text)}.`,
  });
  const needsLeft = INFIX.has(text) || (PUNCTUATION.has(text) && text !== ':');
  if (needsLeft && !endsValue(before)) return lacks('before');
  const isOptional = (text === ',' && after?.text === '}') || (text === ':' && after?.text === ']');
  const needsRight = INFIX.has(text) || PREFIX.has(text) || [':', ';', '(', '\\('].includes(text);
  return needsRight && !isOptional && !startsValue(after) ? lacks('after') : undefined;
}

function missingOperator({ token, before }: Step): Flaw | undefined {
  if (!before || !endsValue(before) || !startsValue(token)) return undefined;
  if (before.text === '.' && token.kind === 'number' && before.end === token.start) {
    const replacement = `.[${token.text}]`;
    const message = `An index goes in brackets: ${quote(replacement)}.`;
    return { span: span(before.start, token.end), message, replacement };
  }
  const takesString = before.text === '.' || before.text.startsWith('@');
  const continues = /^(?:\.(?!\.)|\\?\(|\[|-)/.test(token.text) || (token.text === '"' && takesString);
  if (continues) return undefined;
  return { span: token, message: `jq needs \`|\`, \`,\` or another operator before ${quote(token.text)}.` };
}

function misplacedPunctuation({ token }: Step): Flaw | undefined {
  const homes = PUNCTUATION_HOMES.get(token.text);
  if (!homes || homes.includes(token.group?.text ?? '')) return undefined;
  return {
    span: token,
    message: `A ${quote(token.text)} cannot stand here in jq. Join filters with \`|\` or \`,\`.`,
  };
}

/** What may come next in an `if`, after each of its words. */
const IF_ORDER: Readonly<Record<string, readonly string[]>> = {
  if: ['then'],
  elif: ['then'],
  then: ['elif', 'else', 'end'],
  else: ['end'],
};

function brokenIf(tokens: readonly JqToken[]): Flaw | undefined {
  const shape = 'Write `if … then … else … end`.';
  const open: { readonly opener: JqToken; last: string }[] = [];
  for (const token of tokens) {
    if (token.text === 'if') open.push({ opener: token, last: 'if' });
    if (!['then', 'elif', 'else', 'end'].includes(token.text)) continue;
    const innermost = open.at(-1);
    if (!innermost || !IF_ORDER[innermost.last]?.includes(token.text))
      return { span: token, message: `This ${quote(token.text)} is out of place. ${shape}` };
    innermost.last = token.text;
    if (token.text === 'end') open.pop();
  }
  return open[0] && { span: open[0].opener, message: `This \`if\` is never closed. ${shape}` };
}

function danglingDot({ token, before, after }: Step): Flaw | undefined {
  if (token.text !== '.' || !endsValue(before) || /^["[@\d]/.test(after?.text ?? '')) return undefined;
  return { span: token, message: 'This `.` needs a key after it, or a `|` before it.' };
}

function unknownFunction({ token, before }: Step): Flaw {
  const name = token.text;
  if (before?.text === '-' && before.end === token.start)
    return {
      span: token,
      message: `jq reads this as minus ${quote(name)}. Quote a key with a dash: \`."a-b"\`.`,
    };
  const instead = MISSING_JQ_FUNCTIONS.get(name);
  const replacement = instead ? undefined : nearestName(name, jqFunctions().keys());
  const advice = replacement
    ? `Did you mean ${quote(replacement)}?`
    : `For a field, write ${quote(`.${name}`)}.`;
  return { span: token, message: `kaish's \`jq\` has no ${quote(name)}. ${instead ?? advice}`, replacement };
}

function callFlaw(step: Step, separators: ReadonlyMap<JqToken | undefined, number>): Flaw | undefined {
  const { token, after } = step;
  if (token.kind !== 'name' || isSyntax(token) || token.text === 'break') return undefined;
  const arities = jqFunctions().get(token.text);
  if (!arities) return unknownFunction(step);
  const given = after?.text === '(' ? (separators.get(after) ?? 0) + 1 : 0;
  if (arities.includes(given)) return undefined;
  const wanted = listOf([...arities.slice(0, -1).map(String), count(arities.at(-1) ?? 0, 'argument')], 'or');
  const advice = given > 0 && arities.some((arity) => arity > given) ? ' Arguments stand apart by `;`.' : '';
  return { span: token, message: `${quote(token.text)} takes ${wanted} in jq, not ${given}.${advice}` };
}

function unboundVariable(tokens: readonly JqToken[]): Flaw | undefined {
  const bound = new Set<string>();
  let binder: JqToken | undefined;
  for (const token of tokens) {
    if (token.text === 'as') binder = token;
    else if (token.group === binder?.group && ['|', '('].includes(token.text)) binder = undefined;
    if (token.kind !== 'variable') continue;
    if (binder) bound.add(token.text);
    if (bound.has(token.text)) continue;
    const advice =
      token.text === '$ENV'
        ? 'Write `env` for the environment.'
        : `Pass it in with ${quote(`--arg ${token.text.slice(1)} "${token.text}"`)}.`;
    return { span: token, message: `${quote(token.text)} is not defined in this filter. ${advice}` };
  }
  return undefined;
}

function firstFlaw(steps: readonly Step[], check: (step: Step) => Flaw | undefined): Flaw | undefined {
  for (const step of steps) {
    const flaw = check(step);
    if (flaw) return flaw;
  }
  return undefined;
}

/** Judges each token by its neighbours. That is not all of jq's grammar, but what it finds is sure. */
export function findJqFlaw(filter: string): Flaw | undefined {
  const read = readJqTokens(filter);
  if ('message' in read) return read;
  if (read.length === 0)
    return { span: span(0, filter.length), message: 'This filter is empty. Write `.` for the whole input.' };
  const tokens = markKeys(read);
  if (tokens.some(({ text }) => ADVANCED.has(text))) return undefined;
  const steps = tokens.map((token, index) => ({
    token,
    before: tokens[index - 1],
    after: tokens[index + 1],
  }));
  const separators = new Map<JqToken | undefined, number>();
  for (const { text, group } of tokens)
    if (text === ';') separators.set(group, (separators.get(group) ?? 0) + 1);
  return (
    firstFlaw(steps, unknownOperator) ??
    firstFlaw(
      steps,
      (step) =>
        misplacedPunctuation(step) ?? missingValue(step) ?? missingOperator(step) ?? danglingDot(step),
    ) ??
    brokenIf(tokens) ??
    firstFlaw(steps, (step) => callFlaw(step, separators)) ??
    unboundVariable(tokens)
  );
}
