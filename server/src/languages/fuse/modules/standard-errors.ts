import { lazy } from '../../../core/memoize';
import { SyntaxNode } from '../../../core/syntax/node';
import { span } from '../../../core/text/span';
import type { Item, Model } from '../model';
import type { Field, Name, TypeNode } from '../syntax';

// The built-in module has no file, so its declarations are made up here, with no place.
const NOWHERE = span(0);

const name = (text: string): Name => ({ text, span: NOWHERE });

const type = (text: string, ...entries: TypeNode[]): TypeNode => ({
  kind: 'named',
  span: NOWHERE,
  path: { ...name(text), parts: [name(text)] },
  typeArguments: entries.length > 0 ? { span: NOWHERE, entries, commas: [], isClosed: true } : undefined,
  constraints: undefined,
});

const field = (text: string, fieldType = type('String'), value?: number): Field => ({
  span: NOWHERE,
  name: name(text),
  type: fieldType,
  defaultValue: value === undefined ? undefined : { kind: 'integer', span: NOWHERE, value },
});

const errorType = (text: string, doc: string, ...others: Field[]): Item => ({
  text: '',
  node: new SyntaxNode('type_declaration', true, false, undefined, 0, 0, ''),
  brokenLines: [],
  declaration: { kind: 'type', span: NOWHERE, name: name(text), doc, fields: [field('message'), ...others] },
});

export const standardErrors = lazy((): Model => {
  const items = [
    errorType('BadRequest', 'The request makes no sense. A route answers it with status 400.'),
    errorType('Unauthorized', 'The caller is not known. A route answers it with status 401.'),
    errorType('Forbidden', 'The caller may not do this. A route answers it with status 403.'),
    errorType('NotFound', 'There is no such thing. A route answers it with status 404.'),
    errorType('Conflict', 'The request clashes with what exists. A route answers it with status 409.'),
    errorType(
      'Validation',
      'Some fields of the input are wrong. A route answers it with status 400.',
      field('fields', type('List', type('ValidationField'))),
    ),
    errorType('ValidationField', 'One wrong field of a Validation error.', field('path'), field('code')),
    errorType(
      'Error',
      'An error with any code and status.',
      field('code'),
      field('status', type('Int'), 500),
    ),
  ];
  return { items: items.map((item) => ({ ...NOWHERE, item })), lineage: {} };
});
