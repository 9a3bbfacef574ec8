import { defineRule, type Fix } from '../../../core/diagnostics/rule';
import { cover, insert, remove, span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { REFUSED_BY_LIBRARY, REFUSED_BY_SPECIFICATION, RELEASE } from '../dialect';
import type { Capture, Part, Word } from '../syntax';
import { slipIn, type Slip } from '../reading/order';
import { explain } from './slips';
import { isInArguments } from './slips/explanation';

/** The capture lacks its `>`, and all else that is wrong with it follows from that. */
function breaksOff({ previous, found, following }: Slip): boolean {
  if (!found) return true;
  const isPlainWord = ({ kind }: Part): boolean => kind === 'name' || kind === 'filterName';
  return previous.kind !== '<' && [found, ...following].every(isPlainWord);
}

export const malformedCapture = defineRule({
  code: 'MALACHI_CAPTURE_SYNTAX',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A part of a capture is missing, misspelt or out of place.',
    why: 'A capture is `<`, a name, at most one quantifier, then optionally `:` and patterns, and `>`. Patterns are separated by `;`, and the filters of a pattern by `,`. The library blames a missing `>` for any mistake in there.',
    bad: '!tag <tags+ starts("#")>',
    good: '!tag <tags+: starts("#")>',
  },
  *check(capture: Capture) {
    const slip = slipIn(capture);
    if (slip?.found && !breaksOff(slip)) yield explain({ ...slip, found: slip.found });
  },
});

/** A capture, and the first character after it, if there is one. */
interface CaptureInContext {
  readonly capture: Capture;
  readonly next: Word | undefined;
}

export const unclosedCapture = defineRule({
  code: 'MALACHI_UNCLOSED_CAPTURE',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A capture has no `>`.',
    why: 'A `<` at the start of a word always opens a capture. Close it, or write `\\<` to match the character itself.',
    bad: '!move <row <column>',
    good: '!move <row> <column>',
  },
  *check({ capture, next }: CaptureInContext) {
    const slip = slipIn(capture);
    if (!slip || !breaksOff(slip)) return;
    const { start } = capture.span;
    const opener = cover(span(start), capture.name?.span ?? span(start + 1));
    const blamed = slip.found ?? next;
    const closer = isInArguments(slip.previous) ? ')>' : '>';
    const close: Fix = {
      title: `Add ${quote(closer)}`,
      safety: 'unsafe',
      edits: [insert(slip.previous.span.end, closer)],
    };
    const escape: Fix = { title: 'Escape the `<`', safety: 'unsafe', edits: [insert(start, '\\')] };
    const mayBeText = !capture.text.includes(':');
    const subject = capture.name ? `The capture ${quote(capture.name.text)}` : 'The capture';
    const state = blamed ? `is still open at ${quote(blamed.text)}` : 'is never closed';
    const alternative = mayBeText ? ', or write `\\<` for a plain `<`' : '';
    yield {
      span: blamed?.span ?? opener,
      message: `${subject} ${state}. End it with ${quote(closer)}${alternative}.`,
      related: blamed ? [{ span: opener, message: 'The capture opens here.' }] : [],
      fixes: mayBeText ? [close, escape] : [close],
    };
  },
});

export const detachedSeparator = defineRule({
  code: 'MALACHI_DETACHED_SEPARATOR',
  severity: REFUSED_BY_LIBRARY,
  isSyntax: true,
  docs: {
    summary: 'White space stands before a trailing `,` or `;`.',
    why: 'The library accepts a separator at the end of a list only when it touches the last entry.',
    bad: '!vote <side: "aye" ; >',
    good: '!vote <side: "aye"; >',
  },
  *check(capture: Capture) {
    for (const [index, part] of capture.parts.entries()) {
      const [previous, next] = [capture.parts[index - 1], capture.parts[index + 1]];
      if (!previous || !next || !/^[,;]$/.test(part.text) || !/^[;)>]$/.test(next.text)) continue;
      if (previous.span.end === part.span.start || previous.kind === ':' || previous.kind === '(') continue;
      const gap = span(previous.span.end, part.span.start);
      yield {
        span: part.span,
        message: `${RELEASE} refuses white space before a trailing ${quote(part.text)}. Remove the space.`,
        fixes: [{ title: 'Remove the space', safety: 'safe', edits: [remove(gap)] }],
      };
    }
  },
});

export const unnamedCapture = defineRule({
  code: 'MALACHI_UNNAMED_CAPTURE',
  severity: REFUSED_BY_SPECIFICATION,
  docs: {
    summary: 'A capture has no name.',
    why: 'The specification requires a name. The library accepts the capture, and stores its value under the empty name.',
    bad: '!pin <+>',
    good: '!pin <slots+>',
  },
  *check(capture: Capture) {
    if (capture.name) return;
    const { start } = capture.span;
    yield {
      span: capture.patterns.length > 0 ? span(start, start + 1) : capture.span,
      message: `This capture needs a name after its \`<\`, though ${RELEASE} accepts it without.`,
      fixes: [{ title: 'Name it `value`', safety: 'unsafe', edits: [insert(start + 1, 'value')] }],
    };
  },
});
