import { changeTo, defineRule, safeFix, unsafeFix, type Finding } from '../../../../core/diagnostics/rule';
import { insert, remove, replace, span, textOf, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { CLASSIC_ONLY, RELEASE } from '../../dialect';
import type { Block, Clause, If, Statement, Token, While } from '../../syntax';
import { addSemicolon, indentAt, type Checks, type Context } from '../check';
import { syntaxError } from '../unexpected';

const badCondition = defineRule({
  code: 'KAISH_CONDITION',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A condition holds more than commands and tests.',
    why: 'A condition is made of simple commands and `[[ ]]` tests, with `!`, `&&` and `||`. Run a pipeline or an assignment first, and test `$?`.',
    bad: 'if ls | grep -q lock; then echo locked; fi',
    good: 'ls | grep -q lock\nif [[ $? -eq 0 ]]; then echo locked; fi',
  },
});

const swallowedKeyword = defineRule({
  code: 'KAISH_MISSING_SEPARATOR',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A keyword follows a command with no `;` or line break between them.',
    why: 'After a command, `then`, `do`, `fi`, `done` and `esac` are ordinary arguments. Only classic kaish lets the head of a loop run into its `do`.',
    bad: 'if probe db then\n  echo up\nfi',
    good: 'if probe db; then\n  echo up\nfi',
  },
});

const untilLoop = defineRule({
  code: 'KAISH_UNTIL',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A loop starts with `until`.',
    why: 'kaish has only `while`, whose condition can be negated.',
    bad: 'until probe db; do sleep 1; done',
    good: 'while ! probe db; do sleep 1; done',
  },
});

export const clauseRules = [badCondition, swallowedKeyword, untilLoop];

export function judgeSwallowed(keyword: Token, before: number): Finding {
  const isLoop = keyword.text === 'do';
  const message = `${isLoop ? RELEASE : 'kaish'} takes this ${quote(keyword.text)} for an argument. Put \`;\` or a line break before it.`;
  return {
    rule: swallowedKeyword,
    span: keyword.span,
    message,
    fixes: addSemicolon(before),
    severity: isLoop ? CLASSIC_ONLY : undefined,
  };
}

/** The head of an `if` or a loop. */
interface Head {
  readonly keyword: Token;
  readonly end: number;
  /** Its last word would take the keyword as one more. */
  readonly isOpenEnded: boolean;
  readonly bodyKeyword: Token | undefined;
}

export function judgeBodyKeyword({ keyword, end, isOpenEnded, bodyKeyword }: Head, text: string): Finding[] {
  const wanted = keyword.text.endsWith('if') ? 'then' : 'do';
  if (!bodyKeyword) {
    const fixes = unsafeFix(
      `Add ${quote(wanted)}`,
      text.charAt(end) === ';' ? insert(end + 1, ` ${wanted}`) : insert(end, `; ${wanted}`),
    );
    return [
      syntaxError(
        keyword.span,
        `This ${quote(keyword.text)} needs ${quote(`; ${wanted}`)} before its body.`,
        fixes,
      ),
    ];
  }
  if (bodyKeyword.text !== wanted) {
    return [
      syntaxError(bodyKeyword.span, `The body of ${quote(keyword.text)} starts with ${quote(wanted)}.`, [
        changeTo(bodyKeyword.span, wanted, 'safe'),
      ]),
    ];
  }
  const gap = text.slice(end, bodyKeyword.span.start).replace(/\\[ \t]*\r?\n|#.*/g, '');
  if (/[;\n][ \t]*;/.test(gap))
    return [
      syntaxError(bodyKeyword.span, `Only one \`;\` can come before ${quote(wanted)}, right after the head.`),
    ];
  return isOpenEnded && !/[;\n]/.test(gap) ? [judgeSwallowed(bodyKeyword, end)] : [];
}

const leavesOf = (statement: Statement): readonly Statement[] =>
  statement.kind === 'chain' || statement.kind === 'negation'
    ? statement.statements.flatMap(leavesOf)
    : [statement];

/** Groups and redirected statements are refused wherever they stand. */
function misfitIn(leaf: Statement): { what: string; span: Span } | undefined {
  if (leaf.kind === 'test' || leaf.kind === 'group' || leaf.kind === 'redirected') return undefined;
  if (leaf.kind === 'pipeline') return { what: 'a pipeline', span: leaf.links[0]?.span ?? leaf.span };
  if (leaf.kind === 'assignment') return { what: 'an assignment', span: leaf.span };
  if (leaf.kind !== 'command' || leaf.name?.text === 'set')
    return { what: 'this statement', span: leaf.span };
  if (leaf.spill) return { what: 'a second statement', span: leaf.spill.span };
  return leaf.prefixes[0] && { what: 'an assignment', span: leaf.prefixes[0].span };
}

function judgeCondition(
  { keyword, condition: [first, second] }: Clause,
  { visit, text }: Context,
): Finding[] {
  if (!first)
    return [
      syntaxError(
        keyword.span,
        `${quote(keyword.text)} needs a condition: a command, or a test in \`[[ ]]\`.`,
      ),
    ];
  if (/[;\n]/.test(text.slice(keyword.span.end, first.span.start).replace(/\\[ \t]*\r?\n/g, ''))) {
    return [syntaxError(keyword.span, `The condition must start on the line of its ${quote(keyword.text)}.`)];
  }
  const misfit =
    leavesOf(first).map(misfitIn).find(Boolean) ??
    (second && { what: 'a second statement', span: second.span });
  if (!misfit) return [];
  const [moved = first] = first.kind === 'negation' ? first.statements : [];
  const check = `[[ $? ${moved === first ? '-eq' : '-ne'} 0 ]]`;
  const isAlone = !visit.parent || visit.parent.node.kind === 'block';
  const isMovable =
    keyword.text === 'if' && isAlone && !second && moved.kind !== 'negation' && moved.kind !== 'chain';
  const edits = [
    insert(keyword.span.start, `${textOf(text, moved.span)}\n${indentAt(text, keyword.span.start)}`),
    replace(first.span, check),
  ];
  const advice =
    keyword.text === 'if'
      ? `Run it first, and test ${quote(check)}.`
      : 'Put it in a function, and call that.';
  const message = `A condition cannot hold ${misfit.what}. ${advice}`;
  return [
    {
      rule: badCondition,
      span: misfit.span,
      message,
      fixes: isMovable ? unsafeFix('Run it first and test `$?`', ...edits) : [],
    },
  ];
}

function judgeClause(clause: Clause, context: Context): Finding[] {
  const { keyword, condition, bodyKeyword } = clause;
  const findings = judgeCondition(clause, context);
  const last = condition.flatMap(leavesOf).at(-1);
  if (!last || findings.length > 0) return findings;
  const isOpenEnded = last.kind === 'command' && last.redirects.length === 0;
  return judgeBodyKeyword({ keyword, end: last.span.end, isOpenEnded, bodyKeyword }, context.text);
}

function judgeIf({ clauses }: If, context: Context): Finding[] {
  return clauses.flatMap((clause, index) => {
    const { keyword } = clause;
    if (clauses[index - 1]?.keyword.text === 'else')
      return syntaxError(
        keyword.span,
        `${quote(keyword.text)} cannot follow \`else\`, which is the last branch. Move it up.`,
      );
    return keyword.text === 'else' ? [] : judgeClause(clause, context);
  });
}

function judgeWhile(loop: While, context: Context): Finding[] {
  const {
    keyword,
    condition: [condition],
  } = loop;
  if (keyword.text !== 'until') return judgeClause(loop, context);
  const fixes = condition?.kind === 'chain' ? [] : [changeTo(keyword.span, 'while !', 'safe')];
  return [{ rule: untilLoop, span: keyword.span, message: 'kaish has no `until`. Write `while !`.', fixes }];
}

function judgeBlockStart({ span: room, statements: [first] }: Block, { visit, text }: Context): Finding[] {
  // Only in a substitution does an empty line count as a statement, which a `;` may end.
  const lead = visit.parent?.node.kind === 'substitution' ? /^[ \t]*(?=;)/ : /^(?:\s|#.*\n)*(?=;)/;
  const blanks = lead.exec(text.slice(room.start, first?.span.start ?? room.end))?.[0];
  // A body whose keyword is missing starts at the end of the head.
  if (
    blanks === undefined ||
    !/(?:then|do|else|[{()])$/.test(text.slice(Math.max(0, room.start - 4), room.start))
  )
    return [];
  const around = visit.parent?.node;
  if (around && 'bodyKeyword' in around && !around.bodyKeyword) return [];
  const at = span(room.start + blanks.length, room.start + blanks.length + 1);
  return [syntaxError(at, 'A body cannot start with `;`. Remove it.', safeFix('Remove `;`', remove(at)))];
}

export const clauseChecks: Checks = { if: judgeIf, while: judgeWhile, block: judgeBlockStart };
