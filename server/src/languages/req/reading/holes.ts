/**
 * While a command is read, one character stands in for each shell expansion, so that nothing inside the
 * expansion is taken for syntax. The stand-ins are unpaired surrogates, which no real text holds.
 */
const FIRST_HOLE = 0xdc00;

export const HOLE = /[\udc00-\udfff]/u;
const HOLES = new RegExp(HOLE, 'gu');
const NO_HOLE = /[^\udc00-\udfff]/u;

/** The stand-in for the expansion of this number. */
export const holeFor = (index: number): string => String.fromCharCode(FIRST_HOLE + index);

export const hasHole = (text: string): boolean => HOLE.test(text);

export const isAllHoles = (text: string): boolean => text !== '' && !NO_HOLE.test(text);

/** Puts the expansions back, each as `spell` has it. It is told what follows the expansion. */
export function fillHoles(
  text: string,
  expansions: readonly string[],
  spell: (expansion: string, following: string) => string = (expansion) => expansion,
): string {
  return text.replace(HOLES, (hole, offset: number) =>
    spell(expansions[hole.charCodeAt(0) - FIRST_HOLE] ?? '', text.charAt(offset + 1)),
  );
}
