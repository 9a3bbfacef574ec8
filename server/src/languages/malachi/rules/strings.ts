import { changeTo, defineRule, type Fix } from '../../../core/diagnostics/rule';
import { insert, replace } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { argumentsOf, hasFilter, type Argument, type Capture, type Filter } from '../syntax';

export const unknownEscape = defineRule({
  code: 'MALACHI_UNKNOWN_ESCAPE',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A string holds an escape that strings do not have.',
    why: 'A string knows `\\\\`, `\\n`, `\\r`, `\\t` and the three quotes. A regex in a string needs each backslash doubled; one between slashes does not.',
    bad: '!roll <sides: regex("^\\d+$")>',
    good: '!roll <sides: regex("^\\\\d+$")>',
  },
  *check({ name, arguments: given }: Filter) {
    for (const { unknownEscapes } of given) {
      const [first] = unknownEscapes;
      if (!first) continue;
      const isRegex = name === 'regex';
      const doubled: Fix = {
        title: unknownEscapes.length > 1 ? 'Double the backslashes' : 'Double the backslash',
        safety: isRegex ? 'safe' : 'unsafe',
        edits: unknownEscapes.map(({ span }) => insert(span.start, '\\')),
      };
      const dropped: Fix = {
        ...changeTo(first.span, first.text.slice(1), 'unsafe'),
        title: 'Remove the backslash',
      };
      const alternative = isRegex ? 'write the regex between slashes' : 'remove it';
      yield {
        span: first.span,
        message: `A Malachi string has no escape ${quote(first.text)}. Double the backslash, or ${alternative}.`,
        fixes: isRegex ? [doubled] : [doubled, dropped],
      };
    }
  },
});

export const emptyText = defineRule({
  code: 'MALACHI_EMPTY_TEXT',
  severity: 'warning',
  docs: {
    summary: '`eq` is given an empty string.',
    why: 'It fits any message and takes nothing, so no later text or pattern is tried. Repeated inside a group, it makes the library loop for ever.',
    bad: '!lamp <state: "on", "">',
    good: '!lamp <state?: "on">',
  },
  *check({ name, arguments: given }: Filter) {
    for (const { span, value } of name === 'eq' ? given : []) {
      if (value.text !== '') continue;
      const message =
        'An empty string always matches, and takes nothing. Make the capture optional with `?` instead.';
      yield { span, message };
    }
  },
});

interface Choice {
  readonly argument: Argument;
  readonly key: string;
}

/** Pairs each choice with an earlier one that it begins with. Sorted, a text comes right after its prefixes. */
function* shadowedAmong(choices: readonly Choice[]): Iterable<readonly [hidden: Argument, by: Argument]> {
  const prefixes: Choice[] = [];
  for (const choice of choices.toSorted((a, b) => Number(a.key > b.key) - Number(a.key < b.key))) {
    while (!choice.key.startsWith(prefixes.at(-1)?.key ?? '')) prefixes.pop();
    const earliest = prefixes.at(-1)?.argument;
    if (earliest && earliest.span.start < choice.argument.span.start) yield [choice.argument, earliest];
    else if (choice.key !== '') prefixes.push(choice);
  }
}

export const shadowedText = defineRule({
  code: 'MALACHI_SHADOWED_TEXT',
  severity: 'warning',
  docs: {
    summary: 'An `eq` text can never be chosen, as an earlier one is its beginning.',
    why: 'The first text that the message starts with wins, not the longest, and the choice is never taken back. List the longer text first.',
    bad: '!lamp <state: "on", "once">',
    good: '!lamp <state: "once", "on">',
  },
  *check({ patterns }: Capture) {
    for (const ignoresCase of [false, true]) {
      const choices = patterns
        .filter((pattern) => hasFilter(pattern, 'nocase') === ignoresCase)
        .flatMap((pattern) => argumentsOf(pattern, 'eq'))
        .map((argument) => ({
          argument,
          key: ignoresCase ? argument.value.text.toLowerCase() : argument.value.text,
        }));
      for (const [hidden, by] of shadowedAmong(choices)) {
        const isRepeat = hidden.value.text.length === by.value.text.length;
        const edits = [replace(by.span, hidden.text), replace(hidden.span, by.text)];
        const advice = isRepeat ? 'Remove one of them.' : 'Put the longer text first.';
        yield {
          span: hidden.span,
          message: `${quote(hidden.value.text)} is never chosen, as ${quote(by.value.text)} matches first. ${advice}`,
          related: [{ span: by.span, message: 'This is tried first.' }],
          fixes: isRepeat ? [] : [{ title: 'Swap the two', safety: 'unsafe', edits }],
        };
      }
    }
  },
});
