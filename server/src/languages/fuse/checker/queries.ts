import type { Markup } from '../../../core/features/markup';
import { itemBefore, type Placed } from '../../../core/syntax/item';
import { shift, touches, type Edit, type Span } from '../../../core/text/span';
import { builtinValues } from '../vocabulary/builtins';
import type { FuseUnit, Item } from '../model';
import { nodeAt } from '../modules/address';
import { contentsOf } from '../modules/contents';
import { addImport, sourceOf } from '../modules/edits';
import type { Epoch } from '../modules/epoch';
import { programOf, type Program } from '../modules/program';
import { folderOfSource, resolveSource, STANDARD_ERRORS } from '../modules/sources';
import { standardErrors } from '../modules/standard-errors';
import type { Meaning } from '../modules/world';
import type { Call, Expression, Pattern } from '../syntax';
import { spellSignature, spellType } from '../types/spell';
import type { Signature, Type } from '../types/type';
import { analysisOf, perItem } from './cache';
import type { Analysis } from './context';
import { defineName, isDeclared, nominalOf } from './resolution/declared-names';
import { addressOf, builtinOf, type Definition, type Reference } from './definition';
import * as members from './resolution/members';
import type { Scope } from './scope';
import { define } from './resolution/signatures';
import { defineBuiltinValue } from './expressions/values';
import { BUILTIN_TYPE_NAMES, defineBuiltinType } from './resolution/written-types';

// What hover, completion and their like ask of the checker. Offsets and spans are the unit's.

const analysisIn = (unit: FuseUnit, { item }: Placed<Item>): Analysis => analysisOf(programOf(unit), item);

function at(
  unit: FuseUnit,
  offset: number,
): { analysis: Analysis; start: number; inner: number } | undefined {
  const placed = itemBefore(unit.model.items, offset);
  return placed && { analysis: analysisIn(unit, placed), start: placed.start, inner: offset - placed.start };
}

/** The name at an offset, and what it stands for. Declarations count too. */
export function referenceAt(unit: FuseUnit, offset: number): Reference | undefined {
  const here = at(unit, offset);
  const found = here?.analysis.references.findLast(({ span }) => touches(span, here.inner));
  return here && found && { ...found, span: shift(found.span, here.start) };
}

/** Every name in an item, in the item's own offsets. */
export const referencesIn = (unit: FuseUnit, placed: Placed<Item>): readonly Reference[] =>
  analysisIn(unit, placed).references;

function innermost(
  unit: FuseUnit,
  offset: number,
  accepts: (node: Expression | Pattern) => boolean,
): { span: Span; type: Type } | undefined {
  const here = at(unit, offset);
  let best: { span: Span; type: Type } | undefined;
  for (const [node, type] of here?.analysis.types ?? []) {
    const span = shift(node.span, here?.start ?? 0);
    if (
      touches(span, offset) &&
      accepts(node) &&
      (!best || span.end - span.start < best.span.end - best.span.start)
    )
      best = { span, type };
  }
  return best;
}

const isPattern = ({ kind }: Expression | Pattern): boolean =>
  ['named', 'wildcard', 'literal', 'invalid'].includes(kind);

export const expressionAt = (unit: FuseUnit, offset: number): { span: Span; type: Type } | undefined =>
  innermost(unit, offset, (node) => !isPattern(node));

/** The type that the pattern at an offset is matched against. */
export const patternTypeAt = (unit: FuseUnit, offset: number): Type | undefined =>
  innermost(unit, offset, isPattern)?.type;

/** Of the expression with just this span, or of the value that the pattern with it is matched against. */
export function typeSpanning(unit: FuseUnit, { start, end }: Span): Type | undefined {
  const here = at(unit, start);
  for (const [{ span }, type] of here?.analysis.types ?? [])
    if (span.start === here?.inner && span.end - span.start === end - start) return type;
  return undefined;
}

/** The signature of each call in an item. For a struct literal, the fields are the parameters. */
export const callsIn = (unit: FuseUnit, placed: Placed<Item>): ReadonlyMap<Call, Signature> =>
  analysisIn(unit, placed).calls;

function scopeAt(unit: FuseUnit, offset: number): { scope: Scope; inner: number } | undefined {
  const here = at(unit, offset);
  const scope = here?.analysis.scopes.findLast(({ span }) => touches(span, here.inner));
  return here && scope && { scope, inner: here.inner };
}

/** The variables in reach, innermost first. */
export function variablesAt(unit: FuseUnit, offset: number): Definition[] {
  const { scope, inner = 0 } = scopeAt(unit, offset) ?? {};
  return (scope?.all() ?? [])
    .filter(({ visibleFrom }) => visibleFrom <= inner)
    .map(({ definition }) => definition);
}

/** Of the item's own declaration. */
const ownDefinitionOf = perItem((world, item): Definition | undefined => {
  const name = item.declaration && 'name' in item.declaration ? item.declaration.name.text : '';
  const meaning = world.lookup(world.entry, name);
  return meaning && define(world, world.entry, name, meaning);
});

/** Lists the top-level names of a kind once for each epoch, as completion wants them on every key. */
function topLevel(accepts: (meaning: Meaning) => boolean): (unit: FuseUnit) => readonly Definition[] {
  const known = new WeakMap<Epoch, Definition[]>();
  const list = (program: Program): Definition[] =>
    program.main.names().flatMap((name) => {
      const meaning = program.lookup(program.entry, name);
      if (!meaning || !accepts(meaning)) return [];
      const isOwn = isDeclared(meaning, 'function', 'component') && meaning.module === program.entry;
      return (
        (isOwn && ownDefinitionOf(program, meaning.item)) || define(program, program.entry, name, meaning)
      );
    });
  return (unit) => {
    const program = programOf(unit);
    const definitions = known.get(program.epoch) ?? list(program);
    known.set(program.epoch, definitions);
    return definitions;
  };
}

const topLevelValues = topLevel((meaning) => !isDeclared(meaning, 'interface', 'service'));
const topLevelTypes = topLevel((meaning) => meaning.kind === 'module' || nominalOf(meaning) !== undefined);
export const interfacesInScope = topLevel((meaning) => isDeclared(meaning, 'interface'));

/** Of those with one name the first counts, and any of `inner` hides one of `outer`, which has no repeats. */
function withoutHidden(inner: readonly Definition[], outer: readonly Definition[]): Definition[] {
  const seen = new Set<string>();
  const visible = inner.filter(({ name }) => !seen.has(name) && seen.add(name));
  return visible.concat(outer.filter(({ name }) => !seen.has(name)));
}

/** Whether the scope that binds the name at this place also binds another name. */
export function isDeclaredBeside(unit: FuseUnit, place: Span, other: string): boolean {
  const here = at(unit, place.start);
  const bindsIt = ({ variables }: Scope): boolean =>
    [...variables.values()].some(({ nameSpan }) => nameSpan?.start === here?.inner);
  const scope = here?.analysis.scopes.find(bindsIt);
  return scope
    ? scope.variables.has(other)
    : genericsAt(unit, place.start).some(({ name }) => name === other);
}

/** The type parameters in reach, and `Self`. */
export const genericsAt = (unit: FuseUnit, offset: number): Definition[] => [
  ...(scopeAt(unit, offset)?.scope.generics.values() ?? []),
];

/** All that can start an expression, but for tags: variables, builtins, functions, types and aliases. */
export function valuesInScope(unit: FuseUnit, offset: number): Definition[] {
  const builtins = [...builtinValues().values()].filter(({ name }) => name !== 'task' && name !== 'errors');
  const inner = [
    ...variablesAt(unit, offset),
    ...builtins.map(defineBuiltinValue),
    ...genericsAt(unit, offset),
  ];
  return withoutHidden(inner, topLevelValues(unit));
}

/** All that can start a type, aliases of modules included. */
export function typesInScope(unit: FuseUnit, offset: number): Definition[] {
  const builtins = BUILTIN_TYPE_NAMES.flatMap((name) => defineBuiltinType(name) ?? []);
  return withoutHidden([...genericsAt(unit, offset), ...builtins], topLevelTypes(unit));
}

function membersOf(program: Program, owner: members.Owner): Definition[] {
  if (owner.kind !== 'module')
    return members.membersOf(program, owner).filter((member) => !builtinOf(member)?.removedIn);
  return program.exportedNames(owner.module).flatMap((name) => {
    const meaning = program.lookup(owner.module, name);
    return meaning ? define(program, owner.module, name, meaning) : [];
  });
}

/** What can follow the `.` or `?.` of the member at an offset, whose name may be empty. */
export function membersAt(unit: FuseUnit, offset: number): Definition[] {
  const here = at(unit, offset);
  for (const [{ operatorSpan, name }, owner] of here?.analysis.owners ?? []) {
    const reach = shift({ start: operatorSpan.end, end: name.span.end }, here?.start ?? 0);
    if (touches(reach, offset)) return membersOf(programOf(unit), owner);
  }
  return [];
}

export const fieldsOf = (unit: FuseUnit, type: Type): members.FieldDefinition[] =>
  members.fieldsOf(programOf(unit), type);

export const variantsOf = (unit: FuseUnit, type: Type): members.VariantDefinition[] =>
  members.variantsOf(programOf(unit), type);

/** What the module exports that one of the unit's imports names by this source. */
export function exportsOf(unit: FuseUnit, source: string): Definition[] {
  const program = programOf(unit);
  const target = resolveSource(source, program.entry, program.package);
  return target.kind === 'module' ? membersOf(program, { kind: 'module', module: target.path }) : [];
}

/** The folder whose entries can complete a half-typed source. */
export function importFolder(unit: FuseUnit, typed: string): string | undefined {
  const { entry, package: owner } = programOf(unit);
  return owner && folderOfSource(typed, entry, owner);
}

export const dependencyNames = (unit: FuseUnit): string[] => [
  ...(programOf(unit).package?.dependencies().folders.keys() ?? []),
];

interface Importable {
  /** The signature of a function is left out, as there can be thousands. */
  readonly definition: Definition;
  readonly source: string;
  readonly edits: readonly Edit[];
}

/** The names that `wanted` accepts among those that other modules export and this one lacks. */
export function importable(unit: FuseUnit, wanted: (name: string) => boolean): Importable[] {
  const program = programOf(unit);
  const loaded = [...program.modules.values()].flatMap((module) => module.unit ?? []);
  const others = program.package ? [...loaded, ...unit.project.all()] : [];
  const models = new Map([
    [STANDARD_ERRORS, standardErrors()],
    ...others.map(({ path = '', model }) => [path, model] as const),
  ]);
  models.delete(program.entry);
  return [...models].flatMap(([module, model]) => {
    const contents = contentsOf(model);
    const found = [...contents.shape.indices.keys()]
      .filter((name) => wanted(name) && !program.lookup(program.entry, name))
      .flatMap((name) => contents.declaration(name) ?? [])
      .filter(({ node }) => node.kind !== 'component');
    const source = found.length > 0 ? sourceOf(program, module) : '';
    return found.map((declaration) => ({
      definition: defineName(module, declaration.node.name.text, {
        ...declaration,
        kind: 'declared',
        module,
      }),
      source,
      edits: [addImport(program, declaration.node.name.text, module)],
    }));
  });
}

/** The doc comment of a declaration, or our own line on a builtin. */
export function docOf(unit: FuseUnit, definition: Definition): Markup {
  const builtin = builtinOf(definition);
  if (builtin) return [builtin.doc];
  const address = addressOf(definition);
  const node = address && address.parameter === undefined && nodeAt(programOf(unit), address)?.node;
  return node && 'doc' in node && node.doc ? [{ userText: node.doc }] : [];
}

/** `fn area(side: Int) -> Int`, `let total: Int`, `enum Light`. */
export function spellDefinition({ name, kind, type, keyword }: Definition): string {
  const head = keyword ? `${keyword} ${name}` : name;
  if (kind === 'variant')
    return type.kind === 'function'
      ? spellSignature(name, type.signature).label
      : `${name}: ${spellType(type)}`;
  if ((kind === 'function' || kind === 'method') && type.kind === 'function')
    return spellSignature(keyword ? head : `fn ${name}`, type.signature).label;
  if (type.kind === 'parameter' && kind === 'typeParameter')
    return typeof type.bound === 'object' ? `${name}: ${type.bound.name}` : name;
  if (kind === 'type' && !keyword) return spellType(type);
  return ['variable', 'parameter', 'field', 'constant'].includes(kind) ? `${head}: ${spellType(type)}` : head;
}
