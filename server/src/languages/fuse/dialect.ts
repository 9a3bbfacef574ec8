import type { DialectChoice } from '../../core/diagnostics/dialect';
import { sieve } from '../../core/syntax/sieve';
import { evidenceFromTypes } from './checker';
import type { FuseUnit } from './model';
import { newerFormsIn } from './reading/newer-forms';

const newerForms = sieve(newerFormsIn);

export function detectDialect(unit: FuseUnit): DialectChoice | undefined {
  const form = newerForms(unit.model)[0]?.found[0];
  if (form) return { dialect: 'current', reason: `the file has ${form.name}` };
  const reason = evidenceFromTypes(unit);
  return reason === undefined ? undefined : { dialect: 'current', reason };
}
