import { insert, replace, span } from '../../../../core/text/span';
import { listOf, quote } from '../../../../core/text/wording';
import { builtinValues } from '../../vocabulary/builtins';
import { asName, withoutParentheses } from '../../reading/expressions';
import { exportOf, lookupPath } from '../../modules/world';
import { ambiguousMethod } from '../../rules/interfaces';
import { SHOWN_BY_SPECIFICATION } from '../../rules/levels';
import { removedBuiltin } from '../../rules/names';
import { wrongOperand } from '../../rules/types';
import type { Expression, Index, Member, Name } from '../../syntax';
import { quoteType } from '../../types/spell';
import {
  INT,
  INVALID,
  isNominal,
  isOpaque,
  optionalType,
  unboxed,
  UNKNOWN,
  unrefined,
  type Type,
} from '../../types/type';
import { requireByName, requireNamesOf } from '../resolution/by-name';
import type { Context } from '../context';
import { followPath, isDeclared, nominalOf } from '../resolution/declared-names';
import { addressOf, builtinOf, type Definition, type Reference } from '../definition';
import { expect, howToUnwrap, valueOf } from './expectations';
import { fieldsOf, membersOf, variantsOf, type Owner } from '../resolution/members';
import { reportUnknownExport, reportUnknownMember } from './unknown-members';
import { noteNewer, resolveMeaning, resolveName, UNRESOLVED_VALUE, type Resolved } from './values';

/** Like `context.infer`, but it also tells what a name or a member refers to. */
function resolveValue(context: Context, expression: Expression): Resolved {
  const bare = withoutParentheses(expression);
  if (bare.kind !== 'name' && bare.kind !== 'member') return { type: context.infer(expression) };
  const resolved = bare.kind === 'name' ? resolveName(context, bare) : resolveMember(context, bare);
  context.analysis.types.set(bare, resolved.type);
  return resolved;
}

/** The compiler knows `db.exec`, `db.query` and `db.one` by their spelling, even where a variable is named `db`. */
export function resolveCallee(context: Context, callee: Expression): Resolved {
  const isStatement =
    callee.kind === 'member' &&
    !callee.isOptional &&
    asName(callee.object)?.text === 'db' &&
    ['exec', 'query', 'one'].includes(callee.name.text);
  if (!isStatement || !context.frame.scope.find('db')) return resolveValue(context, callee);
  return lookInto(context, callee, { kind: 'value', type: { kind: 'builtin', name: 'db' } }, 'read');
}

/** The names of `Name` or `Alias.Name`, unless a variable or a builtin hides the first. */
function staticPath(context: Context, expression: Expression): Name[] | undefined {
  const bare = withoutParentheses(expression);
  const isQualified = bare.kind === 'member' && !bare.isOptional;
  const first = asName(isQualified ? bare.object : bare);
  if (!first || context.frame.scope.find(first.text) || builtinValues().has(first.text)) return undefined;
  return isQualified ? [first, bare.name] : [first];
}

/** A module, type or enum before a dot. */
function staticOwner(context: Context, path: readonly Name[]): Owner | undefined {
  const text = path.map((name) => name.text).join('.');
  const generic = context.generics.get(text);
  if (generic && path[0]) context.refer(path[0].span, generic);
  if (generic) return { kind: 'type', type: generic.type };
  const meaning = lookupPath(context.world, context.module, text);
  if (meaning?.kind !== 'module' && !isDeclared(meaning, 'type', 'derived', 'enum')) return undefined;
  followPath(context, path);
  return meaning.kind === 'module'
    ? { kind: 'module', module: meaning.module }
    : { kind: 'type', type: nominalOf(meaning) ?? INVALID };
}

/** The type that a step looks into: for `?.` and `?[`, the content of the optional. */
function receiverOf(context: Context, step: Member | Index, objectType: Type): Type {
  const type = unboxed(objectType);
  const operator = step.kind === 'member' ? '.' : '[';
  if (isOpaque(type) || step.isOptional === (type.kind === 'optional'))
    return step.isOptional && 'content' in type ? type.content : type;
  const subject = `${context.quote(step.object)} is ${quoteType(type)}`;
  const mark = step.operatorSpan.start;
  if (step.isOptional) {
    const fixes = [
      {
        title: `Change to \`${operator}\``,
        safety: 'unsafe',
        edits: [replace(span(mark, mark + 1), '')],
      } as const,
    ];
    context.report(
      wrongOperand,
      step.operatorSpan,
      `${subject}, which is not optional. Write a plain \`${operator}\`.`,
      { fixes },
    );
  } else {
    const fixes = [
      { title: `Change to \`?${operator}\``, safety: 'unsafe', edits: [insert(mark, '?')] } as const,
    ];
    const place = step.kind === 'member' ? step.name.span : step.operatorSpan;
    context.report(
      wrongOperand,
      place,
      `${subject} and may be \`null\`. Write \`?${operator}\`, or take it apart with \`match\`.`,
      { fixes },
    );
    // Completion still offers what is inside.
    if (step.kind === 'member' && 'content' in type)
      context.analysis.owners.set(step, { kind: 'value', type: type.content });
  }
  return INVALID;
}

/** The compiler does not notice that a task reads a box if it only takes a member of it. */
function resolveObject(context: Context, object: Expression): Resolved {
  const name = context.frame.outsideTask && asName(object);
  const isBox = name && context.frame.scope.find(name.text)?.definition.type.kind === 'box';
  return context.within(isBox ? { isUnchecked: true } : {}, () => resolveValue(context, object));
}

export function resolveMember(context: Context, member: Member, role: Reference['role'] = 'read'): Resolved {
  const path = member.isOptional ? undefined : staticPath(context, member.object);
  const owner = path && staticOwner(context, path);
  if (owner) return lookInto(context, member, owner, role);
  const object = resolveObject(context, member.object);
  if (object.type.kind === 'unknown' && object.definition?.type.kind === 'builtin') {
    const untyped: Owner = { kind: 'value', type: object.definition.type };
    return {
      ...context.within({ isUnchecked: true }, () => lookInto(context, member, untyped, role)),
      type: UNKNOWN,
    };
  }
  const resolved = lookInto(
    context,
    member,
    { kind: 'value', type: receiverOf(context, member, object.type) },
    role,
  );
  return member.isOptional && resolved.type.kind !== 'invalid'
    ? { ...resolved, type: optionalType(resolved.type) }
    : resolved;
}

function lookInto(context: Context, member: Member, owner: Owner, role: Reference['role']): Resolved {
  const { name } = member;
  if (!context.analysis.owners.has(member)) context.analysis.owners.set(member, owner);
  if (name.text === '') return UNRESOLVED_VALUE;
  if (owner.kind === 'module') {
    const meaning = exportOf(context.world, owner.module, name.text);
    if (!meaning) reportUnknownExport(context, member, owner.module);
    if (!meaning) return UNRESOLVED_VALUE;
    // The compiler takes `Alias.Enum` for a value.
    const changes = isDeclared(meaning, 'enum') ? { isUnchecked: true } : {};
    const { type, definition } = context.within(changes, () => resolveMeaning(context, name, meaning));
    return { type: definition?.kind === 'enum' ? definition.type : type, definition };
  }
  if (isOpaque(owner.type)) return { type: owner.type };
  const [definition, rival] = membersOf(context.world, owner, name.text);
  if (!definition) {
    reportUnknownMember(context, member, owner);
    return UNRESOLVED_VALUE;
  }
  context.refer(name.span, definition, role);
  if (rival && addressOf(rival)?.name !== addressOf(definition)?.name) {
    const impls = listOf(
      [definition, rival].map((method) => quote(`impl ${addressOf(method)?.name}`)),
      'and',
    );
    context.report(
      ambiguousMethod,
      name.span,
      `Both ${impls} have a method ${quote(name.text)}. Rename one of them.`,
      { declaredAt: addressOf(rival) },
    );
    return { type: INVALID, definition };
  }
  checkAvailable(context, member, owner.type, definition);
  return { type: definition.type, definition };
}

function checkAvailable(
  context: Context,
  { name, object }: Member,
  type: Type,
  definition: Definition,
): void {
  const builtin = builtinOf(definition);
  if (builtin?.since) noteNewer(context, name.span, quote(`.${name.text}`), builtin.since);
  if (builtin?.removedIn)
    context.report(
      removedBuiltin,
      name.span,
      `${quote(`${context.textOf(object)}.${name.text}`)} was removed in FUSE ${builtin.removedIn}. A task can only be awaited.`,
    );
  if (!isNominal(type) || definition.kind === 'method') return;
  // Classic FUSE documents `Alias.Config.field` and `Alias.Enum.Variant`.
  const isDocumented = object.kind === 'member' && object.name.text === type.name;
  if (!requireByName(context, type, name.span, isDocumented ? SHOWN_BY_SPECIFICATION : undefined)) return;
  if (addressOf(definition)?.module === context.module) return;
  const [field] = fieldsOf(context.world, type, name.text);
  if (field) requireNamesOf(context, field.home.module, name.span, [field.node.type]);
  else
    requireNamesOf(
      context,
      type.module,
      name.span,
      variantsOf(context.world, type, name.text)[0]?.written ?? [],
    );
}

/** The type of the item, before `?[` makes it optional. */
export function inferItem(context: Context, node: Index): Type {
  const objectType = context.infer(node.object);
  const type = receiverOf(context, node, objectType);
  // The compiler does not look at the index after `?[` on a value that it knows nothing of.
  const isSkipped = node.isOptional && unboxed(objectType).kind === 'unknown';
  const index = context.within(isSkipped ? { isUnchecked: true } : {}, () => valueOf(context, node.index));
  if (type.kind === 'list')
    expect(
      context,
      { ...index, type: unrefined(index.type) },
      { type: INT, says: (wanted) => `The index of a list is an ${wanted}` },
    );
  else if (type.kind === 'map')
    expect(context, index, { type: type.key, says: (wanted) => `The keys of this map are ${wanted}` });
  else {
    if (isOpaque(type)) return type;
    context.report(
      wrongOperand,
      node.object.span,
      `Only lists and maps can be indexed, and this is ${quoteType(type)}.${howToUnwrap(type)}`,
    );
    return INVALID;
  }
  return type.content;
}
