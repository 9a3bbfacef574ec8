import { changeTo, defineRule, type Fix, type Problem } from '../../../core/diagnostics/rule';
import { cover, insert, remove, span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { RELEASES, takenOverAt } from '../dialect/levels';
import type { Option, OptionName, Parameter, Pattern, Segment, Word } from '../syntax';
import { camelCase, foreignCharacterIn, isIdentifier, isWord } from '../reading/words';
import { endsWord, isClosingBrace, unbalancedBraces, unopened } from './braces';

/** Habits from other route syntaxes and from help texts, each with its spelling in Nuru. */
const HABITS: readonly (readonly [written: RegExp, meant: string, advice: string])[] = [
  [/^\{(?:\*\*|\.\.\.)(\w+)\}$/, '{*$1}', 'A catch-all starts with one `*`.'],
  [/^\{(\w+)(?:\*|\+|\.\.\.|\[\])\}$/, '{*$1}', 'A catch-all starts with `*`.'],
  [/^\{\*?(\w+):(\w+)\[\]\}$/, '{*$1:$2}', 'There are no array types: a catch-all takes several values.'],
  [/^\{\?(\w+(?::\w+)?)\}$/, '{$1?}', 'The `?` comes last.'],
  [/^\{(\w+(?::\w+)?)\??\s*=[^}]*\}$/, '{$1?}', 'A pattern holds no default value: give it in the handler.'],
  [/^\{(\w+):(?:\w+\.)+(\w+\??)\}$/, '{$1:$2}', 'A type is named without its namespace.'],
  [/^\{(\w+:\w+):[^}]*\}$/, '{$1}', 'A parameter takes one type and no other constraint.'],
  [/^\{(int|long|double|decimal|bool|string) +(\w+)\}$/, '{$2:$1}', 'The type follows the name.'],
  [/^\{(\w+) +(int|long|double|decimal|bool|string)\}$/, '{$1:$2}', 'A colon comes before the type.'],
];

/** The first thing between a parameter's braces that is missing or does not belong. */
export function faultIn(parameter: Parameter): Problem | undefined {
  const { name, colon, type, unexpected } = parameter;
  if (!name) {
    return { span: unexpected ?? parameter, message: 'A parameter starts with its name, as in `{env}`.' };
  }
  if (!isWord(name.text)) return badName(name, "a parameter's name");
  if (colon && !type) {
    return {
      span: unexpected ?? colon,
      message: `A type must follow the \`:\`, as in ${quote(`{${name.text}:int}`)}.`,
      fixes: unexpected ? [] : [{ title: 'Remove the `:`', safety: 'unsafe', edits: [remove(colon)] }],
    };
  }
  if (type && !isWord(type.text)) return badName(type, "a type's name");
  return unexpected && surplus(parameter, name, unexpected);
}

function badName(name: Word, role: string): Problem {
  const foreign = foreignCharacterIn(name);
  const cleaned = camelCase(name.text);
  return {
    span: foreign ?? name,
    message: `${quote(foreign?.text ?? name.text)} cannot stand in ${role}. Use letters, digits and \`_\`.`,
    fixes: isIdentifier(cleaned) ? [changeTo(name, cleaned, 'unsafe')] : [],
  };
}

function surplus({ colon, optionalMarks }: Parameter, name: Word, unexpected: Word): Problem {
  const fixes: Fix[] = [];
  if (/^[\p{L}\p{Nd}_ ]+$/u.test(unexpected.text)) {
    const joined = camelCase(`${name.text} ${unexpected.text}`);
    if (!colon && optionalMarks.length === 0) fixes.push(changeTo(cover(name, unexpected), joined, 'unsafe'));
    fixes.push({ title: 'Make it a description', safety: 'unsafe', edits: [insert(unexpected.start, '|')] });
  }
  fixes.push({ title: `Remove ${quote(unexpected.text)}`, safety: 'unsafe', edits: [remove(unexpected)] });
  const message = `Expected \`}\` here, not ${quote(unexpected.text)}. The order is \`{name:type?|description}\`.`;
  return { span: unexpected, message, fixes };
}

function withHabit(parameter: Parameter, fault: Problem): Problem {
  const habit = HABITS.find(([written]) => written.test(parameter.text));
  if (!habit) return fault;
  const [written, template, advice] = habit;
  const meant = parameter.text.replace(written, template);
  return {
    span: fault.span,
    message: `${advice} Write ${quote(meant)}.`,
    fixes: [changeTo(parameter, meant, 'unsafe')],
  };
}

/** The name before any foreign character, which Nuru reads as a token of its own. */
export function leadingName({ name }: OptionName): string {
  if (!name) return '';
  return name.text.slice(0, (foreignCharacterIn(name)?.start ?? name.end) - name.start);
}

function namelessOption(written: OptionName, dashes: string): Problem {
  const meant = written.name?.text.split('-').filter(Boolean).join('-') ?? '';
  if (isWord(meant)) {
    const message = `${quote(written.text)} has a dash too many. Write ${quote(dashes + meant)}.`;
    return { span: written, message, fixes: [changeTo(written, dashes + meant, 'unsafe')] };
  }
  const example = dashes === '-' ? '`-f`' : '`--force`, or a space to end the options';
  return { span: written, message: `Expected an option's name after ${quote(dashes)}, as in ${example}.` };
}

function missingAlias({ comma = span(0), end }: Option, next: Segment | undefined): Problem {
  const found = comma.end === end ? next : undefined;
  const written = found?.kind === 'option' ? found.long : found;
  const alias = written?.text.replace(/^--/, '') ?? '';
  if (written && isWord(alias)) {
    const message = `An alias starts with one dash. Write ${quote(`-${alias}`)}.`;
    return { span: written, message, fixes: [changeTo(written, `-${alias}`, 'unsafe')] };
  }
  return {
    span: comma,
    message: 'Expected a short alias after the comma, as in `--force,-f`.',
    fixes: [{ title: 'Remove the comma', safety: 'unsafe', edits: [remove(comma)] }],
  };
}

function* optionFaults(option: Option, next: Segment | undefined): Iterable<Problem> {
  const { long, comma, short } = option;
  if (long && !isWord(leadingName(long))) yield namelessOption(long, '--');
  if (short && !isWord(leadingName(short))) yield namelessOption(short, '-');
  if (comma && !short) yield missingAlias(option, next);
}

export const unexpectedToken = defineRule<Pattern>({
  code: 'NURU_P006',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A name, a type or a brace is missing.',
    why: 'A parameter reads `{name:type?|description}`, and an option `--long,-s?|description {value}`. Only the name is required, and the order is fixed.',
    bad: 'build --config {}',
    good: 'build --config {mode}',
  },
  *check(pattern) {
    const { parameters, segments } = pattern;
    const severity = takenOverAt(RELEASES.lettersInCodes, 'error');
    for (const problem of unbalancedBraces(pattern)) yield { ...problem, severity };
    for (const parameter of parameters) {
      const fault = parameter.isClosed && faultIn(parameter);
      if (fault) yield withHabit(parameter, fault);
    }
    for (const [index, segment] of segments.entries()) {
      if (segment.kind === 'option') yield* optionFaults(segment, segments[index + 1]);
      if (isClosingBrace(segment) && !endsWord(segment, pattern)) yield unopened(segment, undefined);
    }
  },
});
