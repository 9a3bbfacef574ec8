import { cover, insert } from '../../../../core/text/span';
import { withoutParentheses } from '../../reading/expressions';
import { missingReturn, unreachableCode } from '../../rules/flow';
import type { Block, Expression, Statement } from '../../syntax';
import { quoteType } from '../../types/spell';
import { isOpaque, isPrimitive } from '../../types/type';
import type { Callable, Context } from '../context';
import type { ItemFix } from '../reporter';
import { fits } from '../../types/relations';

/** Whether the code after a statement runs. `perhaps` is for a `match` whose gaps are unknown or reported already. */
type Passage = 'passes' | 'perhaps' | 'stops';

const loosest = (passages: readonly Passage[]): Passage =>
  passages.includes('passes') ? 'passes' : passages.includes('perhaps') ? 'perhaps' : 'stops';

/** `null ?! error`, or `assert(false)`. */
function alwaysFails(expression: Expression): boolean {
  if (expression.kind === 'propagation') return withoutParentheses(expression.operand).kind === 'null';
  const [condition] =
    expression.kind === 'call' && expression.callee.kind === 'name' && expression.callee.text === 'assert'
      ? expression.arguments.entries
      : [];
  return condition?.value.kind === 'boolean' && !condition.value.value;
}

function passageOf(context: Context, statement: Statement, loop: { hasBreak: boolean } | undefined): Passage {
  const through = (block: Block | undefined): Passage =>
    block ? followBlock(context, block, loop) : 'passes';
  switch (statement.kind) {
    case 'break':
    case 'continue':
      if (loop && statement.kind === 'break') loop.hasBreak = true;
      return loop ? 'stops' : 'perhaps';
    case 'return':
      return 'stops';
    case 'expression':
      return alwaysFails(statement.value) ? 'perhaps' : 'passes';
    case 'if':
      return loosest([...statement.branches.map(({ body }) => through(body)), through(statement.otherwise)]);
    case 'match': {
      const coverage = context.analysis.coverage.get(statement);
      const gap = coverage === 'complete' ? 'stops' : coverage === 'partial' ? 'passes' : 'perhaps';
      return loosest([...statement.arms.map(({ body }) => through(body)), gap]);
    }
    case 'for':
    case 'while': {
      const inner = { hasBreak: false };
      followBlock(context, statement.body, inner);
      const isEndless =
        statement.kind === 'while' && statement.condition.kind === 'boolean' && statement.condition.value;
      return isEndless && !inner.hasBreak ? 'perhaps' : 'passes';
    }
    case 'transaction':
      return through(statement.body) === 'passes' ? 'passes' : 'perhaps';
    default:
      return 'passes';
  }
}

function followBlock(context: Context, { statements }: Block, loop?: { hasBreak: boolean }): Passage {
  let passage: Passage = 'passes';
  for (const [index, statement] of statements.entries()) {
    const next = passageOf(context, statement, loop);
    if (next === 'perhaps') passage = next;
    if (next !== 'stops') continue;
    const [first, last] = [statements[index + 1], statements.at(-1)];
    if (first && last) {
      const dead = {
        start: first.span.start,
        end: first.span.start + context.textOf({ span: cover(first.span, last.span) }).trimEnd().length,
      };
      context.report(
        unreachableCode,
        dead,
        'This code is never reached: every way through the statement before it leaves the block.',
      );
    }
    return next;
  }
  return passage;
}

function returnLastValue(context: Context, { statements }: Block, { result }: Callable): ItemFix[] {
  const last = statements.at(-1);
  const type = last?.kind === 'expression' && context.analysis.types.get(last.value);
  if (!last || !type || isOpaque(type) || !fits(type, result)) return [];
  return [{ title: 'Return the last value', safety: 'unsafe', edits: [insert(last.span.start, 'return ')] }];
}

/** Looks for dead code and for a missing `return`, once the body is typed. */
export function checkFlow(context: Context, body: Block): void {
  if (context.isBroken) return;
  const { callable } = context.frame;
  const passage = followBlock(context, body);
  const written = callable?.node.result;
  if (passage !== 'passes' || !written) return;
  const success = callable.result.kind === 'result' ? callable.result.content : callable.result;
  if (isOpaque(success) || isPrimitive(success, 'Unit')) return;
  context.report(
    missingReturn,
    written.span,
    `${callable.title} can reach its end without returning ${quoteType(success)}. Add a \`return\`.`,
    {
      fixes: returnLastValue(context, body, callable),
    },
  );
}
