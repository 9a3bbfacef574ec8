import type { DialectChoice } from '../../../core/diagnostics/dialect';
import { textOf } from '../../../core/text/span';
import type { Command } from '../syntax';
import { SUBCOMMANDS, VERBS } from '../vocabulary/verbs';
import { isClause, readClause, type Clause, type Entry } from './clause';
import type { Excerpt } from './excerpt';
import { isAllHoles } from './holes';
import { invocationOf, type Invocation } from './invocation';
import { piecesByBlanks, piecesByWords } from './pieces';
import { SPECIFIED_SEPARATORS, TOOL_SEPARATORS, type Separators } from './separators';

interface Head {
  readonly verb: Excerpt | undefined;
  readonly subcommand: Excerpt | undefined;
  readonly target: Excerpt | undefined;
}

/** One reading of a command's glued text. */
export interface Request extends Head {
  readonly invocation: Invocation;
  readonly pieces: readonly Excerpt[];
  /** The pieces after the target: clauses, and words that are none. */
  readonly tail: readonly Excerpt[];
  readonly clauses: readonly Clause[];
}

export interface Readings {
  /** The command as its writer means it, which is how the specification reads it. */
  readonly meant: Request;
  /** The command as the tool reads it, for which the shell's quotes protect nothing. */
  readonly actual: Request;
}

const readAsMeant = (invocation: Invocation): Request =>
  readRequest(invocation, piecesByWords(invocation.glued), SPECIFIED_SEPARATORS);

const readAsTool = (invocation: Invocation): Request =>
  readRequest(invocation, piecesByBlanks(invocation.glued), TOOL_SEPARATORS);

/** Readings are not kept: a long file has thousands, and only what is made of them is needed again. */
export function readingsOf(invocation: Invocation): Readings {
  return { meant: readAsMeant(invocation), actual: readAsTool(invocation) };
}

export const meantRequest = (command: Command): Request => readAsMeant(invocationOf(command));

export const requestIn = ({ dialect }: DialectChoice, command: Command): Request =>
  (dialect === 'classic' ? readAsMeant : readAsTool)(invocationOf(command));

export const isUrl = ({ text }: Excerpt): boolean => /^https?:\/\//.test(text);

export const namesHost = ({ text }: Excerpt): boolean => /[.:]/.test(text);

/** `session` commands are parsed but, except under `explain`, never planned. */
export const isPlanned = ({ verb, invocation }: Request): boolean =>
  verb?.text !== 'session' || invocation.special !== undefined;

/** A word after the target is all expansions, as `"$@"` is, and so may bring any clause. */
export const mayHideClauses = ({ target, invocation: { glued } }: Request): boolean =>
  glued.words.some(
    (word) => word.start > (target?.range.start ?? -1) && isAllHoles(textOf(glued.text, word)),
  );

/** The word that the target must follow. Undefined if that word is itself wrong, or may hold the target. */
export function wordBeforeTarget({ verb, subcommand }: Request): Excerpt | undefined {
  if (verb?.text === 'session') return SUBCOMMANDS.has(subcommand?.text ?? '') ? subcommand : undefined;
  return VERBS.has(verb?.text ?? '') ? verb : undefined;
}

export const clauseOf = ({ clauses }: Request, key: string): Clause | undefined =>
  clauses.find((clause) => clause.key.text === key);

export const clausesOf = ({ clauses }: Request, ...keys: string[]): Clause[] =>
  clauses.filter(({ key }) => keys.includes(key.text));

/** The entries with this tag in all clauses of this key. */
export const entriesOf = (request: Request, key: string, tag: string): Entry[] =>
  clausesOf(request, key).flatMap(({ entries }) => entries.filter((entry) => entry.tag?.text === tag));

function readRequest(invocation: Invocation, pieces: readonly Excerpt[], separators: Separators): Request {
  const firstClause = pieces.findIndex(isClause);
  const head = readHead(firstClause < 0 ? pieces : pieces.slice(0, firstClause));
  const last = head.target ?? head.subcommand ?? head.verb;
  const tail = pieces.slice(last ? pieces.indexOf(last) + 1 : 0);
  const clauses = tail.filter(isClause).map((piece) => readClause(piece, separators));
  return { ...head, invocation, pieces, tail, clauses };
}

function readHead(pieces: readonly Excerpt[]): Head {
  const words = withoutHolesBefore(pieces, ({ text }) => VERBS.has(text));
  const takeUnlessUrl = (): Excerpt | undefined => (words[0] && !isUrl(words[0]) ? words.shift() : undefined);
  const verb = takeUnlessUrl();
  const subcommand = verb?.text === 'session' ? takeUnlessUrl() : undefined;
  // Without a verb to go by, the target is whatever looks like one.
  const target = VERBS.has(verb?.text ?? '')
    ? withoutHolesBefore(words, namesHost)[0]
    : words.find(namesHost);
  return { verb, subcommand, target };
}

/** Expansions in front of the piece that is wanted, as in `req $FLAGS read`, are taken to be flags. */
function withoutHolesBefore(pieces: readonly Excerpt[], isWanted: (piece: Excerpt) => boolean): Excerpt[] {
  const index = pieces.findIndex(({ text }) => !isAllHoles(text));
  const first = pieces[index];
  return pieces.slice(first && isWanted(first) ? index : 0);
}
