import { changeTo, defineRule, type Problem } from '../../../core/diagnostics/rule';
import { insert, remove, span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { refusedBefore, RELEASES } from '../dialect/levels';
import type { Parameter, Pattern, Segment } from '../syntax';
import { isIdentifier } from '../reading/words';

function unclosed(parameter: Parameter, { text }: Pattern): Problem {
  const { start, end, name, description, unexpected } = parameter;
  const brace = span(start, start + 1);
  const doubled = parameter.text === '{' && /^\{(\{[^{}]*\})\}/.exec(text.slice(start, start + 200));
  if (doubled) {
    const [written, single = ''] = doubled;
    const fixes = [changeTo(span(start, start + written.length), single, 'safe')];
    return { span: brace, message: `Parameters take single braces. Write ${quote(single)}.`, fixes };
  }
  if (description && /<[^<]*\}/.test(description.text)) {
    const message =
      'This `{` is never closed: a `<` in a description hides all up to the next `>`, the `}` too. Reword the description.';
    return { span: brace, message };
  }
  const closeAt = start + text.slice(start, unexpected?.start ?? end).trimEnd().length;
  const safety = unexpected || description ? 'unsafe' : 'safe';
  return {
    span: brace,
    message: `This \`{\` is never closed. ${name ? `Write ${quote(`${text.slice(start, closeAt)}}`)}` : 'Add a name and `}`'}.`,
    fixes: name ? [{ title: 'Add the missing `}`', safety, edits: [insert(closeAt, '}')] }] : [],
  };
}

export const isClosingBrace = (segment: Segment): boolean => segment.kind === 'stray' && segment.text === '}';

export const endsWord = (brace: Segment, { text }: Pattern): boolean =>
  /[\p{L}\p{Nd}_]/u.test(text.charAt(brace.start - 1));

export function unopened(brace: Segment, before: Segment | undefined): Problem {
  const removal = { title: 'Remove the `}`', safety: 'unsafe', edits: [remove(brace)] } as const;
  if (before?.end !== brace.start || !isIdentifier(before.text)) {
    return { span: brace, message: 'This `}` closes nothing. Remove it, or add the `{`.', fixes: [removal] };
  }
  return {
    span: brace,
    message: `This \`}\` closes nothing. Write ${quote(`{${before.text}}`)} for a parameter.`,
    fixes: [{ title: 'Add the missing `{`', safety: 'unsafe', edits: [insert(before.start, '{')] }, removal],
  };
}

/** The specification calls these P002, and Nuru itself P006. */
export function* unbalancedBraces(pattern: Pattern): Iterable<Problem> {
  const { parameters, segments } = pattern;
  for (const parameter of parameters) if (!parameter.isClosed) yield unclosed(parameter, pattern);
  for (const [index, segment] of segments.entries()) {
    if (isClosingBrace(segment) && endsWord(segment, pattern)) yield unopened(segment, segments[index - 1]);
  }
}

export const unbalanced = defineRule<Pattern>({
  code: 'NURU_P002',
  severity: refusedBefore(RELEASES.lettersInCodes),
  isSyntax: true,
  docs: {
    summary: 'A brace has no partner.',
    why: 'A parameter starts with `{` and ends with `}`. Every release refuses this; when the release is known, it is reported as NURU_P006, as Nuru does.',
    bad: 'deploy {env',
    good: 'deploy {env}',
  },
  check: unbalancedBraces,
});
