import { changeTo, defineRule, type Finding } from '../../../../core/diagnostics/rule';
import { span, textOf, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { REFUSED_BY_SHELL } from '../../dialect';
import { ancestorsOf, type Visit } from '../../reading/walk';
import type { Heredoc, Quoted } from '../../syntax';
import type { Checks, Context } from '../check';

export const nestedQuotes = defineRule({
  code: 'KAISH_NESTED_QUOTES',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: 'A quote inside a `$(...)` is misread, because that stands in a string itself.',
    why: 'kaish reads the outer string first. It turns each `\\"` into a plain quote, and pairs up the quotes of a heredoc as if they were code. Assign the `$(...)` to a variable, with no quotes around it. This is a Warning where the pieces happen to parse.',
    bad: 'echo "$(jq ".[\\"a b\\"]" data.json)"',
    good: 'value=$(jq ".[\\"a b\\"]" data.json)\necho "$value"',
  },
});

const ADVICE = 'Assign the `$(...)` to a variable first, with no quotes around it.';

const isInString = (visit: Visit): boolean =>
  Array.from(ancestorsOf(visit)).some(({ kind }) => kind === 'string');

function judgeEscapedQuote(
  { escapes, expansions, span: whole }: Quoted,
  { visit, text }: Context,
): Finding[] {
  const escape = escapes.find((found) => found.text === '\\"');
  // After `\\`, the escape is meant for the inner string, and reaches it.
  if (!escape || text.charAt(escape.span.start - 1) === '\\' || !isInString(visit)) return [];
  const inside = textOf(text, whole).slice(1, -1);
  const isArgument = visit.parent?.parent?.node.kind === 'command';
  const isPasted = isArgument && /[^\s;|&<>-]/.test(text.charAt(escape.span.end));
  const canBeRaw = expansions.length === 0 && !inside.includes("'");
  return [
    {
      rule: nestedQuotes,
      span: escape.span,
      message: `The outer string makes a plain quote of this, which ends the inner string. ${ADVICE}`,
      severity: isPasted ? undefined : 'warning',
      fixes: canBeRaw ? [changeTo(whole, `'${inside}'`, 'unsafe')] : [],
    },
  ];
}

/** The first quote with no partner. A `)` with none ends the search, as kaish then thinks the `$(...)` is over. */
function loneQuoteIn(text: string, body: Span): Span | undefined {
  let depth = 0;
  for (const { 0: found, index } of textOf(text, body).matchAll(/\\.|'[^']*'|"(?:[^"\\]|\\.)*"|['"()]/gs)) {
    if (found === '"' || found === "'") return span(body.start + index, body.start + index + 1);
    depth += Number(found === '(') - Number(found === ')');
    if (depth < 0) break;
  }
  return undefined;
}

function judgeHeredoc(heredoc: Heredoc, { visit, text }: Context): Finding[] {
  const lone = isInString(visit) ? loneQuoteIn(text, heredoc.span) : undefined;
  if (!lone) return [];
  const message = `Inside a string, kaish looks for the partner of this ${quote(textOf(text, lone))}, even in a heredoc. ${ADVICE}`;
  return [{ rule: nestedQuotes, span: lone, message }];
}

export const nestedQuoteChecks: Checks = { string: judgeEscapedQuote, heredoc: judgeHeredoc };
