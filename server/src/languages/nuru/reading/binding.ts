import { memoize } from '../../../core/memoize';
import type { Placed } from '../../../core/syntax/item';
import { shift, type Span } from '../../../core/text/span';
import type { Place } from '../../../core/unit';
import type { Handler, HandlerParameter, Part } from '../facts';
import type { Route } from '../model';
import { partsOf } from './parts';

/** A handler's parameter that wants a value from the command line, and the segment that gives it. */
interface Binding {
  readonly parameter: HandlerParameter;
  /** The index of the segment. Undefined when none has the parameter's name. */
  readonly index: number | undefined;
}

export function handlerOf({ unit }: Route): Placed<Handler> | undefined {
  const handler = unit.facts?.route?.handler;
  return handler === 'elsewhere' ? undefined : handler;
}

export function placeInHandler(route: Route, target: Span): Place {
  return { span: shift(target, handlerOf(route)?.start ?? 0), source: route.unit.facts?.file.source };
}

/** The names by which a handler can ask for a part, in lower case. */
export function bindingNames(part: Part): string[] {
  if (part.kind === 'parameter') return [part.value.name.toLowerCase()];
  if (part.kind !== 'option') return [];
  const names = [part.long?.replaceAll('-', ''), part.short, part.value?.name];
  return names.filter((name) => name !== undefined).map((name) => name.toLowerCase());
}

const bind = memoize((parts: readonly Part[]) => {
  const indexByName = new Map<string, number>();
  for (const [index, part] of parts.entries()) {
    for (const name of bindingNames(part)) if (!indexByName.has(name)) indexByName.set(name, index);
  }
  return memoize(({ parameters }: Handler): readonly Binding[] =>
    parameters
      .filter(({ isService }) => !isService)
      .map((parameter) => ({ parameter, index: indexByName.get(parameter.name.toLowerCase()) })),
  );
});

/** Undefined when the handler's parameters are not known. */
export function bindingsOf(route: Route): readonly Binding[] | undefined {
  const handler = handlerOf(route);
  return handler && bind(partsOf(route))(handler.item);
}

export function boundTo(route: Route, index: number): HandlerParameter | undefined {
  return bindingsOf(route)?.find((binding) => binding.index === index)?.parameter;
}

/** A place in the handler that spells one of its parameters, and how to spell another name there. */
interface Mention extends Place {
  readonly isDeclaration: boolean;
  renamed(name: string): string;
}

export function mentionsOf(route: Route, parameter: HandlerParameter): Mention[] {
  const spell = (name: string): string => handlerOf(route)?.item.spell(name) ?? name;
  const uses = parameter.name === '_' ? [] : parameter.uses();
  return [
    { ...placeInHandler(route, parameter.span), isDeclaration: true, renamed: spell },
    ...uses.map((use) => ({
      ...placeInHandler(route, use),
      isDeclaration: false,
      renamed: (name: string) =>
        use.isShorthand ? `${spell(parameter.name)} = ${spell(name)}` : spell(name),
    })),
  ];
}

/** The handler's parameters that no segment serves. */
export function unboundParameters(route: Route): HandlerParameter[] {
  return (bindingsOf(route) ?? [])
    .filter(({ index }) => index === undefined)
    .map(({ parameter }) => parameter);
}
