// Slips in filters, their arguments and the separators between them.
import { changeTo, didYouMean, type Fix } from '../../../../core/diagnostics/rule';
import { insert, remove, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { FILTERS, isModifier, signatureOf } from '../../vocabulary';
import { fix, is, isInArguments, type Explanation } from './explanation';

export const spaceBeforeArguments: Explanation = ({ previous, found }) => {
  if (!is(previous, 'filterName') || !is(found, '(')) return undefined;
  const gap = span(previous.span.end, found.span.start);
  const message = `Nothing may stand between ${quote(previous.text)} and its \`(\`. Remove the space.`;
  return { span: gap, message, fixes: fix('Remove the space', 'safe', remove(gap)) };
};

export const missingArguments: Explanation = ({ previous: { kind, text, span: target } }) => {
  if (kind !== 'filterName') return undefined;
  const term = FILTERS.get(text);
  if (term) {
    const message = `A filter needs parentheses: ${quote(signatureOf(text, term))}.`;
    return { span: target, message, fixes: isModifier(text) ? [changeTo(target, `${text}()`, 'safe')] : [] };
  }
  const { hint, fixes } = didYouMean(text, target, FILTERS.keys());
  const advice = hint || ' Put text in quotes. Captures have no types, so test a number with `/^\\d+$/`.';
  return {
    span: target,
    message: `${quote(text)} is not a filter.${advice}`,
    fixes: [...fixes, changeTo(target, `"${text}"`, 'unsafe')],
  };
};

export const barForAlternative: Explanation = ({ previous, found }) => {
  if (!/^\|+$/.test(found.text) || !is(previous, 'string', 'regex', ')', 'argument')) return undefined;
  const separator = is(previous, 'argument') ? ',' : ';';
  return {
    span: found.span,
    message: `Alternatives are separated by ${quote(separator)} here, not by ${quote(found.text)}.`,
    fixes: [changeTo(span(previous.span.end, found.span.end), separator, 'safe')],
  };
};

export const missingComma: Explanation = ({ previous, found, following }) => {
  const isFilter = is(found, 'string', 'regex') || FILTERS.has(found.text) || following[0]?.kind === '(';
  const isArgument = is(previous, 'argument') && is(found, 'argument');
  if (!isArgument && !(is(previous, 'string', 'regex', ')') && isFilter)) return undefined;
  const add = (separator: string, safety: Fix['safety']): Fix[] =>
    fix(`Add ${quote(separator)}`, safety, insert(previous.span.end, separator));
  return isArgument
    ? { span: found.span, message: 'A `,` must come between two arguments.', fixes: add(',', 'safe') }
    : {
        span: found.span,
        message: 'A `,` must come between two filters, or a `;` between two patterns.',
        fixes: [...add(',', 'unsafe'), ...add(';', 'unsafe')],
      };
};

export const unclosedArguments: Explanation = ({ previous, found, following }) => {
  if (!isInArguments(previous) || !is(found, ';', '>')) return undefined;
  if (following.find(({ text }) => text === '(' || text === ')')?.text === ')') {
    const message = 'Arguments are separated by `,`, not by `;`.';
    return { span: found.span, message, fixes: [changeTo(found.span, ',', 'unsafe')] };
  }
  const fixes = fix('Add `)`', 'safe', insert(previous.span.end, ')'));
  return {
    span: found.span,
    message: `The filter's \`(\` is still open. Add \`)\` before ${quote(found.text)}.`,
    fixes,
  };
};

export const extraSeparator: Explanation = ({ previous, found }) => {
  if (!/^[,;]$/.test(found.text) || !/^[,;:(]$/.test(previous.text)) return undefined;
  const fixes = fix(`Remove ${quote(found.text)}`, 'safe', remove(found.span));
  return { span: found.span, message: `Nothing stands before this ${quote(found.text)}. Remove it.`, fixes };
};

export const unquotedArgument: Explanation = ({ previous, found }) => {
  if (!is(previous, '(', 'argumentComma')) return undefined;
  const content = is(found, 'regex') ? found.text.slice(1, -1) : found.text;
  const quoted = `"${content.replace(/[\\"]/g, '\\$&')}"`;
  const message = `A filter's arguments are quoted strings. Write ${quote(quoted)}.`;
  return { span: found.span, message, fixes: [changeTo(found.span, quoted, 'unsafe')] };
};
