import { defineRule, type Problem } from '../../../core/diagnostics/rule';
import type { Levels } from '../../../core/diagnostics/severity';
import { NEWER, NEWER_SPELLING, REFUSED, RELEASE } from '../dialect';
import { changeExcerpt } from '../reading/quoting';
import { pairOf, pathOf, type Entry, type Pair } from '../reading/clause';
import { entriesOf, type Request } from '../reading/request';
import { PART_KEYS } from '../vocabulary/lists';
import { adviseInnerQuotes, adviseName, oneOf } from './advice';

const partsOf = (request: Request): Entry[] => entriesOf(request, 'attach', 'part');

const hasKnownKey = ({ key }: Pair): boolean => PART_KEYS.has(key?.text ?? '');

/** The parts whose keys are all known, so that one which is not there is really missing. */
const soundPartsOf = (request: Request): Entry[] =>
  partsOf(request).filter(({ pairs }) => pairs.every(hasKnownKey));

/** An expansion in a value may be empty, or bring further pairs with it. */
const levelFor = ({ whole }: Entry): Levels => (whole.hasHole ? 'warning' : 'error');

function notAPair({ pairs, whole: part }: Entry, pair: Pair, index: number): Problem {
  if (pair.whole.text === '')
    return { span: part.span, message: 'This part has a comma too many. Remove it.' };
  let end = index + 1;
  while (end < pairs.length && !pairs[end]?.key) end++;
  const value = pairs[index - 1]?.value.through((pairs[end - 1] ?? pair).whole);
  return {
    span: pair.whole.span,
    message: `${pair.whole.quoted} is not a \`key=value\` pair. If a comma is part of a value, put that value in inner quotes.`,
    fixes: value && adviseInnerQuotes(value).fixes,
  };
}

const unknownPartKey = defineRule({
  code: 'REQ_UNKNOWN_PART_KEY',
  severity: 'error',
  docs: {
    summary: 'A part holds something other than its five `key=value` pairs.',
    why: `A part takes ${oneOf(PART_KEYS.keys(), '=')}. A comma starts the next pair, unless it is in inner quotes.`,
    bad: "req upload https://example.com attach='part: name=tags, value=red, green'",
    good: `req upload https://example.com attach='part: name=tags, value="red, green"'`,
  },
  *check(request: Request): Iterable<Problem> {
    for (const part of partsOf(request)) {
      for (const [index, pair] of part.pairs.entries()) {
        const { key, whole } = pair;
        const previous = part.pairs[index - 1];
        if (hasKnownKey(pair) || (key ?? whole).hasHole) continue;
        if (key?.text) {
          const { advice, fixes } = adviseName(key, PART_KEYS.keys(), '=');
          yield { span: key.span, message: `A part has no key ${key.quoted}. ${advice}`, fixes };
        } else if (!previous || previous.key) yield notAPair(part, pair, index);
      }
    }
  },
});

const partWithoutName = defineRule({
  code: 'REQ_PART_WITHOUT_NAME',
  severity: 'error',
  docs: {
    summary: 'A part has no `name=`.',
    why: 'The name is the form field that the server looks the part up by.',
    bad: "req upload https://example.com attach='part: value=Lisbon'",
    good: "req upload https://example.com attach='part: name=city, value=Lisbon'",
  },
  *check(request: Request): Iterable<Problem> {
    for (const part of soundPartsOf(request)) {
      const name = pairOf(part, 'name');
      if (name?.value.text) continue;
      const { span } = name?.whole ?? part.tag ?? part.whole;
      yield {
        span,
        message: 'This part has no name. Give it one, as in `name=photo`.',
        severity: levelFor(part),
      };
    }
  },
});

const partContent = defineRule({
  code: 'REQ_PART_CONTENT',
  severity: 'error',
  docs: {
    summary: 'A part has both `file=` and `value=`, or neither.',
    why: 'Its content comes from exactly one of the two. The tool counts an empty one as absent.',
    bad: "req upload https://example.com attach='part: name=city'",
    good: "req upload https://example.com attach='part: name=city, value=Lisbon'",
  },
  *check(request: Request): Iterable<Problem> {
    for (const part of soundPartsOf(request)) {
      const file = pairOf(part, 'file');
      const value = pairOf(part, 'value');
      const hasFile = file !== undefined && pathOf(file).text !== '';
      if (hasFile && value?.value.text) {
        yield {
          span: (value.key ?? value.whole).span,
          message: 'This part has both `file=` and `value=`. Remove one, or make two parts.',
          related: [{ span: file.whole.span, message: 'The file is given here.' }],
          severity: levelFor(part),
        };
      } else if (!hasFile && value?.value.text === '') {
        const message = `${RELEASE} refuses an empty \`value=\`. Give it some text.`;
        yield { span: value.whole.span, message, severity: REFUSED };
      } else if (!hasFile && !value && part.pairs.length > 0) {
        const message = 'This part has no content. Add `file=@PATH` or `value=TEXT`.';
        yield { span: (file?.whole ?? part.tag ?? part.whole).span, message, severity: levelFor(part) };
      }
    }
  },
});

const fileWithoutAt = defineRule({
  code: 'REQ_FILE_WITHOUT_AT',
  severity: NEWER,
  docs: {
    summary: 'The path of `file=` does not start with `@`.',
    why: 'The specification requires the `@`. For the tool it is optional.',
    bad: "req upload https://example.com attach='part: name=photo, file=me.png'",
    good: "req upload https://example.com attach='part: name=photo, file=@me.png'",
    files: { 'me.png': '' },
    dialect: 'classic',
  },
  *check(request: Request): Iterable<Problem> {
    for (const part of partsOf(request)) {
      const path = pairOf(part, 'file')?.value;
      if (!path?.text || path.text.startsWith('@') || path.slice(0, 1).hasHole) continue;
      yield {
        span: path.span,
        message: `The specification puts \`@\` before the path, though ${RELEASE} does not need it.`,
        fixes: [changeExcerpt(path, `@${path.text}`, 'safe')],
      };
    }
  },
});

const rankOf = ({ key }: Pair): number => [...PART_KEYS.keys()].indexOf(key?.text ?? '');

const partKeyOrder = defineRule({
  code: 'REQ_PART_KEY_ORDER',
  severity: NEWER_SPELLING,
  docs: {
    summary: 'The keys of a part are not in the order of the specification.',
    why: 'The order is `name`, then `file` or `value`, then `filename`, then `type`. The tool accepts any.',
    bad: "req upload https://example.com attach='part: value=Lisbon, name=city'",
    good: "req upload https://example.com attach='part: name=city, value=Lisbon'",
    dialect: 'classic',
  },
  *check(request: Request): Iterable<Problem> {
    for (const { pairs, argument } of soundPartsOf(request)) {
      const sorted = pairs.toSorted((a, b) => rankOf(a) - rankOf(b));
      const early = pairs.find((pair, index) => pair !== sorted[index])?.key;
      if (!early) continue;
      const text = sorted.map(({ whole }) => whole.text).join(', ');
      yield {
        span: early.span,
        message: `The specification puts ${early.quoted} later in a part, though ${RELEASE} accepts any order.`,
        fixes: [changeExcerpt(argument, text, 'unsafe', 'Put the keys in order')],
      };
    }
  },
});

export const partRules = [unknownPartKey, partWithoutName, partContent, fileWithoutAt, partKeyOrder];
