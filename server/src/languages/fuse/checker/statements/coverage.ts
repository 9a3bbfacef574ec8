/** One of the forms that a value can have: a variant, `true`, or a struct. */
export interface Form {
  readonly name: string;
  readonly arity: number;
}

/** What a pattern matches. Undefined matches anything. */
export type Shape =
  | undefined
  | {
      readonly name: string;
      readonly parts: readonly Shape[];
      /** All forms of its type. A number or a text has no such list. */
      readonly forms: readonly Form[] | undefined;
    };

type Row = readonly Shape[];

/** The search is exponential at worst. When this many rows are used up, the rest counts as covered. */
const MOST_ROWS = 50_000;

const repeated = <Entry>(entry: Entry, times: number): Entry[] => new Array<Entry>(times).fill(entry);

const spell = ({ name, arity }: Form, parts: readonly string[]): string =>
  arity === 0 || name === '_' ? name : `${name}(${parts.slice(0, arity).join(', ')})`;

/** For each form of the first column, a row of patterns that none of the rows matches, if there is one. */
function gapsIn(rows: readonly Row[], width: number, budget: { rows: number }): string[][] {
  if (rows.length === 0) return [repeated('_', width)];
  budget.rows -= rows.length;
  if (budget.rows < 0 || rows.some((row) => row.every((shape) => !shape))) return [];
  const forms = rows.find(([first]) => first?.forms)?.[0]?.forms ?? [{ name: '_', arity: 0 }];
  return forms.flatMap((form) => {
    const narrowed = rows.flatMap(([first, ...rest]) => {
      if (!first) return [[...repeated(undefined, form.arity), ...rest]];
      return first.name === form.name ? [[...first.parts, ...rest]] : [];
    });
    const [gap] = gapsIn(narrowed, width - 1 + form.arity, budget);
    return gap ? [[spell(form, gap), ...gap.slice(form.arity)]] : [];
  });
}

/** Patterns for the values that none of the shapes matches. */
export const uncovered = (shapes: readonly Shape[]): string[] =>
  gapsIn(
    shapes.map((shape) => [shape]),
    1,
    { rows: MOST_ROWS },
  ).map(([pattern = '_']) => pattern);

/** The indices of the shapes that can match nothing, as earlier ones take all of their form. */
export function shadowed(shapes: readonly Shape[]): number[] {
  const taken = new Set<string>();
  let isAllTaken = false;
  return shapes.flatMap((shape, index) => {
    if (isAllTaken || (shape && taken.has(shape.name))) return index;
    if (shape?.parts.every((part) => !part)) taken.add(shape.name);
    isAllTaken = !shape;
    return [];
  });
}
