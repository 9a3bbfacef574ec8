import { defineRule, type Finding } from '../../../core/diagnostics/rule';
import { NEWER_THAN_SPECIFICATION, RELEASE } from '../dialect';
import { newerFormsIn } from '../reading/newer-forms';
import type { Item } from '../syntax';

export const newerSyntax = defineRule({
  code: 'KAISH_NEWER_SYNTAX',
  severity: NEWER_THAN_SPECIFICATION,
  docs: {
    summary: 'A script set to the classic dialect uses syntax that came later.',
    why: 'Lists, records, heredocs, arithmetic, globs and `name() {` are among what classic kaish does not have. If the script runs on a recent kaish, set the dialect to `current`.',
    bad: 'greet() { echo hi; }',
    good: 'function greet { echo hi; }',
    dialect: 'classic',
  },
});

export const judgeNewerSyntax = (item: Item): Finding[] =>
  newerFormsIn(item).map(({ what, span }) => ({
    rule: newerSyntax,
    span,
    message: `Classic kaish does not accept ${what}. ${RELEASE} does: set the dialect to \`current\` to use it.`,
  }));
