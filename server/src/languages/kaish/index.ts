import type { Language } from '../../core/language';
import { listItems } from '../../core/syntax/sieve';
import { detectDialect } from './dialect';
import { complete, completionTriggers } from './features/completion';
import { format } from './features/format';
import { hover } from './features/hover';
import { followMoves, links } from './features/links';
import { lower } from './lower';
import type { Script } from './model';
import { callables, occurrences } from './features/names/occurrences';
import { refuseRename } from './features/names/rename';
import { outline } from './features/outline';
import { diagnose, rules } from './rules';
import { signatureHelp } from './features/signature-help';
import type { Item } from './syntax';

export const kaish: Language<Item, Script, never> = {
  id: 'kaish',
  title: 'kaish',
  extensions: ['.kai', '.kaish'],
  interpreters: ['kaish'],
  comment: { open: '#' },
  nestingTypes: ['block', 'expansion', 'list', 'record', 'negation'],
  encodings: { acceptsBom: false, acceptsUtf16: false, acceptsLegacy: false },
  lower,
  assemble: listItems,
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
