import { itemBefore, type Placed } from '../../core/syntax/item';
import type { Unit as AnyUnit } from '../../core/unit';
import type { Command, Line } from './syntax';

export interface Model {
  readonly lines: readonly Placed<Line>[];
}

export type Unit = AnyUnit<Model>;

/** A command, and the offset in the unit that its spans count from. */
interface PlacedCommand {
  readonly command: Command;
  readonly base: number;
}

export const assemble = (lines: readonly Placed<Line>[]): Model => ({ lines });

export function* commandsIn({ model }: Unit): Iterable<PlacedCommand> {
  for (const { item, start } of model.lines)
    for (const command of item.commands) yield { command, base: start };
}

/** The innermost command at an offset. The blanks and continuations after a command count as part of it. */
export function commandAt({ model, text }: Unit, offset: number): PlacedCommand | undefined {
  const line = itemBefore(model.lines, offset);
  if (!line) return undefined;
  const base = line.start;
  const command = line.item.commands.findLast(
    ({ start, end }) => base + start <= offset && isGap(text.slice(base + end, offset)),
  );
  return command && { command, base };
}

const isGap = (text: string): boolean => !/[^ \t]/.test(text.replace(/\\\r?\n/g, ''));
