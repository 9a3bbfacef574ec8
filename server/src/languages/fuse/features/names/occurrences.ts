import { sep } from 'node:path';
import type { Entity, Occurrence } from '../../../../core/features/names';
import { memoize } from '../../../../core/memoize';
import { shift, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import type { Place } from '../../../../core/unit';
import { referencesOf } from '../../checker/cache';
import type { Definition, Reference } from '../../checker/definition';
import { isDeclared } from '../../checker/resolution/declared-names';
import type { FuseUnit, Item } from '../../model';
import { nodeAt, placeOf, type Address } from '../../modules/address';
import { programOf, type Program } from '../../modules/program';
import { STANDARD_ERRORS } from '../../modules/sources';
import { lookupPath } from '../../modules/world';

/** A method is one thing with the member of the interface that it implements, and so are their parameters. */
export function sharedAddress(program: Program, address: Address): Address {
  const owner =
    address.member === undefined ? undefined : nodeAt(program, { ...address, member: undefined })?.node;
  if (!owner || !('target' in owner)) return address;
  const contract = lookupPath(program, address.module, owner.interface.text);
  const hasMember =
    isDeclared(contract, 'interface') &&
    contract.node.members.some(({ name }) => name.text === address.member);
  return hasMember ? { ...address, module: contract.module, name: contract.node.name.text } : address;
}

const spellAddress = memoize(
  ({ module, name, member = '', parameter = '' }: Address) => `${parameter}/${member}/${name}/${module}`,
);

export const keyOf = (program: Program, address: Address): string =>
  spellAddress(sharedAddress(program, address));

function whyFixed({ module }: Address, name: string): string | undefined {
  if (module === STANDARD_ERRORS) return `${quote(name)} belongs to the built-in module \`std.Error\`.`;
  return module.includes(`${sep}.fuse${sep}deps${sep}`)
    ? `${quote(name)} belongs to a dependency that is fetched from git.`
    : undefined;
}

/** An alias leads to the file that it stands for. */
function declarationOf(program: Program, { kind }: Definition, address: Address): Place | undefined {
  const meaning = kind === 'module' ? program.lookup(address.module, address.name) : undefined;
  const source = meaning?.module === undefined ? undefined : program.modules.get(meaning.module)?.unit;
  return source ? { source, span: span(0) } : placeOf(program, address);
}

function declaredEntity(program: Program, definition: Definition, address: Address): Entity {
  const { name, kind, keyword } = definition;
  const place = declarationOf(program, definition, address);
  const shared = sharedAddress(program, address);
  const isShared = keyword !== 'import' && keyword !== 'component';
  return {
    key: spellAddress(shared),
    name,
    kind,
    declarations: place ? [place] : [],
    isShared,
    fixedBecause: whyFixed(shared, name),
  };
}

function entityOf(program: Program, definition: Definition, start: number): Entity {
  const { name, kind, origin } = definition;
  if (origin.kind === 'declared') return declaredEntity(program, definition, origin.address);
  if (origin.kind === 'local') {
    const place = shift(origin.span, start);
    return { key: String(place.start), name, kind, declarations: [{ span: place }] };
  }
  // `self` and its like are other things in each item, and `db.one` is not the `one` of a query.
  const key = `${kind === 'parameter' ? start : ''} ${name}: ${origin.builtin.doc}`;
  return { key, name, kind, declarations: [], fixedBecause: `${quote(name)} is built into FUSE.` };
}

/** `import Name` also names the file, which keeps its name. */
function respelling({ declaration }: Item, { name }: Definition): Occurrence['renamed'] {
  return declaration?.kind === 'import' && !declaration.source
    ? (renamed) => `${renamed} from "./${name}"`
    : undefined;
}

/** An occurrence, with what the checker knows of it. */
export interface Use extends Occurrence, Reference {
  /** Of its item. */
  readonly start: number;
}

export const occurrences = memoize((unit: FuseUnit): readonly Use[] => {
  const program = programOf(unit);
  const entities = new Map<string | Definition, Entity>();
  const uses: Use[] = [];
  for (const { item, start } of unit.model.items) {
    for (const { span: own, definition, role } of referencesOf(program, item)) {
      const identity =
        definition.origin.kind === 'declared' ? spellAddress(definition.origin.address) : definition;
      const entity = entities.get(identity) ?? entityOf(program, definition, start);
      entities.set(identity, entity);
      uses.push({
        span: shift(own, start),
        entity,
        renamed: respelling(item, definition),
        role,
        definition,
        start,
      });
    }
  }
  return uses;
});
