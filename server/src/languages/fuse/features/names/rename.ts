import { basename } from 'node:path';
import type { Entity } from '../../../../core/features/names';
import { quote } from '../../../../core/text/wording';
import { builtinValues } from '../../vocabulary/builtins';
import { TAGS } from '../../vocabulary/builtins/html';
import { addressOf, type Definition } from '../../checker/definition';
import { globalNamesOf } from '../../checker/file/clashes';
import { genericsAt, isDeclaredBeside, patternTypeAt, variablesAt, variantsOf } from '../../checker/queries';
import { fieldsOf, membersOf } from '../../checker/resolution/members';
import { nominalOf } from '../../checker/resolution/declared-names';
import { BUILTIN_TYPE_NAMES } from '../../checker/resolution/written-types';
import type { FuseUnit } from '../../model';
import { nodeAt, type Address } from '../../modules/address';
import { programOf } from '../../modules/program';
import { lookupPath } from '../../modules/world';
import type { Type } from '../../types/type';
import { KEYWORDS } from '../../vocabulary/keywords';
import { occurrences, type Use } from './occurrences';

/** The part of a rename that falls in one file. */
interface Renaming {
  readonly unit: FuseUnit;
  readonly definition: Definition;
  readonly name: string;
  readonly uses: readonly Use[];
  /** Of other things that have the new name already. */
  readonly namesakes: readonly Use[];
}

/** Whether scopes decide what the name means here, as they do not after a dot or before `=` in a call. */
const isBare = ({ text }: FuseUnit, { span, entity }: Use): boolean =>
  !['field', 'variant', 'method'].includes(entity.kind) &&
  !/(?<!\.)\.$/.test(text.slice(Math.max(0, span.start - 2), span.start));

const isTypeName = ({ kind, keyword }: Definition): boolean =>
  ['type', 'enum', 'interface', 'typeParameter'].includes(kind) && keyword !== 'config';

/** A variable or type parameter of the new name would take some use away. */
function isHidden({ unit, definition, name, uses }: Renaming): boolean {
  return uses.some((use) => {
    if (!isBare(unit, use) || use.role === 'declaration') return false;
    const inReach = [...variablesAt(unit, use.span.start), ...genericsAt(unit, use.span.start)];
    return inReach.find((other) => other.name === name || other.name === definition.name)?.name === name;
  });
}

/** The renamed variable or type parameter would take a use away from something further out. */
function hidesAnother({ unit, definition, name, uses, namesakes }: Renaming): boolean {
  const declared = uses.find(({ role }) => role === 'declaration');
  const isOurs = ({ name: other, origin }: Definition): boolean =>
    other === definition.name && JSON.stringify(origin) === JSON.stringify(declared?.definition.origin);
  return namesakes.some((other) => {
    if (
      other.role === 'declaration' ||
      !isBare(unit, other) ||
      !uses.some(({ start }) => start === other.start)
    )
      return false;
    const inReach =
      isTypeName(other.definition) && isTypeName(definition)
        ? genericsAt(unit, other.span.start)
        : variablesAt(unit, other.span.start);
    const nearest = inReach.find((candidate) => candidate.name === name || isOurs(candidate));
    return nearest !== undefined && nearest.name !== name;
  });
}

function refuseLocal(renaming: Renaming): string | undefined {
  const { unit, name, uses, definition } = renaming;
  const declarations = uses.filter(({ role }) => role === 'declaration');
  if (declarations.some(({ span }) => isDeclaredBeside(unit, span, name)))
    return `${quote(name)} is already bound in the same scope.`;
  for (const { span } of definition.kind === 'variable' && !definition.keyword ? declarations : []) {
    const matched = patternTypeAt(unit, span.start);
    if (matched && variantsOf(unit, matched).some((variant) => variant.name === name))
      return `In this pattern, ${quote(name)} would be the variant of that name.`;
    if (name === '_' && uses.length > 1) return 'In a pattern, `_` binds nothing.';
  }
  if (name === 'html')
    return 'In FUSE 1.1.0, a variable called `html` breaks every string child in its scope.';
  if (isHidden(renaming)) return `Another ${quote(name)} would hide it where it is used.`;
  return hidesAnother(renaming)
    ? `It would hide another ${quote(name)} that is used in its scope.`
    : undefined;
}

function refuseTopLevel(renaming: Renaming, address: Address): string | undefined {
  const { unit, definition, name, uses, namesakes } = renaming;
  const program = programOf(unit);
  const file = quote(basename(program.entry));
  if (builtinValues().has(name) || (definition.kind !== 'function' && BUILTIN_TYPE_NAMES.includes(name)))
    return `${quote(name)} is built into FUSE.`;
  const isGlobal = ['type', 'enum', 'service'].includes(definition.kind);
  // Any file that loads the declaration also loads whatever it would clash with.
  for (const other of isGlobal ? [unit, ...unit.project.all()].map(programOf) : []) {
    const modules = other.modules.has(address.module) ? [...other.modules.values()] : [];
    const rival = modules.find(
      ({ contents, isStandard }) =>
        !isStandard && globalNamesOf(contents).some(({ node }) => node.name.text === name),
    );
    if (rival)
      return `${quote(basename(rival.path))} already declares ${quote(name)}, and such names must be unique in a program.`;
  }
  if (!uses.some((use) => isBare(unit, use))) return undefined;
  if (program.lookup(program.entry, name)) return `${file} already has something called ${quote(name)}.`;
  if (
    TAGS.has(name) &&
    (definition.kind !== 'function' ||
      definition.keyword === 'component' ||
      namesakes.some(({ entity }) => entity.kind === 'function'))
  )
    return `${quote(name)} is the name of an HTML tag.`;
  return isHidden(renaming) ? `In ${file}, a variable called ${quote(name)} would hide it.` : undefined;
}

/** The types that have the member: its own, those derived from it, or those that implement its interface. */
function typesWith(unit: FuseUnit, { name: member, kind }: Definition, uses: readonly Use[]): Type[] {
  const program = programOf(unit);
  return uses.flatMap(({ definition }) => {
    const address = addressOf(definition);
    const owner = address && nodeAt(program, { ...address, member: undefined })?.node;
    if (!address || !owner) return [];
    if ('members' in owner) return { kind: 'parameter', name: 'Self', bound: address };
    const type = nominalOf(
      lookupPath(program, address.module, 'target' in owner ? owner.target.text : address.name),
    );
    return type && (kind !== 'field' || fieldsOf(program, type, member).length > 0) ? type : [];
  });
}

function refuseMember({ unit, definition, name, uses, namesakes }: Renaming): string | undefined {
  const program = programOf(unit);
  for (const type of typesWith(unit, definition, uses)) {
    const isTaken = (['type', 'value'] as const).some(
      (kind) => membersOf(program, { kind, type }, name).length > 0,
    );
    if (isTaken && 'name' in type)
      return `${quote(type.kind === 'parameter' ? 'Self' : type.name)} already has a member ${quote(name)}.`;
  }
  if (definition.kind !== 'variant') return undefined;
  const owner = addressOf(definition)?.name;
  const wouldMatch = namesakes.some(({ role, span, definition: other }) => {
    const matched =
      role === 'declaration' && other.kind === 'variable' ? patternTypeAt(unit, span.start) : undefined;
    return matched?.kind === 'enum' && matched.name === owner;
  });
  return name === '_' || wouldMatch ? `A pattern ${quote(name)} would change its meaning.` : undefined;
}

export function refuseRename(unit: FuseUnit, entity: Entity, name: string): string | undefined {
  if (!/^[A-Za-z_]\w*$/.test(name))
    return `${quote(name)} is no name. Use ASCII letters, digits and \`_\`, and do not start with a digit.`;
  if (KEYWORDS.has(name) || name === 'Self' || name === 'self') return `${quote(name)} is a reserved word.`;
  const all = occurrences(unit);
  const uses = all.filter((use) => use.entity.key === entity.key);
  const definition = uses[0]?.definition;
  if (!definition) return undefined;
  const renaming = { unit, definition, name, uses, namesakes: all.filter((use) => use.entity.name === name) };
  const address = addressOf(definition);
  if (!address || address.parameter !== undefined) return refuseLocal(renaming);
  return address.member === undefined ? refuseTopLevel(renaming, address) : refuseMember(renaming);
}
