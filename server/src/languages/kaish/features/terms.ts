import { cover, span, type Span } from '../../../core/text/span';
import type { Clause, Node, Token, Value } from '../syntax';
import { KEYWORDS, PARAMETER_TYPES } from '../vocabulary/keywords';
import { BINARY_TESTS, OPERATORS, PATTERN_SEPARATOR, UNARY_TESTS } from '../vocabulary/operators';
import type { Term } from '../vocabulary/term';

interface PlacedTerm {
  readonly span: Span;
  readonly term: Term;
}

type MaybeToken = Token | undefined;

const tokenAt = (start: number, text: string): Token => ({ text, span: span(start, start + text.length) });

function from(glossary: ReadonlyMap<string, Term>, tokens: readonly MaybeToken[]): PlacedTerm[] {
  return tokens.flatMap((token) => {
    const term = token && glossary.get(token.text);
    return term ? { span: token.span, term } : [];
  });
}

const keywords = (...tokens: MaybeToken[]): PlacedTerm[] => from(KEYWORDS, tokens);
const operators = (...tokens: MaybeToken[]): PlacedTerm[] => from(OPERATORS, tokens);
const clauseKeywords = ({ keyword, bodyKeyword }: Clause): PlacedTerm[] => keywords(keyword, bodyKeyword);

function testTerms(values: readonly Value[]): PlacedTerm[] {
  const words = values.filter((value) => value.kind === 'word');
  const tokens = words.map((word, index): Token => {
    const previous = words[index - 1];
    const [not, within] = word.text === 'not' ? [word, words[index + 1]] : [previous, word];
    return not?.text === 'not' && within?.text === 'in'
      ? { text: 'not in', span: cover(not.span, within.span) }
      : word;
  });
  const connectives = words.filter(({ text }) => ['!', '&&', '||'].includes(text));
  return [...from(UNARY_TESTS, tokens), ...from(BINARY_TESTS, tokens), ...from(OPERATORS, connectives)];
}

/** The keywords and operators of a node itself, without those of its children. */
export function termsOf(node: Node, itemText: string): readonly PlacedTerm[] {
  const { start } = node.span;
  switch (node.kind) {
    case 'if':
      return [...node.clauses.flatMap(clauseKeywords), ...keywords(node.closer)];
    case 'while':
      return [...clauseKeywords(node), ...keywords(node.closer)];
    case 'for':
      return keywords(node.opener, node.inKeyword, node.bodyKeyword, node.closer);
    case 'case': {
      const bars = node.branches.flatMap((branch) => branch.bars.map((bar) => tokenAt(bar.start, '|')));
      const terminators = from(
        OPERATORS,
        node.branches.map(({ terminator }) => terminator),
      );
      return [
        ...keywords(node.opener, node.inKeyword, node.closer),
        ...terminators,
        ...from(PATTERN_SEPARATOR, bars),
      ];
    }
    case 'function':
      return [
        ...keywords(node.keyword),
        ...from(
          PARAMETER_TYPES,
          node.parameters.map(({ type }) => type),
        ),
      ];
    case 'assignment':
      return [...keywords(node.keyword), ...operators(node.equals && tokenAt(node.equals.start, '='))];
    case 'jump':
      return keywords(node.keyword);
    case 'chain':
      return from(OPERATORS, node.links);
    case 'pipeline':
      return from(OPERATORS, [...node.links, node.background && tokenAt(node.background.start, '&')]);
    case 'negation':
      return operators(tokenAt(start, '!'));
    case 'redirect':
      return operators(node.operator);
    case 'test':
      return [...operators(node.opener, node.closer), ...testTerms(node.terms)];
    case 'command':
      if (node.name?.text === 'test') return testTerms(node.arguments);
      return operators(node.arguments.find(({ text }) => text === '--'));
    case 'substitution':
      return operators(node.opener);
    case 'arithmetic':
      return operators({ text: '$((', span: node.span });
    case 'variable':
      return operators(
        node.isLength ? tokenAt(start, '${#') : undefined,
        node.fallback && tokenAt(node.fallback.span.start - 2, ':-'),
      );
    case 'list': {
      const spread = node.items.filter((item) => itemText.endsWith('...', item.span.start));
      return from(
        OPERATORS,
        spread.map((item) => tokenAt(item.span.start - '...'.length, '...')),
      );
    }
    default:
      return [];
  }
}
