import { defineRule, type Fix, type Problem } from '../../../core/diagnostics/rule';
import { insert } from '../../../core/text/span';
import { REFUSED } from '../dialect';
import { changeExcerpt, removeExcerpt } from '../reading/quoting';
import { methodOf } from '../reading/method';
import { clauseOf, mayHideClauses, type Request } from '../reading/request';
import { METHODS, VERBS, verbsFor } from '../vocabulary/verbs';
import { oneOf } from './advice';

const methodsOf = ({ verb }: Request): readonly string[] => VERBS.get(verb?.text ?? '')?.methods ?? METHODS;

const methodNotAllowed = defineRule({
  code: 'REQ_METHOD_NOT_ALLOWED',
  severity: REFUSED,
  docs: {
    summary: '`using=` names a method that the verb does not allow.',
    why: 'Each verb allows only the methods that fit it. `authenticate` allows all, and is the only one that allows DELETE.',
    bad: 'req read https://example.com using=PUT',
    good: 'req send https://example.com using=PUT',
  },
  *check(request: Request): Iterable<Problem> {
    const { verb } = request;
    const value = clauseOf(request, 'using')?.value;
    const method = value?.text.toUpperCase() ?? '';
    const allowed = methodsOf(request);
    if (!verb || !value || !METHODS.includes(method) || allowed.includes(method)) return;
    const verbs = verbsFor(method);
    yield {
      span: value.span,
      message: `${verb.quoted} allows only ${oneOf(allowed)}. For a ${method}, use ${oneOf(verbs)}.`,
      fixes: verbs.map((other) => changeExcerpt(verb, other, 'unsafe')),
    };
  },
});

const overriddenMethod = defineRule({
  code: 'REQ_OVERRIDDEN_METHOD',
  severity: 'warning',
  docs: {
    summary: '`with=` follows `using=GET`, and makes the request a POST.',
    why: 'Clauses apply from left to right, and `with=` turns any GET into a POST.',
    bad: 'req read https://example.com using=GET with=query',
    good: 'req read https://example.com with=query using=GET',
  },
  *check(request: Request): Iterable<Problem> {
    const using = clauseOf(request, 'using');
    const body = methodOf(request)?.setBy;
    if (!using || body?.key.text !== 'with' || !methodsOf(request).includes('GET')) return;
    const edits = [...removeExcerpt(using.whole).edits, insert(body.whole.span.end, ` ${using.whole.text}`)];
    yield {
      span: using.whole.span,
      message:
        'The `with=` after this turns the request into a POST. To keep GET, put `using=` after `with=`.',
      fixes: [{ title: 'Move `using=` after `with=`', safety: 'unsafe', edits }],
    };
  },
});

const formInGet = defineRule({
  code: 'REQ_FORM_IN_GET',
  severity: 'warning',
  docs: {
    summary: 'The form of `attach=` goes out in a GET.',
    why: 'Unlike `with=`, `attach=` does not make the request a POST. Most servers ignore the body of a GET.',
    bad: "req send https://example.com attach='part: name=city, value=Lisbon'",
    good: "req upload https://example.com attach='part: name=city, value=Lisbon'",
  },
  *check(request: Request): Iterable<Problem> {
    const attach = clauseOf(request, 'attach');
    const method = methodOf(request);
    if (!attach || !request.verb || method?.name !== 'GET' || method.setBy || mayHideClauses(request)) return;
    const upload = changeExcerpt(request.verb, 'upload', 'unsafe');
    const post: Fix = {
      title: 'Add `using=POST`',
      safety: 'unsafe',
      edits: [insert(attach.whole.span.start, 'using=POST ')],
    };
    yield {
      span: attach.key.span,
      message: '`attach=` does not change the method, so this form goes out in a GET. Use `upload`.',
      fixes: methodsOf(request).includes('POST') ? [upload, post] : [upload],
    };
  },
});

export const methodRules = [methodNotAllowed, overriddenMethod, formInGet];
