import { defineRule, type Problem } from '../../../core/diagnostics/rule';
import type { Levels } from '../../../core/diagnostics/severity';
import { quote } from '../../../core/text/wording';
import { NEWER, RELEASE, TOLERATED } from '../dialect';
import { mergeClauses, removeExcerpt } from '../reading/quoting';
import { isClause, type Clause } from '../reading/clause';
import type { Excerpt } from '../reading/excerpt';
import { isPlanned, isUrl, namesHost, wordBeforeTarget, type Request } from '../reading/request';
import { CORE_KEYS, REPEATABLE_KEYS } from '../vocabulary/clauses';
import { adviseKey, adviseStray } from './advice';

/** An expansion may hold an `=`, after which the tool swallows a word that it would otherwise refuse. */
function refusalLevels({ pieces }: Request): (piece: Excerpt) => Levels {
  const firstHole = pieces.find(({ hasHole }) => hasHole)?.range.start ?? Infinity;
  return ({ range }) => (firstHole < range.start ? TOLERATED : 'error');
}

const isStray = (piece: Excerpt | undefined): boolean =>
  piece !== undefined && !isClause(piece) && (!piece.hasHole || isUrl(piece));

const strayWord = defineRule({
  code: 'REQ_STRAY_WORD',
  severity: 'error',
  docs: {
    summary: 'A word that is no clause follows the target.',
    why: 'After its one URL, req takes only `key=value` clauses. It has none of the options of curl.',
    bad: "req read https://example.com -H 'Accept: text/csv'",
    good: "req read https://example.com include='header: Accept: text/csv'",
  },
  *check(request: Request): Iterable<Problem> {
    const { target, tail, subcommand } = request;
    const lacksSubcommand = request.verb?.text === 'session' && !subcommand;
    if (!target || !(wordBeforeTarget(request) || lacksSubcommand) || !(target.hasHole || namesHost(target)))
      return;
    const levelOf = refusalLevels(request);
    for (const [index, word] of tail.entries()) {
      if (!isStray(word) || isStray(tail[index - 1])) continue;
      const { advice, fixes } = adviseStray(word, tail[index + 1]);
      yield {
        span: word.span,
        message: `${word.quoted} is not a clause. ${advice}`,
        fixes,
        // An expansion among the clauses may start one, whose value this word goes on with.
        severity: tail[index - 1]?.hasHole ? 'warning' : levelOf(word),
      };
    }
  },
});

const unknownClause = defineRule({
  code: 'REQ_UNKNOWN_CLAUSE',
  severity: 'error',
  docs: {
    summary: 'A clause has a key that req does not know.',
    why: `Keys are in lower case, and there are twelve: ${CORE_KEYS.map(quote).join(', ')}.`,
    bad: 'req send https://example.com method=PUT',
    good: 'req send https://example.com using=PUT',
  },
  *check(request: Request): Iterable<Problem> {
    const levelOf = refusalLevels(request);
    for (const { key, whole } of request.clauses.filter(({ term }) => !term)) {
      const { advice, fixes } = adviseKey(whole);
      const message = `req has no clause ${quote(`${key.text}=`)}. ${advice}`;
      yield { span: key.span, message, fixes, severity: levelOf(key) };
    }
  },
});

const unsupportedClause = defineRule({
  code: 'REQ_UNSUPPORTED_CLAUSE',
  severity: 'error',
  docs: {
    summary: 'A clause is one that req knows but never accepts.',
    why: '`every`, `until`, `headers`, `params`, `backoff` and `field` are not implemented, and each use of them fails.',
    bad: 'req watch https://example.com every=5s',
    good: 'req watch https://example.com',
  },
  *check(request: Request): Iterable<Problem> {
    const levelOf = refusalLevels(request);
    for (const { key, whole, term, prefix } of request.clauses) {
      if (term?.standing !== 'dead') continue;
      const escapesPlanner = (key.text === 'every' || key.text === 'until') && !prefix && !isPlanned(request);
      const { advice, fixes } = adviseKey(whole);
      const message = `req does not implement ${quote(`${key.text}=`)}. ${advice}`;
      yield { span: key.span, message, fixes, severity: escapesPlanner ? TOLERATED : levelOf(key) };
    }
  },
});

const newerClause = defineRule({
  code: 'REQ_NEWER_CLAUSE',
  severity: NEWER,
  docs: {
    summary: 'A clause is not in the specification.',
    why: 'The tool accepts `timeout`, `proxy`, `pick`, `verbose` and `resume` before any other word with `=`.',
    bad: 'req read https://example.com timeout=5s',
    good: 'req read https://example.com under=5s',
    dialect: 'classic',
  },
  *check({ clauses }: Request): Iterable<Problem> {
    for (const { key, whole } of clauses.filter(({ term }) => term?.standing === 'extra')) {
      const { advice, fixes } = adviseKey(whole);
      const message = `${key.quoted} is not in the specification, though ${RELEASE} accepts it. ${advice}`;
      yield { span: key.span, message, fixes };
    }
  },
});

function repeats(first: Clause, second: Clause): Problem {
  const { key, whole } = second;
  const merge = key.text === 'expect' ? mergeClauses(first, ', ', second) : undefined;
  const safety = whole.shown === first.whole.shown ? 'safe' : 'unsafe';
  return {
    span: key.span,
    message: `${key.quoted} may be given only once. ${merge ? 'Put all checks into one, with commas between them.' : 'Remove one of the two.'}`,
    related: [{ span: first.key.span, message: 'It is first given here.' }],
    fixes: [merge ?? { ...removeExcerpt(whole), safety }],
  };
}

const duplicateClause = defineRule({
  code: 'REQ_DUPLICATE_CLAUSE',
  severity: 'error',
  docs: {
    summary: 'A clause that may be given once is given twice.',
    why: 'Only `include=` and `attach=` may repeat. Several checks go into one `expect=`, with commas between them.',
    bad: 'req read https://example.com as=json as=text',
    good: 'req read https://example.com as=json',
  },
  *check({ clauses }: Request): Iterable<Problem> {
    const firsts = new Map<string, Clause>();
    for (const clause of clauses.filter(({ term, key }) => term && !REPEATABLE_KEYS.includes(key.text))) {
      const first = firsts.get(clause.key.text);
      if (first) yield repeats(first, clause);
      else firsts.set(clause.key.text, clause);
    }
  },
});

export const clauseRules = [strayWord, unknownClause, unsupportedClause, newerClause, duplicateClause];
