import { snippet, stop, type Completion } from '../../../../core/features/completion';
import { lazy } from '../../../../core/memoize';
import type { SyntaxNode } from '../../../../core/syntax/node';
import { builtinValues } from '../../vocabulary/builtins';
import { ARIA_NAMES, TAGS } from '../../vocabulary/builtins/html';
import { activeParameter, callAround, type OpenCall } from '../../reading/calls';
import type { Definition } from '../../checker/definition';
import { defineTag } from '../../checker/html/tags';
import { fieldsOf, membersAt, referenceAt, valuesInScope, variantsOf } from '../../checker/queries';
import { spellType } from '../../types/spell';
import type { Type } from '../../types/type';
import { attributesOfTag, COMMON_ATTRIBUTES } from '../../vocabulary/attributes';
import { KEYWORDS, NEWER_KEYWORDS } from '../../vocabulary/keywords';
import { typeOfNode, type Cursor } from './cursor';
import { offer, offerAll, offerImports, RANK } from './definitions';
import { keywords } from './keywords';

/** Those that a keyword or a builtin hides cannot be called. */
const tags = lazy(() =>
  [...TAGS]
    .filter(
      (name) =>
        name === 'body' || !(KEYWORDS.has(name) || NEWER_KEYWORDS.has(name) || builtinValues().has(name)),
    )
    .map(defineTag),
);

/** Tags would crowd out all else, so they are offered where `Html` is made or wanted, or once a word is begun. */
function offerTags(cursor: Cursor, hiding: readonly Definition[], expected: Type | undefined): Completion[] {
  const isMarkup =
    (expected !== undefined && /\bHtml\b/.test(spellType(expected))) ||
    cursor.around.some(
      (node) =>
        /^(html_element|component_declaration)$/.test(node.type) ||
        /\bHtml\b/.test(node.field('result')?.text ?? ''),
    );
  if (!isMarkup && cursor.typed === '') return [];
  const hidden = new Set(hiding.filter(({ name }) => TAGS.has(name)).map(({ name }) => name));
  const visible = tags().filter(
    ({ name }) => !hidden.has(name) && (isMarkup || name.startsWith(cursor.typed)),
  );
  const rank = isMarkup ? RANK.builtin : RANK.rare;
  return offerAll(cursor, visible).map((item) => ({ ...item, detail: 'HTML tag', rank }));
}

function offerVariants(cursor: Cursor, expected: Type | undefined): Completion[] {
  const type = expected?.kind === 'optional' ? expected.content : expected;
  if (type?.kind !== 'enum') return [];
  return variantsOf(cursor.unit, type).map((variant) => ({
    ...offer(cursor, variant),
    label: `${type.name}.${variant.name}`,
    rank: RANK.expected,
  }));
}

/** All that can start an expression. What has the expected type comes first. */
export function offerValues(cursor: Cursor, expected?: Type): Completion[] {
  const definitions = valuesInScope(cursor.unit, cursor.word.start);
  const wanted = expected && spellType(expected);
  const ranked = (item: Completion): Completion =>
    wanted && item.rank === RANK.local && item.detail === wanted ? { ...item, rank: RANK.expected } : item;
  return [
    ...offerVariants(cursor, expected),
    ...offerAll(cursor, definitions).map(ranked),
    ...keywords('true', 'false', 'null', 'await', 'box'),
    ...offerTags(cursor, definitions, expected),
    ...offerImports(cursor, ({ kind }) => kind !== 'interface' && kind !== 'service'),
  ];
}

function writtenType({ unit, placed }: Cursor, node: SyntaxNode | undefined): Type | undefined {
  const path = (node?.field('success') ?? node?.field('content') ?? node)?.child('path');
  return path && placed && referenceAt(unit, placed.start + path.end)?.definition.type;
}

/** The value that `owner` stores, returns or compares, of the type that its other side has. */
export function offerAssigned(cursor: Cursor, owner: SyntaxNode): Completion[] {
  const other = owner.field('target') ?? owner.field('left');
  if (other) return offerValues(cursor, typeOfNode(cursor, other));
  const callable = owner.type === 'return_statement' && cursor.around.find((node) => node.field('result'));
  return offerValues(cursor, writtenType(cursor, callable ? callable.field('result') : owner.field('type')));
}

export const offerMembers = (cursor: Cursor): Completion[] =>
  offerAll(cursor, membersAt(cursor.unit, cursor.offset));

function offerAttributes(tag: string): Completion[] {
  const attribute =
    (rank: number) =>
    (label: string): Completion => ({
      label,
      kind: 'field',
      detail: 'attribute',
      insert: snippet`${label}="${stop()}"`,
      rank,
    });
  return [
    ...attributesOfTag(tag).map(attribute(RANK.local)),
    ...COMMON_ATTRIBUTES.map(attribute(RANK.declared)),
    ...[...ARIA_NAMES].map((name) => `aria_${name}`).map(attribute(RANK.rare)),
  ];
}

/** The fields, parameters or attributes that a call can be given by name. */
function namesTakenBy(cursor: Cursor, { form, signature, callee }: OpenCall): Completion[] {
  const parameter = (label: string): Partial<Completion> => {
    const isOptional = signature.parameters.find(({ name }) => name === label)?.isOptional;
    return { insert: `${label}=`, rank: isOptional ? RANK.local : RANK.expected };
  };
  if (form === 'literal') {
    return fieldsOf(cursor.unit, signature.result).map((field) => ({
      ...offer(cursor, field),
      ...parameter(field.name),
    }));
  }
  if (form === 'tag') return offerAttributes(callee?.name ?? '');
  if (form === 'function') return [];
  const own = signature.parameters.filter(({ name }) => name !== 'attrs' && name !== 'children');
  return [
    ...own.map(({ name, type }): Completion => ({
      label: name,
      kind: 'parameter',
      detail: spellType(type),
      ...parameter(name),
    })),
    ...offerAttributes('').filter(({ label }) => !own.some(({ name }) => name === label)),
  ];
}

export function offerArgumentNames(cursor: Cursor, open: OpenCall): Completion[] {
  const { call, argument } = open;
  const given = new Set(
    call.arguments.entries.filter((entry) => entry !== argument).map(({ name }) => name?.text),
  );
  const names = namesTakenBy(cursor, open).filter(({ label }) => !given.has(label));
  // The `=` is there already when a name is being changed.
  const isRenaming = /^\w* *=/.test(cursor.unit.text.slice(cursor.offset, cursor.offset + 100));
  return isRenaming ? names.map((item) => ({ ...item, insert: undefined })) : names;
}

export function offerArgumentValues(cursor: Cursor, open: OpenCall | undefined): Completion[] {
  const index = open && open.form !== 'tag' ? activeParameter(open) : undefined;
  return offerValues(cursor, open?.signature.parameters[index ?? -1]?.type);
}

/** After the `(` or a comma of a call. */
export function offerArguments(cursor: Cursor): Completion[] {
  const open = callAround(cursor.unit, cursor.offset);
  if (open?.call.arguments.span.start !== cursor.previous?.parent?.node.start || !open)
    return offerValues(cursor);
  const names = offerArgumentNames(cursor, open);
  const takesOnlyNames = open.form === 'literal' || open.call.arguments.entries.some(({ name }) => name);
  if (takesOnlyNames) return names;
  const values = offerArgumentValues(cursor, open);
  return [...names, ...(open.form === 'tag' ? values.map((item) => ({ ...item, rank: RANK.rare })) : values)];
}
