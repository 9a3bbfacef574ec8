import { defineRule, unsafeFix, type Finding } from '../../../../core/diagnostics/rule';
import { cover, replace, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { REFUSED_BY_SPECIFICATION, RELEASE } from '../../dialect';
import { isSign } from '../../reading/pieces';
import { isArgument, isFlag, isOperand, kindOf } from '../../reading/roles';
import type { Command, Word } from '../../syntax';
import { judgeMisfit, judgePieces, pasting, quoteIt } from '../words/pieces';
import { judgeCutValue, judgeSpelling, splitWord } from '../words/traps';

export const bareEquals = defineRule({
  code: 'KAISH_BARE_EQUALS',
  severity: REFUSED_BY_SPECIFICATION,
  docs: {
    summary: 'An `=` does not touch both a name and a value.',
    why: 'Classic kaish refuses it. Current kaish takes `x = 1` for an assignment, and any other such `=` for an argument, so `x=` runs the command `x`.',
    bad: 'configure mode = fast',
    good: 'configure mode=fast',
  },
});

const threeDashes = defineRule({
  code: 'KAISH_THREE_DASHES',
  severity: REFUSED_BY_SPECIFICATION,
  docs: {
    summary: 'A word starts with three dashes.',
    why: 'Classic kaish takes it for a bad flag, and current kaish for text. In quotes it is text to both.',
    bad: 'echo ---',
    good: 'echo "---"',
  },
});

export const argumentRules = [bareEquals, threeDashes];

function judgeEquals(word: Word, before: Word | undefined, after: Word | undefined): Finding {
  const message = `unexpected '=': a named argument has no blanks around it. ${RELEASE} accepts this, as an argument of its own.`;
  const fixes =
    before && after
      ? unsafeFix('Remove the blanks', replace(span(before.span.end, after.span.start), '='))
      : [];
  return { rule: bareEquals, span: word.span, message, fixes };
}

/** `$a-b` and `*-x`. */
function judgeTouchingFlag(before: Word, flag: Word): Finding {
  const whole: Word = {
    ...before,
    text: before.text + flag.text,
    span: cover(before.span, flag.span),
    pieces: [...before.pieces, ...flag.pieces],
    pair: undefined,
  };
  const finding = quoteIt(
    whole,
    `kaish passes ${quote(before.text)} and ${quote(flag.text)} as two arguments.`,
    splitWord,
  );
  const isClassicName = /^\$[A-Za-z_]\w*$/.test(before.text);
  return {
    ...finding,
    severity: { classic: isClassicName ? 'off' : 'warning', current: 'warning', unknown: 'warning' },
  };
}

const isLooseLongFlag = ({ pieces }: Word, next: Word | undefined): boolean =>
  pieces.length === 2 &&
  pieces[0]?.kind === 'longFlag' &&
  isSign(pieces[1], '=') &&
  next?.pieces.length === 1 &&
  next.pieces.every(isOperand);

/** The `=a` of `--key =a`. */
const isLooseValue = ({ pieces: [equals, ...value] }: Word, before: Word | undefined): boolean =>
  before !== undefined &&
  kindOf(before) === 'longFlag' &&
  isSign(equals, '=') &&
  value.length === 1 &&
  value.every(isOperand);

function judgeAccepted(word: Word, before: Word | undefined): Finding | undefined {
  if (before?.span.end === word.span.start && kindOf(word) === 'shortFlag' && !before.pieces.some(isFlag))
    return judgeTouchingFlag(before, word);
  if (word.text.startsWith('---'))
    return quoteIt(
      word,
      `Classic kaish takes this for a bad flag, though ${RELEASE} accepts it.`,
      threeDashes,
    );
  if (!before || !word.text.startsWith(',')) return judgeSpelling(word.pair?.value ?? word);
  const reason = `kaish passes ${quote(before.text)} and ${quote(word.text)} as two arguments.`;
  return judgeCutValue(before, word, reason, splitWord);
}

export function* judgeArguments({ name, arguments: words }: Command): Iterable<Finding> {
  let areFlagsOver = false;
  for (let index = 0, word = words[0]; word; word = words[++index]) {
    const before = words[index - 1];
    const after = words[index + 1];
    let finding = judgePieces(word);
    const isLoose = !areFlagsOver && (isLooseLongFlag(word, after) || isLooseValue(word, before));
    if (!isArgument(word.pieces) && !isLoose) finding ??= judgeMisfit(word);
    if (word.text === '=' && name?.text !== 'test') finding ??= judgeEquals(word, before, after);
    if (areFlagsOver && word.text === '--') finding ??= quoteIt(word, 'A command takes only one `--`.');
    if (areFlagsOver && before?.span.end === word.span.start && before.text !== '--') {
      finding ??= {
        rule: pasting,
        span: cover(before.span, word.span),
        message: 'After `--`, a flag cannot touch other text. Quote the whole word.',
      };
    }
    areFlagsOver ||= word.text === '--';
    finding ??= judgeAccepted(word, before);
    if (finding) yield finding;
  }
}
