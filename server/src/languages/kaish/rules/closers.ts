import { changeTo, defineRule, safeFix, unsafeFix, type Finding } from '../../../core/diagnostics/rule';
import { cover, endOfTextBefore, insert, span, textOf, type Span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import type {
  Block,
  Case,
  Enclosure,
  For,
  Group,
  If,
  Node,
  Quoted,
  Statement,
  Substitution,
  Test,
  Token,
  While,
} from '../syntax';
import { childrenOf } from '../reading/walk';
import { indentAt, type Check, type Checks, type Context } from './check';
import { judgeSwallowed } from './statements/clauses';
import { syntaxError } from './unexpected';

export const unclosed = defineRule({
  code: 'KAISH_UNCLOSED',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A quote, bracket, expansion or compound statement is never closed.',
    why: 'The opener is marked. If a string runs on to a quote that starts another one further down, the first is taken for the one left open.',
    bad: 'if [[ -f config ]]; then\n  echo found',
    good: 'if [[ -f config ]]; then\n  echo found\nfi',
  },
});

type Compound = If | While | For | Case | Group;

const CLOSERS = { if: 'fi', while: 'done', for: 'done', case: 'esac', group: '}' };

const isCompound = (node: Node): node is Compound => node.kind in CLOSERS;

function leftOpen(opener: Span, what: string, closer: string, end: number, text: string): Finding {
  const fixes = unsafeFix(
    `Add ${quote(closer.trim())}`,
    insert(Math.max(opener.end, endOfTextBefore(text, end)), closer),
  );
  return { rule: unclosed, span: opener, message: `${what}. Close it with ${quote(closer.trim())}.`, fixes };
}

const closedBy =
  (closer: string): Check<Enclosure> =>
  ({ opener, closer: found, span: whole }, { text }) =>
    found
      ? []
      : [leftOpen(opener.span, `This ${quote(opener.text)} is never closed`, closer, whole.end, text)];

const blocksOf = (node: Compound): Block[] => childrenOf(node).filter((child) => child.kind === 'block');

const lastOf = (statement: Statement): Statement =>
  statement.kind === 'chain' || statement.kind === 'pipeline'
    ? lastOf(statement.statements.at(-1) ?? statement)
    : statement;

/** `echo a fi`. */
function swallowedCloser(statements: readonly Statement[], closer: string): Token | undefined {
  const lastWords = statements.map((statement) =>
    statement.kind === 'command' ? statement.arguments.at(-1) : undefined,
  );
  return lastWords.find((word) => word?.text === closer);
}

/** An inner statement takes the first closer, though by its indent that may belong to the outer one. */
function findCulprit(node: Compound, text: string): Compound {
  const inner = blocksOf(node)
    .flatMap(({ statements }) =>
      statements.map((statement) => (statement.kind === 'function' ? statement.group : lastOf(statement))),
    )
    .find((statement) => {
      if (!statement || !isCompound(statement) || statement.closer?.text !== CLOSERS[node.kind]) return false;
      return indentAt(text, statement.closer.span.start).length < indentAt(text, statement.span.start).length;
    });
  return inner && isCompound(inner) ? findCulprit(inner, text) : node;
}

function judgeElseIf({ clauses }: If, text: string): Finding | undefined {
  const last = clauses.at(-1);
  const inner = last?.body.statements[0];
  if (
    last?.keyword.text !== 'else' ||
    inner?.kind !== 'if' ||
    text.slice(last.keyword.span.end, inner.span.start).includes('\n')
  )
    return undefined;
  const at = cover(last.keyword.span, inner.opener.span);
  return {
    rule: unclosed,
    span: at,
    message: '`else if` opens a second `if`, which needs a `fi` of its own. Write `elif`.',
    fixes: [changeTo(at, 'elif', 'safe')],
  };
}

/** Where the statements that are indented under the opener end. */
function endOfIndented(node: Compound, text: string): number {
  const depth = indentAt(text, node.span.start).length;
  const statements = blocksOf(node).at(-1)?.statements ?? [];
  const outside = statements.find(
    ({ kind, span: { start } }) =>
      kind !== 'heredoc' && text.charAt(start - depth - 1) === '\n' && indentAt(text, start).length <= depth,
  );
  return outside?.span.start ?? node.closer?.span.start ?? node.span.end;
}

const judgeCompound: Check<Compound> = (node, { text }) => {
  const wanted = CLOSERS[node.kind];
  const { opener, closer } = node;
  if (closer?.text === wanted) return [];
  if (closer) {
    const finding = syntaxError(closer.span, `${quote(opener.text)} ends with ${quote(wanted)}.`, [
      changeTo(closer.span, wanted, 'unsafe'),
    ]);
    return [
      { ...finding, related: [{ span: opener.span, message: `This ${quote(opener.text)} is still open.` }] },
    ];
  }
  const elseIf = node.kind === 'if' && judgeElseIf(node, text);
  if (elseIf) return [elseIf];
  const culprit = findCulprit(node, text);
  const swallowed = swallowedCloser(
    blocksOf(culprit).flatMap(({ statements }) => statements.map(lastOf)),
    wanted,
  );
  if (swallowed) return [judgeSwallowed(swallowed, endOfTextBefore(text, swallowed.span.start))];
  const line = `\n${indentAt(text, culprit.span.start)}${wanted}`;
  return [
    leftOpen(
      culprit.opener.span,
      `This ${quote(culprit.opener.text)} is never closed`,
      line,
      endOfIndented(culprit, text),
      text,
    ),
  ];
};

const judgeTest: Check<Test> = (test, context) => {
  const last = test.terms.at(-1);
  const greedy = test.terms.find((term) => term.kind === 'word' && /.\]\]$/.test(term.text));
  if (!test.closer && greedy) {
    const at = span(greedy.span.end - 2, greedy.span.end);
    const message = 'The word before this `]]` takes it in. Put a blank between them.';
    return [{ rule: unclosed, span: at, message, fixes: safeFix('Add a blank', insert(at.start, ' ')) }];
  }
  if (test.closer || last?.kind !== 'word' || last.text !== ']') return closedBy(' ]]')(test, context);
  return [
    {
      rule: unclosed,
      span: last.span,
      message: '`[[` ends with `]]`.',
      fixes: [changeTo(last.span, ']]', 'safe')],
    },
  ];
};

/** In `"$(date"`, the last quote was meant to end the string, and the `)` is what is missing. */
const endsInOuterQuote = ({ body, closer }: Substitution, { visit, text }: Context): boolean =>
  !closer && visit.parent?.node.kind === 'string' && /^[^"]*\S"\s*$/.test(textOf(text, body.span));

const judgeSubstitution: Check<Substitution> = (node, context) =>
  endsInOuterQuote(node, context)
    ? [
        leftOpen(
          node.opener.span,
          'This `$(` is never closed',
          ')',
          context.text.lastIndexOf('"', node.span.end - 1),
          context.text,
        ),
      ]
    : closedBy(')')(node, context);

const judgeString: Check<Quoted> = ({ opener, closer, span: whole }, { visit, text }) => {
  if (closer) return [];
  let around = visit.parent;
  while (around && around.node.kind !== 'substitution') around = around.parent;
  if (around?.node.kind === 'substitution' && endsInOuterQuote(around.node, { visit: around, text }))
    return [];
  return [leftOpen(opener.span, 'unterminated string', opener.text, whole.end, text)];
};

export const closerChecks: Checks = {
  if: judgeCompound,
  while: judgeCompound,
  for: judgeCompound,
  case: judgeCompound,
  group: judgeCompound,
  test: judgeTest,
  list: closedBy(']'),
  record: closedBy('}'),
  substitution: judgeSubstitution,
  string: judgeString,
  variable: ({ isClosed, within, span: whole }, { text }) =>
    isClosed || within !== 'code'
      ? []
      : [
          leftOpen(
            span(whole.start, whole.start + 2),
            'unterminated variable reference',
            '}',
            whole.end,
            text,
          ),
        ],
  arithmetic: ({ isClosed, span: whole, text: written }, { text }) =>
    isClosed
      ? []
      : [
          leftOpen(
            span(whole.start, whole.start + 3),
            'This `$((` is never closed',
            written.endsWith(')') ? ')' : '))',
            whole.end,
            text,
          ),
        ],
};
