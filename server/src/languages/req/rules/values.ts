import { defineRule, type Problem } from '../../../core/diagnostics/rule';
import { quote } from '../../../core/text/wording';
import { NEWER, NEWER_SPELLING, RELEASE, TOLERATED, WITHDRAWN } from '../dialect';
import { changeExcerpt, removeExcerpt } from '../reading/quoting';
import type { Clause } from '../reading/clause';
import { readDuration, readLimit } from '../reading/limits';
import { clausesOf, type Request } from '../reading/request';
import { FORMATS } from '../vocabulary/clauses';
import { LISTS } from '../vocabulary/lists';
import { adviseChange, adviseName, oneOf, type Advice } from './advice';

const SPECIFIED_DURATION = /^\d+[smh]$/;
const SPECIFIED_SIZE = /^\d+[KMG]?B$/i;
const UNIT_IN_WORDS = /^(\d+)(?:(s)ec(?:ond)?s?|(m)in(?:ute)?s?|(h)(?:ou)?rs?|([SH]))?$/;

/** The clauses of these keys whose value is known, and not already refused for its colon. */
const plainClauses = (request: Request, ...keys: string[]): Clause[] =>
  clausesOf(request, ...keys).filter(({ value, prefix }) => !value.hasHole && !prefix);

/** The choice that the tool takes a value for. It trims all of them but the method. */
function choiceOf({ key, value, term }: Clause): string | undefined {
  const { text } = key.text === 'using' ? value : value.trim();
  return term?.values?.find((choice) => choice.toLowerCase() === text.toLowerCase());
}

const valueSpan = ({ whole, value }: Clause): Problem['span'] => (value.text === '' ? whole : value).span;

function notAChoice(clause: Clause, remark = ''): Problem {
  const { key, value, term } = clause;
  const choices = term?.values ?? [];
  const { advice, fixes } = adviseName(value, choices);
  const fault = value.text === '' ? 'needs a value' : `does not take ${value.quoted}`;
  return {
    span: valueSpan(clause),
    message: `\`${key.text}=\` ${fault}${remark}. ${advice}`,
    fixes: fixes.length > 0 ? fixes : choices.map((choice) => changeExcerpt(value, choice, 'unsafe')),
  };
}

function adviseWithoutPrefix({ key, value }: Clause): Advice {
  const { text } = value;
  if (key.text === 'to')
    return /^[a-z]:[/\\]/i.test(text)
      ? { advice: 'Use a path without a drive.', fixes: [] }
      : adviseChange(value, `./${text}`);
  if (key.text !== 'via' && key.text !== 'proxy')
    return { advice: 'Use a value without a colon.', fixes: [] };
  if (/^(?!http:)\w+:\/\//.test(text))
    return { advice: 'It can use only an HTTP proxy, written `//HOST:PORT`.', fixes: [] };
  return adviseChange(value, `//${text.replace('http://', '')}`);
}

const colonInValue = defineRule({
  code: 'REQ_COLON_IN_VALUE',
  severity: 'error',
  docs: {
    summary: 'A value starts with a plain word and a colon.',
    why: 'req splits such a word off as a type, which only `with=` and the lists allow. So `via=http://...` and `to=C:/...` fail. `via=//HOST:PORT` works, and means an HTTP proxy.',
    bad: 'req read https://example.com via=http://gw.example.com:3128',
    good: 'req read https://example.com via=//gw.example.com:3128',
    dialect: 'current',
  },
  *check({ clauses }: Request): Iterable<Problem> {
    for (const clause of clauses) {
      const { key, value, prefix, term } = clause;
      if (!prefix || !term || term.standing === 'dead' || key.text === 'with' || LISTS.has(key.text))
        continue;
      const { advice, fixes } = adviseWithoutPrefix(clause);
      yield {
        span: value.span,
        message: `${RELEASE} takes ${quote(`${prefix.text}:`)} for a type, and refuses that in \`${key.text}=\`. ${advice}`,
        fixes,
        severity: key.text === 'via' || key.text === 'to' ? WITHDRAWN : 'error',
      };
    }
  },
});

const invalidValue = defineRule({
  code: 'REQ_INVALID_VALUE',
  severity: 'error',
  docs: {
    summary: '`using=`, `follow=` or `insecure=` has a value that it does not take.',
    why: '`using=` takes one of seven HTTP methods, `follow=` only `smart`, and `insecure=` `true` or `false`.',
    bad: 'req send https://example.com using=PATHC',
    good: 'req send https://example.com using=PATCH',
  },
  *check(request: Request): Iterable<Problem> {
    for (const clause of plainClauses(request, 'using', 'follow', 'insecure')) {
      const { whole } = clause;
      if (whole.text.trimEnd() === 'follow=') {
        const message = `${RELEASE} refuses an empty \`follow=\`. Remove it, or write \`follow=smart\`.`;
        yield { span: whole.span, message, fixes: [removeExcerpt(whole)], severity: WITHDRAWN };
      } else if (!choiceOf(clause)) yield notAChoice(clause);
    }
  },
});

const unknownFormat = defineRule({
  code: 'REQ_UNKNOWN_FORMAT',
  severity: TOLERATED,
  docs: {
    summary: '`as=` names no format of req.',
    why: `The format is ${oneOf(FORMATS.keys())}. The tool accepts any other, and prints the reply as it comes.`,
    bad: 'req read https://example.com as=JSON',
    good: 'req read https://example.com as=json',
  },
  *check(request: Request): Iterable<Problem> {
    for (const clause of plainClauses(request, 'as'))
      if (!FORMATS.has(clause.value.text))
        yield notAChoice(clause, ` (${RELEASE} lets it through, and prints the reply as it comes)`);
  },
});

const invalidRetry = defineRule({
  code: 'REQ_INVALID_RETRY',
  severity: TOLERATED,
  docs: {
    summary: '`retry=` is not a whole number.',
    why: 'The specification allows only digits. The tool accepts anything, because it never reads the value.',
    bad: 'req read https://example.com retry=twice',
    good: 'req read https://example.com retry=2',
  },
  *check(request: Request): Iterable<Problem> {
    const message = `\`retry=\` takes a count, such as \`3\`. ${RELEASE} lets any value through, and ignores it.`;
    for (const clause of plainClauses(request, 'retry'))
      if (!/^\d+$/.test(clause.value.text)) yield { span: valueSpan(clause), message };
  },
});

const invalidLimit = defineRule({
  code: 'REQ_INVALID_LIMIT',
  severity: 'error',
  docs: {
    summary: 'A limit is neither a duration nor a size.',
    why: 'A duration is a number with `s`, `m` or `h`. A size is a number with `B`, `KB`, `MB` or `GB`.',
    bad: 'req read https://example.com under=30',
    good: 'req read https://example.com under=30s',
  },
  *check(request: Request): Iterable<Problem> {
    for (const clause of plainClauses(request, 'under', 'timeout', 'every')) {
      const { key, value } = clause;
      if ((key.text === 'under' ? readLimit : readDuration)(value.text)) continue;
      const [, amount, ...units] = UNIT_IN_WORDS.exec(value.text) ?? [];
      const unit = units.find(Boolean)?.toLowerCase() ?? 's';
      const orSize = key.text === 'under' ? ', or a size such as `10MB`' : '';
      yield {
        span: valueSpan(clause),
        message: `\`${key.text}=\` takes a duration such as \`30s\`, \`5m\` or \`1h\`${orSize}${value.text && `, not ${value.quoted}`}.`,
        fixes: amount ? [changeExcerpt(value, amount + unit, 'unsafe')] : [],
      };
    }
  },
});

const newerLimit = defineRule({
  code: 'REQ_NEWER_LIMIT',
  severity: NEWER,
  docs: {
    summary: '`under=` has a unit or a fraction that the specification lacks.',
    why: 'The specification allows digits and one of `s`, `m`, `h`, `B`, `KB`, `MB` and `GB`. The tool accepts more.',
    bad: 'req read https://example.com under=1m30s',
    good: 'req read https://example.com under=90s',
    dialect: 'classic',
  },
  *check(request: Request): Iterable<Problem> {
    for (const { value } of plainClauses(request, 'under')) {
      const limit = readLimit(value.text);
      if (!limit || SPECIFIED_DURATION.test(value.text) || SPECIFIED_SIZE.test(value.text)) continue;
      const plain = `${Math.ceil(limit.amount)}${limit.kind === 'size' ? 'B' : 's'}`;
      yield {
        span: value.span,
        message: `${value.quoted} is not in the specification, though ${RELEASE} accepts it. Write digits and one unit, such as \`30s\` or \`10MB\`.`,
        fixes: /^\d+\D$/.test(plain) ? [changeExcerpt(value, plain, 'unsafe')] : [],
      };
    }
  },
});

const letterCase = defineRule({
  code: 'REQ_LETTER_CASE',
  severity: NEWER_SPELLING,
  docs: {
    summary: 'A value is in another letter case than the specification shows.',
    why: 'Methods and size units are in upper case; `true`, `false` and `smart` in lower case. The tool accepts any.',
    bad: 'req send https://example.com using=put',
    good: 'req send https://example.com using=PUT',
    dialect: 'classic',
  },
  *check(request: Request): Iterable<Problem> {
    for (const clause of plainClauses(request, 'using', 'follow', 'insecure', 'under')) {
      const { key, value } = clause;
      const size = SPECIFIED_SIZE.test(value.text) ? value.text.toUpperCase() : undefined;
      const usual = key.text === 'under' ? size : choiceOf(clause);
      if (usual === undefined || usual === value.text) continue;
      yield {
        span: value.span,
        message: `The specification writes ${quote(usual)}, though ${RELEASE} accepts ${value.quoted} too.`,
        fixes: [changeExcerpt(value, usual, 'safe')],
      };
    }
  },
});

export const valueRules = [
  colonInValue,
  invalidValue,
  unknownFormat,
  invalidRetry,
  invalidLimit,
  newerLimit,
  letterCase,
];
