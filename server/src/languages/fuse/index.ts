import type { Language } from '../../core/language';
import { listItems } from '../../core/syntax/sieve';
import { complete } from './features/completion';
import { detectDialect } from './dialect';
import { format } from './features/format';
import { hover } from './features/hover';
import { followMoves, organizeImports } from './features/imports';
import { inlayHints } from './features/inlay-hints';
import { links } from './features/links';
import { lower } from './lower';
import type { Item, Model } from './model';
import { callables, implementations, occurrences, refuseRename, typeDefinition } from './features/names';
import { outline } from './features/outline';
import { diagnose, rules } from './rules';
import { signatureHelp } from './features/signature-help';

export const fuse: Language<Item, Model, never> = {
  id: 'fuse',
  title: 'FUSE',
  extensions: ['.fuse'],
  comment: { open: '#' },
  nestingTypes: [
    'block',
    'stray_block',
    'inline_block',
    'inline_child',
    'arms',
    'parenthesized_expression',
    'list',
    'map',
    'unary_expression',
    'binary_expression',
    'member_expression',
    'index_expression',
    'call_expression',
    'propagation',
    'interpolation',
    'named_type',
    'optional_type',
    'result_type',
    'pattern_parts',
  ],
  encodings: { acceptsBom: false, acceptsUtf16: false, acceptsLegacy: false },
  lower,
  assemble: listItems,
  detectDialect,
  rules,
  diagnose,
  hover,
  completionTriggers: ['.', '"', '/'],
  complete,
  outline,
  format,
  signatureHelp,
  inlayHints,
  occurrences,
  refuseRename,
  typeDefinition,
  implementations,
  callables,
  links,
  organizeImports,
  followMoves,
};
