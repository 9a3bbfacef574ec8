import { snippet, stop, type Completion, type Completions } from '../../../../core/features/completion';
import { shift, span, touches } from '../../../../core/text/span';
import { commandAt, type Unit } from '../../model';
import { shellWord, spellIn } from '../../reading/quoting';
import type { Command, Part, Quoting, Word } from '../../syntax';
import { offersFor } from './command';
import type { Offer } from './offer';

const START_OF_LINE: Completion = {
  label: 'req',
  kind: 'snippet',
  detail: 'A request',
  insert: snippet`req ${stop('read')} ${stop('https://')}`,
};

export function complete(unit: Unit, offset: number): Completions | undefined {
  const found = commandAt(unit, offset);
  if (!found) return completeProgram(unit, offset);
  const { command, base } = found;
  const cursor = offset - base;
  if (cursor <= command.name.end) return undefined;

  const word = command.words.find((each) => each.start < cursor && cursor <= each.end);
  const part = word?.parts.findLast((each) => touches(each, cursor));
  if (word ? part?.kind !== 'text' : !/\s/.test(unit.text.charAt(offset - 1))) return undefined;
  const offers = offersFor(unit, cutAt(command, cursor, word), command);
  // What is typed must stand in the source as it reads, so that it can be replaced.
  if (!offers || (offers.typed !== '' && !(part && cursor - offers.typed.length >= part.start)))
    return undefined;

  const isValueStart = /^[\w-]+=$/.test(
    command.source.slice(word?.start ?? cursor, cursor - offers.typed.length),
  );
  const items = offers.items.flatMap((offer) => spell(offer, part?.quoting ?? 'none', isValueStart) ?? []);
  return { span: shift(span(cursor - offers.typed.length, cursor), base), items };
}

function completeProgram({ text, isEmbedded }: Unit, offset: number): Completions | undefined {
  const typed = /(?:^|(?<!\\\r?)\n)(re?)?$/.exec(text.slice(Math.max(0, offset - 8), offset));
  if (!typed || isEmbedded) return undefined;
  return { span: span(offset - (typed[1]?.length ?? 0), offset), items: [START_OF_LINE] };
}

/** The command as far as the cursor, whose last word is the one being typed. */
function cutAt(command: Command, cursor: number, word: Word | undefined): Command {
  const parts = (word?.parts ?? [])
    .filter(({ start }) => start <= cursor)
    .map((part): Part =>
      part.end <= cursor
        ? part
        : { ...part, end: cursor, text: part.kind === 'text' ? part.text.slice(0, cursor - part.start) : '' },
    )
    .filter(({ text }) => text !== '');
  const last = {
    start: word?.start ?? cursor,
    end: cursor,
    parts,
    text: parts.map(({ text }) => text).join(''),
  };
  return { ...command, words: [...command.words.filter(({ end }) => end < last.start), last] };
}

/** Writes an offer for the quotes that it lands in. A list that is still bare gets quotes of its own. */
function spell(
  { text, opensList, ...item }: Offer,
  quoting: Quoting,
  isValueStart: boolean,
): Completion | undefined {
  if (quoting !== 'none') {
    const insert = spellIn(quoting, text);
    return insert === undefined ? undefined : { ...item, insert };
  }
  if (opensList) return { ...item, insert: snippet`${text}'${stop()}'` };
  if (isValueStart && text.endsWith(' ')) return { ...item, insert: snippet`'${text}${stop()}'` };
  return { ...item, insert: shellWord(text.trimEnd()) };
}
