import { snippet, stop, type Completion, type Snippet } from '../../../../core/features/completion';
import { lazy } from '../../../../core/memoize';
import { describeTerm } from '../describe';
import type { Node } from '../../syntax';
import { KEYWORDS } from '../../vocabulary/keywords';
import type { Term } from '../../vocabulary/term';

const ANYWHERE = ['if', 'for', 'while', 'case', 'function', 'local', 'exit'];
const IN_LOOP = ['do', 'done', 'break', 'continue'];
const INSIDE: Partial<Record<Node['kind'], readonly string[]>> = {
  if: ['then', 'elif', 'else', 'fi'],
  for: IN_LOOP,
  while: IN_LOOP,
  case: ['esac'],
  function: ['return'],
};

const snippets = lazy((): readonly Completion[] => {
  const condition = stop('condition');
  const bodies: Record<string, Snippet> = {
    'if … fi': snippet`if [[ ${condition} ]]; then\n\t${stop()}\nfi`,
    'if … else … fi': snippet`if [[ ${condition} ]]; then\n\t${stop()}\nelse\n\t${stop()}\nfi`,
    'for … done': snippet`for ${stop('item')} in $(${stop('command')}); do\n\t${stop()}\ndone`,
    'while … done': snippet`while [[ ${condition} ]]; do\n\t${stop()}\ndone`,
    'while read … done': snippet`while read ${stop('line')}; do\n\t${stop()}\ndone`,
    'case … esac': snippet`case "$${stop('name')}" in\n\t${stop('pattern')})\n\t\t${stop()}\n\t\t;;\nesac`,
    'function … { }': snippet`function ${stop('name')} {\n\t${stop()}\n}`,
    'scatter … gather': snippet`scatter | ${stop('command')} "$ITEM" | gather${stop()}`,
  };
  return Object.entries(bodies).map(([label, insert]) => ({ label, kind: 'snippet', insert, rank: 6 }));
});

export function offerTerms(
  glossary: Iterable<readonly [string, Term]>,
  kind: Completion['kind'],
): readonly Completion[] {
  return Array.from(glossary, ([label, term]) => ({
    label,
    kind,
    detail: kind === 'keyword' ? undefined : term.summary.replaceAll('`', ''),
    documentation: () => describeTerm(term),
    rank: 4,
  }));
}

export const keywordsNamed = (names: readonly string[]): readonly Completion[] =>
  offerTerms(
    [...KEYWORDS].filter(([name]) => names.includes(name)),
    'keyword',
  );

/** What can start a statement inside these nodes. */
export function statementKeywords(enclosing: readonly Node[]): readonly Completion[] {
  return [
    ...keywordsNamed([...ANYWHERE, ...enclosing.flatMap(({ kind }) => INSIDE[kind] ?? [])]),
    ...snippets(),
  ];
}
