import { changeTo, defineRule, type Fix } from '../../../core/diagnostics/rule';
import { insert, span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { BROKEN_IN_LIBRARY, RELEASE } from '../dialect';
import type { Literal, Word } from '../syntax';

const STOPS = `${RELEASE} stops reading here, and silently drops the rest of the command.`;

function escapedBrace(literal: Literal, { span: target }: Word): { advice: string; fixes: Fix[] } {
  if (target.start > 0)
    return { advice: 'Inside a word, `{` needs no backslash.', fixes: [changeTo(target, '{', 'safe')] };
  const capture = `<brace: '${literal.value.replace(/['\\]/g, '\\$&')}'>`;
  return {
    advice: `Match a leading brace with a capture: ${quote(capture)}.`,
    fixes: [changeTo(literal.span, capture, 'unsafe')],
  };
}

export const strayBackslash = defineRule({
  code: 'MALACHI_STRAY_BACKSLASH',
  severity: 'warning',
  docs: {
    summary: 'A backslash in a literal escapes nothing, and cuts the command short.',
    why: 'A literal has the escapes `\\\\`, `\\n`, `\\r`, `\\t`, `\\<`, `\\[` and a backslash before spaces. At any other backslash the library stops reading without an error, so the command matches less than it says. That goes for `\\{` too, which the specification allows.',
    bad: '!open C:\\docs <file>',
    good: '!open C:\\\\docs <file>',
  },
  *check(literal: Literal) {
    for (const stray of literal.strayBackslashes) {
      const { span: target, text } = stray;
      if (text === '\\{') {
        const { advice, fixes } = escapedBrace(literal, stray);
        yield { span: target, message: `${STOPS} ${advice}`, severity: BROKEN_IN_LIBRARY, fixes };
        continue;
      }
      const doubled = changeTo(target, `\\${text}`, 'unsafe');
      const dropped: Fix = { ...changeTo(target, text.slice(1), 'unsafe'), title: 'Remove the backslash' };
      yield {
        span: target,
        message: `${quote(text)} is no escape. ${STOPS} Remove the backslash, or double it to match one.`,
        fixes: /^\\\w/.test(text) ? [doubled, dropped] : [dropped, doubled],
      };
    }
  },
});

export const openerInLiteral = defineRule({
  code: 'MALACHI_OPENER_IN_LITERAL',
  severity: 'warning',
  docs: {
    summary: 'A `<`, `[` or `{` in the middle of a word opens nothing.',
    why: 'A literal runs up to the next white space, so the message would have to hold the brackets themselves. Put a space before the opener: the message needs none there.',
    bad: '!brew<kind>',
    good: '!brew <kind>',
  },
  *check({ opener }: Literal) {
    if (!opener) return;
    const { text, span: target } = opener;
    const add = (title: string, added: string): Fix => ({
      title,
      safety: 'unsafe',
      edits: [insert(target.start, added)],
    });
    const canEscape = text !== '{';
    const advice = `Put a space before it${canEscape ? ', or escape it if it is meant as text' : ''}.`;
    yield {
      span: target,
      message: `This ${quote(text)} is matched as plain text, as it is inside a word. ${advice}`,
      fixes: [add('Add a space before it', ' '), ...(canEscape ? [add('Escape it', '\\')] : [])],
    };
  },
});

export const blankFirst = defineRule({
  code: 'MALACHI_LITERAL_STARTS_BLANK',
  severity: 'warning',
  docs: {
    summary: 'A literal begins with escaped white space, so it can never match.',
    why: 'All white space in the message is skipped before a literal is compared with it.',
    bad: '!good \\ night',
    good: '!good\\ night',
  },
  *check({ text }: Literal) {
    const blank = /^\\(?:[nrt]|[ \t]+)/.exec(text)?.[0];
    if (!blank) return;
    const target = span(0, blank.length);
    yield {
      span: target,
      message: 'This literal can never match, as white space is skipped before it. Remove the escape.',
      fixes: [{ ...changeTo(target, '', 'unsafe'), title: 'Remove the escape' }],
    };
  },
});
