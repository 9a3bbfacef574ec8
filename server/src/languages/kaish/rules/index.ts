import type { Finding, Rule } from '../../../core/diagnostics/rule';
import type { KaishUnit } from '../model';
import { builtinRules, diagnoseBuiltins } from './builtins';
import { withoutOrphans } from './consequences';
import { unclosedHeredoc, withNearCloser } from './heredocs';
import { diagnoseScopes, scopeRules } from './scopes';
import { diagnoseSyntax, syntaxRules } from './syntax';

export const rules: readonly Rule[] = [...syntaxRules, ...builtinRules, ...scopeRules];

export function diagnose(unit: KaishUnit): Finding[] {
  const findings = [
    ...withoutOrphans([...diagnoseSyntax(unit)], unit.text),
    ...diagnoseBuiltins(unit),
    ...diagnoseScopes(unit),
  ];
  const open = findings.find(({ rule }) => rule === unclosedHeredoc);
  if (!open) return findings;
  // All below a heredoc that is left open may be its text.
  const above = findings.filter((finding) => finding !== open && finding.span.start <= open.span.start);
  return [...above, withNearCloser(open, unit.text)];
}
