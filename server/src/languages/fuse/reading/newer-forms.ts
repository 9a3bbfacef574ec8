import { memoize } from '../../../core/memoize';
import type { SyntaxNode } from '../../../core/syntax/node';
import type { Span } from '../../../core/text/span';
import type { Item } from '../model';
import { entriesOf, isFlaw } from './nodes';
import { VERBS } from '../vocabulary/keywords';

/** Syntax that came after the specification. */
export interface NewerForm {
  readonly span: Span;
  /** As in "the file has ...". */
  readonly name: string;
  readonly since: string;
}

type Finder = (node: SyntaxNode) => NewerForm | undefined;

const form = (node: SyntaxNode | undefined, name: string, since: string): NewerForm | undefined =>
  node && { span: node.span, name, since };

/** A line of its own that is broken from the start may be classic code that uses the word as a name. */
const keywordOf = (node: SyntaxNode, word: string): SyntaxNode | undefined =>
  node.children.some(isFlaw) ? undefined : node.child(word);

function controlAmongChildren(element: SyntaxNode): NewerForm | undefined {
  const control = entriesOf(element.field('body')).find(({ type }) => /^(if|for)_statement$/.test(type));
  return form(control?.children[0], 'an `if` or `for` among HTML children', '0.9.0');
}

function verbAsMember(member: SyntaxNode): NewerForm | undefined {
  const name = member.field('name');
  return name && VERBS.includes(name.text) ? form(name, `\`.${name.text}\` as a member`, '0.9.6') : undefined;
}

const FINDERS = new Map<string, Finder>(
  Object.entries<Finder>({
    requires_declaration: (node) => form(keywordOf(node, 'requires'), 'a `requires` line', '0.6.0'),
    transaction_statement: (node) => form(node.child('transaction'), 'a `transaction` block', '0.6.0'),
    component_declaration: (node) => form(keywordOf(node, 'component'), 'a `component`', '0.9.0'),
    string: (node) => form(node.child('"""'), 'a string in triple quotes', '0.9.0'),
    call_expression: (node) => form(node.child('type_arguments'), 'a call with type arguments', '0.9.0'),
    html_element: controlAmongChildren,
    member_expression: verbAsMember,
    interface_declaration: (node) => form(keywordOf(node, 'interface'), 'an `interface`', '1.1.0'),
    impl_declaration: (node) => form(keywordOf(node, 'impl'), 'an `impl`', '1.1.0'),
    type_parameters: (node) => form(node, 'a type parameter', '1.1.0'),
    bounds: (node) => form(node.child('where'), 'a `where` clause', '1.1.0'),
  }),
);

export const newerFormsIn = memoize((item: Item): NewerForm[] => {
  const forms: NewerForm[] = [];
  const visit = (node: SyntaxNode): void => {
    if (node.children.length === 0) return;
    const found = FINDERS.get(node.type)?.(node);
    if (found) forms.push(found);
    node.children.forEach(visit);
  };
  visit(item.node);
  return forms;
});
