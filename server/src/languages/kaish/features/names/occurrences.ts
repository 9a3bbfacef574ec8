import type { Entity, Occurrence } from '../../../../core/features/names';
import type { Callable } from '../../../../core/features/results';
import { lazy, memoize } from '../../../../core/memoize';
import type { Placed } from '../../../../core/syntax/item';
import { shift, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import type { Place } from '../../../../core/unit';
import { nameKindOf } from '../describe';
import type { KaishUnit } from '../../model';
import type { Mention, Namespace } from '../../reading/scopes/definition';
import { namesIn } from '../../reading/scopes/item-names';
import { declaredIn, mentionsIn, parameterFor, sharersOf, type Declared } from '../../reading/scopes/lookup';
import { scriptNames } from '../../reading/scopes/script-names';
import type { Item } from '../../syntax';
import { builtins } from '../../vocabulary/builtins';
import { SCATTER_VARIABLE, SPECIAL_VARIABLES } from '../../vocabulary/variables';

const placeOf = ({ unit, placed, definition }: Declared): Place => ({
  span: shift(definition.nameSpan, placed.start),
  source: unit,
});

/** Scope is dynamic, so a function that reads a variable which nothing global sets must get it from its caller. */
const inheritedNames = memoize((unit: KaishUnit): ReadonlySet<string> => {
  const { variable: globals } = scriptNames(unit.model);
  const isInherited = ({ namespace, name, local, isInFunction }: Mention): boolean =>
    namespace === 'variable' && isInFunction && !local && !globals.has(name);
  const mentions = unit.model.items.flatMap(({ item }) => namesIn(item).mentions.filter(isInherited));
  return new Set(mentions.map(({ name }) => name));
});

function whyLocalIsFixed({ unit, definition: { kind, name } }: Declared): string | undefined {
  if (kind === 'prefix') return `The command gets ${quote(name)} by this name, from its environment.`;
  if (kind === 'scatter' && name === SCATTER_VARIABLE)
    return '`scatter` chooses this name. Give it another with `--as`.';
  if (!inheritedNames(unit).has(name)) return undefined;
  return `A function reads ${quote(name)} without setting it, and may count on this one. Pass it as an argument first.`;
}

function localEntity(declared: Declared): Entity {
  const { unit, definition } = declared;
  const place = placeOf(declared);
  return {
    key: `local ${place.span.start} ${unit.path}`,
    name: definition.name,
    kind: nameKindOf(definition),
    declarations: [place],
    // A call in another script can name a parameter.
    isShared: definition.kind === 'parameter' && !unit.isEmbedded && unit.path !== undefined,
    fixedBecause: whyLocalIsFixed(declared),
  };
}

/** Who shares a global depends on the whole workspace. Colours need only its kind, so the rest is lazy. */
function globalEntity(unit: KaishUnit, namespace: Namespace, name: string): Entity {
  const sharers = lazy(() => sharersOf(unit, namespace, name));
  const key = lazy(
    () =>
      `${namespace} ${name} ${
        sharers()
          .map(({ path }) => path)
          .sort()[0]
      }`,
  );
  const declarations = lazy(() => declaredIn(sharers(), namespace, name).map(placeOf));
  const isOwnFile = !unit.isEmbedded && unit.path !== undefined;
  return {
    name,
    kind: namespace === 'command' ? 'function' : 'variable',
    isShared: isOwnFile,
    get key() {
      return key();
    },
    get declarations() {
      return declarations();
    },
    get fixedBecause() {
      if (namespace === 'variable' && SPECIAL_VARIABLES.has(name))
        return `${quote(`$${name}`)} has its name from the shell or the environment.`;
      if (namespace === 'command' && builtins().has(name) && declarations().length === 0)
        return `${quote(name)} is a builtin of kaish.`;
      if (isOwnFile || declarations().every(({ source }) => source === unit)) return undefined;
      return `${quote(name)} is defined in a sourced file. Rename it there.`;
    },
  };
}

const globalEntities = memoize<KaishUnit, Map<string, Entity>>(() => new Map());

function globalNamed(unit: KaishUnit, namespace: Namespace, name: string): Entity {
  const known = globalEntities(unit);
  const entity = known.get(`${namespace} ${name}`) ?? globalEntity(unit, namespace, name);
  known.set(`${namespace} ${name}`, entity);
  return entity;
}

function occurrencesIn(
  unit: KaishUnit,
  placed: Placed<Item>,
  declarationStarts: ReadonlySet<number>,
): Occurrence[] {
  const moved = (span: Span): Span => shift(span, placed.start);
  const ofMentions = mentionsIn(unit, placed.item).map(
    ({ namespace, name, span, role, local }): Occurrence => {
      const entity = local
        ? localEntity({ unit, placed, definition: local })
        : globalNamed(unit, namespace, name);
      const declares = local ? local.nameSpan === span : declarationStarts.has(placed.start + span.start);
      return { span: moved(span), entity, role: declares ? 'declaration' : role };
    },
  );
  const ofArguments = namesIn(placed.item).namedArguments.flatMap((argument): Occurrence[] => {
    const parameter = parameterFor(unit, argument);
    return parameter ? [{ span: moved(argument.span), entity: localEntity(parameter), role: 'write' }] : [];
  });
  return [...ofMentions, ...ofArguments];
}

function ownDeclarations(unit: KaishUnit, namespace: Namespace): Declared[] {
  return [...scriptNames(unit.model)[namespace].keys()].flatMap((name) =>
    declaredIn([unit], namespace, name),
  );
}

export const occurrences = memoize((unit: KaishUnit): readonly Occurrence[] => {
  const declarations = [...ownDeclarations(unit, 'variable'), ...ownDeclarations(unit, 'command')];
  const starts = new Set(declarations.map((declared) => placeOf(declared).span.start));
  return unit.model.items.flatMap((placed) => occurrencesIn(unit, placed, starts));
});

export function callables(unit: KaishUnit): Callable[] {
  return ownDeclarations(unit, 'command')
    .filter(({ definition }) => definition.kind === 'function')
    .map(({ placed, definition: { name, span, nameSpan } }): Callable => ({
      key: globalNamed(unit, 'command', name).key,
      name,
      kind: 'function',
      span: shift(span, placed.start),
      nameSpan: shift(nameSpan, placed.start),
    }))
    .sort((a, b) => a.span.start - b.span.start);
}
