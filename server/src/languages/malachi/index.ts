import type { Language } from '../../core/language';
import { complete } from './features/completion';
import type { MalachiFacts } from './facts';
import { format } from './features/format';
import { hover } from './features/hover';
import { lower } from './lower';
import { assemble, type Command } from './model';
import { occurrences, refuseRename } from './features/names';
import { outline } from './features/outline';
import { diagnose, rules } from './rules';
import { signatureHelp } from './features/signature-help';
import type { Segment } from './syntax';
import { trial } from './features/trial';

export const malachi: Language<Segment, Command, MalachiFacts> = {
  id: 'malachi',
  title: 'Malachi',
  extensions: ['.malachi'],
  nestingTypes: [],
  encodings: { acceptsBom: false, acceptsUtf16: false, acceptsLegacy: false },
  lower,
  assemble,
  rules,
  diagnose,
  hover,
  completionTriggers: [':'],
  complete,
  outline,
  format,
  occurrences,
  refuseRename,
  signatureHelp,
  trial,
};
