import { rustRegexFault } from '../../../../core/rust-regex';
import { MappedTextBuilder, type MappedText } from '../../../../core/text/offset-map';
import { shift, span, textOf, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import type { Flaw } from './flaw';

/** Without `-E`, kaish drops a backslash before these, so that `(` and `\(` both open a group. */
const BASIC_OPERATORS = '|+?(){}';

/** Such a regex cannot be wrong, and most are like that. They spare us loading the regex engine. */
const PLAINLY_VALID = /^(?:[^\\()[{*+?][*+]?)*$/;

interface RegexContext {
  readonly isExtended: boolean;
  /** The character that ends the regex in a sed program. A backslash before it is dropped too. */
  readonly delimiter?: string;
}

function unescape(pattern: string, { isExtended, delimiter }: RegexContext): MappedText {
  const builder = new MappedTextBuilder();
  for (const { 0: text, 1: escaped, index } of pattern.matchAll(/\\(.)|[^\\]+|\\/gsu)) {
    const isDropped =
      escaped && (escaped === delimiter || (!isExtended && BASIC_OPERATORS.includes(escaped)));
    builder.add(isDropped ? escaped : text, span(index, index + text.length));
  }
  return builder.build(span(0, pattern.length));
}

/** Judges the regex at a span of the text. */
export function findRegexFlaw(text: string, place: Span, context: RegexContext): Flaw | undefined {
  const pattern = textOf(text, place);
  if (PLAINLY_VALID.test(pattern)) return undefined;
  const regex = unescape(pattern, context);
  const fault = rustRegexFault(regex.text);
  if (!fault) return undefined;
  const culprit = fault.span ? shift(regex.map.toOuter(fault.span), place.start) : place;
  const message = (reason: string): string => `The regex is not valid: ${reason}.`;
  if (pattern.startsWith('*') && culprit.start === place.start) {
    const reason = '`*` repeats what stands before it, unlike in a glob. Write `.*` for any text';
    return { span: span(place.start, place.start + 1), message: message(reason), replacement: '.*' };
  }
  // The engine's advice is to add a backslash, which kaish would drop again.
  const operator = /^\\?([()+?{])/.exec(text.slice(culprit.start))?.[1];
  if (!operator || !/plain/.test(fault.reason)) return { span: culprit, message: message(fault.reason) };
  const replacement = `[${operator}]`;
  const cause =
    operator === '{' ? 'a count is written `{2}`, `{2,}` or `{2,5}`' : fault.reason.replace(/\. .*/, '');
  const reason = `${cause}. For a plain ${quote(operator)}, write ${quote(replacement)}`;
  const end = text.indexOf(operator, culprit.start) + 1;
  return { span: span(culprit.start, end), message: message(reason), replacement };
}
