import { defineRule, type Problem } from '../../../core/diagnostics/rule';
import type { Levels } from '../../../core/diagnostics/severity';
import { quote } from '../../../core/text/wording';
import { REFUSED, RELEASE, TOLERATED, TOOL_TRAP } from '../dialect';
import { changeExcerpt } from '../reading/quoting';
import type { Excerpt } from '../reading/excerpt';
import { clausesOf, isPlanned, isUrl, namesHost, wordBeforeTarget, type Request } from '../reading/request';
import { CONTROL, flawIn, readAddress, type UrlFlaw } from '../reading/url';

const ODD_SCHEME = /^(?:[a-z][a-z\d+]*:\/\/|https?(?::\/?|\/\/)(?=[a-z]))/i;

const addScheme = (target: Excerpt): Problem['fixes'] =>
  /^\w/.test(target.text) && !ODD_SCHEME.test(target.text)
    ? [changeExcerpt(target, `https://${target.text}`, 'unsafe')]
    : [];

/** The target, if it stands where it should, looks like one, and does not get its start from an expansion. */
function writtenTarget(request: Request): Excerpt | undefined {
  const { target } = request;
  return target && wordBeforeTarget(request) && namesHost(target) && !target.slice(0, 1).hasHole
    ? target
    : undefined;
}

const missingTarget = defineRule({
  code: 'REQ_MISSING_TARGET',
  severity: 'error',
  docs: {
    summary: 'No URL or host follows the verb.',
    why: 'The target comes right after the verb: a URL, or a host with a `.` or a port.',
    bad: 'req read localhost',
    good: 'req read http://localhost',
  },
  *check(request: Request): Iterable<Problem> {
    const { target } = request;
    const before = wordBeforeTarget(request);
    if (!before) return;
    if (!target) {
      yield { span: before.span, message: `A URL must come right after ${before.quoted}.` };
    } else if (!target.hasHole && !namesHost(target)) {
      yield {
        span: target.span,
        message: `${target.quoted} is not a URL, and a bare host needs a \`.\` or a port. Start it with \`https://\` or \`http://\`.`,
        fixes: addScheme(target),
      };
    }
  },
});

const queryOnBareHost = defineRule({
  code: 'REQ_QUERY_ON_BARE_HOST',
  severity: REFUSED,
  docs: {
    summary: 'A target without `https://` holds an `=`.',
    why: 'req takes any word with an `=` for a clause, unless the word starts with `http://` or `https://`.',
    bad: "req read 'example.com/items?page=2'",
    good: "req read 'https://example.com/items?page=2'",
  },
  *check(request: Request): Iterable<Problem> {
    const target = writtenTarget(request);
    if (!target || isUrl(target) || !target.text.includes('=') || target.cut(':')?.[0].hasHole) return;
    yield {
      span: target.span,
      message: `${RELEASE} takes ${target.quoted} for a clause, because of its \`=\`. Start it with \`https://\`.`,
      fixes: addScheme(target),
    };
  },
});

const oddScheme = defineRule({
  code: 'REQ_ODD_SCHEME',
  severity: 'warning',
  docs: {
    summary: 'The target starts with a scheme other than `http://` or `https://`.',
    why: 'req knows only these two, in lower case, and puts `https://` in front of anything else.',
    bad: 'req read HTTP://example.com',
    good: 'req read http://example.com',
  },
  *check(request: Request): Iterable<Problem> {
    const target = writtenTarget(request);
    const written = target && !isUrl(target) && ODD_SCHEME.exec(target.text)?.[0];
    if (!written || target.text.includes('=') || flawIn(target)) return;
    const scheme = target.slice(0, written.length);
    const meant = /^http(?!s)/i.test(written) ? 'http://' : 'https://';
    yield {
      span: scheme.span,
      message: `req does not know ${scheme.quoted}, and would ask for ${quote(`https://${target.shown}`)}. Write ${quote(meant)}.`,
      fixes: [changeExcerpt(scheme, meant, written.toLowerCase() === meant ? 'safe' : 'unsafe')],
    };
  },
});

/** A URL is parsed only when it is used, so a rehearsal gets past a bad one. */
const levelOfBadUrl = (request: Request): Levels =>
  request.invocation.isRehearsal && isPlanned(request) ? TOLERATED : 'error';

function describeFlaw({ kind, at }: UrlFlaw): Problem {
  const { span } = at;
  switch (kind) {
    case 'port':
      return { span, message: `A port is a number, but ${at.quoted} follows the \`:\` after the host.` };
    case 'bracket':
      return {
        span,
        message: `Brackets in a host are for an IPv6 address, as in \`[::1]\`, not ${at.quoted}.`,
      };
    case 'percent': {
      const message = 'In a URL, `%` must be followed by two hex digits. Write `%25` for a percent sign.';
      return { span, message, fixes: [changeExcerpt(at, '%25', 'unsafe')] };
    }
    case 'character': {
      const name = /[^!-~\x80-\uffff]/.test(at.text) ? 'a blank or a control character' : at.quoted;
      return { span, message: `A URL cannot hold ${name} here. Remove it, or encode it with \`%\`.` };
    }
  }
}

const invalidUrl = defineRule({
  code: 'REQ_INVALID_URL',
  severity: 'error',
  docs: {
    summary: 'The target is not a valid URL.',
    why: 'req refuses a port that is no number, a `%` without two hex digits, control characters, and a blank in a host.',
    bad: 'req read https://example.com/100%',
    good: 'req read https://example.com/100%25',
  },
  *check(request: Request): Iterable<Problem> {
    const target = writtenTarget(request);
    if (!target || (!isUrl(target) && (target.hasHole || target.text.includes('=')))) return;
    const flaw = flawIn(target);
    if (flaw) yield { ...describeFlaw(flaw), severity: levelOfBadUrl(request) };
    else if (readAddress(target).host.text === '' && !target.hasHole)
      yield {
        span: target.span,
        message: `${target.quoted} names no host. Add one after \`//\`.`,
        severity: TOLERATED,
      };
  },
});

const invalidProxy = defineRule({
  code: 'REQ_INVALID_PROXY',
  severity: TOOL_TRAP,
  docs: {
    summary: 'The proxy is not written as `//HOST:PORT`.',
    why: 'req reads the proxy as a URL, in which `gw.example.com:3128` is a scheme and no host. `//HOST:PORT` works.',
    bad: 'req read https://example.com via=gw.example.com:3128',
    good: 'req read https://example.com via=//gw.example.com:3128',
  },
  *check(request: Request): Iterable<Problem> {
    const proxy = clausesOf(request, 'via', 'proxy').at(-1);
    if (
      !proxy?.value.text ||
      proxy.prefix ||
      proxy.value.slice(0, 1).hasHole ||
      request.verb?.text === 'session'
    )
      return;
    const { value } = proxy;
    const [start = '', scheme, slashes] = /^([a-z][a-z\d+.-]*:)?(\/\/)?/i.exec(value.text) ?? [];
    if (slashes) {
      const flaw = flawIn(value.slice(start.length));
      if (flaw) yield { ...describeFlaw(flaw), severity: levelOfBadUrl(request) };
      return;
    }
    const isBadPath = !scheme && (/^[^/?#]*:/.test(value.text) || flawIn(value)?.kind === 'percent');
    const isRefused = !value.hasHole && (isBadPath || CONTROL.test(value.text));
    yield {
      span: value.span,
      message: `${RELEASE} finds no host in ${value.quoted}. Write ${quote(`//${value.shown}`)}.`,
      fixes: [changeExcerpt(value, `//${value.text}`, 'unsafe')],
      severity: isRefused ? levelOfBadUrl(request) : TOOL_TRAP,
    };
  },
});

export const targetRules = [missingTarget, queryOnBareHost, oddScheme, invalidUrl, invalidProxy];
