import { defineRule, type Finding, type Rule } from '../../../core/diagnostics/rule';
import type { Levels } from '../../../core/diagnostics/severity';
import { quote } from '../../../core/text/wording';
import { bindingsOf, unboundParameters } from '../reading/binding';
import { refusedFrom, RELEASES } from '../dialect/levels';
import type { Mount } from '../facts';
import { placeOf, type Route } from '../model';
import { mountsOf, partsOf, titleOf } from '../reading/parts';
import { formsOf, isPlainFlag, requiredForm, type Forms } from './forms';

const OVERLAP_LEVELS = refusedFrom(RELEASES.sourceGenerator, 'warning');
const REFUSAL = `Nuru ${RELEASES.sourceGenerator} and later refuse this.`;

export const typesOnlyDiffer = defineRule({
  code: 'NURU_R001',
  severity: OVERLAP_LEVELS,
  docs: {
    summary: 'Two routes differ only in the types of their parameters.',
    why: 'Types play no part in choosing a route: an argument that does not convert is an error, and the other route is never tried.',
    bad: 'show {id:int}\nshow {name}',
    good: 'show {id:int}\nshow --name {name}',
  },
});

export const duplicateRoute = defineRule({
  code: 'NURU_R002',
  severity: OVERLAP_LEVELS,
  docs: {
    summary: 'An app has the same route twice.',
    why: "Only one of the two can run. Descriptions, spacing and the types of options' values do not tell routes apart.",
    bad: 'status\nstatus',
    good: 'status\nstatus --short',
  },
});

export const shadowedRoute = defineRule({
  code: 'NURU_R003',
  severity: OVERLAP_LEVELS,
  docs: {
    summary: 'A route is hidden by another that requires the same arguments.',
    why: 'Optional parameters, catch-alls and flags that the handler takes can all be left out, so they do not tell routes apart. The route with the higher score is always tried first.',
    bad: 'list\nlist {filter?}',
    good: 'list {filter?}',
  },
});

/** A route as one app serves it. */
interface Entry {
  readonly route: Route;
  readonly mount: Mount;
  readonly forms: Forms;
}

const prefixed = ({ mount }: Entry, form: string): string =>
  mount.prefix.length === 0 ? form : [...mount.prefix, form].join(' ').trimEnd();

const normalOf = (entry: Entry): string => prefixed(entry, entry.forms.normal);

const titled = ({ route, mount }: Entry): string => quote(titleOf(route, mount));

const isLegacy = ({ route }: Entry): boolean => route.unit.facts?.route?.form === 'legacy';

/** A flag that the handler takes may be left out. One that it does not take selects the route. */
function requiredOf(entry: Entry): string {
  const bindings = entry.forms.hasPlainFlag ? bindingsOf(entry.route) : undefined;
  if (!bindings) return prefixed(entry, entry.forms.required);
  const taken = new Set(bindings.map(({ index }) => index));
  const parts = partsOf(entry.route).filter((part, index) => !(isPlainFlag(part) && taken.has(index)));
  return prefixed(entry, requiredForm(parts));
}

/** The groups of two or more entries with the same key, each in the order given. */
function alike<Key>(entries: readonly Entry[], keyOf: (entry: Entry) => Key): Entry[][] {
  const firsts = new Map<Key, Entry>();
  const groups = new Map<Entry, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    const first = firsts.get(key);
    if (!first) firsts.set(key, entry);
    else if (groups.has(first)) groups.get(first)?.push(entry);
    else groups.set(first, [first, entry]);
  }
  return [...groups.values()];
}

function withoutDuplicates(entries: readonly Entry[]): Entry[] {
  const firsts = new Map(entries.toReversed().map((entry) => [normalOf(entry), entry]));
  return entries.filter((entry) => firsts.get(normalOf(entry)) === entry);
}

/** An Error needs proof that Nuru compares the two. Before the source generator, it only warned. */
function levelsFor(rule: Rule, pair: readonly Entry[]): Levels {
  if (pair.some(isLegacy)) return rule === duplicateRoute ? { ...OVERLAP_LEVELS, current: 'off' } : 'off';
  const hasUnseenFlag = ({ forms, route }: Entry): boolean => forms.hasPlainFlag && !bindingsOf(route);
  const isGuess = rule === shadowedRoute && pair.some(hasUnseenFlag);
  return !isGuess && pair.every(({ mount }) => mount.app.isRun) ? rule.severity : 'warning';
}

/** A finding, and the route whose unit reports it. */
type Clash = readonly [route: Route, finding: Finding];

function clash(rule: Rule, entry: Entry, other: Entry, message: string): Clash {
  const related = [{ ...placeOf(other.route), message: `${titled(other)} is declared here.` }];
  return [
    entry.route,
    { rule, ...placeOf(entry.route), message, related, severity: levelsFor(rule, [entry, other]) },
  ];
}

function* sameShape(group: readonly Entry[]): Iterable<Clash> {
  for (const [first, second] of alike(group, normalOf)) {
    if (!first || !second) continue;
    const message = `${titled(first)} is declared twice, and only one can run. Remove or change one. ${REFUSAL}`;
    yield clash(duplicateRoute, first, second, message);
  }
  let next: Entry | undefined;
  let differing: Entry | undefined;
  for (const entry of withoutDuplicates(group).reverse()) {
    if (next && next.forms.types !== entry.forms.types) differing = next;
    next = entry;
    if (!differing) continue;
    const message = `${titled(entry)} and ${titled(differing)} take the same arguments, and types do not choose a route. Tell them apart with a word or an option. ${REFUSAL}`;
    yield clash(typesOnlyDiffer, entry, differing, message);
  }
}

function* sameRequirements(group: readonly Entry[]): Iterable<Clash> {
  const [winner, ...losers] = withoutDuplicates(group).sort((a, b) => b.forms.score - a.forms.score);
  if (!winner) return;
  for (const loser of losers) {
    const message = `${titled(loser)} is hidden by ${titled(winner)}, which requires the same arguments and is tried first. Merge the two, or tell them apart with a word. ${REFUSAL}`;
    yield clash(shadowedRoute, loser, winner, message);
  }
}

/** Nuru drops a route whose handler does not fit. */
const isDropped = ({ route }: Entry): boolean =>
  route.unit.facts?.route?.form === 'fluent' && unboundParameters(route).length > 0;

/** The clashes among routes whose patterns are valid, given in the order in which Nuru registers them. */
export function* clashesAmong(routes: readonly Route[]): Iterable<Clash> {
  const entries: Entry[] = [];
  for (const route of routes) {
    const forms = formsOf(partsOf(route));
    for (const mount of mountsOf(route)) if (mount.isCertain) entries.push({ route, mount, forms });
  }
  // Nearly all routes part ways in this first pass, which keeps a key in a long file cheap.
  for (const similar of alike(entries, (entry) => prefixed(entry, entry.forms.skeleton))) {
    const kept = similar.filter((entry) => !isDropped(entry));
    for (const rivals of alike(kept, ({ mount }) => mount.app)) {
      for (const group of alike(rivals, (entry) => prefixed(entry, entry.forms.shape)))
        yield* sameShape(group);
      for (const group of alike(rivals, requiredOf)) yield* sameRequirements(group);
    }
  }
}
