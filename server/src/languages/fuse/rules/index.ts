import type { Finding, Rule } from '../../../core/diagnostics/rule';
import { checkTypes } from '../checker';
import type { FuseUnit } from '../model';
import { checkerRules } from './checker';
import { checkSyntax, echoesSyntax, syntaxRules } from './syntax';

export const rules: readonly Rule[] = [...syntaxRules, ...checkerRules];

export const diagnose = (unit: FuseUnit): Finding[] => [
  ...checkSyntax(unit),
  ...[...checkTypes(unit)].filter((finding) => !echoesSyntax(unit, finding)),
];
