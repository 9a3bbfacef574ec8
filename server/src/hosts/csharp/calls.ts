import { memoize } from '../../core/memoize';
import { Arguments, typeArgumentsOf } from './syntax/arguments';
import { Code, simpleName, type Shape } from './syntax/code';
import { stringValue } from './syntax/strings';

/** A call that declares a route. */
export interface RouteCall {
  readonly kind: 'route';
  /** `many` takes an array of patterns, and `none` declares the default route. */
  readonly takes: 'one' | 'many' | 'none';
  readonly argument: Code | undefined;
  /** One of the calls that took the handler, or a command's type, together with the pattern. */
  readonly isLegacy: boolean;
  readonly handler?: Code;
  readonly description?: string;
}

export interface GroupCall {
  readonly kind: 'group';
  readonly argument: Code | undefined;
  /** Undefined when the prefix is no literal. */
  readonly words: readonly string[] | undefined;
}

/** What one call would mean on a builder of Nuru's. Code in it counts from the start of its link. */
export type Call =
  | RouteCall
  | GroupCall
  | { readonly kind: 'handler'; readonly handler: Code | undefined }
  | { readonly kind: 'detail'; readonly description?: string; readonly alias?: string }
  | { readonly kind: 'endpoints' | 'discover'; readonly classes: readonly string[] }
  | { readonly kind: 'converter'; readonly type: Code | undefined }
  | { readonly kind: 'done' | 'run' | 'repl' | 'other' };

export const wordsOf = (text: string): string[] => text.split(' ').filter(Boolean);

function routeCall(method: string, types: readonly string[], args: Arguments): Call {
  const isTyped = types.length > 0;
  if (isTyped && args.count === 0) return { kind: 'endpoints', classes: types };
  const takes = method === 'MapMultiple' ? 'many' : 'one';
  return {
    kind: 'route',
    takes,
    argument: args.get(takes === 'many' ? 'patterns' : 'pattern', 0),
    isLegacy: method !== 'Map' || isTyped || args.count > 1,
    handler: isTyped ? undefined : args.get('handler', 1),
    description: stringValue(args.get('description', isTyped ? 1 : 2)),
  };
}

function groupCall(argument: Code | undefined): GroupCall {
  const prefix = stringValue(argument);
  return { kind: 'group', argument, words: prefix === undefined ? undefined : wordsOf(prefix) };
}

export const callIn = memoize((shape: Shape): Call => {
  const link = new Code(shape);
  const name = link.field('name');
  const method = (name?.type === 'generic_name' ? name.children[0] : name)?.text ?? '';
  const args = new Arguments(link.field('arguments'));
  const [first] = args.unnamed;
  switch (method) {
    case 'Map':
    case 'MapMultiple':
    case 'AddRoute':
      return routeCall(method, typeArgumentsOf(name), args);
    case 'MapDefault':
    case 'AddDefaultRoute':
      return {
        kind: 'route',
        takes: 'none',
        argument: name,
        isLegacy: true,
        handler: args.get('handler', 0),
      };
    case 'WithGroupPrefix':
      return groupCall(args.get('prefix', 0));
    case 'WithHandler':
      // A handler that is still being typed counts as one that cannot be seen.
      return { kind: 'handler', handler: shape.isBroken ? link : args.get('handler', 0) };
    case 'WithDescription':
      return { kind: 'detail', description: stringValue(args.get('description', 0)) };
    case 'WithAlias':
      return { kind: 'detail', alias: stringValue(first) };
    case 'AsQuery':
    case 'AsCommand':
    case 'AsIdempotentCommand':
    case 'WithExample':
    case 'Implements':
      return { kind: 'detail' };
    case 'Done':
      return { kind: 'done' };
    case 'DiscoverEndpoints':
      return {
        kind: 'discover',
        classes: args.unnamed.map((group) => simpleName(group.field('type')?.text ?? '')),
      };
    case 'AddTypeConverter':
      return {
        kind: 'converter',
        type: name?.child('type_argument_list')?.children[0] ?? first?.field('type'),
      };
    case 'AddRepl':
      return { kind: 'repl' };
    case 'RunAsync':
    case 'RunReplAsync':
      return { kind: 'run' };
    default:
      return { kind: 'other' };
  }
});
