import { didYouMean } from '../../../../core/diagnostics/rule';
import { cover, insert, remove, replace, span } from '../../../../core/text/span';
import { listOf, quote } from '../../../../core/text/wording';
import { builtinValues } from '../../vocabulary/builtins';
import { lookupPath, type Meaning } from '../../modules/world';
import { notImportedByName } from '../../rules/imports';
import { ONLY_CLASSIC } from '../../rules/levels';
import { droppedArgument } from '../../rules/lints';
import { duplicateName, unknownMember, unknownType, wrongKind } from '../../rules/names';
import { missingField, namedArgument } from '../../rules/types';
import type { Call, Name } from '../../syntax';
import { quoteType } from '../../types/spell';
import { INVALID, type Nominal, type Signature, type Type } from '../../types/type';
import { requireNamesOf } from '../resolution/by-name';
import type { Context } from '../context';
import { followPath, isDeclared, nominalOf, whatIs } from '../resolution/declared-names';
import { addressOf } from '../definition';
import { expect, valueOf } from '../expressions/expectations';
import { fieldsOf, isInDoubt, type FieldDefinition } from '../resolution/members';
import { isRequired, spellFields } from '../expressions/placeholders';
import { repeatsIn } from '../repeats';
import { importFix, type ItemFix } from '../reporter';
import { reportUnknownType } from '../resolution/written-types';

const pathText = (path: readonly Name[]): string => path.map(({ text }) => text).join('.');

const isStruct = (type: Type | undefined): type is Nominal =>
  type?.kind === 'struct' || type?.kind === 'config';

export function reportNamedArguments(context: Context, call: Call, parameters: readonly string[]): void {
  const { entries } = call.arguments;
  const named = entries.flatMap(({ name, value }) =>
    name ? [{ name, prefix: span(name.span.start, value.span.start) }] : [],
  );
  const isInOrder = entries.every(({ name }, index) => !name || name.text === parameters[index]);
  const hasCommas = call.arguments.commas.length >= entries.length - 1;
  const fix = {
    title: 'Remove the names',
    safety: 'safe',
    edits: named.map(({ prefix }) => remove(prefix)),
  } as const;
  if (named[0])
    context.report(
      namedArgument,
      named[0].name.span,
      `${context.quote(call.callee)} is a function, which takes its arguments in order and without names.`,
      {
        fixes: isInOrder && hasCommas ? [fix] : [],
      },
    );
}

function reportNoStruct(
  context: Context,
  call: Call,
  path: readonly Name[],
  meaning: Meaning | undefined,
): void {
  const [{ text: first } = { text: '' }] = path;
  const isHidden = context.frame.scope.find(first) ?? builtinValues().get(first);
  if (isDeclared(meaning, 'function'))
    reportNamedArguments(
      context,
      call,
      meaning.node.parameters.map(({ name }) => name.text),
    );
  else if (meaning)
    context.report(
      wrongKind,
      call.callee.span,
      `${whatIs(pathText(path), meaning)}, and only a \`type\` or a \`config\` is built from named fields.`,
    );
  else if (isHidden || (path.length > 1 && nominalOf(context.world.lookup(context.module, first)))) {
    context.infer(call.callee);
    reportNamedArguments(context, call, []);
  } else if (path.length === 1) {
    const name = { text: first, span: call.callee.span };
    context.report(unknownType, name.span, `There is no type, component or tag ${quote(first)}.`, {
      fixes: [importFix(first)],
      search: { name, among: 'builders' },
    });
  } else reportUnknownType(context, context, path);
}

function reportAlias(context: Context, call: Call, type: Nominal): void {
  const known = context.world.lookup(context.module, type.name);
  const edits = [replace(call.callee.span, type.name)];
  const title = `Write ${quote(type.name)} without its module`;
  const fix: ItemFix = known
    ? { title, safety: 'safe', edits }
    : { ...importFix(type.name, type.module), edits };
  context.report(
    notImportedByName,
    call.callee.span,
    `FUSE 1.1.0 cannot build a value through an alias. Import ${quote(type.name)} by name, and use that.`,
    {
      fixes: !known || known.module === type.module ? [fix] : [],
    },
  );
}

function checkFields(context: Context, call: Call, type: Nominal, fields: readonly FieldDefinition[]): void {
  const { entries } = call.arguments;
  const given = entries.flatMap(({ name }) => name ?? []);
  const unset = new Map(fields.toReversed().map((field) => [field.name, field]));
  const byName = new Map(unset);
  for (const { text } of given) unset.delete(text);
  const declaredAt = { module: type.module, name: type.name };
  const repeats = new Map(repeatsIn(given));
  // A field that is misspelt or repeated was likely meant as the missing one.
  let isMisnamed = repeats.size > 0;
  for (const { name, value: expression } of entries) {
    if (!name) {
      context.within({ isUnchecked: true }, () => context.infer(expression));
      context.report(
        droppedArgument,
        expression.span,
        `This argument names no field of ${quoteType(type)}, so the compiler drops it. Write \`field=\` before it.`,
      );
      continue;
    }
    const value = valueOf(context, expression);
    const field = byName.get(name.text);
    if (field) {
      context.refer(name.span, field, 'write');
      const says = (wanted: string): string =>
        `The field ${quote(name.text)} of ${quoteType(type)} is ${wanted}`;
      if (!repeats.has(name))
        expect(context, value, {
          type: field.type,
          says,
          takesBase: true,
          details: { declaredAt: addressOf(field) },
        });
    } else if (!isInDoubt(context.world, type)) {
      const { hint, fixes } = didYouMean(name.text, name.span, unset.keys());
      context.report(
        unknownMember,
        name.span,
        `${quoteType(type)} has no field ${quote(name.text)}.${hint}`,
        { fixes, declaredAt },
      );
      isMisnamed = true;
    }
  }
  for (const [later, related] of repeats)
    context.report(duplicateName, later.span, `The field ${quote(later.text)} is given twice. Remove one.`, {
      related,
    });
  const missing = fields.filter((field) => unset.has(field.name) && isRequired(field));
  if (missing.length > 0 && !isMisnamed && !isInDoubt(context.world, type))
    reportMissing(context, call, type, missing);
}

function reportMissing(
  context: Context,
  call: Call,
  type: Nominal,
  missing: readonly FieldDefinition[],
): void {
  const last = call.arguments.entries.at(-1);
  const names = listOf(
    missing.map(({ name }) => quote(name)),
    'and',
  );
  const edit = last
    ? insert(last.span.end, `, ${spellFields(missing)}`)
    : insert(call.arguments.span.start + 1, spellFields(missing));
  context.report(
    missingField,
    call.callee.span,
    `${quoteType(type)} ${last ? 'also needs' : 'needs'} ${names}.`,
    {
      fixes: [{ title: 'Add the missing fields', safety: 'unsafe', edits: [edit] }],
      declaredAt: { module: type.module, name: type.name },
    },
  );
}

function signatureOf(type: Nominal, fields: readonly FieldDefinition[]): Signature {
  const parameters = fields.map((field) => ({
    name: field.name,
    type: field.type,
    isOptional: !isRequired(field),
  }));
  return { typeParameters: [], parameters, result: type };
}

/** `Name(field=value)`. */
export function inferStructLiteral(context: Context, call: Call, path: readonly Name[]): Type {
  const self = path.length === 1 && path[0]?.text === 'Self' ? context.generics.get('Self') : undefined;
  const meaning = followPath(context, path);
  const type = nominalOf(meaning);
  if (!isStruct(type)) {
    if (self)
      context.report(
        wrongKind,
        call.callee.span,
        `A value cannot be built through \`Self\`. Write ${quoteType(self.type)}.`,
      );
    else if (meaning?.kind !== 'unresolved') reportNoStruct(context, call, path, meaning);
    for (const { value } of call.arguments.entries) context.infer(value);
    return INVALID;
  }
  const fields = fieldsOf(context.world, type);
  context.analysis.calls.set(call, signatureOf(type, fields));
  if (pathText(path) !== type.name) reportAlias(context, call, type);
  else if (fields[0])
    requireNamesOf(
      context,
      fields[0].home.module,
      call.callee.span,
      fields.map(({ node }) => node.type),
    );
  checkFields(context, call, type, fields);
  return type;
}

/** `Name()` or `Name(1, 2)`, where the compiler sees a type used as a value. Undefined for any other call. */
export function inferUnnamedLiteral(context: Context, call: Call, path: readonly Name[]): Type | undefined {
  const first = path[0]?.text ?? '';
  if (context.frame.scope.find(first) || builtinValues().has(first)) return undefined;
  const type = nominalOf(lookupPath(context.world, context.module, pathText(path)));
  if (!isStruct(type)) return undefined;
  followPath(context, path);
  const fields = fieldsOf(context.world, type);
  const { entries, span: list } = call.arguments;
  context.analysis.calls.set(call, signatureOf(type, fields));
  const required = fields.filter(isRequired);
  const [any] = fields;
  for (const { value } of entries) context.infer(value);
  if (entries.length > 0 || (!any && !isInDoubt(context.world, type))) {
    const edits = entries.flatMap(({ span: { start } }, index) =>
      fields[index] ? insert(start, `${fields[index].name}=`) : [],
    );
    context.report(
      wrongKind,
      cover(call.callee.span, list),
      `${quoteType(type)} is built with named fields, as in ${quote(`${type.name}(${any?.name ?? 'field'}=…)`)}.`,
      {
        fixes: [{ title: 'Name the fields', safety: 'unsafe', edits }],
      },
    );
  } else if (required.length > 0) reportMissing(context, call, type, required);
  else if (any) {
    const value =
      any.node.defaultValue &&
      any.home.item.text.slice(any.node.defaultValue.span.start, any.node.defaultValue.span.end);
    context.report(
      wrongKind,
      call.callee.span,
      `FUSE 1.1.0 builds ${quoteType(type)} only if at least one field is named.`,
      {
        fixes: [
          {
            title: `Name ${quote(any.name)}`,
            safety: 'unsafe',
            edits: [insert(list.start + 1, `${any.name}=${value || 'null'}`)],
          },
        ],
        severity: ONLY_CLASSIC,
      },
    );
  }
  return type;
}
