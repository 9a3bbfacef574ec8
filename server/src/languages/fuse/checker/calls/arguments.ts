import { didYouMean } from '../../../../core/diagnostics/rule';
import { cover } from '../../../../core/text/span';
import { count, listOf, quote } from '../../../../core/text/wording';
import { invalidChoice, repeatedDeclaration } from '../../rules/lints';
import { releaseTypeBug, wrongArity } from '../../rules/types';
import type { Argument, Call } from '../../syntax';
import { spellType } from '../../types/spell';
import { INVALID, STRING_MAP, type Parameter, type Signature, type Type } from '../../types/type';
import { checkAttributeValues } from '../html/attributes';
import { checkChildren } from '../html/children';
import type { Context } from '../context';
import { addressOf, builtinOf, declaredAt, type Definition } from '../definition';
import { expect, valueOf, type Value } from '../expressions/expectations';
import { instantiate } from './generic-calls';
import { repeatsIn } from '../repeats';
import { fits } from '../../types/relations';
import { htmlCall } from '../../rules/html';
import { COMPONENT_PARAMETERS } from '../resolution/signatures';
import { TAGS } from '../../vocabulary/builtins/html';

/** A call of something whose signature is known. */
export interface Invocation {
  readonly call: Call;
  readonly signature: Signature;
  readonly definition: Definition | undefined;
}

const madeUpAttributes = ({ arguments: list }: Call): Value => ({ type: STRING_MAP, span: list.span });

/** A block adds the children, and before them an empty map if there is no other argument. */
export function plainArguments(context: Context, call: Call): Value[] {
  const values = call.arguments.entries.map(({ value }) => valueOf(context, value));
  if (!call.children) return values;
  return [...(values.length > 0 ? values : [madeUpAttributes(call)]), checkChildren(context, call.children)];
}

/** Positional ones, those named after parameters in their order, the others as a map, and the children. */
export function componentArguments(context: Context, { call, signature, definition }: Invocation): Value[] {
  const { entries } = call.arguments;
  const declared = signature.parameters.slice(0, -COMPONENT_PARAMETERS.length);
  const values = entries.filter(({ name }) => !name).map(({ value }) => valueOf(context, value));
  const address = definition && addressOf(definition);
  for (const { name: parameter, type } of declared) {
    const given = entries.flatMap(({ name, value }) => (name?.text === parameter ? { ...name, value } : []));
    for (const { span: place } of given)
      if (address)
        context.refer(place, {
          name: parameter,
          kind: 'parameter',
          type,
          origin: declaredAt({ ...address, parameter }),
        });
    const [first] = given.map(({ value }) => valueOf(context, value));
    if (first) values.push(first);
    for (const [later, related] of repeatsIn(given))
      context.report(
        repeatedDeclaration,
        later.span,
        `${quote(parameter)} is given twice, and only one counts.`,
        { related },
      );
  }
  const isParameter = ({ name }: Argument): boolean =>
    declared.some((parameter) => parameter.name === name?.text);
  if (definition && TAGS.has(definition.name) && entries.some(isParameter))
    context.report(
      releaseTypeBug,
      call.callee.span,
      `FUSE 1.1.0 takes all named arguments of ${quote(definition.name)} for attributes, as a tag has that name. Rename the component.`,
    );
  const attributes = entries.filter((entry) => entry.name && !isParameter(entry));
  checkAttributeValues(context, attributes);
  if (attributes.length > 0 || call.children) values.push(madeUpAttributes(call));
  return call.children ? [...values, checkChildren(context, call.children)] : values;
}

const spellParameter = ({ name, type }: Parameter): string =>
  quote(name ? `${name}: ${spellType(type)}` : spellType(type));

export function checkCount(
  context: Context,
  { call, signature: { parameters }, definition }: Invocation,
  values: readonly Value[],
): boolean {
  const least = parameters.findLastIndex(({ isOptional }) => !isOptional) + 1;
  if (least <= values.length && values.length <= parameters.length) return true;
  const callee = context.quote(call.callee);
  const details = { declaredAt: definition && addressOf(definition) };
  const [first, last] = [values[parameters.length], values.at(-1)];
  if (first && last) {
    const most = `${least < parameters.length ? 'at most ' : ''}${count(parameters.length, 'argument')}`;
    const block = call.children ? ', counting those that its block adds' : '';
    context.report(
      wrongArity,
      cover(first.span, last.span),
      `${callee} takes ${most}, but is given ${values.length}${block}.`,
      details,
    );
  } else {
    const missing = listOf(parameters.slice(values.length, least).map(spellParameter), 'and');
    const place = call.callee.kind === 'member' ? call.callee.name.span : call.callee.span;
    context.report(
      wrongArity,
      place,
      `${callee} ${values.length > 0 ? 'also needs' : 'needs'} ${missing}.`,
      details,
    );
  }
  return false;
}

function checkChoice(context: Context, { expression }: Value, choices: readonly string[] | undefined): void {
  if (
    !choices ||
    expression?.kind !== 'string' ||
    choices.includes(expression.value.trim().toLowerCase().replace('-', ''))
  )
    return;
  const { fixes } = didYouMean(expression.value, expression.content, choices);
  context.report(
    invalidChoice,
    expression.span,
    `This must be ${listOf(choices.map(quote), 'or')}, or the program fails here when it runs.`,
    { fixes },
  );
}

export function checkArgumentTypes(
  context: Context,
  { call, signature, definition }: Invocation,
  values: readonly Value[],
): void {
  const address = definition && addressOf(definition);
  signature.parameters.forEach(({ name, type }, index) => {
    const value = values[index];
    if (!value) return;
    const says = (wanted: string): string =>
      `${context.quote(call.callee)} takes ${wanted}${name ? ` for ${quote(name)}` : ''}`;
    expect(context, value, {
      type,
      says,
      details: { declaredAt: address && { ...address, parameter: name || undefined } },
    });
    checkChoice(context, value, builtinOf(definition)?.choices?.[name]);
  });
}

/** A component fills no gaps, so its attributes and children can slip into the places of parameters. */
function checkNoGap(
  context: Context,
  { call, signature, definition }: Invocation,
  values: readonly Value[],
): boolean {
  const declared = signature.parameters.slice(0, -COMPONENT_PARAMETERS.length);
  const madeUp = values.findIndex(({ expression }) => !expression);
  const slipped = definition?.keyword === 'component' && signature.parameters[madeUp];
  const value = values[madeUp];
  if (!slipped || !value || madeUp > declared.length || fits(value.type, slipped.type)) return true;
  const names = listOf(
    declared.map(({ name }) => quote(`${name}=`)),
    'and',
  );
  context.report(
    htmlCall,
    call.callee.span,
    `${context.quote(call.callee)} takes attributes or a block only when all its parameters are passed by name: ${names}.`,
    {
      declaredAt: addressOf(definition),
    },
  );
  return false;
}

/** Holds the values against the signature, and gives the result. */
export function checkArguments(context: Context, invocation: Invocation, values: readonly Value[]): Type {
  const { call, signature: declared } = invocation;
  if (declared.isBroken) return INVALID;
  const isLinedUp = checkCount(context, invocation, values);
  const signature = instantiate(
    context,
    call,
    declared,
    isLinedUp ? values.map(({ type }) => type) : [INVALID],
  );
  if (isLinedUp && checkNoGap(context, { ...invocation, signature }, values))
    checkArgumentTypes(context, { ...invocation, signature }, values);
  return signature.result;
}
