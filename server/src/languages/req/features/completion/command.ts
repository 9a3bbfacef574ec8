import type { Unit } from '../../model';
import { keyOf } from '../../reading/pieces';
import { meantRequest, type Request } from '../../reading/request';
import type { Command } from '../../syntax';
import { CLAUSES, CORE_KEYS, REPEATABLE_KEYS } from '../../vocabulary/clauses';
import { FLAGS, SPECIAL_WORDS, SUBCOMMANDS, VERBS } from '../../vocabulary/verbs';
import { offer, type Offer, type Offers } from './offer';
import { valueOffers } from './values';

/** `head` is the command as far as the cursor, and `whole` all of it. */
export function offersFor(unit: Unit, head: Command, whole: Command): Offers | undefined {
  const request = meantRequest(head);
  const { text } = request.invocation.glued;
  const word = head.words.at(-1)?.text ?? '';
  const clause = request.clauses.at(-1);
  const value = clause && text.slice(clause.value.range.start);
  const isInClause =
    clause &&
    keyOf(clause.whole) &&
    (!/(?:^|\s)[\w-]*$/.test(text) || isInQuotes(head) || /[,;:]\s+[\w-]*$/.test(text));
  if (isInClause && value !== undefined) return valueOffers(unit, request, clause.key.text, value);

  const typed = word.slice(word.search(/\S*$/));
  if (!/^[\w-]*$/.test(typed)) return undefined;
  if (typed.startsWith('-')) return { typed, items: flagOffers(request.pieces.length === 0) };
  const before = request.pieces.filter(({ range }) => range.start < text.length - typed.length);
  if (before.length === 0) return { typed, items: verbOffers(request) };
  if (before.length === 1 && request.verb?.text === 'session') return { typed, items: keywords(SUBCOMMANDS) };
  if (!request.target || !before.includes(request.target))
    return { typed, items: [offer('https://', 'value'), { ...offer('http://', 'value'), rank: 6 }] };
  return { typed, items: clauseOffers(meantRequest(whole), head) };
}

/** A blank inside a word is quoted, and so part of a value. */
const isInQuotes = ({ words }: Command): boolean => /=.*\s/s.test(words.at(-1)?.text ?? '');

const keywords = (summaries: ReadonlyMap<string, string>): Offer[] =>
  Array.from(summaries, ([name, summary]) => offer(name, 'keyword', summary));

function verbOffers({ invocation }: Request): Offer[] {
  const verbs = Array.from(VERBS, ([name, { summary }]) => offer(name, 'keyword', summary));
  const others = invocation.special ? [] : [...keywords(SPECIAL_WORDS), ...flagOffers(true)];
  return [...verbs, ...others.map((other) => ({ ...other, rank: 7 }))];
}

function flagOffers(isLeading: boolean): Offer[] {
  return [...FLAGS]
    .filter(([name]) => isLeading || name !== 'tui')
    .map(([name, summary]) => offer(`--${name}`, 'option', summary));
}

function clauseOffers({ clauses, verb }: Request, head: Command): Offer[] {
  const cursorWord = head.words.at(-1)?.start;
  const used = clauses.filter(({ whole }) => whole.span.start !== cursorWord).map(({ key }) => key.text);
  const keys = verb?.text === 'session' ? ['as'] : CORE_KEYS;
  return keys
    .filter((key) => REPEATABLE_KEYS.includes(key) || !used.includes(key))
    .map((key) => ({
      ...offer(`${key}=`, 'field', CLAUSES.get(key)?.summary),
      opensList: REPEATABLE_KEYS.includes(key),
    }));
}
