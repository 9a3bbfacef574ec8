import { memoize } from '../../core/memoize';
import { span } from '../../core/text/span';
import type { Facts, RouteFacts } from '../../languages/nuru/facts';
import type { Draft } from './builders';
import { membersOf, type Declarations } from './declarations';
import { isLambda, readHandler } from './handlers';
import { hoistedNames, type Meaning, type Scope } from './scope';
import { identifierOf, nameOf, simpleName, unwrap, type Code } from './syntax/code';
import { foldedLiteral, isString, stringValue } from './syntax/strings';

/** Something to make a region of: a string literal, or else an empty region at the argument. */
export interface Sighting extends Omit<Facts, 'file'> {
  readonly literal?: Code;
}

const LISTS =
  /^(argument|expression_element|(initializer|collection|element_binding|\w*(array|object)_creation)_expression)$/;

/** The string literals of an array, in any syntax. */
function elementsOf(code: Code): Code[] {
  if (isString(code)) return [code];
  return LISTS.test(code.type) ? code.children.flatMap(elementsOf) : [];
}

const namesInType = memoize((type: Code) => hoistedNames(membersOf(type)));

/** What a name, plain or after its class, stands for in this file. */
function meaningOf(code: Code, scope: Scope, declarations: Declarations): Meaning | undefined {
  if (code.type === 'identifier') return scope.lookUp(identifierOf(code));
  if (code.type !== 'member_access_expression') return undefined;
  const owner = declarations.named(simpleName(code.field('expression')?.text ?? ''));
  return owner && namesInType(owner).get(nameOf(code));
}

function isNull(code: Code, scope: Scope): boolean {
  if (code.type !== 'identifier') return code.type === 'null_literal';
  const { initial, constant } = scope.lookUp(identifierOf(code)) ?? {};
  const value = initial ?? constant;
  return (
    value !== undefined && unwrap(value).type === 'null_literal' && !scope.isReassigned(identifierOf(code))
  );
}

const isLegacy = ({ call }: Draft): boolean => call.kind === 'route' && call.isLegacy;

const isSurelyNurus = ({ builder: { app }, isConfigured }: Draft): boolean =>
  app.origin === 'nuru' || (isConfigured && app.origin !== 'foreign');

/** Other libraries have `Map` and `AddRoute` too, so a receiver of unknown type needs more than that name. */
function mayBeNurus(draft: Draft): boolean {
  const { origin } = draft.builder.app;
  if (origin === 'foreign' || (origin === 'unknown' && !isLegacy(draft))) return false;
  const [beforeDescription = ''] = (stringValue(draft.call.argument) ?? '').split('|', 1);
  const isWebRoute = /\/|\{\*\*/.test(beforeDescription);
  return !isWebRoute;
}

function factsOf(draft: Draft, declarations: Declarations): RouteFacts {
  const { builder, scope, handler, aliases, description } = draft;
  const { app, prefix } = builder;
  const isRegistered = (isLegacy(draft) || draft.isDone) && !draft.link.shape.isBroken;
  const callable = handler && (isLambda(handler) ? handler : meaningOf(handler, scope, declarations)?.method);
  const unseen = handler || isLegacy(draft) ? 'elsewhere' : undefined;
  return {
    form: isLegacy(draft) ? 'legacy' : 'fluent',
    mounts: [
      { app, prefix: prefix ?? [], isCertain: isRegistered && draft.alwaysRuns && prefix !== undefined },
    ],
    handler: callable ? readHandler(callable, declarations) : unseen,
    members: [],
    aliases,
    description,
  };
}

function flawOf(draft: Draft, argument: Code, value: Code): Facts['flaw'] {
  const target = draft.call.kind === 'group' ? 'WithGroupPrefix' : 'Map';
  const isSure = isSurelyNurus(draft);
  const isLikely = isSure || draft.builder.app.origin === 'likely';
  if (target === 'Map' && isLikely && isNull(unwrap(argument), draft.scope)) return { kind: 'null', target };
  if (!isSure || isLegacy(draft) || draft.link.shape.isBroken) return undefined;
  return { kind: 'computed', target, literal: foldedLiteral(value) };
}

function argumentOf({ call, link }: Draft): Code | undefined {
  const argument = link.locate(call.argument);
  // With its `)` still missing, a literal becomes the root of all the calls below it.
  return link.shape.isBroken && argument?.type === 'chain' ? argument.children[0] : argument;
}

export function sightingsOf(draft: Draft, declarations: Declarations): Sighting[] {
  const { call, scope } = draft;
  const argument = argumentOf(draft);
  if (!argument || isLambda(argument) || !(isSurelyNurus(draft) || mayBeNurus(draft))) return [];
  const routesAt = (codes: readonly Code[]): Sighting[] =>
    (call.kind === 'route' ? codes : []).map((code) => ({
      literal: isString(code) ? code : undefined,
      argument: span(code.start, code.end),
      route: factsOf(draft, declarations),
    }));
  const takes = call.kind === 'route' ? call.takes : 'one';
  if (takes === 'many') return routesAt(elementsOf(argument));
  if (takes === 'none' || isString(argument)) return routesAt([argument]);

  const value = meaningOf(unwrap(argument), scope, declarations)?.constant ?? unwrap(argument);
  const flaw = flawOf(draft, argument, value);
  const routes = routesAt(isString(value) ? [value] : []);
  return flaw ? [{ argument: span(argument.start, argument.end), flaw }, ...routes] : routes;
}
