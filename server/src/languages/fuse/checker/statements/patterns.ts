import { changeTo, didYouMean } from '../../../../core/diagnostics/rule';
import { nearestName } from '../../../../core/text/suggest';
import { count, listOf, quote } from '../../../../core/text/wording';
import { variantBinds } from '../../rules/flow';
import { duplicateName, unknownMember } from '../../rules/names';
import { patternMismatch, releaseTypeBug } from '../../rules/types';
import type { LiteralPattern, NamePattern, Pattern, PatternPart } from '../../syntax';
import { fits } from '../../types/relations';
import { quoteType } from '../../types/spell';
import { INVALID, isNominal, isOpaque, isPrimitive, type Nominal, type Type } from '../../types/type';
import { requireByName, requireNamesOf } from '../resolution/by-name';
import type { Context } from '../context';
import type { Form, Shape } from './coverage';
import { followPath, nominalOf } from '../resolution/declared-names';
import { reportUnknownType } from '../resolution/written-types';
import { addressOf } from '../definition';
import { fieldsOf, formsOf, isInDoubt, variantsOf, type VariantDefinition } from '../resolution/members';
import { repeatsIn } from '../repeats';
import { bind } from './variables';

const BOOLEANS: readonly Form[] = [
  { name: 'true', arity: 0 },
  { name: 'false', arity: 0 },
];

/** Binds the names of a pattern in the current scope, and tells what it matches. */
export function checkPattern(context: Context, pattern: Pattern, type: Type): Shape {
  context.analysis.types.set(pattern, type);
  if (pattern.kind === 'literal') return checkLiteral(context, pattern, type);
  if (pattern.kind !== 'named') return undefined;
  const parts = pattern.parts?.entries ?? [];
  if (parts.some(({ name }) => name)) return checkStructPattern(context, pattern, parts, type);
  const [variant] = variantsOf(context.world, type, pattern.path.text);
  const isVisible = type.kind !== 'enum' || context.world.lookup(context.module, type.name) !== undefined;
  if (variant && (isVisible || pattern.parts)) return checkVariant(context, pattern, parts, type, variant);
  if (!pattern.parts) return checkBinding(context, pattern, type);
  if (!isOpaque(type) && !isInDoubt(context.world, type)) reportNoVariant(context, pattern, type);
  return bindBlindly(context, pattern, isOpaque(type) ? type : INVALID);
}

/** For a pattern whose parts have no known types. */
function bindBlindly(context: Context, { path, parts }: NamePattern, type: Type): Shape {
  for (const { pattern } of parts?.entries ?? []) checkPattern(context, pattern, type);
  return { name: `${path.text} at ${path.span.start}`, parts: [], forms: undefined };
}

function checkLiteral(context: Context, { literal, span }: LiteralPattern, type: Type): Shape {
  const own = context.infer(literal);
  if (!fits(own, type, { ...context.reading.leniency, optionalForUnknown: true }))
    context.report(
      patternMismatch,
      span,
      `The value is ${quoteType(type)}, so this ${quoteType(own)} can never match it.`,
    );
  if (literal.kind === 'null' && type.kind === 'unknown')
    context.report(
      releaseTypeBug,
      span,
      'FUSE 1.1.0 wrongly refuses `null` as a pattern for a value of unknown type. Test it with `== null`.',
    );
  if (literal.kind === 'null') return { name: 'None', parts: [], forms: formsOf(context.world, type) };
  const content = type.kind === 'optional' ? type.content : type;
  const shape = {
    name: context.textOf(literal),
    parts: [],
    forms: isPrimitive(content, 'Bool') ? BOOLEANS : undefined,
  };
  return type.kind === 'optional'
    ? { name: 'Some', parts: [shape], forms: formsOf(context.world, type) }
    : shape;
}

function checkBinding(context: Context, { path }: NamePattern, type: Type): Shape {
  const variable = bind(context, path, type, 'pattern');
  const variants = formsOf(context.world, type)?.map(({ name }) => name) ?? [];
  const last = path.parts.at(-1)?.text ?? '';
  const meant = variants.includes(last) ? last : nearestName(last, variants);
  const isCapitalized = /^[A-Z]/.test(last);
  const looksLikeVariant =
    path.parts.length > 1 || isCapitalized || (meant !== undefined && !/^[A-Z]/.test(meant));
  if (!looksLikeVariant) return undefined;
  // It is not meant as a variable, so it is neither called unused nor taken to hide the arms below.
  variable.isRead = true;
  if (meant === path.text && isNominal(type)) requireByName(context, type, path.span, 'warning');
  else if (variants.length > 0 && !isInDoubt(context.world, type)) {
    const advice = meant
      ? ` Did you mean ${quote(meant)}?`
      : ` Its variants are ${listOf(variants.map(quote), 'and')}.`;
    context.report(
      variantBinds,
      path.span,
      `${quote(path.text)} is no variant of ${quoteType(type)} in a pattern, so it is a variable that matches everything.${advice}`,
      {
        fixes: meant ? [changeTo(path.span, meant, 'unsafe')] : [],
      },
    );
  } else
    return isOpaque(type)
      ? bindBlindly(context, { kind: 'named', span: path.span, path, parts: undefined }, type)
      : undefined;
  return undefined;
}

function checkVariant(
  context: Context,
  pattern: NamePattern,
  parts: readonly PatternPart[],
  type: Type,
  variant: VariantDefinition,
): Shape {
  const { payload, name } = variant;
  context.refer(pattern.path.span, variant);
  if (isNominal(type) && requireByName(context, type, pattern.path.span))
    requireNamesOf(context, type.module, pattern.path.span, variant.written);
  const isLinedUp = parts.length === payload.length;
  if (!isLinedUp && !isInDoubt(context.world, type)) {
    const written = payload.map((_, index) => (parts[index] ? context.textOf(parts[index]) : '_'));
    const corrected = payload.length > 0 ? `${name}(${written.join(', ')})` : name;
    context.report(
      patternMismatch,
      pattern.span,
      `${quote(name)} has ${count(payload.length, 'part')}, and this pattern has ${parts.length}. Write ${quote(corrected)}.`,
      {
        fixes: [changeTo(pattern.span, corrected, 'unsafe')],
        declaredAt: addressOf(variant),
      },
    );
  }
  const shapes = parts.map((part, index) =>
    checkPattern(context, part.pattern, (isLinedUp && payload[index]) || INVALID),
  );
  return { name, parts: payload.map((_, index) => shapes[index]), forms: formsOf(context.world, type) };
}

function reportNoVariant(context: Context, { path }: NamePattern, type: Type): void {
  const variants = formsOf(context.world, type)?.map(({ name }) => name);
  const last = path.parts.at(-1)?.text ?? '';
  if (!variants) {
    const hint = isNominal(type) ? ` Match its fields by name: ${quote(`${type.name}(field=…)`)}.` : '';
    context.report(
      patternMismatch,
      path.span,
      `The value is ${quoteType(type)}, which has no variants.${hint}`,
    );
  } else if (variants.includes(last)) {
    context.report(
      patternMismatch,
      path.span,
      `In a pattern, a variant is written without its enum: ${quote(last)}.`,
      { fixes: [changeTo(path.span, last, 'safe')] },
    );
  } else {
    const { hint, fixes } = didYouMean(path.text, path.span, variants);
    const advice = hint || ` It has ${listOf(variants.map(quote), 'and')}.`;
    context.report(
      unknownMember,
      path.span,
      `${quoteType(type)} has no variant ${quote(path.text)}.${advice}`,
      { fixes },
    );
  }
}

function checkStructPattern(
  context: Context,
  pattern: NamePattern,
  parts: readonly PatternPart[],
  type: Type,
): Shape {
  const { path } = pattern;
  const meaning = followPath(context, path.parts);
  const struct = type.kind === 'unknown' ? nominalOf(meaning) : type;
  if (struct && isNominal(struct) && struct.kind !== 'enum' && struct.name === path.text)
    return checkFields(context, pattern, parts, struct);
  if (type.kind === 'unknown' && !meaning) reportUnknownType(context, context, path.parts);
  if (isOpaque(type)) return bindBlindly(context, pattern, INVALID);
  const fixes = type.kind === 'struct' ? [changeTo(path.span, type.name, 'unsafe')] : [];
  const hint =
    type.kind === 'optional'
      ? ' Put it in `Some(…)`.'
      : type.kind === 'result'
        ? ' Put it in `Ok(…)` or `Err(…)`.'
        : '';
  context.report(
    patternMismatch,
    path.span,
    `The value is ${quoteType(type)}, so a pattern with the fields of ${quote(path.text)} cannot match it.${hint}`,
    { fixes },
  );
  return bindBlindly(context, pattern, INVALID);
}

function checkFields(
  context: Context,
  { path }: NamePattern,
  parts: readonly PatternPart[],
  type: Nominal,
): Shape {
  const fields = fieldsOf(context.world, type);
  const isVisible = requireByName(context, type, path.span);
  const shapes = new Map<string, Shape>();
  for (const { name, pattern } of parts) {
    const field = fields.find((candidate) => candidate.name === name?.text);
    if (name && field) {
      context.refer(name.span, field);
      if (isVisible) requireNamesOf(context, field.home.module, name.span, [field.node.type]);
    } else if (name && !isInDoubt(context.world, type)) {
      const { hint, fixes } = didYouMean(
        name.text,
        name.span,
        fields.map((candidate) => candidate.name),
      );
      context.report(
        unknownMember,
        name.span,
        `${quoteType(type)} has no field ${quote(name.text)}.${hint}`,
        { fixes },
      );
    }
    shapes.set(name?.text ?? '', checkPattern(context, pattern, field?.type ?? INVALID));
  }
  for (const [later, related] of repeatsIn(parts.flatMap(({ name }) => name ?? [])))
    context.report(
      duplicateName,
      later.span,
      `The field ${quote(later.text)} is matched twice. Remove one.`,
      { related },
    );
  return {
    name: '_',
    parts: fields.map(({ name }) => shapes.get(name)),
    forms: [{ name: '_', arity: fields.length }],
  };
}
