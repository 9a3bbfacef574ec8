import type { Language } from '../../core/language';
import { complete } from './features/completion';
import { format } from './features/format';
import { hover } from './features/hover';
import { inlayHints } from './features/inlay-hints';
import { links } from './features/links';
import { lower } from './lower';
import { assemble, type Model } from './model';
import { outline } from './features/outline';
import { diagnose, rules } from './rules';
import type { Line } from './syntax';
import { tokens } from './features/tokens';
import { trial } from './features/trial';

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
