import { insert } from '../../../../core/text/span';
import { listOf, quote } from '../../../../core/text/wording';
import { incompleteMatch, unreachableCode } from '../../rules/flow';
import { wrongOperand } from '../../rules/types';
import type { For, Match } from '../../syntax';
import { quoteType } from '../../types/spell';
import { INVALID, isOpaque, type Type } from '../../types/type';
import type { Context } from '../context';
import { shadowed, uncovered, type Shape } from './coverage';
import { howToUnwrap } from '../expressions/expectations';
import { formsOf, isInDoubt } from '../resolution/members';
import { checkPattern } from './patterns';
import { placeholderFor } from '../expressions/placeholders';
import { inScope } from './variables';

const MOST_PATTERNS_NAMED = 5;

function reportMissingArms(context: Context, { subject, arms }: Match, missing: readonly string[]): void {
  const last = arms.at(-1);
  if (!last) return;
  const result = context.frame.callable?.result;
  const indent = `\n${context.indentAt(last.span.start)}`;
  const body =
    last.isArrow && result ? ` -> ${placeholderFor(result)}` : `:${indent}  assert(false, "not handled")`;
  const named = missing.slice(0, MOST_PATTERNS_NAMED).map(quote);
  if (missing.length > named.length) named.push(`${missing.length - named.length} more`);
  const edits = [insert(context.endOf(last), missing.map((pattern) => indent + pattern + body).join(''))];
  context.report(
    incompleteMatch,
    subject.span,
    `This \`match\` has no arm for ${listOf(named, 'or')}. Add one, or end with \`_\`.`,
    {
      fixes: [{ title: 'Add the missing arms', safety: 'unsafe', edits }],
    },
  );
}

function checkCoverage(context: Context, match: Match, type: Type, shapes: readonly Shape[]): void {
  for (const index of shadowed(shapes)) {
    const arm = match.arms[index];
    if (arm)
      context.report(
        unreachableCode,
        arm.pattern.span,
        'This arm is never reached: the arms above take all its values.',
      );
  }
  const missing = uncovered(shapes);
  const hasVariants = formsOf(context.world, type) !== undefined;
  if (missing.length > 0 && hasVariants) reportMissingArms(context, match, missing);
  context.analysis.coverage.set(
    match,
    missing.length === 0 ? 'complete' : hasVariants || isOpaque(type) ? 'doubtful' : 'partial',
  );
}

export function checkMatch(context: Context, match: Match): void {
  const type = context.infer(match.subject);
  let isSound = !context.isBroken && !isInDoubt(context.world, type);
  const shapes = match.arms.map(({ pattern, body, span }) =>
    inScope(context, { start: span.start, end: Math.max(span.end, body.span.end) }, () => {
      const { findings } = context.analysis;
      const before = findings.length;
      const shape = checkPattern(context, pattern, type);
      // What a mistaken pattern was meant to match cannot be told.
      isSound &&= findings.length === before;
      context.checkBlock(body);
      return shape;
    }),
  );
  if (isSound) checkCoverage(context, match, type, shapes);
}

export function checkFor(context: Context, { pattern, iterable, body }: For): void {
  const type = context.infer(iterable);
  const isCollection = type.kind === 'list' || type.kind === 'map';
  if (!isCollection && !isOpaque(type)) {
    const hint =
      type.kind === 'primitive' && type.name === 'Int'
        ? ` To count, write ${quote(`1..${context.textOf(iterable)}`)}.`
        : howToUnwrap(type);
    context.report(
      wrongOperand,
      iterable.span,
      `\`for\` takes a list or a map, but this is ${quoteType(type)}.${hint}`,
    );
  }
  const item = isCollection ? type.content : isOpaque(type) ? type : INVALID;
  inScope(context, body.span, () => {
    const before = context.analysis.findings.length;
    const [missing] = uncovered([checkPattern(context, pattern, item)]);
    if (missing && !isOpaque(item) && context.analysis.findings.length === before)
      context.report(
        incompleteMatch,
        pattern.span,
        `This pattern does not match every ${quoteType(item)}. Loop over a plain name, and use \`match\` inside.`,
      );
    context.within({ isInLoop: true }, () => context.checkBlock(body));
  });
}
