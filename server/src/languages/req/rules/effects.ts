import { defineRule, type Problem } from '../../../core/diagnostics/rule';
import { quote } from '../../../core/text/wording';
import { RELEASE, TOOL_HINT, TOOL_TRAP } from '../dialect';
import { mergeClauses, removeExcerpt } from '../reading/quoting';
import { pairOf, type Entry } from '../reading/clause';
import { isDroppedFromCookie, sentCookieValue } from '../reading/cookies';
import type { Excerpt } from '../reading/excerpt';
import { fillHoles } from '../reading/holes';
import { readLimit } from '../reading/limits';
import { clausesOf, entriesOf, type Request } from '../reading/request';
import { adviseChange } from './advice';

const overriddenBody = defineRule({
  code: 'REQ_OVERRIDDEN_BODY',
  severity: 'warning',
  docs: {
    summary: 'A later clause replaces the body that this one sets.',
    why: 'A request has one body, and the last `with=` or `attach=` decides it. Several parts go into one `attach=`.',
    bad: "req upload https://example.com attach='part: name=a, value=1' attach='part: name=b, value=2'",
    good: "req upload https://example.com attach='part: name=a, value=1; part: name=b, value=2'",
  },
  *check(request: Request): Iterable<Problem> {
    const bodies = clausesOf(request, 'with', 'attach');
    for (const [index, clause] of bodies.entries()) {
      const { key, whole } = clause;
      const next = bodies[index + 1];
      if (!next) continue;
      const place = {
        span: key.span,
        related: [{ span: next.key.span, message: 'This clause replaces it.' }],
      };
      if (key.text !== next.key.text) {
        const message = `The \`${next.key.text}=\` after this replaces its body. Keep one of the two.`;
        yield { ...place, message, fixes: [removeExcerpt(whole)] };
      } else if (key.text === 'attach') {
        const message = `${RELEASE} sends only the parts of the last \`attach=\`. Put all parts into one, with \`;\` between them.`;
        const merge = mergeClauses(clause, '; ', next);
        yield { ...place, message, fixes: merge && [merge], severity: TOOL_TRAP };
      }
    }
  },
});

/** What an item sets, in words. Items that set the same thing get the same text. */
function settingOf({ tag, name }: Entry): string | undefined {
  if (!tag || !name || name.hasHole) return undefined;
  if (tag.text === 'basic') return 'header `authorization`';
  if (tag.text === 'header') return `header ${quote(name.text.toLowerCase())}`;
  return `${tag.text === 'param' ? 'parameter' : 'cookie'} ${name.quoted}`;
}

const overriddenItem = defineRule({
  code: 'REQ_OVERRIDDEN_ITEM',
  severity: TOOL_TRAP,
  docs: {
    summary: 'A later item sets the same parameter, header or cookie.',
    why: 'The tool keeps only the last. Repeat a parameter in the URL, and join the values of a header with commas.',
    bad: "req read https://example.com include='param: tag=new; param: tag=sale'",
    good: "req read 'https://example.com?tag=new&tag=sale'",
  },
  *check(request: Request): Iterable<Problem> {
    const latest = new Map<string, Entry>();
    for (const entry of clausesOf(request, 'include').flatMap(({ entries }) => entries)) {
      const setting = settingOf(entry);
      if (setting === undefined) continue;
      const earlier = latest.get(setting);
      latest.set(setting, entry);
      if (!earlier?.tag) continue;
      const advice =
        earlier.tag.text === 'param' ? 'To send both, put them in the URL.' : 'Keep one of the two.';
      yield {
        span: earlier.tag.span,
        message: `A later item sets the ${setting} again, and ${RELEASE} sends only one value. ${advice}`,
        related: [{ span: entry.whole.span, message: 'It is set again here.' }],
      };
    }
  },
});

const alteredCookie = defineRule({
  code: 'REQ_ALTERED_COOKIE',
  severity: TOOL_TRAP,
  docs: {
    summary: 'A cookie is not sent as it is written.',
    why: 'req drops `;`, `"`, `\\` and all but printable ASCII from the value of a cookie. Each cookie needs a `cookie:` of its own.',
    bad: "req read https://example.com include='cookie: theme=dark; lang=en'",
    good: "req read https://example.com include='cookie: theme=dark; cookie: lang=en'",
  },
  *check(request: Request): Iterable<Problem> {
    for (const { name, value } of entriesOf(request, 'include', 'cookie')) {
      const dropped = [...value.text].find(isDroppedFromCookie);
      // What looks like an item after a `;` has a rule of its own.
      if (!name || dropped === undefined || /;\s*[\w-]+:/.test(value.text)) continue;
      const index = value.text.indexOf(dropped);
      const at = value.slice(index, index + dropped.length);
      const sent = fillHoles(`${name.text}=${sentCookieValue(value.text)}`, value.glued.expansions);
      const joint = /^;\s*(?=[\w.-]+=)/.exec(value.text.slice(index))?.[0];
      const { advice, fixes } = joint
        ? adviseChange(
            value.slice(index, index + joint.length),
            '; cookie: ',
            'Put `cookie:` before the next one',
          )
        : { advice: 'Encode it with `%`.', fixes: [] };
      const message = `${RELEASE} drops this character from the cookie, and sends ${quote(sent)}. ${advice}`;
      yield { span: at.span, message, fixes };
    }
  },
});

const noEffect = defineRule({
  code: 'REQ_NO_EFFECT',
  severity: TOOL_HINT,
  docs: {
    summary: 'The tool accepts this, but does not act on it.',
    why: 'It never retries, enforces no size limit, ignores `pick`, `verbose`, `resume` and the `type=` of a part, and does not follow a JSON path.',
    bad: 'req read https://example.com retry=3',
    good: 'req read https://example.com',
  },
  *check(request: Request): Iterable<Problem> {
    const hint = (at: Excerpt, fact: string): Problem => ({ span: at.span, message: `${RELEASE} ${fact}.` });
    for (const { key, value } of clausesOf(request, 'retry'))
      if (/^[1-9]\d*$/.test(value.text)) yield hint(key, 'accepts `retry=`, but never tries again');
    for (const { key, value } of clausesOf(request, 'under'))
      if (readLimit(value.text)?.kind === 'size')
        yield hint(key, 'accepts a size limit, but never enforces it');
    for (const { key, term } of clausesOf(request, 'pick', 'verbose', 'resume'))
      if (term) yield hint(key, `accepts ${key.quoted}, but ignores it`);
    for (const { tag } of entriesOf(request, 'expect', 'jsonpath'))
      if (tag) yield hint(tag, 'checks only that the reply is JSON, not that it has this path');
    for (const part of entriesOf(request, 'attach', 'part')) {
      const type = pairOf(part, 'type')?.key;
      if (type) yield hint(type, 'accepts `type=`, but never sends it');
    }
  },
});

export const effectRules = [overriddenBody, overriddenItem, alteredCookie, noEffect];
