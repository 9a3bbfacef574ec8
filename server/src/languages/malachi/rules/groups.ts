import { changeTo, defineRule, type Problem } from '../../../core/diagnostics/rule';
import { insert, remove, span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { REFUSED_BY_LIBRARY, RELEASE } from '../dialect';
import { bracketsOf, type Group, type Word } from '../syntax';
import { NOT_IN_NAME } from '../vocabulary';
import { isWellFormed } from '../reading/order';

const opensGroup = ({ text }: Word): boolean => /[[{]/.test(text);

/** After an inner opener, or without a closer, it is not known where the group was meant to end. */
const hasKnownEnd = ({ closer, strays }: Group): boolean => closer !== undefined && !strays.some(opensGroup);

function strayProblem(group: Group, stray: Word): Problem {
  const { text, span: target } = stray;
  const [, closer] = bracketsOf(group);
  if (/^[,;|]$/.test(text)) {
    return {
      span: target,
      message: `The captures of a group need no separator. Remove the ${quote(text)}.`,
      fixes: [{ title: `Remove ${quote(text)}`, safety: 'safe', edits: [remove(target)] }],
    };
  }
  if (!hasKnownEnd(group) && group.captures.length > 0) {
    return {
      span: target,
      message: `The group is still open at ${quote(text)}, and can hold only captures. Close it with ${quote(closer)} first.`,
      related: [{ span: span(0, 1), message: 'The group opens here.' }],
    };
  }
  const fault = `A group holds only captures, and ${quote(text)} is not one.`;
  if (NOT_IN_NAME.test(text)) return { span: target, message: `${fault} Move it out of the group.` };
  // Help texts show an optional argument as `[size]`.
  const isHelpStyle = group.text === `[${text}]`;
  const [replaced, capture] = isHelpStyle ? [group.span, `<${text}?>`] : [target, `<${text}>`];
  const alternative = isHelpStyle ? '`\\[` for a plain bracket' : 'move it out of the group';
  return {
    span: target,
    message: `${fault} Write ${quote(capture)}, or ${alternative}.`,
    fixes: [changeTo(replaced, capture, 'unsafe')],
  };
}

export const textInGroup = defineRule({
  code: 'MALACHI_TEXT_IN_GROUP',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A group holds something that is not a capture.',
    why: 'A group matches its captures in any order. It has no place for literals, separators or other groups. An optional word is `<size?>`, not `[size]`.',
    bad: '!trip [<from>, <to>]',
    good: '!trip [<from> <to>]',
  },
  *check(group: Group) {
    // Text after a broken capture is most likely the rest of it.
    const broken = group.captures.find((capture) => capture.parts.at(-1)?.kind !== '>');
    const strays = group.strays.filter((stray) => stray.span.start < (broken?.span.start ?? Infinity));
    for (const stray of hasKnownEnd(group) ? strays : strays.slice(0, 1)) yield strayProblem(group, stray);
  },
});

export const unclosedGroup = defineRule({
  code: 'MALACHI_UNCLOSED_GROUP',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A group has no closer, or the wrong one.',
    why: 'A `{` or `[` at the start of a word always opens a group. `{` ends with `}`, and `[` with `]`.',
    bad: '!trip {<from> <to>]',
    good: '!trip {<from> <to>}',
  },
  *check(group: Group) {
    const [opener, wanted] = bracketsOf(group);
    const { closer, strays, captures } = group;
    // Any other mistake in it may have swallowed the closer.
    if (closer?.text === wanted || strays.length > 0 || !captures.every(isWellFormed)) return;
    if (closer) {
      yield {
        span: closer.span,
        message: `This group opens with ${quote(opener)}, so it must end with ${quote(wanted)}.`,
        related: [{ span: span(0, 1), message: 'The group opens here.' }],
        fixes: [changeTo(closer.span, wanted, 'safe')],
      };
      return;
    }
    const edit = insert(group.span.end, group.text.includes('\n') ? `\n${wanted}` : wanted);
    yield {
      span: span(0, 1),
      message: `This group is never closed. End it with ${quote(wanted)}.`,
      fixes: [{ title: `Add ${quote(wanted)}`, safety: 'unsafe', edits: [edit] }],
    };
  },
});

export const emptyGroup = defineRule({
  code: 'MALACHI_EMPTY_GROUP',
  severity: 'warning',
  isSyntax: true,
  docs: {
    summary: 'A group has no captures.',
    why: 'It takes nothing from the message. With white space between its brackets, the library refuses it, which makes this an Error.',
    bad: '!trip {}',
    good: '!trip {<to>}',
  },
  *check(group: Group) {
    if (group.captures.length > 0 || !isWellFormed(group)) return;
    const isBlank = group.text.length > 2;
    const fault = isBlank ? `${RELEASE} refuses a group of white space alone` : 'This group is empty';
    yield {
      span: group.span,
      message: `${fault}. Put a capture in it, or remove it.`,
      severity: isBlank ? REFUSED_BY_LIBRARY : undefined,
      fixes: [{ title: 'Remove the group', safety: 'unsafe', edits: [remove(group.span)] }],
    };
  },
});
