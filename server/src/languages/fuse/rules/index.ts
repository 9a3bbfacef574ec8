import type { Finding, Rule } from '../../../core/diagnostics/rule';
import type { FuseUnit } from '../model';
import { checkSyntax, syntaxRules } from './syntax';

export const rules: readonly Rule[] = syntaxRules;

export const diagnose = (unit: FuseUnit): Finding[] => checkSyntax(unit);
