/** What a hover says of a fixed piece of syntax. */
export interface Term {
  readonly usage: string;
  readonly summary: string;
}

export const glossary = (
  terms: Record<string, readonly [usage: string, summary: string]>,
): ReadonlyMap<string, Term> =>
  new Map(Object.entries(terms).map(([name, [usage, summary]]) => [name, { usage, summary }]));
