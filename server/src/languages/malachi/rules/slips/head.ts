// Slips in a capture's name and quantifier.
import { changeTo } from '../../../../core/diagnostics/rule';
import { cover, insert, remove, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import type { Part } from '../../syntax';
import { FILTERS, NOT_IN_NAME } from '../../vocabulary';
import { fix, is, isInArguments, type Explanation } from './explanation';

const isInHead = (part: Part): boolean => is(part, '<', 'name', 'quantifier');

export const badName: Explanation = ({ previous, found }) => {
  const character = NOT_IN_NAME.exec(found.text)?.[0];
  if (!is(previous, '<') || !is(found, 'name') || !character) return undefined;
  const name = found.text.split(NOT_IN_NAME).filter(Boolean).join('_');
  return {
    span: found.span,
    message: `A capture's name cannot hold ${quote(character)}. Use letters, digits, \`_\` and \`-\`.`,
    fixes: name ? [changeTo(found.span, name, 'unsafe')] : [],
  };
};

export const quantifierFirst: Explanation = ({ capture, previous, found }) => {
  if (!is(previous, 'quantifier') || !is(found, 'name') || capture.parts[1] !== previous) return undefined;
  const target = cover(previous.span, found.span);
  return {
    span: previous.span,
    message: `The quantifier goes after the name: ${quote(found.text + previous.text)}.`,
    fixes: [changeTo(target, found.text + previous.text, 'safe')],
  };
};

export const strayQuantifier: Explanation = ({ capture: { name, quantifier }, previous, found }) => {
  if (!is(found, 'quantifier') || isInArguments(previous)) return undefined;
  if (quantifier || !name) {
    const fixes = fix(`Remove ${quote(found.text)}`, 'unsafe', remove(found.span));
    return { span: found.span, message: 'A capture takes one quantifier, right after its name.', fixes };
  }
  return {
    span: found.span,
    message: `The quantifier goes right after the name: ${quote(name.text + found.text)}.`,
    fixes: fix('Move it after the name', 'unsafe', insert(name.span.end, found.text), remove(found.span)),
  };
};

export const missingColon: Explanation = ({ previous, found, following }) => {
  const isFilter = is(found, 'string', 'regex') || (FILTERS.has(found.text) && following[0]?.text === '(');
  if (!isInHead(previous) || !isFilter) return undefined;
  const fixes = fix('Add `:`', 'safe', insert(previous.span.end, ':'));
  return { span: found.span, message: "A `:` must come between a capture's name and its filters.", fixes };
};

export const spacedName: Explanation = ({ previous, found, following }) => {
  if (!is(previous, 'name') || !is(found, 'name') || following.at(-1)?.kind !== '>') return undefined;
  if (NOT_IN_NAME.test(found.text)) return undefined;
  const joined = `${previous.text}_${found.text}`;
  return {
    span: found.span,
    message: `A capture's name is one word. Write ${quote(joined)}, or \`\\<\` if the \`<\` is plain text.`,
    fixes: [changeTo(cover(previous.span, found.span), joined, 'unsafe')],
  };
};

export const equalsForColon: Explanation = ({ previous, found }) => {
  if (!isInHead(previous) || found.text !== '=') return undefined;
  const fixes = [changeTo(span(previous.span.end, found.span.end), ':', 'unsafe')];
  return {
    span: found.span,
    message: 'Filters follow a `:`, not `=`. A capture has no default value.',
    fixes,
  };
};

export const countedRepeat: Explanation = ({ previous, found }) =>
  isInHead(previous) && found.text === '{'
    ? { span: found.span, message: 'A capture takes no count. Its quantifier is `?`, `*` or `+`.' }
    : undefined;
