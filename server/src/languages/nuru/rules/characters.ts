import { changeTo, defineRule, type Fix, type Problem } from '../../../core/diagnostics/rule';
import { cover, insert, remove, replace, span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import {
  labelOf,
  nameOf,
  type Option,
  type Parameter,
  type Pattern,
  type Segment,
  type Word,
} from '../syntax';
import { foreignCharacterIn, hasLooseDash, isWord } from '../reading/words';
import { isClosingBrace } from './braces';
import { leadingName } from './expected';
import { bracesFor } from './parameters';

type Advice = Pick<Problem, 'message' | 'fixes'>;

/** Whole words as other tools write them, each with its spelling in Nuru. */
const HABITS: readonly (readonly [written: RegExp, meant: string, advice: string])[] = [
  [/^\[(\w+)\]$/, '{$1?}', 'Square brackets mean nothing in a pattern.'],
  [/^\[(\w+)\.\.\.\]$/, '{*$1}', 'Square brackets mean nothing in a pattern.'],
  [/^\[(--?\w[\w-]*)\]$/, '$1?', 'Square brackets mean nothing in a pattern.'],
  [/^[@$](\w+)$/, '{$1}', 'Parameters go in braces.'],
  [/^[–—](\w[\w-]*)$/, '--$1', 'This is a typographic dash.'],
];

function invisible(character: Word): Advice {
  const code = (character.text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const fix: Fix = /\p{Z}/u.test(character.text)
    ? { title: 'Change to a plain space', safety: 'safe', edits: [replace(character, ' ')] }
    : { title: 'Remove it', safety: 'unsafe', edits: [remove(character)] };
  return {
    message: `The invisible character U+${code} cannot stand in a pattern. ${fix.title}.`,
    fixes: [fix],
  };
}

function foreignCharacter(character: Word, word: Word): Advice {
  if (/[\p{Z}\p{C}]/u.test(character.text)) return invisible(character);
  const habit = HABITS.find(([written]) => written.test(word.text));
  if (habit) {
    const meant = word.text.replace(habit[0], habit[1]);
    return { message: `${habit[2]} Write ${quote(meant)}.`, fixes: [changeTo(word, meant, 'unsafe')] };
  }
  const refusal = `${quote(character.text)} cannot stand in a pattern.`;
  if (character.text === '#') return { message: `${refusal} A comment cannot share a line with one.` };
  if (character.text === '/') {
    const edits = [replace(word, word.text.split('/').filter(Boolean).join(' '))];
    const fixes: Fix[] = word.text.endsWith('/')
      ? []
      : [{ title: 'Separate with spaces', safety: 'unsafe', edits }];
    return { message: `${refusal} Separate the words of a command with spaces.`, fixes };
  }
  return {
    message: `${refusal} A word holds letters, digits, \`_\` and \`-\`; take other text with a parameter.`,
  };
}

function* literalFaults(literal: Word): Iterable<Problem> {
  const character = foreignCharacterIn(literal);
  if (character) yield { span: character, ...foreignCharacter(character, literal) };
  else if (hasLooseDash(literal.text)) {
    const meant = literal.text.split('-').filter(Boolean).join('-');
    const message = `A dash in a word stands alone between two other characters. Write ${quote(meant)}.`;
    yield { span: literal, message, fixes: [changeTo(literal, meant, 'unsafe')] };
  }
}

function* optionFaults(option: Option, { text }: Pattern): Iterable<Problem> {
  for (const written of [option.long, option.short]) {
    const character = written?.name && isWord(leadingName(written)) && foreignCharacterIn(written.name);
    if (!character) continue;
    if (character.text !== '=') {
      yield { span: character, ...foreignCharacter(character, written) };
      continue;
    }
    const safety = /[{<]/.test(text.charAt(character.end)) ? 'safe' : 'unsafe';
    yield {
      span: character,
      message: `A space comes between an option and its value, as in ${quote(`${text.slice(written.start, character.start)} {value}`)}.`,
      fixes: [{ title: 'Change `=` to a space', safety, edits: [replace(character, ' ')] }],
    };
  }
}

function strayComma(comma: Segment, option: Option, next: Segment | undefined): Advice | undefined {
  if (next?.kind !== 'option' || option.value) return undefined;
  const [long, short] = [option.long ?? next.long, option.short ?? next.short];
  if (!long || !short || (option.long && option.short) || (next.long && next.short)) {
    return {
      message: 'An option has one long name and at most one alias, as in `--force,-f`. Remove the rest.',
    };
  }
  const meant = `${long.text},${short.text}${option.optionalMark || next.optionalMark ? '?' : ''}`;
  const written = cover(option, next.optionalMark ?? next.long ?? next.short ?? comma);
  const advice = option.long ? 'The `?` comes after the alias.' : 'The long name comes first.';
  return { message: `${advice} Write ${quote(meant)}.`, fixes: [changeTo(written, meant, 'safe')] };
}

/** A mark that was put after a parameter's `}` instead of inside it. */
function strayAfterParameter(
  mark: Segment,
  parameter: Parameter,
  next: Segment | undefined,
): Advice | undefined {
  const name = nameOf(parameter);
  const move = (offset: number, meant: string, safety: Fix['safety']): Advice => ({
    message: `The ${quote(mark.text)} goes inside the braces, as in ${quote(meant)}.`,
    fixes: [{ title: 'Move it inside the braces', safety, edits: [insert(offset, mark.text), remove(mark)] }],
  });
  if (mark.text === '?' && parameter.optionalMarks.length === 0) {
    return move((parameter.type ?? parameter.name ?? parameter).end, `{${name}?}`, 'unsafe');
  }
  if (mark.text === '*' && !parameter.catchAllMark) return move(parameter.start + 1, `{*${name}}`, 'unsafe');
  if (mark.text === '|') {
    return { message: `A description goes inside the braces, as in ${quote(`{${name}|description}`)}.` };
  }
  if (mark.text !== ':' || next?.kind !== 'literal' || parameter.text !== `{${name}}`) return undefined;
  const meant = `{${name}:${next.text}}`;
  const fixes = [changeTo(cover(parameter, next), meant, 'unsafe')];
  return { message: `The type goes inside the braces. Write ${quote(meant)}.`, fixes };
}

function strayMark(mark: Segment, before: Segment | undefined, next: Segment | undefined): Advice {
  const parameter = before?.kind === 'option' ? before.value : before;
  const specific =
    (parameter?.kind === 'parameter' && strayAfterParameter(mark, parameter, next)) ||
    (mark.text === ',' && before?.kind === 'option' && strayComma(mark, before, next));
  if (specific) return specific;
  if (mark.text === '|') {
    return {
      message:
        'Only a parameter or an option takes a `|` and a description. For a choice of words, write a route for each.',
    };
  }
  if (mark.text === '*' && before?.kind === 'option' && !before.value) {
    return {
      message: `Only an option with a value can be repeated, as in ${quote(`${labelOf(before)} {value}*`)}.`,
    };
  }
  return {
    message: `${quote(mark.text)} means nothing here. Remove it.`,
    fixes: [{ title: `Remove the ${quote(mark.text)}`, safety: 'unsafe', edits: [remove(mark)] }],
  };
}

function unclosedAngle(angle: Segment): Problem {
  const [text = ''] = angle.text.split(/[ \t]/, 1);
  const { braced, fixes } = bracesFor({ ...span(angle.start, angle.start + text.length), text });
  return {
    span: angle,
    message: `\`<\` cannot stand in a pattern. Write ${quote(braced)} for a parameter.`,
    fixes,
  };
}

export const invalidCharacter = defineRule<Pattern>({
  code: 'NURU_P005',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A character cannot stand where it is.',
    why: 'The words of a pattern hold letters, digits, `_` and single dashes, and there is no quoting. The marks `: ? * , |` each have one place in a parameter or an option.',
    bad: 'build --jobs={count}',
    good: 'build --jobs {count}',
  },
  *check(pattern) {
    const { segments } = pattern;
    for (const [index, segment] of segments.entries()) {
      if (segment.kind === 'literal') yield* literalFaults(segment);
      if (segment.kind === 'option') yield* optionFaults(segment, pattern);
      if (segment.kind === 'angle' && !segment.text.endsWith('>')) yield unclosedAngle(segment);
      if (segment.kind === 'stray' && !isClosingBrace(segment)) {
        yield { span: segment, ...strayMark(segment, segments[index - 1], segments[index + 1]) };
      }
    }
  },
});
