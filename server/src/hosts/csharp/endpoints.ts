import { span } from '../../core/text/span';
import type { App, Mount, Part, RouteFacts, Value } from '../../languages/nuru/facts';
import type { AppDraft } from './builders';
import { wordsOf } from './calls';
import { baseNamesOf, isInterfaceName, membersOf, type Declarations } from './declarations';
import type { Sighting } from './routes';
import { attributeOf, type Arguments } from './syntax/arguments';
import { nameOf, simpleName, type Code } from './syntax/code';
import { foldedLiteral, isString, stringValue } from './syntax/strings';

const COLLECTION = /^(?:(.*)\[\]|(?:[\w.:]+\.)?\w*(?:Enumerable|List|Collection|Set|Array)<(.*)>)\??$/s;

function valueOf(property: Code, isCatchAll: boolean): Value {
  const written = property.field('type')?.text ?? '';
  const [, element, argument] = COLLECTION.exec(written) ?? [];
  const type = simpleName(element ?? argument ?? written);
  return {
    name: nameOf(property).toLowerCase(),
    type: type === 'string' ? undefined : type,
    isOptional: written.endsWith('?') && !isCatchAll,
    isCatchAll,
  };
}

function optionOf(property: Code, args: Arguments): Part {
  const type = property.field('type')?.text ?? '';
  const nameAt = (name: string, position: number): string | undefined =>
    stringValue(args.get(name, position))?.replace(/^-+/, '');
  return {
    kind: 'option',
    long: nameAt('longForm', 0) ?? nameOf(property).toLowerCase(),
    short: nameAt('shortForm', 1) || undefined,
    isOptional: !args.isTrue('IsRequired'),
    isRepeated: COLLECTION.test(type),
    value: type === 'bool' ? undefined : valueOf(property, false),
  };
}

/** The segments that a class's properties declare. `optionAttribute` differs for a group. */
function partsOf(type: Code, optionAttribute: 'Option' | 'GroupOption'): Part[] {
  return membersOf(type).flatMap((member): Part[] => {
    if (member.type !== 'property_declaration') return [];
    const parameter = optionAttribute === 'Option' && attributeOf(member, 'Parameter');
    if (parameter) return [{ kind: 'parameter', value: valueOf(member, parameter.isTrue('IsCatchAll')) }];
    const option = attributeOf(member, optionAttribute);
    return option ? [optionOf(member, option)] : [];
  });
}

/** A base class of an endpoint. */
interface Group {
  readonly type: Code;
  readonly words: readonly string[];
}

/** The base classes, outermost first, and whether this file shows all that they add. */
function ancestryOf(endpoint: Code, declarations: Declarations): { groups: Group[]; isComplete: boolean } {
  const groups: Group[] = [];
  let isComplete = true;
  for (let type: Code | undefined = endpoint; type && groups.length <= declarations.all.length;) {
    const [base]: (string | undefined)[] = baseNamesOf(type);
    isComplete &&= !type.hasModifier('partial');
    type = base === undefined ? undefined : declarations.named(base);
    if (!type)
      return { groups: groups.reverse(), isComplete: isComplete && (!base || isInterfaceName(base)) };
    const prefix = attributeOf(type, 'NuruRouteGroup')?.get('prefix', 0);
    isComplete &&= !prefix || isString(prefix);
    groups.push({ type, words: wordsOf(stringValue(prefix) ?? '') });
  }
  return { groups: [], isComplete: false };
}

/** The groups whose words lead the endpoint in an app. Undefined when the app leaves it out. */
function groupsIn(app: AppDraft, endpoint: Code, groups: readonly Group[]): readonly Group[] | undefined {
  if (app.groups.size > 0) {
    const chosen = groups.findIndex(({ type }) => app.groups.has(nameOf(type)));
    return chosen < 0 ? undefined : groups.slice(Math.max(chosen, 1));
  }
  const isPulledIn = app.endpoints.size > 0 ? app.endpoints.has(nameOf(endpoint)) : app.discoversAll;
  return isPulledIn ? groups : undefined;
}

const aliasesOn = (type: Code): string[] =>
  attributeOf(type, 'NuruRouteAlias')?.unnamed.flatMap((alias) => stringValue(alias) ?? []) ?? [];

/** An endpoint's own alias stands for all its words, and a group's for that group's. */
function aliasesOf(endpoint: Code, groups: readonly Group[], pattern: string): string[] {
  const throughGroups = groups.flatMap((aliased) =>
    aliasesOn(aliased.type).map((alias) =>
      [...groups.flatMap((group) => (group === aliased ? [alias] : group.words)), pattern].join(' ').trim(),
    ),
  );
  return [...aliasesOn(endpoint), ...throughGroups];
}

/** Finds the classes with `[NuruRoute]`, and the apps of the file that serve each. */
export function endpointSightings(declarations: Declarations, apps: readonly AppDraft[]): Sighting[] {
  const appElsewhere: App = { isRun: false, hasRepl: false };

  function factsOf(endpoint: Code, args: Arguments, pattern: string): RouteFacts {
    const { groups, isComplete } = ancestryOf(endpoint, declarations);
    const hasHandler = membersOf(endpoint).some((member) => nameOf(member) === 'Handler');
    const isCertain = isComplete && hasHandler && declarations.named(nameOf(endpoint)) !== undefined;
    const mountIn = (app: App, leading: readonly Group[] | undefined): Mount[] =>
      leading ? [{ app, prefix: leading.flatMap(({ words }) => words), isCertain }] : [];
    const serving = hasHandler || !isComplete ? apps : [];
    const mounts = serving.flatMap((app) => mountIn(app, groupsIn(app, endpoint, groups)));
    return {
      form: 'endpoint',
      mounts: mounts.length > 0 ? mounts : mountIn(appElsewhere, groups),
      handler: undefined,
      members: [
        ...partsOf(endpoint, 'Option'),
        ...groups.toReversed().flatMap(({ type }) => partsOf(type, 'GroupOption')),
      ],
      aliases: aliasesOf(endpoint, groups, pattern),
      description: stringValue(args.get('Description')),
    };
  }

  return declarations.all.flatMap((type): Sighting[] => {
    const args = type.type === 'class_declaration' ? attributeOf(type, 'NuruRoute') : undefined;
    const literal = args?.get('pattern', 0);
    if (!args || !literal) return [];
    const argument = span(literal.start, literal.end);
    const pattern = stringValue(literal);
    if (pattern !== undefined) return [{ literal, argument, route: factsOf(type, args, pattern) }];
    return [{ argument, flaw: { kind: 'computed', target: 'NuruRoute', literal: foldedLiteral(literal) } }];
  });
}
