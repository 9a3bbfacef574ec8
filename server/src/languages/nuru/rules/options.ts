import { changeTo, defineRule } from '../../../core/diagnostics/rule';
import { replace, span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { refusedBefore, RELEASES } from '../dialect/levels';
import { labelOf, type Option, type Pattern, type Segment } from '../syntax';
import { isWord } from '../reading/words';

/** The dash of `--all|Every one - even hidden`, which reads as prose but starts an option. */
function isProseDash({ long, short }: Option, before: Segment | undefined): before is Option {
  const isSpaced = !long && short?.name !== undefined && short.name.start > short.start + 1;
  return isSpaced && before?.kind === 'option' && before.description !== undefined && !before.value;
}

export const longSingleDash = defineRule<Pattern>({
  code: 'NURU_P003',
  severity: refusedBefore(RELEASES.current),
  docs: {
    summary: 'An option with one dash has a name of several characters.',
    why: `Before ${RELEASES.current}, one dash introduces a single character and longer names take two. Later releases accept names such as \`-bl\`.`,
    bad: 'build -verbose',
    good: 'build --verbose',
  },
  *check({ segments }) {
    for (const [index, option] of segments.entries()) {
      if (option.kind !== 'option' || option.long || !option.short?.name) continue;
      const name = option.short.name.text;
      if (name.length === 1 || !isWord(name)) continue;
      if (isProseDash(option, segments[index - 1])) {
        const message = `This dash ends the description and starts the option ${quote(`-${name}`)}. Reword the description.`;
        yield { span: option.short, message };
        continue;
      }
      yield {
        span: option.short,
        message: `One dash takes one character. Write ${quote(`--${name}`)}, or use Nuru ${RELEASES.current} or later, which accepts ${quote(`-${name}`)}.`,
        fixes: [changeTo(option.short, `--${name}`, 'unsafe')],
      };
    }
  },
});

export const dashInDescription = defineRule<Pattern>({
  code: 'NURU_DASH_IN_DESCRIPTION',
  severity: 'warning',
  docs: {
    summary: "A dash in an option's description starts another option.",
    why: "An option's description ends at the first dash that is not inside a word. The word after it becomes an option, and the rest become words that the user must type.",
    bad: 'list --all|Every file - hidden ones too',
    good: 'list --all|Every file, hidden ones too',
    dialect: 'current',
  },
  *check({ segments }) {
    for (const [index, option] of segments.entries()) {
      const before = segments[index - 1];
      if (option.kind !== 'option' || !isProseDash(option, before)) continue;
      const dash = span(option.start, option.start + 1);
      yield {
        span: dash,
        message: `This dash ends the description of ${quote(labelOf(before))} and declares the option ${quote(labelOf(option))}. Use a comma instead.`,
        fixes: [
          { title: 'Change to a comma', safety: 'unsafe', edits: [replace(span(before.end, dash.end), ',')] },
        ],
      };
    }
  },
});
