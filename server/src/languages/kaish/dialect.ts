import type { DialectChoice } from '../../core/diagnostics/dialect';
import type { LevelByDialect } from '../../core/diagnostics/severity';
import { collect } from '../../core/lists';
import { sieve } from '../../core/syntax/sieve';
import type { KaishUnit } from './model';
import { newerFormsIn } from './reading/newer-forms';
import { visitsOf, type Visit } from './reading/walk';
import type { Item } from './syntax';

/** The release that `current` stands for. */
export const RELEASE = 'kaish 0.15';

/** The specification is silent, and the shell refuses the script. So it is with all that its validator finds. */
export const REFUSED_BY_SHELL: LevelByDialect = {
  classic: 'warning',
  current: 'error',
  unknown: 'error',
  likelyClassic: 'warning',
};

/** The specification shows it, and the shell refuses it. */
export const CLASSIC_ONLY: LevelByDialect = { classic: 'off', current: 'error', unknown: 'information' };

/** The specification lists it as an error, and the shell accepts it. */
export const REFUSED_BY_SPECIFICATION: LevelByDialect = {
  classic: 'error',
  current: 'off',
  unknown: 'error',
};

/** As above, but what the shell makes of it is hardly what was meant. */
export const MISREAD_BY_SHELL: LevelByDialect = { classic: 'error', current: 'warning', unknown: 'error' };

export const NEWER_THAN_SPECIFICATION: LevelByDialect = { classic: 'error', current: 'off', unknown: 'off' };

function classicFormAt({ node }: Visit): string | undefined {
  if (node.kind === 'assignment' && node.keyword?.text === 'set') return 'an assignment with `set`';
  if (node.kind !== 'function') return undefined;
  if (node.keyword?.text === 'tool') return 'a `tool` definition';
  return node.parameters.some(({ type }) => type) ? 'typed parameters' : undefined;
}

const evidenceByItem = sieve((item: Item): DialectChoice[] => {
  const newer = newerFormsIn(item).find(({ isWeak }) => !isWeak);
  if (newer) return [{ dialect: 'current', reason: `the file has ${newer.what}` }];
  const [classic] = collect(visitsOf(item), classicFormAt);
  return classic === undefined ? [] : [{ dialect: 'likelyClassic', reason: `the file has ${classic}` }];
});

/** Any syntax that only current kaish has settles it, even beside classic forms. */
export function detectDialect({ model }: KaishUnit): DialectChoice | undefined {
  const evidence = evidenceByItem(model);
  return (evidence.find(({ found }) => found[0]?.dialect === 'current') ?? evidence[0])?.found[0];
}
