import type { Finding, Rule } from '../../../core/diagnostics/rule';
import type { KaishUnit } from '../model';
import { builtinRules, diagnoseBuiltins } from './builtins';
import { unclosedHeredoc } from './closers';
import { diagnoseScopes, scopeRules } from './scopes';
import { diagnoseSyntax, syntaxRules } from './syntax';

export const rules: readonly Rule[] = [...syntaxRules, ...builtinRules, ...scopeRules];

export function diagnose(unit: KaishUnit): Finding[] {
  const findings = [...diagnoseSyntax(unit), ...diagnoseBuiltins(unit), ...diagnoseScopes(unit)];
  // All below a heredoc that is left open may be its text.
  const end = findings.find(({ rule }) => rule === unclosedHeredoc)?.span.start ?? Infinity;
  return findings.filter(({ span }) => span.start <= end);
}
