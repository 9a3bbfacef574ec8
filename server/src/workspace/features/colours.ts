import { flattenColours } from '../../core/features/colours';
import type { Token } from '../../core/features/results';
import { span } from '../../core/text/span';
import type { Analysis } from '../analysis';
import type { FileUnit } from '../unit';

function tokensOfUnit(unit: FileUnit): Token[] {
  const names = (unit.language.occurrences?.(unit) ?? [])
    .filter(({ source }) => !source || source === unit)
    .map((occurrence) => ({ span: occurrence.span, kind: occurrence.entity.kind }));
  const overlays = [...names, ...(unit.language.tokens?.(unit) ?? [])];
  const tokens = flattenColours(unit.text.length, unit.parse.captures('highlights'), overlays);
  return tokens.flatMap((token) =>
    unit.region.map.piecesOf(token.span).map((piece) => ({ ...token, span: piece })),
  );
}

/** The colours of some of a file's units, in order, none overlapping and none running over a line end. */
export function colours({ document }: Analysis, units: readonly FileUnit[]): Token[] {
  const { lines, text } = document;
  return flattenColours(text.length, [], units.flatMap(tokensOfUnit)).flatMap(
    ({ span: { start, end }, kind }) => {
      const pieces: Token[] = [];
      for (let line = lines.lineAt(start); line <= lines.lineAt(end); line++) {
        const whole = lines.spanOf(line);
        const piece = span(Math.max(start, whole.start), Math.min(end, whole.end));
        if (piece.start < piece.end) pieces.push({ span: piece, kind });
      }
      return pieces;
    },
  );
}
