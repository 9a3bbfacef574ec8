import type { Language } from '../../core/language';
import { detectDialect } from './evidence';
import { format } from './format';
import { lower } from './lower';
import { assemble, type Script } from './model';
import { diagnose, rules } from './rules';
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
  hover: () => undefined,
  completionTriggers: [],
  complete: () => undefined,
  outline: () => [],
  format,
};
