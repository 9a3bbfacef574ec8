import type { Level, LevelByDialect } from '../../core/diagnostics/severity';

/** How messages name the tool that `current` describes. */
export const RELEASE = 'req 0.2.1';

export const levels = (classic: Level, current: Level, unknown: Level): LevelByDialect => ({
  classic,
  current,
  unknown,
});

/** The specification forbids it. The tool lets it through, and does not do what was meant. */
export const TOLERATED = levels('error', 'warning', 'error');

/** The specification lacks it, and the tool accepts it. */
export const NEWER = levels('error', 'off', 'off');

/** The specification shows another spelling or order, and the tool accepts both. */
export const NEWER_SPELLING = levels('warning', 'off', 'off');

/** The specification is silent, and the tool refuses it. */
export const REFUSED = levels('warning', 'error', 'error');

/** The specification shows it as valid, and the tool refuses it. */
export const WITHDRAWN = levels('off', 'error', 'information');

/** It works as the specification has it. The tool does something else. */
export const TOOL_TRAP = levels('off', 'warning', 'warning');

/** It works as the specification has it. The tool does less. */
export const TOOL_HINT = levels('off', 'hint', 'hint');
