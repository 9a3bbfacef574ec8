import { collect } from '../../../core/lists';
import { memoize } from '../../../core/memoize';
import type { Span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { badCharactersIn } from './roles';
import type { Command, Item, Node, Statement, Test, Token, Variable } from '../syntax';
import { checksOf } from './test-atoms';
import { isInCondition, visitsOf, type Visit } from './walk';

/** Syntax that is newer than the specification. */
interface NewerForm {
  /** Completes "classic kaish does not have ...". */
  readonly what: string;
  readonly span: Span;
  /** Someone could write it for classic kaish by mistake, so it says nothing of the dialect. */
  readonly isWeak?: boolean;
}

const sign = ({ text, span }: Token, place: string, isWeak = false): NewerForm => ({
  what: `${quote(text)} ${place}`,
  span,
  isWeak,
});

const inName = (name: Token | undefined): NewerForm | undefined =>
  name && /[\x80-\uffff]/.test(name.text) && !badCharactersIn(name.text)
    ? { what: 'a name beyond ASCII', span: name.span }
    : undefined;

function inVariable({ name, subscripts, isLength, within, span }: Variable): NewerForm | undefined {
  if (name.text === '$') return { what: '`$$`', span };
  if (subscripts.some(({ text }) => isLength || !/^\d+$/.test(text)))
    return { what: 'a subscript of this kind', span };
  return within === 'code' ? inName(name) : undefined;
}

function inCommand({ name, arguments: words, redirects }: Command, visit: Visit): NewerForm | undefined {
  if (name?.text === ':') return sign(name, 'as a command');
  const operator = words.find(
    ({ text }) => ['==', '!=', '!'].includes(text) || (text === '=' && name?.text === 'test'),
  );
  if (operator) return sign(operator, 'as an argument');
  if (name?.text === 'tool') return sign(name, 'as a command', true);
  const around = visit.parent?.node;
  const isLast =
    around?.kind === 'pipeline'
      ? !around.background && around.statements.at(-1) === visit.node
      : !isInCondition(visit);
  const extra = redirects[isLast ? 1 : 0];
  return extra && { what: 'a redirect here', span: extra.span, isWeak: true };
}

function inTest(test: Test): NewerForm | undefined {
  const checks = checksOf(test);
  const operators = checks.flatMap(({ atoms }) => atoms.slice(Number(!atoms[0]?.text.startsWith('-')), -1));
  const strong =
    checks.find(({ connective }) => connective)?.connective ??
    operators.find(({ text }) => ['in', '-list', '-record'].includes(text));
  const operator = strong ?? operators.find(({ text }) => ['=', '<', '>', '<=', '>='].includes(text));
  return operator && sign(operator, 'in a test', !strong);
}

const isCompound = ({ kind }: Statement): boolean => ['if', 'for', 'while', 'case'].includes(kind);

function isPattern({ node, parent }: Visit): boolean {
  return parent?.node.kind === 'case' && parent.node.subjects[0] !== node;
}

function inStatement(node: Node, visit: Visit): NewerForm | undefined {
  switch (node.kind) {
    case 'command':
      return inCommand(node, visit);
    case 'test':
      return inTest(node);
    case 'assignment':
      return node.subscripts.length > 0
        ? { what: 'a subscripted target', span: node.name.span }
        : inName(node.name);
    case 'function':
      return node.keyword || !node.parentheses
        ? undefined
        : { what: 'a function written as `name()`', span: node.parentheses.span };
    case 'negation':
      return isInCondition(visit)
        ? sign(
            { text: '!', span: { start: node.span.start, end: node.span.start + 1 } },
            'before a condition',
          )
        : undefined;
    case 'pipeline': {
      const stage = node.statements.find(isCompound);
      return stage && 'opener' in stage
        ? sign(stage.opener, 'in a pipeline or in the background')
        : undefined;
    }
    case 'for':
      return (
        inName(node.variable) ??
        (node.items[1] && { what: 'a loop over several words', span: node.items[1].span, isWeak: true })
      );
    default:
      return undefined;
  }
}

function newerFormAt(visit: Visit): NewerForm | undefined {
  const { node } = visit;
  switch (node.kind) {
    case 'word': {
      const glob = (node.pair?.value ?? node).pieces.find(({ kind }) => kind === 'glob');
      const isText = node.pieces.length > 1 && !node.pair && visit.parent?.node.kind !== 'for';
      return glob && !isText && !isPattern(visit) ? { what: 'a glob', span: glob.span } : undefined;
    }
    case 'variable':
      return inVariable(node);
    case 'arithmetic':
      return { what: 'arithmetic', span: node.span };
    case 'list':
    case 'record':
      return { what: `a ${node.kind}`, span: node.opener.span };
    case 'redirect':
      if (node.delimiter) return { what: 'a heredoc', span: node.span };
      return ['<<<', '2>&1', '1>&2', '>&2'].includes(node.operator.text)
        ? sign(node.operator, 'as a redirect')
        : undefined;
    case 'substitution': {
      const [first, second] = node.body.statements;
      const isOnePipeline = !second && (first?.kind === 'command' || first?.kind === 'pipeline');
      return isOnePipeline || !node.closer
        ? undefined
        : { what: 'a `$(...)` that is not one pipeline', span: node.opener.span };
    }
    default:
      return inStatement(node, visit);
  }
}

export const newerFormsIn = memoize((item: Item): readonly NewerForm[] =>
  collect(visitsOf(item), newerFormAt),
);
