import { defineRule, type Fix } from '../../../core/diagnostics/rule';
import { insert, remove, span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import {
  isCatchAll,
  isOptional,
  labelOf,
  nameOf,
  type Parameter,
  type Pattern,
  type Segment,
} from '../syntax';

const isPositional = (segment: Segment): boolean =>
  segment.kind === 'parameter' || segment.kind === 'literal';

const isOptionalPositional = (segment: Segment): segment is Parameter & { catchAllMark: undefined } =>
  segment.kind === 'parameter' && isOptional(segment) && !isCatchAll(segment);

const named = (parameter: Parameter): string => quote(nameOf(parameter));

const makeRequired = (parameter: Parameter): Fix => ({
  title: `Make ${named(parameter)} required`,
  safety: 'unsafe',
  edits: parameter.optionalMarks.map(remove),
});

/** Removes a segment together with the blanks before it. */
const cut = (segment: Segment, before: Segment | undefined): Fix['edits'][number] =>
  remove(span(before?.end ?? segment.start, segment.end));

interface AfterOptional {
  readonly optional: Parameter;
  readonly later: Parameter;
  /** Nothing but parameters stands between the two. */
  readonly isUnbroken: boolean;
}

/** Each single positional parameter that follows an optional one, with the nearest such. */
function* afterOptionals({ segments }: Pattern): Iterable<AfterOptional> {
  let optional: Parameter | undefined;
  let isUnbroken = false;
  for (const segment of segments) {
    if (segment.kind !== 'parameter') isUnbroken = false;
    else if (optional && !segment.catchAllMark) yield { optional, later: segment, isUnbroken };
    if (isOptionalPositional(segment)) [optional, isUnbroken] = [segment, true];
  }
}

export const severalOptionals = defineRule<Pattern>({
  code: 'NURU_S002',
  severity: 'error',
  docs: {
    summary: 'A route has more than one optional positional parameter.',
    why: 'With one argument for two optional parameters, either could be meant. Nuru refuses them side by side. With something between them it builds, and this is a Warning.',
    bad: 'deploy {env?} {version?}',
    good: 'deploy {env} {version?}',
  },
  *check(pattern) {
    for (const { optional, later, isUnbroken } of afterOptionals(pattern)) {
      if (!isOptional(later)) continue;
      const areAdjacent = isUnbroken && pattern.text.slice(optional.end, later.start).trim() === '';
      yield {
        span: later,
        message: `${named(optional)} and ${named(later)} are both optional, so a lone argument could be either. Make ${named(optional)} required, or turn one into an option.`,
        related: [{ span: optional, message: `${named(optional)} is made optional here.` }],
        fixes: [makeRequired(optional)],
        severity: areAdjacent ? 'error' : 'warning',
      };
    }
  },
});

export const optionalBeforeRequired = defineRule<Pattern>({
  code: 'NURU_S006',
  severity: 'error',
  docs: {
    summary: 'An optional positional parameter comes before a required one.',
    why: 'Arguments fill parameters from the left, so the optional one can never be left out. Nuru refuses this in a run of parameters. With a word or an option between them it builds, and this is a Warning.',
    bad: 'copy {source?} {target}',
    good: 'copy {source} {target?}',
  },
  *check(pattern) {
    const pairs = [...afterOptionals(pattern)].filter(({ later }) => !isOptional(later));
    const pair = pairs.find(({ isUnbroken }) => isUnbroken) ?? pairs[0];
    if (!pair) return;
    const { optional, later, isUnbroken } = pair;
    const swap: Fix = {
      title: `Swap ${named(optional)} and ${named(later)}`,
      safety: 'unsafe',
      edits: [
        { span: optional, text: later.text },
        { span: later, text: optional.text },
      ],
    };
    yield {
      span: optional,
      message: `The optional ${named(optional)} comes before the required ${named(later)}, so it cannot be left out. Make it required, or put it last.`,
      related: [{ span: later, message: `${named(later)} is required.` }],
      fixes: isUnbroken ? [makeRequired(optional), swap] : [makeRequired(optional)],
      severity: isUnbroken ? 'error' : 'warning',
    };
  },
});

export const catchAllNotLast = defineRule<Pattern>({
  code: 'NURU_S003',
  severity: 'error',
  docs: {
    summary: 'A word or a positional parameter follows a catch-all.',
    why: 'A catch-all takes every remaining argument, which leaves none for what follows. Options may follow it.',
    bad: 'copy {*files} {target}',
    good: 'copy {target} {*files}',
  },
  *check({ segments }) {
    const last = segments.findLast(isPositional);
    for (const [index, segment] of segments.entries()) {
      if (!last || segment === last || !isCatchAll(segment)) continue;
      const edits = [
        remove(span(segment.start, segments[index + 1]?.start)),
        insert(last.end, ` ${segment.text}`),
      ];
      yield {
        span: segment,
        message: `${named(segment)} takes all remaining arguments, so nothing is left for ${quote(last.text)}. Put the catch-all last.`,
        related: [{ span: last, message: 'This comes after the catch-all.' }],
        fixes: isCatchAll(last)
          ? []
          : [{ title: `Move ${quote(segment.text)} last`, safety: 'unsafe', edits }],
      };
    }
  },
});

export const catchAllWithOptional = defineRule<Pattern>({
  code: 'NURU_S004',
  severity: 'error',
  docs: {
    summary: 'A route has both a catch-all and an optional positional parameter.',
    why: 'An argument could belong to either. Optional values of options do not count.',
    bad: 'run {script?} {*args}',
    good: 'run {script} {*args}',
  },
  *check({ segments }) {
    const [catchAll, optional] = [segments.find(isCatchAll), segments.find(isOptionalPositional)];
    if (!catchAll || !optional) return;
    yield {
      span: catchAll,
      message: `An argument could go to the optional ${named(optional)} or to the catch-all ${named(catchAll)}. Make ${named(optional)} required, or turn it into an option.`,
      related: [{ span: optional, message: `${named(optional)} is made optional here.` }],
      fixes: [makeRequired(optional)],
    };
  },
});

/** Nuru checks only the last of several. */
const separatorIndex = ({ segments }: Pattern): number =>
  segments.findLastIndex(({ kind }) => kind === 'separator');

export const separatorWithoutCatchAll = defineRule<Pattern>({
  code: 'NURU_S007',
  severity: 'error',
  docs: {
    summary: 'No catch-all follows `--`.',
    why: '`--` ends the options and hands all that follows to a catch-all, which must be the very next segment.',
    bad: 'run --',
    good: 'run -- {*args}',
  },
  *check(pattern) {
    const index = separatorIndex(pattern);
    const [before, separator, next] = [index - 1, index, index + 1].map((at) => pattern.segments[at]);
    if (!separator || isCatchAll(next)) return;
    const mending = (title: string, edit: Fix['edits'][number]): Fix => ({
      title,
      safety: 'unsafe',
      edits: [edit],
    });
    const fixes = [mending('Remove the `--`', cut(separator, before))];
    if (!next) fixes.unshift(mending('Add `{*args}`', insert(separator.end, ' {*args}')));
    else if (next.kind === 'parameter' && !isOptional(next)) {
      fixes.unshift(mending(`Make ${named(next)} a catch-all`, insert(next.start + 1, '*')));
    } else if (next.kind === 'literal') {
      fixes.unshift(mending(`Change to ${quote(`--${next.text}`)}`, remove(span(separator.end, next.start))));
    }
    yield {
      span: separator,
      message: 'A catch-all must come straight after `--`, as in `-- {*args}`.',
      fixes,
    };
  },
});

export const optionAfterSeparator = defineRule<Pattern>({
  code: 'NURU_S008',
  severity: 'error',
  docs: {
    summary: 'An option follows `--`.',
    why: 'Nothing after `--` is read as an option, so this one could never be given.',
    bad: 'run -- {*args} --verbose',
    good: 'run --verbose -- {*args}',
  },
  *check(pattern) {
    const separator = pattern.segments[separatorIndex(pattern)];
    for (const [index, option] of pattern.segments.entries()) {
      if (!separator || option.kind !== 'option' || option.start < separator.start) continue;
      const label = quote(labelOf(option));
      const edits = [insert(separator.start, `${option.text} `), cut(option, pattern.segments[index - 1])];
      // A description with no value after it would take in the `--`.
      const canMove = !option.bar || option.value;
      yield {
        span: option,
        message: `${label} comes after \`--\`, where options end. Move it before the \`--\`.`,
        related: [{ span: separator, message: 'Options end here.' }],
        fixes: canMove ? [{ title: `Move ${label} before \`--\``, safety: 'unsafe', edits }] : [],
      };
    }
  },
});
