import { changeTo, defineRule, type Fix, type Problem } from '../../../core/diagnostics/rule';
import { cover, insert, remove, span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { refusedFrom, RELEASES } from '../dialect/levels';
import { isCatchAll, labelOf, nameOf, type Option, type Pattern, type Word } from '../syntax';
import { camelCase, isIdentifier, isWord, startsWithDigit } from '../reading/words';
import { faultIn } from './expected';

/** Rewrites a placeholder as help texts write it: `<env>`, `<file name>`, `<files...>`. */
export function bracesFor(placeholder: Word): { braced: string; fixes: Fix[] } {
  const inside = placeholder.text.replace(/^<|>$/g, '').trim();
  const [, name = '', rest = ''] = /^\*?([^:?|]*)(.*)$/s.exec(inside) ?? [];
  const identifier = camelCase(name);
  if (!isIdentifier(identifier) || /[{}<]/.test(inside)) return { braced: '{name}', fixes: [] };
  const braced = `{${inside.startsWith('*') || name.endsWith('...') ? '*' : ''}${identifier}${rest}}`;
  const isCertain = braced === `{${inside}}` && placeholder.text.endsWith('>');
  return { braced, fixes: [changeTo(placeholder, braced, isCertain ? 'safe' : 'unsafe')] };
}

function* catchAllValue(option: Option): Iterable<Problem> {
  const { value, description, repeatMark } = option;
  if (!isCatchAll(value) || !value.isClosed || faultIn(value)) return;
  const label = quote(labelOf(option));
  if (description?.text.endsWith(' --')) {
    const message = `The description of ${label} takes in the \`--\`, which makes this catch-all the option's value. Remove the description, or put another option after it.`;
    yield { span: value, message };
    return;
  }
  const edits = [remove(value.catchAllMark), ...(repeatMark ? [] : [insert(value.end, '*')])];
  yield {
    span: value,
    message: `A parameter straight after ${label} is its value, which cannot be a catch-all. Write ${quote(`{${nameOf(value)}}*`)} to repeat the option, or move the catch-all before it.`,
    fixes: [{ title: `Make ${label} repeatable`, safety: 'unsafe', edits }],
  };
}

export const parameterSyntax = defineRule<Pattern>({
  code: 'NURU_P001',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A parameter is written in angle brackets, or an option has a catch-all for its value.',
    why: 'Help text often shows `<env>`, but Nuru binds only parameters in braces. An option takes one value at a time: `--tag {tag}*` collects several.',
    bad: 'deploy <env>',
    good: 'deploy {env}',
  },
  *check({ segments }) {
    for (const segment of segments) {
      if (segment.kind === 'option') yield* catchAllValue(segment);
      if (segment.kind !== 'angle' || !segment.text.endsWith('>')) continue;
      const { braced, fixes } = bracesFor(segment);
      const message = `Parameters go in braces. Write ${quote(braced)} instead of ${quote(segment.text)}.`;
      yield { span: segment, message, fixes };
    }
  },
});

export const digitFirst = defineRule<Pattern>({
  code: 'NURU_P008',
  severity: 'error',
  docs: {
    summary: "A parameter's name begins with a digit.",
    why: 'The name becomes a C# parameter. Nuru refuses the pattern without a word at build time, and the route never matches.',
    bad: 'login {2fa}',
    good: 'login {code}',
  },
  *check({ parameters }) {
    for (const { name } of parameters) {
      if (!name || !isWord(name.text) || !startsWithDigit(name.text)) continue;
      yield {
        span: name,
        message: `The name ${quote(name.text)} begins with a digit. Start it with a letter or \`_\`.`,
        fixes: [changeTo(name, `_${camelCase(name.text)}`, 'unsafe')],
      };
    }
  },
});

export const optionalCatchAll = defineRule<Pattern>({
  code: 'NURU_P009',
  severity: 'error',
  docs: {
    summary: 'A catch-all is marked as optional.',
    why: 'A catch-all already matches no arguments at all, with an empty array. Nuru refuses the extra `?`.',
    bad: 'add {*files?}',
    good: 'add {*files}',
  },
  *check({ parameters }) {
    for (const parameter of parameters) {
      const { name, colon, optionalMarks } = parameter;
      const [mark] = optionalMarks;
      // Nuru lets the `?` after a type through.
      if (!name || !isCatchAll(parameter) || !mark || (colon && colon.start < mark.start)) continue;
      yield {
        span: cover(parameter, mark),
        message: `The catch-all ${quote(name.text)} may be empty anyway, and cannot be optional. Remove the \`?\`.`,
        fixes: [{ title: 'Remove the `?`', safety: 'safe', edits: [remove(mark)] }],
      };
    }
  },
});

export const touchingParameters = defineRule<Pattern>({
  code: 'NURU_P010',
  severity: refusedFrom(RELEASES.current, 'off'),
  docs: {
    summary: 'Two parameters touch.',
    why: `Each parameter takes a whole argument, so they are written apart. Nuru insists on it from ${RELEASES.current}.`,
    bad: 'move {x}{y}',
    good: 'move {x} {y}',
  },
  *check({ segments, text }) {
    for (const { kind, start } of segments) {
      if (kind !== 'parameter' || text[start - 1] !== '}') continue;
      yield {
        span: span(start, start + 1),
        message: `Put a space between these parameters. Nuru ${RELEASES.current} and later refuse them without one.`,
        fixes: [{ title: 'Insert a space', safety: 'safe', edits: [insert(start, ' ')] }],
      };
    }
  },
});

export const hyphenatedParameter = defineRule<Pattern>({
  code: 'NURU_HYPHENATED_PARAMETER',
  severity: 'warning',
  docs: {
    summary: "A parameter's name holds a hyphen.",
    why: 'The pattern parses, but no C# parameter can have that name, so no handler can take the value by it.',
    bad: 'open {file-name}',
    good: 'open {fileName}',
  },
  *check({ parameters }) {
    for (const { name } of parameters) {
      if (!name?.text.includes('-') || !isWord(name.text) || startsWithDigit(name.text)) continue;
      const joined = camelCase(name.text);
      yield {
        span: name,
        message: `No C# parameter can be named ${quote(name.text)}. Write ${quote(joined)}.`,
        fixes: [changeTo(name, joined, 'unsafe')],
      };
    }
  },
});
