import { defineRule, safeFix, unsafeFix, type Finding } from '../../../../core/diagnostics/rule';
import { insert, replace, span, textOf } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { REFUSED_BY_SHELL } from '../../dialect';
import type { Chain, Group, Link, Negation, Pipeline, Statement } from '../../syntax';
import { isInCondition } from '../../reading/walk';
import { rewrite, type Checks, type Context } from '../check';
import { syntaxError } from '../unexpected';

export const brokenLine = defineRule({
  code: 'KAISH_LINE_BREAK',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A line ends where the statement cannot.',
    why: 'Unlike bash, kaish does not read on after a `|` at the end of a line. End the line with a backslash.',
    bad: 'cat app.log |\n  sort',
    good: 'cat app.log | \\\n  sort',
  },
});

const danglingConnective = defineRule({
  code: 'KAISH_DANGLING_CONNECTIVE',
  severity: 'warning',
  docs: {
    summary: 'A line ends in `&&` or `||`, and the next one runs in any case.',
    why: 'kaish takes the line break for an empty right side. End the line with a backslash to join the two.',
    bad: 'build &&\n  deploy',
    good: 'build && \\\n  deploy',
  },
});

const bashGrouping = defineRule({
  code: 'KAISH_GROUPING',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'Statements are grouped in braces, or negated with `!`, outside a condition.',
    why: 'In kaish, braces hold only the body of a function, and `!` stands only in a condition or a test. An `if` does the same job.',
    bad: 'cd app || { echo "no app"; exit 1; }',
    good: 'if ! cd app; then echo "no app"; exit 1; fi',
  },
});

const scatterAlone = defineRule({
  code: 'KAISH_E014',
  severity: { ...REFUSED_BY_SHELL, classic: 'off', unknown: 'information', likelyClassic: 'information' },
  docs: {
    summary: 'A pipeline has `scatter` and no `gather`.',
    why: '`gather` collects the results of the workers that `scatter` starts, and current kaish refuses a pipeline without it.',
    bad: 'seq 1 4 | scatter | work $ITEM',
    good: 'seq 1 4 | scatter | work $ITEM | gather',
  },
});

export const linkRules = [brokenLine, danglingConnective, bashGrouping, scatterAlone];

function judgeLink(
  { text, span: at, breakBefore, breakAfter, hasRightSide }: Link,
  mayDangle: boolean,
): Finding[] {
  if (text === '|&')
    return [
      syntaxError(
        at,
        'kaish has no `|&`. Write `2>&1 |`.',
        safeFix('Change to `2>&1 |`', replace(at, '2>&1 |')),
      ),
    ];
  const continued = (offset: number): Finding['fixes'] =>
    safeFix('Continue the line with `\\`', insert(offset, ' \\'));
  if (breakBefore) {
    return [
      {
        rule: brokenLine,
        span: at,
        message: `A line cannot start with ${quote(text)}. End the line above with \` \\\`.`,
        fixes: continued(breakBefore.start),
      },
    ];
  }
  if (!hasRightSide && !(breakAfter && mayDangle))
    return [syntaxError(at, `${quote(text)} needs a command after it.`)];
  if (!breakAfter) return [];
  const fixes = hasRightSide && breakAfter.start - at.end < 2 ? continued(at.end) : [];
  if (!mayDangle)
    return [
      {
        rule: brokenLine,
        span: at,
        message: `kaish does not read on after ${quote(text)}. End the line with \` \\\`.`,
        fixes,
      },
    ];
  return [
    {
      rule: danglingConnective,
      span: at,
      message: `${quote(text)} ends with its line, so the next line runs in any case. End this one with \` \\\`.`,
      fixes,
    },
  ];
}

const nameOf = (statement: Statement): string | undefined =>
  statement.kind === 'command' ? statement.name?.text : undefined;

function judgeStage(stage: Statement, index: number): Finding[] {
  const [prefix] = stage.kind === 'command' ? stage.prefixes : [];
  if (prefix && index > 0) {
    return [
      syntaxError(
        prefix.span,
        'Only the first command of a pipeline takes assignments. Put `env` before them.',
        unsafeFix('Add `env`', insert(prefix.span.start, 'env ')),
      ),
    ];
  }
  const what =
    nameOf(stage) === 'set'
      ? '`set`'
      : {
          test: 'A `[[ ]]` test',
          assignment: 'An assignment',
          function: 'A definition',
          jump: 'This statement',
        }[stage.kind as string];
  return what
    ? [
        syntaxError(
          stage.span,
          `${what} cannot be piped or sent to the background. Put it in a function, and call that.`,
        ),
      ]
    : [];
}

function judgeScatter(stages: readonly Statement[]): Finding[] {
  const scatter = stages.find((stage) => nameOf(stage) === 'scatter');
  const last = stages.at(-1);
  if (
    scatter?.kind !== 'command' ||
    !scatter.name ||
    !last ||
    stages.some((stage) => nameOf(stage) === 'gather')
  )
    return [];
  const message =
    'Current kaish refuses a `scatter` that no `gather` follows. End the pipeline with `| gather`.';
  return [
    {
      rule: scatterAlone,
      span: scatter.name.span,
      message,
      fixes: unsafeFix('Add `| gather`', insert(last.span.end, ' | gather')),
    },
  ];
}

/** The `return f` of `grep return f`, which leaves the `|` after it with no command. */
function trailingJump(statement: Statement): Finding[] {
  const spill = statement.kind === 'command' || statement.kind === 'jump' ? statement.spill : undefined;
  if (!spill) return [];
  return spill.kind === 'jump' && !spill.spill
    ? [
        syntaxError(
          spill.keyword.span,
          `${quote(spill.keyword.text)} cannot be piped. Quote it if it is text.`,
        ),
      ]
    : trailingJump(spill);
}

function judgePipeline({ statements, links, background }: Pipeline): Finding[] {
  return [
    (background ? statements : statements.slice(0, -1)).flatMap(trailingJump),
    links.flatMap((link) => judgeLink(link, false)),
    statements.flatMap(judgeStage),
    judgeScatter(statements),
  ].flat();
}

const opensHeredoc = (statement: Statement): boolean =>
  statement.kind === 'pipeline'
    ? statement.statements.some(opensHeredoc)
    : statement.kind === 'command' && statement.redirects.some(({ delimiter }) => delimiter?.isClosed);

function judgeChain({ statements, links }: Chain, { visit }: Context): Finding[] {
  // The body of a heredoc ends the statement, which so lacks the line break after its last operator.
  const withBreak = (link: Link): Link =>
    !link.hasRightSide && statements.some(opensHeredoc) ? { ...link, breakAfter: span(link.span.end) } : link;
  return links.flatMap((link) => judgeLink(withBreak(link), !isInCondition(visit)));
}

/** `a || { b; }` as `if ! a; then b; fi`. */
function asIf({ statements, links, span: whole }: Chain, group: Group, text: string): Finding['fixes'] {
  const [first] = statements;
  if (
    statements.length !== 2 ||
    statements[1] !== group ||
    (first?.kind !== 'command' && first?.kind !== 'test')
  )
    return [];
  const body = textOf(text, group.body.span);
  const ending = /[;\n]\s*$/.test(body) ? body : `${body.trimEnd()}; `;
  return rewrite(
    'Change to `if`',
    whole,
    `if ${links[0]?.text === '||' ? '! ' : ''}${textOf(text, first.span)}; then${ending}fi`,
  );
}

function judgeGroup(group: Group, { visit, text }: Context): Finding[] {
  const around = visit.parent?.node;
  if (around?.kind === 'function') return [];
  const fixes = around?.kind === 'chain' && group.closer ? asIf(around, group, text) : [];
  return [
    {
      rule: bashGrouping,
      span: group.opener.span,
      message: 'kaish has no groups in braces. Use `if ! ...; then ...; fi`, or a function.',
      fixes,
    },
  ];
}

/** `! a && b` as `if ! a; then b; fi`, and a lone `! a` as an `if` with its exit code. */
function negationAsIf(negation: Negation, { visit, text }: Context): Finding['fixes'] {
  const [negated] = negation.statements;
  const around = visit.parent?.node;
  if (negated?.kind !== 'command' && negated?.kind !== 'test') return [];
  const condition = textOf(text, negated.span);
  if (around?.kind !== 'chain')
    return rewrite('Change to `if`', negation.span, `if ! ${condition}; then true; else false; fi`);
  const [first, second, third] = around.statements;
  if (first !== negation || !second || third) return [];
  const sign = around.links[0]?.text === '&&' ? '! ' : '';
  return rewrite(
    'Change to `if`',
    around.span,
    `if ${sign}${condition}; then ${textOf(text, second.span)}; fi`,
  );
}

function judgeNegation(negation: Negation, context: Context): Finding[] {
  const { span: whole, statements } = negation;
  const at = span(whole.start, whole.start + 1);
  if (isInCondition(context.visit))
    return statements.length > 0 ? [] : [syntaxError(at, '`!` needs a command or a test after it.')];
  return [
    {
      rule: bashGrouping,
      span: at,
      message: '`!` stands only in a condition. Write `if ! ...; then ...; fi`.',
      fixes: negationAsIf(negation, context),
    },
  ];
}

export const linkChecks: Checks = {
  pipeline: judgePipeline,
  chain: judgeChain,
  command: (command, { visit }) =>
    command.redirects.length > 0 && visit.parent?.node.kind !== 'pipeline' && !isInCondition(visit)
      ? judgeScatter([command])
      : [],
  group: judgeGroup,
  negation: judgeNegation,
};
