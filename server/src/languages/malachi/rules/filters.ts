import { changeTo, defineRule, type Fix } from '../../../core/diagnostics/rule';
import { remove, replace, span } from '../../../core/text/span';
import { nearestName } from '../../../core/text/suggest';
import { listOf, quote } from '../../../core/text/wording';
import { BROKEN_IN_LIBRARY, REFUSED_BY_LIBRARY, REFUSED_BY_SPECIFICATION, RELEASE } from '../dialect';
import { hasFilter, type Filter, type Pattern } from '../syntax';
import { FILTERS, isModifier, RIVALS_OF_EQ, signatureOf } from '../vocabulary';

export const unknownFilter = defineRule({
  code: 'MALACHI_UNKNOWN_FILTER',
  severity: 'error',
  docs: {
    summary: 'There is no filter of this name.',
    why: 'The filters are `eq`, `starts`, `ends`, `regex`, `nocase` and `notrim`, in lower case. A regex can do any other test.',
    bad: '!tag <tag: start("#")>',
    good: '!tag <tag: starts("#")>',
  },
  *check({ name, nameSpan }: Filter) {
    if (!nameSpan || FILTERS.has(name)) return;
    const filters = [...FILTERS.keys()];
    // `startsWith` and `equals` are too far from their filters to count as misspellings.
    const meant = nearestName(name, filters) ?? filters.find((filter) => name.startsWith(filter));
    const advice = meant ? `Did you mean ${quote(meant)}?` : `Use ${listOf(filters.map(quote), 'or')}.`;
    yield {
      span: nameSpan,
      message: `There is no filter ${quote(name)}. ${advice}`,
      fixes: meant ? [changeTo(nameSpan, meant, 'unsafe')] : [],
    };
  },
});

export const missingArguments = defineRule({
  code: 'MALACHI_MISSING_ARGUMENT',
  severity: 'error',
  docs: {
    summary: '`eq`, `starts`, `ends` or `regex` has no argument.',
    why: 'Each of them needs at least one string to compare the message with.',
    bad: '!tag <tag: starts()>',
    good: '!tag <tag: starts("#")>',
  },
  *check({ name, span: target, arguments: given }: Filter) {
    const term = FILTERS.get(name);
    if (!term?.parameter || given.length > 0) return;
    yield {
      span: target,
      message: `${quote(name)} needs at least one string: ${quote(signatureOf(name, term))}.`,
    };
  },
});

export const ignoredArguments = defineRule({
  code: 'MALACHI_IGNORED_ARGUMENT',
  severity: REFUSED_BY_SPECIFICATION,
  docs: {
    summary: '`nocase` or `notrim` is given arguments.',
    why: 'They take none, and apply to the whole pattern that they stand in. The library ignores the arguments.',
    bad: '!tag <tag: starts("#"), notrim("#")>',
    good: '!tag <tag: starts("#"), notrim()>',
  },
  *check({ name, nameSpan, span: whole, arguments: given }: Filter) {
    if (!nameSpan || !isModifier(name) || given.length === 0) return;
    const inside = span(nameSpan.end + 1, whole.end - 1);
    yield {
      span: inside,
      message: `${quote(name)} takes no arguments; ${RELEASE} accepts them but ignores them. Write ${quote(`${name}()`)}.`,
      fixes: [{ title: 'Remove the arguments', safety: 'safe', edits: [remove(inside)] }],
    };
  },
});

/** Takes a filter out together with one comma. */
function removal({ filters }: Pattern, index: number): Fix[] {
  const [previous, filter, next] = [filters[index - 1], filters[index], filters[index + 1]];
  const target =
    filter &&
    (previous ? span(previous.span.end, filter.span.end) : next && span(filter.span.start, next.span.start));
  return target ? [{ title: `Remove ${quote(filter.name)}`, safety: 'unsafe', edits: [remove(target)] }] : [];
}

export const conflictingFilters = defineRule({
  code: 'MALACHI_CONFLICTING_FILTERS',
  severity: REFUSED_BY_LIBRARY,
  docs: {
    summary: '`eq` shares a pattern with `starts`, `ends`, `regex` or `notrim`.',
    why: '`eq`, or a bare string, already says all that the value can be, and combines only with `nocase`. To accept either of two forms, make them two patterns with `;`.',
    bad: '!tag <tag: "none", starts("#")>',
    good: '!tag <tag: "none"; starts("#")>',
  },
  *check(pattern: Pattern) {
    const { filters } = pattern;
    const exact = filters.findIndex(({ name }) => name === 'eq');
    const rival = filters.findIndex(({ name }) => RIVALS_OF_EQ.includes(name));
    const index = Math.max(exact, rival);
    const [earlier, previous, later] = [filters[Math.min(exact, rival)], filters[index - 1], filters[index]];
    const rivalName = filters[rival]?.name;
    if (!earlier || !previous || !later || !rivalName) return;
    const separator = replace(span(previous.span.end, later.span.start), '; ');
    const split: Fix = { title: 'Make them two patterns', safety: 'unsafe', edits: [separator] };
    const canSplit = !isModifier(rivalName);
    const advice = canSplit ? 'Separate them with `;` to accept either.' : `Remove ${quote(rivalName)}.`;
    yield {
      span: later.span,
      message: `${RELEASE} refuses an exact text (\`eq\`) and ${quote(rivalName)} in one pattern. ${advice}`,
      related: [{ span: earlier.span, message: 'The other filter is here.' }],
      fixes: canSplit ? [split] : removal(pattern, rival),
    };
  },
});

export const idleModifier = defineRule({
  code: 'MALACHI_IDLE_MODIFIER',
  severity: 'warning',
  tag: 'unnecessary',
  docs: {
    summary: '`nocase` or `notrim` has nothing to act on in its pattern.',
    why: '`nocase` acts on `eq` and `starts`, never on a suffix or a regex. In the library, `notrim` needs `starts`, though the specification lets it act on `ends` alone. Neither reaches across a `;`.',
    bad: '!lamp <state: /^on$/, nocase()>',
    good: '!lamp <state: /(?i)^on$/>',
  },
  *check(pattern: Pattern) {
    const has = (name: string): boolean => hasFilter(pattern, name);
    // A misspelt filter may be the very one that the modifier is for.
    if (has('eq') || has('starts') || pattern.filters.some(({ name }) => !FILTERS.has(name))) return;
    const [hasRegex, hasSuffix] = [has('regex'), has('ends')];
    for (const [index, { name, span: target }] of pattern.filters.entries()) {
      if (!isModifier(name)) continue;
      const idle = { span: target, fixes: removal(pattern, index) };
      if (name === 'nocase') {
        const advice = hasRegex ? 'Start the regex with `(?i)` instead.' : 'Remove it.';
        yield {
          ...idle,
          message: `\`nocase\` does nothing in a pattern without \`eq\` or \`starts\`. ${advice}`,
        };
      } else {
        const message = `${RELEASE} ignores \`notrim\` in a pattern without \`starts\`. Remove it.`;
        yield { ...idle, message, severity: hasSuffix ? BROKEN_IN_LIBRARY : undefined };
      }
    }
  },
});
