import { insert, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { ONLY_CLASSIC } from '../../rules/levels';
import { bodyOnGet, repeatedDeclaration } from '../../rules/lints';
import { routeParameter } from '../../rules/names';
import type { Name, Route, ServiceDeclaration } from '../../syntax';
import { INVALID, type Type } from '../../types/type';
import type { Context } from '../context';
import { checkFlow } from '../statements/flow';
import { repeatsIn } from '../repeats';
import { checkDomains } from '../expressions/results';
import { bind, bindImplicit, inScope } from '../statements/variables';
import { resolveType, resolveTypeName } from '../resolution/written-types';

const PATH_PARAMETER = /\{([^}:]*)(?::([^}]*))?(\})?/g;

function trimmed(text: string, start: number): Name {
  const from = start + text.length - text.trimStart().length;
  return { text: text.trim(), span: span(from, from + text.trim().length) };
}

function typeOfParameter(
  context: Context,
  whole: Name,
  name: Name,
  written: Name | undefined,
  isClosed: boolean,
): Type {
  const example = quote(`{${name.text || 'id'}: ${written?.text || 'String'}}`);
  if (!isClosed)
    context.report(routeParameter, whole.span, `This parameter is never closed. End it with \`}\`.`);
  else if (!name.text || !written?.text) {
    const fixes =
      name.text && !written
        ? [{ title: 'Add `: String`', safety: 'unsafe', edits: [insert(name.span.end, ': String')] } as const]
        : [];
    context.report(routeParameter, whole.span, `A path parameter needs a name and a type: ${example}.`, {
      fixes,
    });
  } else if (/^\w+$/.test(written.text)) return resolveTypeName(context, { ...written, parts: [written] });
  else
    context.report(
      routeParameter,
      written.span,
      'In FUSE 1.1.0 the type of a path parameter must be one plain name, such as `Int` or `Id`.',
      {
        severity: /^\w+[.<(?!]/.test(written.text) ? ONLY_CLASSIC : undefined,
      },
    );
  return INVALID;
}

function bindPathParameters(context: Context, { path: { content } }: Route): void {
  for (const match of context.textOf({ span: content }).matchAll(PATH_PARAMETER)) {
    const [text, rawName = '', rawType, closer] = match;
    const start = content.start + match.index;
    const name = trimmed(rawName, start + 1);
    const written = rawType === undefined ? undefined : trimmed(rawType, start + rawName.length + 2);
    bind(
      context,
      name,
      typeOfParameter(context, trimmed(text, start), name, written, closer !== undefined),
      'parameter',
    );
  }
}

function checkRoute(context: Context, route: Route): void {
  const { verb, request, body } = route;
  const result = resolveType(context, route.result);
  checkDomains(context, route.result, result);
  if (request && verb.text === 'get')
    context.report(
      bodyOnGet,
      request.keyword,
      'A GET request carries no body. Use `post`, or take the value from the path.',
    );
  context.within({ callable: { node: route, title: 'The route', result } }, () =>
    inScope(context, route.span, () => {
      if (request)
        bindImplicit(
          context,
          'body',
          resolveType(context, request.type),
          'The body of the request, decoded and validated.',
        );
      bindPathParameters(context, route);
      context.checkBlock(body);
      checkFlow(context, body);
    }),
  );
}

export function checkService(context: Context, { routes }: ServiceDeclaration): void {
  for (const route of routes) checkRoute(context, route);
  // Parameters of other names match the same requests.
  const patterns = routes.map(({ verb, path }) => ({
    text: `${verb.text} ${path.value.replace(PATH_PARAMETER, '{}')}`,
    span: path.span,
  }));
  for (const [later, related] of repeatsIn(patterns))
    context.report(
      repeatedDeclaration,
      later.span,
      'An earlier route has the same verb and path, so this one never runs.',
      { related },
    );
}
