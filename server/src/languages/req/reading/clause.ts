import { CLAUSES, SWITCHES, type ClauseTerm } from '../vocabulary/clauses';
import { LISTS, type ListTerm, type TagTerm } from '../vocabulary/lists';
import type { Excerpt } from './excerpt';
import { isAllHoles } from './holes';
import { keyOf } from './pieces';
import { splitList, type Separators } from './separators';

export interface Clause {
  readonly whole: Excerpt;
  readonly key: Excerpt;
  /** Undefined when req does not know the key. */
  readonly term: ClauseTerm | undefined;
  /** Empty for a switch. */
  readonly value: Excerpt;
  /** A plain word before the value's first colon, which the tool takes for a type. */
  readonly prefix: Excerpt | undefined;
  /** For `include`, `attach` and `expect`. */
  readonly list: ListTerm | undefined;
  readonly entries: readonly Entry[];
}

/** An item or a check: `tag: argument`, or `tag: name=value`. */
export interface Entry {
  readonly whole: Excerpt;
  /** Undefined when there is no colon. */
  readonly tag: Excerpt | undefined;
  /** Undefined when the tag is not one of its list's. */
  readonly term: TagTerm | undefined;
  /** All that follows the tag. */
  readonly argument: Excerpt;
  /** Undefined when the tag takes no name, or the divider is missing. */
  readonly name: Excerpt | undefined;
  /** What follows the name, or else the tag, without inner quotes. */
  readonly value: Excerpt;
  /** Of a `part:`. */
  readonly pairs: readonly Pair[];
}

export interface Pair {
  readonly whole: Excerpt;
  /** Undefined when there is no `=`. */
  readonly key: Excerpt | undefined;
  readonly value: Excerpt;
}

export const isClause = (piece: Excerpt): boolean => keyOf(piece) !== '' || SWITCHES.includes(piece.text);

export function readClause(whole: Excerpt, separators: Separators): Clause {
  const [key, written] = whole.cut('=') ?? [whole, whole.slice(whole.text.length)];
  const list = LISTS.get(key.text);
  const value = list || key.text === 'with' ? written : withoutTrailingHoles(written);
  const head = value.cut(':')?.[0].trim();
  const prefix = head && /^\w+$/.test(head.text) ? head : undefined;
  // A switch has no `=`, and every other clause has one.
  const term = SWITCHES.includes(key.text) === (key === whole) ? CLAUSES.get(key.text) : undefined;
  const clause = { whole, key, term, value, prefix, list };
  if (!list) return { ...clause, entries: [] };
  // The tool puts a list's first tag back together without the blanks around it.
  const content = prefix ? value.replaceAll(/^\s*(\w+)\s+(?=:)/g) : value.unquote();
  return { ...clause, entries: readEntries(key.text, list, content, separators) };
}

/** In `using=PUT "$@"` the expansion is far more likely to hold clauses than to be more of the value. */
function withoutTrailingHoles(value: Excerpt): Excerpt {
  const words = value.text.split(' ');
  const length = words.findLastIndex((word) => !isAllHoles(word)) + 1;
  const kept = words.slice(0, length).join(' ');
  return kept === '' ? value : value.slice(0, kept.length);
}

function readEntries(key: string, list: ListTerm, content: Excerpt, separators: Separators): Entry[] {
  const isInclude = key === 'include';
  const split = (): Excerpt[] => {
    if (isInclude) return separators.items(content.trim());
    return key === 'attach' ? splitList(content, ';') : separators.commas(content);
  };
  return split()
    .map((text) => text.trim())
    .filter(({ text }) => text !== '')
    .map((whole) => {
      const [head, rest = whole] = (key === 'expect' ? whole.unquote() : whole).cut(':') ?? [];
      const tag = isInclude ? head?.trim() : head;
      const term = tag && list.tags.get(tag.text);
      const argument = rest.trim();
      const pairs = term && tag.text === 'part' ? readPairs(argument, separators) : [];
      return { whole, tag, term, argument, pairs, ...readNameAndValue(key, tag?.text, term, argument) };
    });
}

function readNameAndValue(
  key: string,
  tag: string | undefined,
  term: TagTerm | undefined,
  argument: Excerpt,
): Pick<Entry, 'name' | 'value'> {
  const halves = term?.divider && (tag === 'basic' ? argument.unquote() : argument).cut(term.divider);
  if (!halves) return { name: undefined, value: tag === 'status' ? argument : argument.unquote() };
  const [name, value] = halves;
  if (tag === 'basic') return { name, value };
  return { name: key === 'expect' ? name.trim() : name.trim().unquote(), value: value.trim().unquote() };
}

function readPairs(argument: Excerpt, separators: Separators): Pair[] {
  const texts = separators.commas(argument);
  if (texts.at(-1)?.text === '') texts.pop();
  return texts.map((text) => {
    const whole = text.trim();
    const [key, value = whole] = whole.cut('=') ?? [];
    return { whole, key: key?.trim(), value: value.trim().unquote() };
  });
}

/** The pair of a part that counts for this key: the last. */
export const pairOf = ({ pairs }: Entry, key: string): Pair | undefined =>
  pairs.findLast((pair) => pair.key?.text === key);

/** The path of a part's `file=`, without its `@`. */
export const pathOf = ({ value }: Pair): Excerpt => (value.text.startsWith('@') ? value.slice(1) : value);

export interface Body {
  readonly kind: 'text' | 'file' | 'input';
  /** The text, or the path. */
  readonly content: Excerpt;
  /** As the prefix names it, or `json` where the text looks like JSON. */
  readonly type: string | undefined;
}

/** What a `with=` clause sends. The specification knows no prefix. */
export function readBody({ value, prefix }: Clause, honoursPrefix = true): Body {
  const typed = honoursPrefix && prefix ? value.cut(':')?.[1] : undefined;
  const content = typed ?? value.unquote();
  const type = typed && prefix?.text;
  // Without a path the tool reads no file, and sends an empty body.
  if (content.text === '@') return { kind: 'text', content: content.slice(1), type };
  if (content.text.startsWith('@'))
    return { kind: content.text === '@-' ? 'input' : 'file', content: content.slice(1), type };
  return { kind: 'text', content, type: type ?? (/^\s*[{[]/.test(content.text) ? 'json' : undefined) };
}
