import type { Callable } from '../../../../core/features/results';
import { shift, span } from '../../../../core/text/span';
import type { Place } from '../../../../core/unit';
import { addressOf } from '../../checker/definition';
import { expressionAt, referenceAt } from '../../checker/queries';
import type { FuseUnit, Item } from '../../model';
import { placeOf, type Address } from '../../modules/address';
import { implName } from '../../modules/contents';
import { programOf } from '../../modules/program';
import { lookupPath } from '../../modules/world';
import type { FunctionDeclaration, ImplDeclaration, Path } from '../../syntax';
import { isNominal, partsOf, type Named, type Type } from '../../types/type';
import { keyOf, sharedAddress } from './occurrences';

/** The declarations that a type is made of: `User` and `Gone` for `List<User>!Gone`. */
function declarationsIn(type: Type): Named[] {
  if (isNominal(type)) return [type];
  if (type.kind === 'parameter') return typeof type.bound === 'object' ? [type.bound] : [];
  return (type.kind === 'function' ? [type.signature.result] : partsOf(type)).flatMap(declarationsIn);
}

export function typeDefinition(unit: FuseUnit, offset: number): Place[] {
  const type = referenceAt(unit, offset)?.definition.type ?? expressionAt(unit, offset)?.type;
  const distinct = new Map((type ? declarationsIn(type) : []).map((named) => [named.name, named]));
  return [...distinct.values()].flatMap((named) => placeOf(programOf(unit), named) ?? []);
}

/** The impls of an interface or for a type, or the methods that implement a member. */
export function implementations(unit: FuseUnit, offset: number): Place[] {
  const definition = referenceAt(unit, offset)?.definition;
  const address = definition && addressOf(definition);
  if (!address || address.parameter !== undefined) return [];
  const wanted = sharedAddress(programOf(unit), address);
  const loaded = [...programOf(unit).modules.values()].flatMap((module) => module.unit ?? []);
  const units = new Map([...unit.project.all(), ...loaded].map((other) => [other.path, other]));
  return [...units.values()].flatMap((other) => {
    const program = programOf(other);
    const isWanted = ({ text }: Path): boolean => {
      const meaning = lookupPath(program, program.entry, text);
      return (
        meaning?.kind === 'declared' &&
        meaning.module === wanted.module &&
        meaning.node.name.text === wanted.name
      );
    };
    const matches = (node: ImplDeclaration): boolean =>
      isWanted(node.interface) || (wanted.member === undefined && isWanted(node.target));
    return program.main.contents.impls
      .filter(({ node }) => matches(node))
      .flatMap(
        ({ node }) =>
          placeOf(program, { module: program.entry, name: implName(node), member: wanted.member }) ?? [],
      );
  });
}

function callablesIn(unit: FuseUnit, { declaration: node }: Item): Callable[] {
  const program = programOf(unit);
  const module = program.entry;
  const callable = (own: FunctionDeclaration, address: Address): Callable => ({
    key: keyOf(program, address),
    name: own.name.text,
    kind: address.member === undefined ? 'function' : 'method',
    span: own.span,
    nameSpan: own.name.span,
  });
  switch (node?.kind) {
    case 'function':
    case 'component':
      return [callable(node, { module, name: node.name.text })];
    case 'impl':
      return node.methods.map((method) =>
        callable(method, { module, name: implName(node), member: method.name.text }),
      );
    case 'interface':
      return node.members.map((member) =>
        callable(member, { module, name: node.name.text, member: member.name.text }),
      );
    case 'service':
      return node.routes.map(({ verb, path, span: whole }) => {
        const name = `${verb.text} ${path.value}`;
        return {
          key: name,
          name,
          kind: 'route',
          span: whole,
          nameSpan: span(verb.span.start, path.span.end),
        };
      });
    case 'app':
    case 'test':
    case 'migration':
    case 'config':
    case 'type': {
      const name = `${node.kind} ${node.name.text}`;
      return [
        {
          key: name,
          name,
          kind: node.kind === 'test' ? 'test' : 'module',
          span: node.span,
          nameSpan: node.name.span,
        },
      ];
    }
    default:
      return [];
  }
}

/** Defaults of fields can call functions too, so types and configs are among them. */
export const callables = (unit: FuseUnit): Callable[] =>
  unit.model.items.flatMap(({ item, start }) =>
    callablesIn(unit, item)
      .filter(({ name }) => name !== '')
      .map((callable) => ({
        ...callable,
        span: shift(callable.span, start),
        nameSpan: shift(callable.nameSpan, start),
      })),
  );
