import type { Token } from '../../../core/features/results';
import { memoize } from '../../../core/memoize';
import { shift } from '../../../core/text/span';
import { landmarksOf } from './landmarks';
import { commandsIn, type Unit } from '../model';
import type { Command } from '../syntax';

const tokensOf = memoize((command: Command): Token[] =>
  Array.from(landmarksOf(command), ({ span, kind }) => ({ span, kind })),
);

/** The grammar sees a quoted list as one string. These are the colours of what req makes of it. */
export function* tokens(unit: Unit): Iterable<Token> {
  for (const { command, base } of commandsIn(unit))
    for (const { span, kind } of tokensOf(command)) yield { span: shift(span, base), kind };
}
