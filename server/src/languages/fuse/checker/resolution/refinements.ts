import { rustRegexFault } from '../../../../core/rust-regex';
import { cover, replace, span, textOf, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { asName, asNumber, withoutParentheses } from '../../reading/expressions';
import { hasBrokenHeader } from '../../modules/outward';
import { ONLY_CLASSIC } from '../../rules/levels';
import { outsideRefinement } from '../../rules/lints';
import { invalidRefinement, releaseTypeBug } from '../../rules/types';
import type { Bracketed, Expression, Name, TypeNode } from '../../syntax';
import { fits } from '../../types/relations';
import { quoteType } from '../../types/spell';
import { BOOL, INVALID, isPrimitive, UNIT, type Bounds, type Type } from '../../types/type';
import { followPath, isDeclared } from './declared-names';
import type { Definition } from '../definition';
import { importFix, type Reporter } from '../reporter';
import { scopeOf, withGenerics, type TypeScope } from './type-scope';

type ResolveType = (scope: TypeScope, node: TypeNode) => Type;

interface Refinement {
  readonly scope: TypeScope;
  readonly reporter: Reporter;
  readonly base: Type;
  readonly resolveType: ResolveType;
}

interface Range {
  readonly span: Span;
  readonly low: Expression;
  readonly high: Expression;
}

function asRange(constraint: Expression): Range | undefined {
  const bare = withoutParentheses(constraint);
  return bare.kind === 'binary' && bare.operator === '..'
    ? { span: bare.span, low: bare.left, high: bare.right }
    : undefined;
}

/** `Int(1, 9)` is another way to write `Int(1..9)`. */
function asPairOfBounds([low, high, surplus]: readonly Expression[]): Range | undefined {
  const isPair = low && high && !surplus && asNumber(low) !== undefined && asNumber(high) !== undefined;
  return isPair ? { span: cover(low.span, high.span), low, high } : undefined;
}

function argumentOf(form: 'regex' | 'predicate', constraint: Expression): Expression | undefined {
  const call = withoutParentheses(constraint);
  if (call.kind !== 'call' || asName(call.callee)?.text !== form) return undefined;
  const [argument, surplus] = call.arguments.entries;
  return argument && !argument.name && !surplus ? withoutParentheses(argument.value) : undefined;
}

function boundsOf(range: Range | undefined): Bounds | undefined {
  const [low, high] = range ? [asNumber(range.low), asNumber(range.high)] : [];
  return low === undefined || high === undefined ? undefined : { low, high };
}

/** The type that `Base(constraints)` stands for. */
export function refine(
  scope: TypeScope,
  base: Type,
  constraints: Bracketed<Expression>,
  resolveType: ResolveType,
): Type {
  const { entries, span: whole } = constraints;
  const { reporter, item } = scope;
  if (base.kind === 'invalid') return INVALID;
  const pair = asPairOfBounds(entries);
  if (reporter) {
    const refinement = { scope, reporter, base, resolveType };
    if (entries.length === 0)
      reporter.report(
        invalidRefinement,
        whole,
        'A refinement needs a constraint, such as `1..80`. Add one, or remove `()`.',
      );
    if (pair) checkRange(refinement, pair);
    else for (const constraint of entries) checkConstraint(refinement, constraint);
  }
  // Any other constraint on a declared type has drawn an Error, which its uses must not repeat.
  if (base.kind !== 'primitive' && !entries.some((entry) => argumentOf('predicate', entry))) return INVALID;
  const text = textOf(item.text, span(whole.start + 1, whole.end - 1));
  const bounds = boundsOf(pair ?? entries.map(asRange).find(Boolean));
  const patterns = entries
    .map((entry) => argumentOf('regex', entry))
    .flatMap((pattern) => (pattern?.kind === 'string' ? pattern.value : []));
  return { kind: 'refined', base, constraints: text, bounds, patterns };
}

function checkConstraint(refinement: Refinement, constraint: Expression): void {
  const range = asRange(constraint);
  const pattern = argumentOf('regex', constraint);
  const predicate = argumentOf('predicate', constraint);
  if (range) checkRange(refinement, range);
  else if (pattern) checkRegex(refinement, constraint, pattern);
  else if (predicate) checkPredicate(refinement, predicate);
  else
    refinement.reporter.report(
      invalidRefinement,
      constraint.span,
      'A constraint is a range such as `1..80`, `regex("…")` or `predicate(function_name)`.',
    );
}

function checkRange({ reporter, base, scope }: Refinement, range: Range): void {
  const ends = [range.low, range.high];
  const notLiteral = ends.find((end) => asNumber(end) === undefined);
  const fraction = ends.find((end) => !Number.isInteger(asNumber(end)));
  const bounds = boundsOf(range);
  if (!isPrimitive(base, 'Int', 'Float', 'String', 'Id', 'Email', 'Bytes'))
    reporter.report(
      invalidRefinement,
      range.span,
      `A range limits a number or a length, and ${quoteType(base)} has neither.`,
    );
  else if (notLiteral)
    reporter.report(invalidRefinement, notLiteral.span, 'The ends of a range must be number literals.');
  else if (fraction && !isPrimitive(base, 'Float'))
    reporter.report(
      invalidRefinement,
      fraction.span,
      `The range of ${quoteType(base)} must have whole numbers at its ends.`,
    );
  else if (bounds && bounds.low > bounds.high) {
    const { text } = scope.item;
    const edits = [
      replace(range.low.span, textOf(text, range.high.span)),
      replace(range.high.span, textOf(text, range.low.span)),
    ];
    reporter.report(
      outsideRefinement,
      range.span,
      'This range runs backwards, so no value lies in it. Swap its ends.',
      {
        fixes: [{ title: 'Swap the ends', safety: 'unsafe', edits }],
      },
    );
  }
}

function checkRegex({ reporter, base }: Refinement, constraint: Expression, pattern: Expression): void {
  if (!isPrimitive(base, 'String', 'Id', 'Email'))
    reporter.report(
      invalidRefinement,
      constraint.span,
      `\`regex\` refines \`String\`, \`Id\` and \`Email\`, not ${quoteType(base)}.`,
    );
  else if (pattern.kind !== 'string')
    reporter.report(invalidRefinement, pattern.span, '`regex` takes its pattern as a plain string.');
  else {
    const fault = rustRegexFault(pattern.value);
    if (fault)
      reporter.report(
        outsideRefinement,
        pattern.span,
        `No value can pass this regex, as it is not valid: ${fault.reason}.`,
      );
  }
}

const unbounded = ({ text: name, span }: Name): Definition => ({
  name,
  kind: 'typeParameter',
  type: { kind: 'parameter', name, bound: undefined },
  origin: { kind: 'local', span },
});

function checkPredicate({ scope, reporter, base, resolveType }: Refinement, argument: Expression): void {
  const name = asName(argument);
  if (!name)
    return reporter.report(
      invalidRefinement,
      argument.span,
      '`predicate` takes the bare name of a function.',
    );
  const meaning = followPath(scope, [name]);
  if (meaning?.kind === 'unresolved') return;
  if (!isDeclared(meaning, 'function'))
    return reporter.report(invalidRefinement, name.span, `There is no function ${quote(name.text)}.`, {
      fixes: [importFix(name.text)],
      search: { name, among: 'functions' },
    });
  if (hasBrokenHeader(meaning.item, meaning.node)) return;
  const home = withGenerics(scopeOf(scope.world, meaning), meaning.node.typeParameters.map(unbounded));
  const [taken, surplus] = meaning.node.parameters.map(({ type }) => resolveType(home, type));
  const result = meaning.node.result ? resolveType(home, meaning.node.result) : UNIT;
  const isOnlyRefined = !surplus && taken?.kind === 'refined' && fits(base, taken.base) && fits(result, BOOL);
  const details = {
    declaredAt: { module: meaning.module, name: name.text },
    severity: isOnlyRefined ? ONLY_CLASSIC : undefined,
  };
  if (meaning.item === scope.item)
    reporter.report(
      releaseTypeBug,
      name.span,
      `FUSE 1.1.0 crashes on a predicate that refines its own signature. Take a plain ${quoteType(base)}.`,
    );
  else if (!taken || surplus || !fits(base, taken) || !fits(result, BOOL))
    reporter.report(
      invalidRefinement,
      name.span,
      `As a predicate, ${quote(name.text)} must take one ${quoteType(base)} and return \`Bool\`.`,
      details,
    );
}
