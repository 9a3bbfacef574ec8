import type { Span } from '../../../../core/text/span';
import { listOf, quote } from '../../../../core/text/wording';
import { builtinMembers, builtinValues } from '../../vocabulary/builtins';
import type { Builtin } from '../../vocabulary/builtins/builtin';
import { asName, withoutParentheses } from '../../reading/expressions';
import { effectInTask, missingCapability, transactionRule } from '../../rules/effects';
import type { Expression, Spawn, Transaction } from '../../syntax';
import type { Type } from '../../types/type';
import type { Context } from '../context';
import { addressOf, type Definition } from '../definition';
import type { ItemFix } from '../reporter';

export function refuseInTransaction(context: Context, span: Span, word: string): void {
  if (!context.frame.isInTransaction) return;
  const advice = word === 'return' ? 'Keep the value in a `var`, and return it afterwards.' : 'Move it out.';
  context.report(transactionRule, span, `\`${word}\` is not allowed inside a \`transaction\`. ${advice}`);
}

const requireFix = (capabilities: readonly string[], safety: ItemFix['safety']): ItemFix => ({
  title: `Require ${listOf(capabilities.map(quote), 'and')}`,
  safety,
  edits: [],
  needs: { capabilities },
});

function requireCapabilities(
  context: Context,
  callee: Expression,
  needed: readonly string[],
  reason: string,
): void {
  for (const capability of needed) context.analysis.usedCapabilities.add(capability);
  const declared = context.world.capabilities(context.module);
  const missing = [...new Set(needed)].filter((capability) => !declared.includes(capability));
  if (missing.length === 0) return;
  const line = quote(`requires ${missing.join(', ')}`);
  context.report(
    missingCapability,
    callee.span,
    `Since FUSE 0.6.0, ${context.quote(callee)} needs ${line} at the top of the file${reason}.`,
    {
      fixes: [requireFix(missing, 'unsafe')],
    },
  );
}

/** The compiler goes by spelling: `db.exec` counts whatever `db` is, and the same call through another name does not. */
function builtinSpelledBy(callee: Expression): Builtin | undefined {
  const bare = withoutParentheses(callee);
  if (bare.kind === 'name') return builtinValues().get(bare.text);
  return bare.kind === 'member'
    ? builtinMembers(asName(bare.object)?.text ?? '').get(bare.name.text)
    : undefined;
}

/** Checks that the file, and this place in it, may make a call. */
export function checkEffects(context: Context, callee: Expression, definition: Definition | undefined): void {
  const builtin = builtinSpelledBy(callee);
  const home = definition?.kind === 'function' ? addressOf(definition)?.module : undefined;
  if (home !== undefined && home !== context.module)
    requireCapabilities(context, callee, context.world.capabilities(home), ', as its own file has');
  if (!builtin) return;
  if (builtin.needs) requireCapabilities(context, callee, [builtin.needs], '');
  if (builtin.hasEffects && context.frame.outsideTask)
    context.report(
      effectInTask,
      callee.span,
      `Since FUSE 0.2.0 a task cannot call ${context.quote(callee)} itself. Call it after \`await\`, or from a function.`,
    );
}

export function inferSpawn(context: Context, { span, body }: Spawn): Type {
  refuseInTransaction(context, span, 'spawn');
  const content = context.within({ outsideTask: context.frame.scope, isInLoop: false }, () =>
    context.checkBlock(body),
  );
  return { kind: 'task', content };
}

export function checkTransaction(context: Context, { span: { start }, body }: Transaction): void {
  const keyword = { start, end: start + 'transaction'.length };
  const declared = context.world.capabilities(context.module);
  const others = declared.filter((capability) => capability !== 'db');
  context.analysis.usedCapabilities.add('db');
  if (others.length > 0) {
    const names = listOf(others.map(quote), 'and');
    context.report(
      transactionRule,
      keyword,
      `A file with a \`transaction\` may require only \`db\`, and this one requires ${names}. Move the transaction to a file of its own.`,
    );
  } else if (declared.length === 0)
    context.report(transactionRule, keyword, 'A `transaction` needs `requires db` at the top of the file.', {
      fixes: [requireFix(['db'], 'safe')],
    });
  context.within({ isInTransaction: true }, () => context.checkBlock(body));
}
