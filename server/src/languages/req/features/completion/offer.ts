import type { Completion } from '../../../../core/features/completion';

/** A completion as req is to read it, before it is spelt for the shell. */
export interface Offer extends Omit<Completion, 'insert'> {
  readonly text: string;
  /** Its value is a list, which wants quotes around it. */
  readonly opensList?: boolean;
}

export interface Offers {
  /** The text before the cursor that an offer replaces. */
  readonly typed: string;
  readonly items: readonly Offer[];
}

export const offer = (label: string, kind: Offer['kind'], detail?: string, text: string = label): Offer => ({
  label,
  kind,
  text,
  // Editors show a detail as plain text.
  detail: detail?.replaceAll('`', ''),
});
