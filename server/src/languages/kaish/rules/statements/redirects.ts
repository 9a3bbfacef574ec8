import { changeTo, defineRule, safeFix, unsafeFix, type Finding } from '../../../../core/diagnostics/rule';
import { cover, endOfTextBefore, insert, remove, replace, span, textOf } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { CLASSIC_ONLY, RELEASE } from '../../dialect';
import type { Command, Redirect, Redirected } from '../../syntax';
import { isInCondition } from '../../reading/walk';
import { type Checks, type Context } from '../check';
import { syntaxError } from '../unexpected';
import { judgeOperand } from '../words/pieces';

const badRedirect = defineRule({
  code: 'KAISH_REDIRECT',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A redirect is of a kind, or in a place, that kaish does not have.',
    why: 'kaish has `>`, `>>`, `<`, `2>`, `&>`, `2>&1`, `>&2`, heredocs and `<<<`. They go at the end of a simple command, with at most one input.',
    bad: 'while read line; do echo "$line"; done < names.txt',
    good: 'cat names.txt | while read line; do echo "$line"; done',
  },
});

const descriptorAsArgument = defineRule({
  code: 'KAISH_DESCRIPTOR',
  severity: 'warning',
  docs: {
    summary: 'A digit before a redirect is passed as an argument.',
    why: 'kaish has no numbered file descriptors beyond `2>`, `2>&1` and `1>&2`.',
    bad: 'make 1> build.log',
    good: 'make > build.log',
  },
});

export const redirectRules = [badRedirect, descriptorAsArgument];

const WITHOUT_TARGET = ['2>&1', '1>&2', '>&2'];
const KNOWN = ['>', '>>', '<', '2>', '&>', '<<', '<<-', '<<<', ...WITHOUT_TARGET];

function judgeOperator(redirect: Redirect, isFirst: boolean): Finding | undefined {
  const { text, span: at } = redirect.operator;
  if (KNOWN.includes(text)) return undefined;
  const refusal = { rule: badRedirect, span: at };
  if (text === '&>>')
    return {
      ...refusal,
      message: 'kaish has no `&>>`. Write `>> file 2>&1`.',
      fixes: safeFix('Change to `>> file 2>&1`', replace(at, '>>'), insert(redirect.span.end, ' 2>&1')),
    };
  if (text === '>&' && redirect.target) {
    const isDescriptor = /^\d$/.test(redirect.target.text);
    const [mended, replaced] = isDescriptor ? [`>&${redirect.target.text}`, redirect.span] : ['&>', at];
    const message = `kaish has no \`>&\` before a word. Write ${quote(mended)}.`;
    return { ...refusal, message, fixes: [changeTo(replaced, mended, 'unsafe')] };
  }
  if (text === '2>>')
    return { ...refusal, message: 'kaish cannot append errors alone. Write `2> file`, or `>> file 2>&1`.' };
  if (!/^\d[<>]+-?$/.test(text))
    return { ...refusal, message: `kaish has no ${quote(text)}. It has \`2>&1\`, \`>&2\` and \`&> file\`.` };
  const fixes = /^(?:1>|0<)/.test(text) ? [changeTo(at, text.slice(1), 'safe')] : [];
  const message = `kaish has no ${quote(text)}: it takes ${quote(text.charAt(0))} for an argument. Write ${quote(text.slice(1))} alone.`;
  return { rule: isFirst ? descriptorAsArgument : badRedirect, span: at, message, fixes };
}

/** The `ls` of bash's `< <(ls)`. */
const processFeeding = ({ operator, target }: Redirect): string | undefined =>
  operator.text === '<' ? /^<\((.*)\)$/s.exec(target?.text ?? '')?.[1]?.trim() : undefined;

function judgeRedirect(redirect: Redirect, { visit }: Context): Finding[] {
  const { operator, target, delimiter } = redirect;
  const owner = visit.parent?.node;
  const finding = judgeOperator(redirect, owner?.kind === 'command' && owner.redirects[0] === redirect);
  const findings = finding ? [finding] : [];
  if (owner?.kind === 'redirected' && processFeeding(redirect) !== undefined) return findings;
  if (target) return findings.concat(judgeOperand(target));
  if (delimiter || operator.text.includes('>&') || finding?.rule === badRedirect) return findings;
  const needed =
    /<<-?$/.test(operator.text) && !operator.text.endsWith('<<<')
      ? 'a delimiter, such as `EOF`,'
      : operator.text === '<<<'
        ? 'a word'
        : 'a file';
  return [syntaxError(operator.span, `${quote(operator.text)} needs ${needed} after it.`)];
}

function judgeInputs({ redirects }: Command): Finding[] {
  const [first, second] = redirects.filter(({ operator }) => operator.text.startsWith('<'));
  if (!first || !second) return [];
  const related = [{ span: first.span, message: 'The first input.' }];
  return [
    {
      rule: badRedirect,
      span: second.span,
      message: 'A command has only one input. Remove one of the two.',
      related,
    },
  ];
}

function judgeRedirected(
  { statements: [statement], redirects, span: whole }: Redirected,
  { text }: Context,
): Finding[] {
  const [first] = redirects;
  if (!statement || !first) return [];
  const at = cover(first.span, whole);
  const removal = remove(span(endOfTextBefore(text, at.start), at.end));
  if (statement.kind === 'pipeline' && statement.background) {
    const fixes = safeFix(
      'Move the redirect before `&`',
      insert(statement.background.start, `${textOf(text, at)} `),
      removal,
    );
    return [
      {
        rule: badRedirect,
        span: at,
        message: `In ${RELEASE}, a redirect comes before \`&\`.`,
        fixes,
        severity: CLASSIC_ONLY,
      },
    ];
  }
  if (statement.kind === 'group') return [];
  const refusal = { rule: badRedirect, span: at };
  const source = new Map([
    ['<', 'cat'],
    ['<<<', 'echo'],
  ]).get(first.operator.text);
  if (redirects.length > 1 || !source || !first.target) {
    const fixes = first.operator.text.startsWith('>')
      ? unsafeFix('Pipe into `cat`', insert(at.start, '| cat '))
      : [];
    return [
      {
        ...refusal,
        message:
          'Only a simple command can be redirected. Pipe the output into `cat > file`, or the input from `cat`.',
        fixes,
      },
    ];
  }
  const feed = `${processFeeding(first) ?? `${source} ${first.target.text}`} | `;
  const message = `Only a simple command can be redirected. Write ${quote(`${feed}...`)}.`;
  return [
    { ...refusal, message, fixes: unsafeFix(`Pipe from \`${source}\``, insert(whole.start, feed), removal) },
  ];
}

export const redirectChecks: Checks = {
  redirect: judgeRedirect,
  redirected: judgeRedirected,
  command: (command, { visit }) => (isInCondition(visit) ? [] : judgeInputs(command)),
};
