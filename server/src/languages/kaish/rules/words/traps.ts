import { changeTo, defineRule, type Finding, type Rule } from '../../../../core/diagnostics/rule';
import { cover } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import type { Word } from '../../syntax';
import { quoteIt } from './pieces';

export const splitWord = defineRule({
  code: 'KAISH_SPLIT_WORD',
  severity: 'warning',
  docs: {
    summary: 'What looks like one word is read as several.',
    why: 'Where kaish does not refuse pieces that touch, it takes them one by one: as two items, two arguments, or a value and a command. Quotes around them all make one word.',
    bad: 'config=$HOME/app.toml',
    good: 'config="$HOME/app.toml"',
  },
});

const rewrittenNumber = defineRule({
  code: 'KAISH_REWRITTEN_NUMBER',
  severity: 'warning',
  docs: {
    summary: 'An argument is read as a number, and passed on in another spelling.',
    why: 'Bare digits are a number, so `007` arrives as `7` and `1.10` as `1.1`. Quotes keep the text.',
    bad: 'git tag 1.10',
    good: 'git tag "1.10"',
  },
});

const literalQuotes = defineRule({
  code: 'KAISH_LITERAL_QUOTES',
  severity: 'warning',
  docs: {
    summary: 'Quotes or a variable after a leading `+` or `-` are plain text.',
    why: 'A word such as `+%F` runs to the next blank, and kaish passes on all that is in it as it stands.',
    bad: 'date +"%F"',
    good: 'date "+%F"',
  },
});

export const trapRules = [splitWord, rewrittenNumber, literalQuotes];

export const splitInto = (word: Word, what: string): Finding =>
  quoteIt(word, `kaish reads ${quote(word.text)} as ${word.pieces.length} separate ${what}.`, splitWord);

/** A flag ends at the comma of `-f1,3`, and the rest of its value is another argument. */
export function judgeCutValue(
  flag: Word | undefined,
  rest: Word,
  reason: string,
  rule: Rule,
): Finding | undefined {
  if (
    flag?.span.end !== rest.span.start ||
    !/^-[A-Za-z]\d[\d-]*$/.test(flag.text) ||
    !/^,[\w,.-]+$/.test(rest.text)
  )
    return undefined;
  const whole = cover(flag.span, rest.span);
  const mended = `${flag.text.slice(0, 2)} "${flag.text.slice(2)}${rest.text}"`;
  return {
    rule,
    span: whole,
    message: `${reason} Write ${quote(mended)}.`,
    fixes: [changeTo(whole, mended, 'unsafe')],
  };
}

/** For an argument that kaish accepts. */
export function judgeSpelling(word: Word): Finding | undefined {
  const kind = word.pieces[0]?.kind;
  if (kind === 'signWord' && word.parts.length > 0) {
    return quoteIt(
      word,
      `The command gets ${quote(word.text)} just as it stands, with any quotes and \`$\`.`,
      literalQuotes,
    );
  }
  if ((kind !== 'int' && kind !== 'float') || !/^-?0\d|\.\d+0$/.test(word.text)) return undefined;

  const quoted = `"${word.text}"`;
  const message = `${quote(word.text)} is a number, and is passed on as ${quote(String(Number(word.text)))}. Write ${quote(quoted)} to keep it.`;
  return { rule: rewrittenNumber, span: word.span, message, fixes: [changeTo(word.span, quoted, 'safe')] };
}
