import type { Related } from '../../../core/diagnostics/rule';
import { quote } from '../../../core/text/wording';
import { repeatedDeclaration } from '../rules/lints';
import type { Name } from '../syntax';
import type { Reporter } from './reporter';

/** Each name that came before, with a link to where it first did. */
export function* repeatsIn<Entry extends Name>(names: readonly Entry[]): Iterable<[Entry, Related[]]> {
  if (names.length < 2) return;
  const firsts = new Map<string, Name>();
  for (const name of names) {
    const first = firsts.get(name.text);
    if (first) yield [name, [{ span: first.span, message: 'The first one is here.' }]];
    else if (name.text !== '') firsts.set(name.text, name);
  }
}

/** For the repeats that the compiler lets through. `what` has its article: "a field". */
export function warnOfRepeats(reporter: Reporter, names: readonly Name[], what: string): void {
  for (const [{ text, span }, related] of repeatsIn(names))
    reporter.report(
      repeatedDeclaration,
      span,
      `There is already ${what} ${quote(text)}. Rename or remove one of them.`,
      { related },
    );
}
