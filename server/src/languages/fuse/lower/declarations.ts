import type { SyntaxNode } from '../../../core/syntax/node';
import { span, type Span } from '../../../core/text/span';
import { childrenOfType, entriesOf, isComment, isMissing } from '../reading/nodes';
import type {
  Declaration,
  EntryPoint,
  Field,
  FunctionDeclaration,
  Import,
  Name,
  Route,
  TypeNode,
  Variant,
} from '../syntax';
import { lowerExpression, lowerType } from './expressions';
import { codeSpan, lowerName, lowerPath, lowerString, spanOf } from './parts';
import { lowerBlock } from './statements';

function documented(node: SyntaxNode): { span: Span; doc: string | undefined } {
  const lines = childrenOfType(node.field('documentation'), 'doc_comment');
  const doc = lines.map(({ text }) => text.replace(/^#+ ?/, '').trimEnd()).join('\n');
  return { span: codeSpan(node), doc: doc || undefined };
}

function headerOf(node: SyntaxNode): Span {
  const last = node.children.findLast(
    (child) => child.fieldName !== 'body' && child.type !== 'stray_block' && !isComment(child),
  );
  return span(codeSpan(node).start, (last ?? node).end);
}

/** A dotted name that is declared is one name. */
const declaredName = (node: SyntaxNode): Name => {
  const { text, span } = lowerPath(node.field('name'));
  return { text, span };
};

const namesIn = (node: SyntaxNode, field: string): Name[] =>
  node
    .fields(field)
    .filter((name) => !isMissing(name))
    .map(lowerName);

function lowerField(node: SyntaxNode): Field {
  const defaultValue = node.field('default');
  return {
    span: codeSpan(node),
    name: lowerName(node.field('name')),
    type: lowerType(node.child('junk') ?? node.field('type')),
    defaultValue: defaultValue && lowerExpression(defaultValue),
  };
}

const lowerVariant = (node: SyntaxNode): Variant => ({
  span: codeSpan(node),
  name: lowerName(node.field('name')),
  payload: entriesOf(node.child('payload')).map(lowerType),
});

function lowerRoute(node: SyntaxNode): Route {
  const request = node.field('request');
  return {
    span: node.span,
    verb: lowerName(node.field('verb')),
    path: lowerString(node.field('path')),
    request: request && { keyword: spanOf(node.child('body')), type: lowerType(request) },
    result: lowerType(node.field('result')),
    body: lowerBlock(node.field('body')),
  };
}

/** Junk on the header may be the result, written some other way. */
function lowerResult(node: SyntaxNode): TypeNode | undefined {
  const result = node.field('result') ?? (node.field('body') ?? node).child('junk');
  return result && node.type !== 'component_declaration' ? lowerType(result) : undefined;
}

function lowerFunction(node: SyntaxNode): FunctionDeclaration {
  const body = node.field('body');
  return {
    kind: node.type === 'component_declaration' ? 'component' : 'function',
    ...documented(node),
    header: headerOf(node),
    name: declaredName(node),
    typeParameters: entriesOf(node.child('type_parameters')).map(lowerName),
    parameters: entriesOf(node.child('parameters')).map(lowerField),
    result: lowerResult(node),
    bounds: entriesOf(node.child('bounds')).map((bound) => ({
      span: bound.span,
      parameter: lowerName(bound.field('parameter')),
      interface: lowerPath(bound.field('interface')),
    })),
    body: body && lowerBlock(body),
  };
}

function lowerImport(node: SyntaxNode): Import {
  const [list, alias, source] = [node.child('import_list'), node.field('alias'), node.field('source')];
  return {
    kind: 'import',
    span: codeSpan(node),
    names: list ? entriesOf(list).map(lowerName) : namesIn(node, 'name'),
    braces: list?.span,
    alias: alias && lowerName(alias),
    source: source && lowerString(source),
  };
}

function lowerEntryPoint(node: SyntaxNode): EntryPoint {
  const { value: text, span } = lowerString(node.field('name'));
  const kind = node.field('keyword')?.type as EntryPoint['kind'];
  return { kind, ...documented(node), name: { text, span }, body: lowerBlock(node.field('body')) };
}

export function lowerDeclaration(node: SyntaxNode): Declaration | undefined {
  const members = (type: string): SyntaxNode[] => childrenOfType(node.field('body'), type);
  const named = { ...documented(node), name: declaredName(node) };
  switch (node.type) {
    case 'requires_declaration':
      return { kind: 'requires', span: named.span, capabilities: namesIn(node, 'capability') };
    case 'import_declaration':
      return lowerImport(node);
    case 'type_declaration':
      return { kind: 'type', ...named, fields: members('field').map(lowerField) };
    case 'config_declaration':
      return { kind: 'config', ...named, fields: members('field').map(lowerField) };
    case 'derived_declaration':
      return {
        kind: 'derived',
        ...named,
        base: lowerPath(node.field('base')),
        without: namesIn(node, 'omitted'),
      };
    case 'enum_declaration':
      return { kind: 'enum', ...named, variants: members('variant').map(lowerVariant) };
    case 'service_declaration': {
      const routes = members('route').map(lowerRoute);
      return { kind: 'service', ...named, basePath: lowerString(node.field('path')), routes };
    }
    case 'interface_declaration':
      return { kind: 'interface', ...named, members: members('member_declaration').map(lowerFunction) };
    case 'impl_declaration':
      return {
        kind: 'impl',
        ...documented(node),
        header: headerOf(node),
        interface: lowerPath(node.field('interface')),
        target: lowerPath(node.field('target')),
        methods: members('function_declaration').map(lowerFunction),
      };
    case 'function_declaration':
    case 'component_declaration':
      return lowerFunction(node);
    case 'entry_point':
      return lowerEntryPoint(node);
    default:
      return undefined;
  }
}
