import type { Language } from '../../core/language';
import { complete } from './completion';
import { format } from './format';
import { hover } from './hover';
import { inlayHints } from './inlay-hints';
import { links } from './links';
import { lower } from './lower';
import { assemble, type Model } from './model';
import { outline } from './outline';
import { diagnose, rules } from './rules';
import type { Line } from './syntax';
import { tokens } from './tokens';
import { trial } from './trial';

export const req: Language<Line, Model, never> = {
  id: 'req',
  title: 'req',
  extensions: ['.req'],
  comment: { open: '#' },
  nestingTypes: [
    'subshell',
    'command_substitution',
    'process_substitution',
    'parameter_expansion',
    'arithmetic',
    'parenthesized',
  ],
  // A shell hands on any bytes, but takes a byte order mark for a part of the command's name.
  encodings: { acceptsBom: false, acceptsUtf16: false, acceptsLegacy: true },
  lower,
  assemble,
  rules,
  diagnose,
  hover,
  completionTriggers: ['=', ':', '@', '/', '-', "'", '"'],
  complete,
  outline,
  format,
  inlayHints,
  links,
  tokens,
  trial,
};
