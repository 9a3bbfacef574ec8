import { memoize } from '../../core/memoize';
import type { Placed } from '../../core/syntax/item';
import { span } from '../../core/text/span';
import { quote } from '../../core/text/wording';
import type { Handler, HandlerParameter, Use } from '../../languages/nuru/facts';
import { isInterfaceName, type Declarations } from './declarations';
import { Code, identifierOf, nameOf, simpleName, type Shape } from './syntax/code';

const KEYWORDS =
  `abstract as base bool break byte case catch char checked class const continue decimal default
  delegate do double else enum event explicit extern false finally fixed float for foreach goto if implicit in int
  interface internal is lock long namespace new null object operator out override params private protected public
  readonly ref return sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof
  uint ulong unchecked unsafe ushort using virtual void volatile while await`.split(/\s+/);

/** Classes that Nuru supplies although they are no interfaces. Most are those of Microsoft.Extensions. */
const SERVICE_CLASS =
  /^(CancellationToken|NuruApp|Logger(Factory)?|Configuration(Manager|Root|Section)|ServiceProvider|(Hybrid|Memory)Cache|HealthCheckService)$/;

export const isLambda = ({ type }: Code): boolean =>
  type === 'lambda_expression' || type === 'anonymous_method_expression';

/** The name and the type of each parameter of a lambda, a method or a primary constructor. */
export function parametersOf(callable: Code): { name: Code; type: string }[] {
  const list = callable.field('parameters') ?? callable.child('parameter_list');
  if (list?.type === 'implicit_parameter') return [{ name: list, type: '' }];
  // The grammar gives a `params` parameter no node of its own.
  return [...(list?.childrenOfType('parameter') ?? []), ...(list ? [list] : [])].flatMap((parameter) => {
    const name = parameter.field('name');
    return name ? [{ name, type: parameter.field('type')?.text ?? '' }] : [];
  });
}

/** The type that decides whether a parameter is a service: a collection goes by its elements. */
const decidingType = (written: string): string =>
  /^(?:[\w.:]+\.)?I(?:Enumerable|List|Collection)<(.*)>\??$/s.exec(written)?.[1] ?? written;

function isService(written: string): boolean {
  const name = simpleName(decidingType(written));
  return (
    written.includes('Microsoft.Extensions.') ||
    SERVICE_CLASS.test(name) ||
    isInterfaceName(name.replace('[]', ''))
  );
}

const characterAfter = (code: Code, parent: Code): string =>
  parent.text
    .slice(code.end - parent.start)
    .trimStart()
    .charAt(0);

/** The identifier names a member, a type or a label, and so never a variable. */
function isLabel(identifier: Code, parent: Code, grandparent: Code | undefined): boolean {
  if (identifier.fieldName === 'name' || identifier.fieldName === 'type') return true;
  if (parent.type === 'assignment_expression') {
    return identifier.fieldName === 'left' && grandparent?.type === 'initializer_expression';
  }
  if (parent.type === 'subpattern' || parent.type === 'generic_name') return true;
  const isMemberList =
    parent.type === 'anonymous_object_creation_expression' || parent.type === 'with_initializer';
  return isMemberList && characterAfter(identifier, parent) === '=';
}

const DECLARERS =
  /^(parameter|variable_declarator|declaration_(expression|pattern)|catch_declaration|local_function_statement|from_clause)$/;

const declares = (code: Code, name: string): boolean =>
  code.type === 'implicit_parameter'
    ? identifierOf(code) === name
    : DECLARERS.test(code.type) && nameOf(code) === name;

/** A function inside the handler may declare the name again. */
function hides(code: Code, name: string): boolean {
  const isFunction = isLambda(code) || code.type === 'local_function_statement';
  const declaresOutsideLambdas = (inner: Code): boolean =>
    declares(inner, name) ||
    inner.children.some((child) => !isLambda(child) && declaresOutsideLambdas(child));
  return isFunction && declaresOutsideLambdas(code);
}

function* usesIn(code: Code, name: string, parent?: Code): Iterable<Use> {
  for (const child of code.children) {
    if (!child.text.includes(name) || hides(child, name)) continue;
    if (child.type !== 'identifier') yield* usesIn(child, name, code);
    else if (identifierOf(child) === name && !isLabel(child, code, parent)) {
      const before = code.text.slice(0, child.start - code.start).trimEnd();
      const isShorthand = code.type === 'anonymous_object_creation_expression' && !before.endsWith('=');
      yield { ...span(child.start, child.end), isShorthand };
    }
  }
}

const handlerIn = memoize((shape: Shape): Handler => {
  const code = new Code(shape);
  return {
    isInline: isLambda(code),
    parameters: parametersOf(code).map(({ name, type }) => ({
      name: identifierOf(name),
      span: span(name.start, name.end),
      type,
      isService: isService(type),
      uses: () => [...usesIn(code, identifierOf(name))],
    })),
    spell: (name) => (KEYWORDS.includes(name) ? `@${name}` : name),
    refuseName(name) {
      if (name === '_' || /^\p{Nd}/u.test(name))
        return `${quote(name)} cannot name a parameter of the handler.`;
      const isTaken = code.holds((inner) => declares(inner, name)) || [...usesIn(code, name)].length > 0;
      return isTaken ? `The handler already uses the name ${quote(name)}.` : undefined;
    },
  };
});

/** Reads a lambda or a method. A type that the file declares is judged by what it is, not by its name. */
export function readHandler(code: Code, declarations: Declarations): Placed<Handler> {
  const handler = handlerIn(code.shape);
  const corrected = (parameter: HandlerParameter): HandlerParameter => {
    const declared =
      declarations.all.length > 0 && declarations.named(simpleName(decidingType(parameter.type)));
    const isInterface = declared ? declared.type === 'interface_declaration' : parameter.isService;
    return isInterface === parameter.isService ? parameter : { ...parameter, isService: isInterface };
  };
  const parameters = handler.parameters.map(corrected);
  const isSame = parameters.every((parameter, index) => parameter === handler.parameters[index]);
  return { start: code.start, end: code.end, item: isSame ? handler : { ...handler, parameters } };
}
