import type { Language } from '../../core/language';
import { complete } from './completion';
import type { MalachiFacts } from './facts';
import { format } from './format';
import { hover } from './hover';
import { lower } from './lower';
import { assemble, type Command } from './model';
import { occurrences, refuseRename } from './names';
import { outline } from './outline';
import { diagnose, rules } from './rules';
import { signatureHelp } from './signature-help';
import type { Segment } from './syntax';
import { trial } from './trial';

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
