import type { DialectChoice } from '../../core/diagnostics/dialect';
import { evidenceFromTypes } from './checker';
import type { FuseUnit } from './model';
import { newerFormsIn } from './reading/newer-forms';

export function detectDialect(unit: FuseUnit): DialectChoice | undefined {
  for (const { item } of unit.model.items) {
    const [form] = newerFormsIn(item);
    if (form) return { dialect: 'current', reason: `the file has ${form.name}` };
  }
  const reason = evidenceFromTypes(unit);
  return reason === undefined ? undefined : { dialect: 'current', reason };
}
