import { defineRule, type Problem } from '../../../core/diagnostics/rule';
import { RELEASE, TOLERATED } from '../dialect';
import type { Excerpt } from '../reading/excerpt';
import { entriesOf, type Request } from '../reading/request';

const invalidStatus = defineRule({
  code: 'REQ_INVALID_STATUS',
  severity: TOLERATED,
  docs: {
    summary: '`status:` is not followed by a status code.',
    why: 'The status is compared as text, so a pattern such as `2xx` never matches. Without `expect=`, any 2xx passes.',
    bad: 'req read https://example.com expect=status:2xx',
    good: 'req read https://example.com expect=status:200',
  },
  *check(request: Request): Iterable<Problem> {
    for (const { value, whole } of entriesOf(request, 'expect', 'status')) {
      if (value.hasHole || /^\d{3}$/.test(value.text)) continue;
      yield {
        span: (value.text === '' ? whole : value).span,
        message: `\`status:\` takes one code, such as \`200\`. ${RELEASE} lets ${whole.quoted} through, but the check always fails.`,
        severity: /^\d+$/.test(value.text) ? 'warning' : TOLERATED,
      };
    }
  },
});

/** Literal runs and classes come first, so that nothing inside them is taken for syntax. */
const REGEX_TOKENS =
  /\\Q.*?(?:\\E|$)|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]?|\\[0-7]{2,3}|\\.?|\(\?(?:<?[=!]|>)|\(\??|[*+?]\+|[*+?)|]|[^\\[()*+?|]+/gs;

const FAULTY_TOKENS: readonly (readonly [token: RegExp, reason: string])[] = [
  [/^\(\?<?[=!]/, 'has no look-ahead or look-behind'],
  [/^(?:\(\?>|[*+?]\+)/, 'has no atomic groups or possessive repeats'],
  [/^\\[1-9k]$/, 'has no backreferences'],
  [/^\\[ceghijlmoquyFGHIJKLMNORTUVXYZ]?$/, 'has no such escape'],
  [/^\[(?:\^?\]?|.*[^\]])$/s, 'needs a `]` to close this class'],
];

/** Only the faults that are sure. A regex that passes may still be wrong in a rarer way. */
function faultInRegex(regex: Excerpt): { at: Excerpt; reason: string } | undefined {
  const open: Excerpt[] = [];
  let previous = '(';
  for (const { index, 0: token } of regex.text.matchAll(REGEX_TOKENS)) {
    const at = regex.slice(index, index + token.length);
    const reason = FAULTY_TOKENS.find(([pattern]) => pattern.test(token))?.[1];
    if (reason) return { at, reason };
    if (/^[*+?]/.test(token) && /^[(|]$/.test(previous))
      return { at, reason: 'needs something here to repeat' };
    if (token.startsWith('(')) open.push(at);
    if (token === ')' && !open.pop()) return { at, reason: 'needs a `(` for this `)`' };
    previous = token;
  }
  return open[0] && { at: open[0], reason: 'needs a `)` to close this group' };
}

const invalidRegex = defineRule({
  code: 'REQ_INVALID_REGEX',
  severity: 'warning',
  docs: {
    summary: 'The regex of `matches:` does not compile.',
    why: 'req uses the RE2 syntax of Go, which has no look-around and no backreferences. It finds out only after it has sent the request.',
    bad: "req read https://example.com expect='matches:ok(?!ay)'",
    good: "req read https://example.com expect='matches:ok\\b'",
  },
  *check(request: Request): Iterable<Problem> {
    for (const { value } of entriesOf(request, 'expect', 'matches')) {
      const fault = value.hasHole ? undefined : faultInRegex(value);
      if (fault)
        yield {
          span: fault.at.span,
          message: `A Go regex ${fault.reason}, so this check fails whatever the reply is.`,
        };
    }
  },
});

export const checkRules = [invalidStatus, invalidRegex];
