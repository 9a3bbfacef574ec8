// For the lists of a model, which are many, short and long-lived. V8 gives each growing array room for 17.

const EMPTY: readonly never[] = [];

/** The same entries, with no room to spare. */
export const fitted = <Entry>(list: readonly Entry[]): readonly Entry[] =>
  list.length > 0 ? list.slice() : EMPTY;

/** The results that are not undefined. It takes a fraction of the time and memory of `flatMap`. */
export function collect<From, To>(
  list: readonly From[],
  pick: (entry: From) => To | undefined,
): readonly To[] {
  let picked: To[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const result = pick(list[index] as From);
    if (result === undefined) continue;
    if (picked) picked.push(result);
    else picked = [result];
  }
  return picked?.length === 1 ? picked : fitted(picked ?? EMPTY);
}
