import { defineRule, type Problem } from '../../../core/diagnostics/rule';
import { quote } from '../../../core/text/wording';
import { RELEASE, TOLERATED } from '../dialect';
import { changeExcerpt, removeExcerpt } from '../reading/quoting';
import type { Entry } from '../reading/clause';
import type { Excerpt } from '../reading/excerpt';
import { entriesOf, type Request } from '../reading/request';
import { HEADERS } from '../vocabulary/http';
import { FOREIGN_TAGS, LISTS, type ListTerm } from '../vocabulary/lists';
import { adviseChange, adviseInnerQuotes, adviseName, oneOf, type Advice } from './advice';

const emptyList = defineRule({
  code: 'REQ_EMPTY_LIST',
  severity: TOLERATED,
  docs: {
    summary: '`include=`, `attach=` or `expect=` has nothing in it.',
    why: 'The specification asks for at least one entry. The tool accepts none, but the clause then adds nothing.',
    bad: 'req read https://example.com expect=',
    good: 'req read https://example.com expect=status:200',
  },
  *check({ clauses }: Request): Iterable<Problem> {
    for (const { key, whole, list, entries } of clauses) {
      if (!list || entries.length > 0) continue;
      yield {
        span: whole.span,
        message: `\`${key.text}=\` is empty, though ${RELEASE} lets that through. Add ${oneOf(list.tags.keys(), ':')}, or remove it.`,
        fixes: [removeExcerpt(whole)],
      };
    }
  },
});

/** What people leave out in front of an entry, by the shape of the rest. */
const OMITTED_STARTS: readonly (readonly [tag: string, rest: RegExp, start: string])[] = [
  ['part', /^name=/, 'part: '],
  ['part', /^@/, 'part: name=file, file='],
  ['status', /^\d{3}$/, 'status:'],
  ['param', /^[\w-]+=/, 'param: '],
];

function adviseTag({ tags }: ListTerm, whole: Excerpt, tag: Excerpt | undefined): Advice {
  const name = tag?.text.toLowerCase() ?? '';
  const isHeader = tags.get('header')?.divider === ':' && (HEADERS.has(name) || /^\w+-[\w-]+$/.test(name));
  const start = isHeader
    ? 'header: '
    : OMITTED_STARTS.find(([needed, rest]) => tags.has(needed) && rest.test(whole.text))?.[2];
  if (start) return adviseChange(whole, start + whole.text, `Put ${quote(start.trim())} before it`);
  if (tag) return adviseName(tag, tags.keys(), ':', FOREIGN_TAGS.get(tag.text));
  return { advice: `Start it with ${oneOf(tags.keys(), ':')}.`, fixes: [] };
}

/** Text without a tag after a sound entry is most likely more of that entry's last value. */
function adviseCutOff(list: ListTerm, { whole }: Entry, previous: Entry): Advice {
  if (previous.tag?.text === 'status') return { advice: '`status:` takes just one code.', fixes: [] };
  const { fixes } = adviseInnerQuotes((previous.pairs.at(-1) ?? previous).value.through(whole));
  return {
    advice: `If the \`${list.separator}\` before it is part of a value, put that value in inner quotes.`,
    fixes,
  };
}

const unknownTag = defineRule({
  code: 'REQ_UNKNOWN_TAG',
  severity: 'error',
  docs: {
    summary: 'An entry of `include=`, `attach=` or `expect=` does not start with one of its tags.',
    why: [...LISTS].map(([key, { tags }]) => `\`${key}=\` takes ${oneOf(tags.keys(), ':')}.`).join(' '),
    bad: "req read https://example.com include='Accept: text/csv'",
    good: "req read https://example.com include='header: Accept: text/csv'",
  },
  *check({ clauses }: Request): Iterable<Problem> {
    for (const { key, list, entries } of clauses) {
      for (const [index, entry] of entries.entries()) {
        const { tag, whole, term } = entry;
        const head = tag?.text ? tag : whole;
        const previous = entries[index - 1];
        if (!list || term || head.hasHole || (!tag && previous && !previous.tag && !previous.whole.hasHole))
          continue;
        const isCutOff = !tag && previous?.term && !whole.text.startsWith('name=');
        const { advice, fixes } = isCutOff
          ? adviseCutOff(list, entry, previous)
          : adviseTag(list, whole, tag);
        yield {
          span: head.span,
          message: `${head.quoted} is no ${list.noun} of \`${key.text}=\`. ${advice}`,
          fixes,
        };
      }
    }
  },
});

const missingDivider = defineRule({
  code: 'REQ_MISSING_DIVIDER',
  severity: 'error',
  docs: {
    summary: 'An entry lacks the `:` or `=` between its name and its value.',
    why: 'In `include=`, a header and a login take `:`, and a parameter and a cookie `=`. In `expect=`, a header takes `=`.',
    bad: "req read https://example.com include='header: Accept=text/csv'",
    good: "req read https://example.com include='header: Accept: text/csv'",
  },
  *check({ clauses }: Request): Iterable<Problem> {
    for (const { whole, tag, term, name, argument } of clauses.flatMap(({ entries }) => entries)) {
      if (!term?.divider || name || argument.hasHole) continue;
      const [, before, wrong] = /^([^\s:=]+)(\s*[:=]\s*|\s+)/.exec(argument.text) ?? [];
      const written = before && wrong && argument.slice(before.length, before.length + wrong.length);
      const divider = tag?.text === 'header' && term.divider === ':' ? ': ' : term.divider;
      yield {
        span: (argument.text === '' ? whole : argument).span,
        message: `${whole.quoted} has no \`${term.divider}\` before its value. Write ${quote(term.usage)}.`,
        fixes: written
          ? [changeExcerpt(written, divider, 'unsafe', `Put \`${term.divider}\` after the name`)]
          : [],
      };
    }
  },
});

const invalidHeaderName = defineRule({
  code: 'REQ_INVALID_HEADER_NAME',
  severity: 'warning',
  docs: {
    summary: 'A header has a name that HTTP does not allow.',
    why: 'req accepts the command, but the request fails before it is sent.',
    bad: "req read https://example.com include='header: Request Id: 7'",
    good: "req read https://example.com include='header: Request-Id: 7'",
  },
  *check(request: Request): Iterable<Problem> {
    for (const { name, whole } of entriesOf(request, 'include', 'header')) {
      if (!name || name.hasHole || /^[\w!#$%&'*+.^`|~-]+$/.test(name.text)) continue;
      yield {
        span: (name.text === '' ? whole : name).span,
        message: `${name.text === '' ? 'A header needs a name' : `${name.quoted} is not a header name`}, so the request would fail. Use letters, digits and \`-\`.`,
      };
    }
  },
});

const mergedItem = defineRule({
  code: 'REQ_MERGED_ITEM',
  severity: 'warning',
  docs: {
    summary: 'What looks like an item after `;` is part of the value before it.',
    why: 'In `include=`, a `;` starts a new item only before a tag, so that header values can hold one.',
    bad: "req read https://example.com include='param: page=2; cokie: theme=dark'",
    good: "req read https://example.com include='param: page=2; cookie: theme=dark'",
  },
  *check({ clauses }: Request): Iterable<Problem> {
    for (const { key, list, entries } of clauses) {
      if (key.text !== 'include' || !list) continue;
      // A value in inner quotes is meant as it stands.
      for (const { argument } of entries.filter(({ term, whole }) => term && !/["']$/.test(whole.text))) {
        for (const { index, 0: found, 1: word = '' } of argument.text.matchAll(
          /;\s*([A-Za-z][\w-]*):(?!\/\/)/g,
        )) {
          if (list.tags.has(word)) continue;
          const start = argument.slice(index + found.length - word.length - 1, index + found.length);
          const tag = start.slice(0, word.length);
          const { advice, fixes } = adviseTag(list, start, tag);
          const message = `${tag.quoted} is not a tag, so this is sent as part of the value before it. ${advice}`;
          yield { span: tag.span, message, fixes };
        }
      }
    }
  },
});

export const listRules = [emptyList, unknownTag, missingDivider, invalidHeaderName, mergedItem];
