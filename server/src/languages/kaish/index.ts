import type { Language } from '../../core/language';
import { complete, completionTriggers } from './completion';
import { detectDialect } from './evidence';
import { format } from './format';
import { hover } from './hover';
import { followMoves, links } from './links';
import { lower } from './lower';
import { assemble, type Script } from './model';
import { callables, occurrences } from './names/occurrences';
import { refuseRename } from './names/rename';
import { outline } from './outline';
import { diagnose, rules } from './rules';
import { signatureHelp } from './signature-help';
import type { Item } from './syntax';

export const kaish: Language<Item, Script, never> = {
  id: 'kaish',
  title: 'kaish',
  extensions: ['.kai', '.kaish'],
  interpreters: ['kaish'],
  comment: { open: '#' },
  nestingTypes: ['block', 'command_substitution', 'parentheses', 'expansion', 'list', 'record', 'negation'],
  encodings: { acceptsBom: false, acceptsUtf16: false, acceptsLegacy: false },
  lower,
  assemble,
  detectDialect,
  rules,
  diagnose,
  hover,
  completionTriggers,
  complete,
  outline,
  format,
  occurrences,
  refuseRename,
  callables,
  signatureHelp,
  links,
  followMoves,
};
