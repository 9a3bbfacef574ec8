import { cover, insert } from '../../../../core/text/span';
import { listOf, quote } from '../../../../core/text/wording';
import { STANDARD_ERRORS } from '../../modules/sources';
import { cannotPropagate, invalidDomain, missingErrorType } from '../../rules/results';
import { wrongOperand } from '../../rules/types';
import type { Propagation, TypeNode } from '../../syntax';
import { fits } from '../../types/relations';
import { quoteType, spellType } from '../../types/spell';
import { domainsOf, ERROR, INVALID, isOpaque, type Type } from '../../types/type';
import type { Context } from '../context';
import { placeholderLiteral } from './placeholders';
import type { ItemFix } from '../reporter';

const isDomain = (type: Type): boolean => type.kind === 'struct' || type.kind === 'enum' || isOpaque(type);

/** The written error types of `T!A!B` or `Result<T, A>`. A `T!` has none, and is reported by itself. */
function writtenDomains(node: TypeNode | undefined): (TypeNode | undefined)[] {
  const split = (result: TypeNode | undefined): readonly (TypeNode | undefined)[] | undefined => {
    if (result?.kind === 'result') return [result.success, result.error];
    return result?.kind === 'named' && result.path.text === 'Result'
      ? result.typeArguments?.entries
      : undefined;
  };
  const [, failure] = split(node) ?? [];
  const inner = split(failure);
  return inner ? [inner[0], ...writtenDomains(failure)] : [failure];
}

/** The errors of a function or route must be declared types. */
export function checkDomains(context: Context, node: TypeNode | undefined, result: Type): void {
  const written = writtenDomains(node);
  domainsOf(result).forEach((domain, index) => {
    const place = written[index]?.span;
    if (!place || isDomain(domain)) return;
    const needs = context.world.lookup(context.module, 'BadRequest')
      ? undefined
      : { import: 'BadRequest', from: STANDARD_ERRORS };
    context.report(
      invalidDomain,
      place,
      `Since FUSE 0.6.0 an error must be a declared type or enum, not ${quoteType(domain)}. Declare one, or import one from \`"std.Error"\`.`,
      {
        fixes: [
          {
            title: 'Fail with `BadRequest`',
            safety: 'unsafe',
            edits: [{ span: place, text: 'BadRequest' }],
            needs,
          },
        ],
      },
    );
  });
}

/** Adds errors to the result type of the enclosing function, if this file can name them. */
function declareFix(context: Context, errors: readonly Type[]): ItemFix[] {
  const node = context.frame.callable?.node;
  const names = errors.map(spellType);
  if (
    !node ||
    ('kind' in node && node.kind === 'component') ||
    !names.every((name) => context.world.lookup(context.module, name))
  )
    return [];
  const suffix = names.map((name) => `!${name}`).join('');
  const title = `Declare ${listOf(names.map(quote), 'and')} in the result type`;
  const gap = node.result && /[?!]$/.test(context.textOf(node.result)) ? ' ' : '';
  if (node.result) return [{ title, safety: 'unsafe', edits: [insert(node.result.span.end, gap + suffix)] }];
  return 'header' in node && node.bounds.length === 0
    ? [{ title, safety: 'unsafe', edits: [insert(node.header.end, ` -> Unit${suffix}`)] }]
    : [];
}

function reportDefaultError(context: Context, { operatorSpan }: Propagation, domains: readonly Type[]): void {
  const own = domains.find((domain) => domain.kind === 'struct');
  const error = own?.kind === 'struct' ? placeholderLiteral(context.world, own) : 'NotFound(message="")';
  const needs =
    own || context.world.lookup(context.module, 'NotFound')
      ? undefined
      : { import: 'NotFound', from: STANDARD_ERRORS };
  context.report(
    missingErrorType,
    operatorSpan,
    `Since FUSE 0.6.0, \`?!\` on an optional must name its error, as in ${quote(`?! ${error}`)}.`,
    {
      fixes: [
        {
          title: `Raise ${quote(error)}`,
          safety: 'unsafe',
          edits: [insert(operatorSpan.end, ` ${error}`)],
          needs,
        },
      ],
    },
  );
}

function checkRaised(context: Context, node: Propagation, operand: Type, error: Type | undefined): void {
  const { callable } = context.frame;
  const place = cover(node.operatorSpan, node.error?.span ?? node.operatorSpan);
  const raised = error ? [error] : operand.kind === 'result' ? domainsOf(operand) : [ERROR];
  if (callable?.result.kind === 'invalid') return;
  if (callable?.result.kind !== 'result') {
    const message = callable
      ? `${callable.title} returns no result, so \`?!\` cannot fail it. Declare the error in its type, as in \`-> Int!MyError\`.`
      : 'Only a function or a route can fail with `?!`. Use `match` or `??` here.';
    return context.report(cannotPropagate, place, message, { fixes: declareFix(context, raised) });
  }
  const domains = domainsOf(callable.result);
  if (!error && operand.kind === 'optional') return reportDefaultError(context, node, domains);
  const undeclared = raised.filter(
    (type) => !domains.some((domain) => fits(type, domain, context.reading.leniency)),
  );
  if (undeclared.length === 0) {
    if (error && node.error && !isDomain(error))
      context.report(
        invalidDomain,
        node.error.span,
        `Since FUSE 0.6.0 the error after \`?!\` must be a value of a declared type or enum, not ${quoteType(error)}.`,
      );
    return;
  }
  const [wanted, declared] = [undeclared, domains].map((types) => listOf(types.map(quoteType), 'or'));
  const advice = undeclared.every(isDomain) ? 'Add it to the result type, or raise' : 'Raise';
  context.report(
    cannotPropagate,
    place,
    `${callable.title} fails only with ${declared}, but this raises ${wanted}. ${advice} a declared error after \`?!\`.`,
    {
      fixes: declareFix(context, undeclared),
      related: callable.node.result && [
        { span: callable.node.result.span, message: 'The errors are declared here.' },
      ],
      // Where the declared errors have drawn an Error, a second one would blame the same mistake.
      severity: !domains.every(isDomain) ? { classic: 'error', current: 'off', unknown: 'error' } : undefined,
    },
  );
}

export function inferPropagation(context: Context, node: Propagation): Type {
  const operand = context.infer(node.operand);
  const error = node.error && context.infer(node.error);
  if (isOpaque(operand)) return operand;
  if (operand.kind !== 'optional' && operand.kind !== 'result') {
    context.report(
      wrongOperand,
      node.operatorSpan,
      `\`?!\` takes an optional or a result, but ${context.quote(node.operand)} is ${quoteType(operand)}, which cannot fail.`,
    );
    return INVALID;
  }
  if (!error || !isOpaque(error)) checkRaised(context, node, operand, error);
  return operand.content;
}
