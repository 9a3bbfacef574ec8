import type { DialectChoice } from '../../core/diagnostics/dialect';
import { Sieve } from '../../core/syntax/sieve';
import { evidenceFromTypes } from './checker';
import type { FuseUnit, Item } from './model';
import { newerFormsIn, type NewerForm } from './reading/newer-forms';

const newerForms = new Sieve<Item, NewerForm>();

export function detectDialect(unit: FuseUnit): DialectChoice | undefined {
  const form = newerForms.catches(unit.model.lineage, unit.model.items, newerFormsIn)[0]?.found[0];
  if (form) return { dialect: 'current', reason: `the file has ${form.name}` };
  const reason = evidenceFromTypes(unit);
  return reason === undefined ? undefined : { dialect: 'current', reason };
}
