import { snippet, stop, type Completion, type Snippet } from '../../../../core/features/completion';
import { KEYWORDS, VERBS } from '../../vocabulary/keywords';
import { operatorTerm } from '../../vocabulary/operators';
import { RANK } from './definitions';

function keyword(label: string, insert?: Snippet, rank: number = RANK.keyword): Completion {
  const term =
    KEYWORDS.get(label.split(' ', 1).join('')) ??
    operatorTerm(label, 'bounds') ??
    operatorTerm(label, 'constraints');
  return {
    label,
    kind: 'keyword',
    insert,
    rank,
    documentation: term && (() => [term.summary, { code: term.example }]),
  };
}

export const keywords = (...labels: string[]): Completion[] => labels.map((label) => keyword(label));

const BODY = snippet`:\n\t${stop()}`;

const header = (label: string, head: Snippet, rank?: number): Completion =>
  keyword(label, [...head, ...BODY], rank);

export const functionSnippet = (): Completion => header('fn', snippet`fn ${stop('name')}(${stop()})`);

export const declarationSnippets = (): Completion[] => [
  functionSnippet(),
  keyword('type', snippet`type ${stop('Name')}:\n\t${stop('field')}: ${stop('String')}`),
  header('enum', snippet`enum ${stop('Name')}`),
  keyword('import', snippet`import { ${stop()} } from "${stop('./module')}"`),
  keyword('config', snippet`config ${stop('Name')}:\n\t${stop('port')}: ${stop('Int')} = ${stop('8080')}`),
  header('service', snippet`service ${stop('Name')} at "${stop('/api')}"`),
  header('app', snippet`app "${stop('name')}"`),
  header('test', snippet`test "${stop('name')}"`),
  header('migration', snippet`migration "${stop('001_name')}"`),
  header('component', snippet`component ${stop('Name')}(${stop()})`),
  header('interface', snippet`interface ${stop('Name')}`),
  header('impl', snippet`impl ${stop('Interface')} for ${stop('Type')}`),
  keyword('requires'),
];

export const routeSnippets = (): Completion[] =>
  VERBS.map((verb) => {
    const request = verb === 'get' || verb === 'delete' ? [] : snippet` body ${stop('Request')}`;
    return header(verb, [
      ...snippet`${verb} "${stop('/')}"`,
      ...request,
      ...snippet` -> ${stop('Response')}`,
    ]);
  });

/** The statements that may also stand among HTML children. */
export const controlSnippets = (): Completion[] => [
  header('if', snippet`if ${stop('condition')}`),
  header('for', snippet`for ${stop('item')} in ${stop('items')}`),
];

export const statementSnippets = (): Completion[] => [
  ...controlSnippets(),
  keyword('let', snippet`let ${stop('name')} = ${stop()}`),
  keyword('var', snippet`var ${stop('name')} = ${stop()}`),
  keyword('return'),
  header('match', snippet`match ${stop('value')}`),
  header('while', snippet`while ${stop('condition')}`),
  header('transaction', snippet`transaction`),
];

export const elseSnippets = (): Completion[] => [
  header('else', snippet`else`, RANK.expected),
  header('else if', snippet`else if ${stop('condition')}`, RANK.expected),
];

export const spawnSnippet = (): Completion => header('spawn', snippet`spawn`);

export const constraintSnippets = (): Completion[] => [
  keyword('regex', snippet`regex("${stop()}")`),
  keyword('predicate', snippet`predicate(${stop()})`),
];
