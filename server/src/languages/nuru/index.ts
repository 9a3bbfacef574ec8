import type { Language } from '../../core/language';
import { complete } from './features/completion';
import { detectDialect } from './dialect/evidence';
import type { Facts } from './facts';
import { format } from './features/format';
import { hover } from './features/hover';
import { lower } from './lower';
import { assemble, type Model } from './model';
import { occurrences, refuseRename } from './features/names';
import { outline } from './features/outline';
import { diagnose, rules } from './rules';
import type { Pattern } from './syntax';
import { trial } from './features/trial';

export const nuru: Language<Pattern, Model, Facts> = {
  id: 'nuru',
  title: 'Nuru',
  extensions: ['.nuru'],
  comment: { open: '#' },
  nestingTypes: [],
  // Nuru never reads these files: only Quintet does.
  encodings: { acceptsBom: true, acceptsUtf16: true, acceptsLegacy: true },
  lower,
  assemble,
  detectDialect,
  rules,
  diagnose,
  hover,
  completionTriggers: ['{', ':', '-'],
  complete,
  outline,
  format,
  occurrences,
  refuseRename,
  trial,
};
