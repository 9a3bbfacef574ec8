import { prefixAt, type Completions } from '../../../core/features/completion';
import type { FuseUnit } from '../model';
import { KEYWORDS } from '../vocabulary/keywords';

export function complete(unit: FuseUnit, offset: number): Completions {
  const items = [...KEYWORDS.keys()].map((label) => ({ label, kind: 'keyword' as const }));
  return { span: prefixAt(unit.text, offset, /\w/), items };
}
