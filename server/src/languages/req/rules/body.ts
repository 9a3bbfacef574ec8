import { defineRule, type Problem } from '../../../core/diagnostics/rule';
import { textOf } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { RELEASE, TOOL_HINT, TOOL_TRAP } from '../dialect';
import { changeExcerpt } from '../reading/quoting';
import { readBody } from '../reading/clause';
import { clauseOf, clausesOf, entriesOf, mayHideClauses, type Request } from '../reading/request';
import { BODY_TYPES } from '../vocabulary/clauses';
import { adviseInnerQuotes } from './advice';

const setsContentType = (request: Request): boolean =>
  entriesOf(request, 'include', 'header').some(({ name }) => !name || /^content-type$/i.test(name.text));

const missingBody = defineRule({
  code: 'REQ_MISSING_BODY',
  severity: 'warning',
  docs: {
    summary: '`upload` has nothing to upload, or `with=@` names no file.',
    why: 'Without `attach=` or `with=`, or without a path after the `@`, req sends an empty request.',
    bad: 'req upload https://example.com',
    good: "req upload https://example.com with='some text'",
  },
  *check(request: Request): Iterable<Problem> {
    const { verb, target } = request;
    for (const { value } of clausesOf(request, 'with').filter(({ value }) => value.text === '@'))
      yield { span: value.span, message: 'req would send an empty body. Put a path, or `-`, after the `@`.' };
    if (verb?.text !== 'upload' || !target || clausesOf(request, 'with', 'attach').length > 0) return;
    if (!mayHideClauses(request))
      yield {
        span: verb.span,
        message: 'This `upload` would send an empty request. Add `attach=` or `with=`.',
      };
  },
});

const droppedPrefix = defineRule({
  code: 'REQ_DROPPED_PREFIX',
  severity: TOOL_TRAP,
  docs: {
    summary: 'The start of a body is taken for its type, and not sent.',
    why: 'A plain word before the first colon of `with=` names the type, as in `json:` and `form:`. Inner quotes keep it in the body.',
    bad: "req send https://example.com with='note: back at six'",
    good: `req send https://example.com with='"note: back at six"'`,
  },
  *check(request: Request): Iterable<Problem> {
    for (const { prefix, value } of clausesOf(request, 'with')) {
      if (!prefix || BODY_TYPES.has(prefix.text) || prefix.text === 'raw') continue;
      const { advice, fixes } = adviseInnerQuotes(value);
      const message = `${RELEASE} takes ${quote(`${prefix.text}:`)} for the type of the body, and does not send it. ${advice}`;
      yield { span: prefix.span, message, fixes };
    }
  },
});

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

const invalidJson = defineRule({
  code: 'REQ_INVALID_JSON',
  severity: 'warning',
  docs: {
    summary: 'A body that is sent as JSON is not JSON.',
    why: 'req labels any body that starts with `{` or `[` as JSON. Most often the shell has removed its double quotes.',
    bad: 'req send https://example.com with={"city":"Lisbon"}',
    good: `req send https://example.com with='{"city":"Lisbon"}'`,
  },
  *check(request: Request): Iterable<Problem> {
    const clause = clauseOf(request, 'with');
    if (!clause || setsContentType(request)) return;
    const { kind, type, content } = readBody(clause);
    if (kind !== 'text' || type !== 'json' || content.hasHole || isJson(content.text)) return;
    const { span } = content.text === '' ? clause.whole : content;
    const written = textOf(content.glued.source, span);
    if (isJson(written)) {
      const message = `The shell removes the double quotes, so req sends ${content.quoted}. Put the body in single quotes.`;
      yield {
        span,
        message,
        fixes: [changeExcerpt(content, written, 'unsafe', 'Put the body in single quotes')],
      };
    } else {
      yield {
        span,
        message:
          'This body is sent as `application/json`, but is not valid JSON. Mend it, or set a `Content-Type` header.',
      };
    }
  },
});

const untypedBody = defineRule({
  code: 'REQ_UNTYPED_BODY',
  severity: TOOL_HINT,
  docs: {
    summary: 'A JSON file is sent without a content type.',
    why: 'req infers JSON only from text in the command, never from the name or the content of a file.',
    bad: 'req send https://example.com with=@order.json',
    good: 'req send https://example.com with=json:@order.json',
    files: { 'order.json': '{}' },
  },
  *check(request: Request): Iterable<Problem> {
    const clause = clauseOf(request, 'with');
    if (!clause || setsContentType(request) || mayHideClauses(request)) return;
    const { kind, type, content } = readBody(clause);
    if (kind !== 'file' || type !== undefined || !/\.json$/i.test(content.text)) return;
    yield {
      span: clause.key.span,
      message: `${RELEASE} sends ${content.quoted} with no \`Content-Type\`. Put \`json:\` before the \`@\`.`,
      fixes: [changeExcerpt(clause.value, `json:@${content.text}`, 'unsafe')],
    };
  },
});

export const bodyRules = [missingBody, droppedPrefix, invalidJson, untypedBody];
