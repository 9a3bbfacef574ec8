import { resolve } from 'node:path';
import type { Unit } from '../../model';
import { workingFolders } from '../../reading/files';
import type { Request } from '../../reading/request';
import { separatorsIn } from '../../reading/separators';
import { BODY_TYPES, CLAUSES, FORMATS } from '../../vocabulary/clauses';
import { COMMON_STATUSES, HEADERS, MEDIA_TYPES } from '../../vocabulary/http';
import { LISTS, PART_KEYS, type ListTerm } from '../../vocabulary/lists';
import { VERBS } from '../../vocabulary/verbs';
import { offer, type Offers } from './offer';

const choices = (typed: string, values: readonly string[]): Offers => ({
  typed,
  items: values.map((value) => offer(value, 'value')),
});

/** What follows the last separator. */
function lastOf(text: string, separator: string): string {
  return text.slice((separatorsIn(text, separator).at(-1) ?? -1) + 1).trimStart();
}

/** `value` is the clause's value as far as the cursor. */
export function valueOffers(unit: Unit, { verb }: Request, key: string, value: string): Offers | undefined {
  const list = LISTS.get(key);
  if (list) return entryOffers(unit, key, list, lastOf(value.replace(/^['"]/, ''), list.separator));
  switch (key) {
    case 'with':
      return bodyOffers(unit, value);
    case 'to':
      return pathOffers(unit, value);
    case 'as':
      return { typed: value, items: Array.from(FORMATS, ([name, summary]) => offer(name, 'value', summary)) };
    default:
      return choices(
        value,
        (key === 'using' && VERBS.get(verb?.text ?? '')?.methods) || (CLAUSES.get(key)?.values ?? []),
      );
  }
}

function bodyOffers(unit: Unit, value: string): Offers | undefined {
  const [, path] = /^(?:\w+:)?@(.*)$/s.exec(value) ?? [];
  if (path !== undefined) {
    const { typed, items } = pathOffers(unit, path);
    return {
      typed,
      items: path === '' ? [...items, { ...offer('-', 'value', 'Standard input'), rank: 7 }] : items,
    };
  }
  if (!/^\w*$/.test(value)) return undefined;
  const types = Array.from(BODY_TYPES, ([name, type]) =>
    offer(`${name}:`, 'keyword', `Sends the body as ${type}`),
  );
  return { typed: value, items: [offer('@', 'operator', 'Reads the body from a file'), ...types] };
}

function pathOffers(unit: Unit, path: string): Offers {
  const typed = path.slice(path.lastIndexOf('/') + 1);
  const entries = workingFolders(unit)
    .flatMap((folder) => unit.project.list(resolve(folder, path.slice(0, path.length - typed.length))))
    .filter(({ name }) => typed.startsWith('.') || !name.startsWith('.'));
  const items = entries.map(({ name, isFolder }) =>
    isFolder ? offer(`${name}/`, 'folder') : offer(name, 'file'),
  );
  return { typed, items: [...new Map(items.map((item) => [item.label, item])).values()] };
}

function entryOffers(unit: Unit, key: string, { tags }: ListTerm, entry: string): Offers | undefined {
  const gap = key === 'expect' ? '' : ' ';
  if (/^\w*$/.test(entry))
    return {
      typed: entry,
      items: Array.from(tags, ([tag, { summary }]) => offer(`${tag}:`, 'keyword', summary, `${tag}:${gap}`)),
    };
  const [, tag = '', argument = ''] = /^(\w+):\s*(.*)$/s.exec(entry) ?? [];
  if (!tags.has(tag)) return undefined;
  if (tag === 'header') return headerOffers(argument, key === 'expect');
  if (tag === 'part') return partOffers(unit, argument);
  return tag === 'status' ? choices(argument, COMMON_STATUSES) : undefined;
}

function headerOffers(argument: string, isReply: boolean): Offers | undefined {
  const [, name = '', value] = /^([\w-]*)(?:[:=]\s*(\S*))?$/.exec(argument) ?? [];
  if (value !== undefined) return choices(value, HEADERS.get(name.toLowerCase())?.values ?? []);
  if (name !== argument) return undefined;
  const items = [...HEADERS.values()]
    .filter(({ sentIn }) => sentIn !== (isReply ? 'request' : 'reply'))
    .map((header) => offer(header.name, 'field', header.summary, header.name + (isReply ? '=' : ': ')));
  return { typed: name, items };
}

function partOffers(unit: Unit, argument: string): Offers | undefined {
  const pair = lastOf(argument, ',');
  const [, key, value = ''] = /^(\w+)=(.*)$/s.exec(pair) ?? [];
  if (key === 'file') return pathOffers(unit, value.replace(/^@/, ''));
  if (key === 'type') return choices(value, MEDIA_TYPES);
  if (!/^\w*$/.test(pair)) return undefined;
  const used = new Set(Array.from(argument.matchAll(/(?:^|,)\s*(\w+)=/g), ([, name]) => name));
  if (used.has('file') || used.has('value')) used.add('file').add('value');
  const items = [...PART_KEYS]
    .filter(([name]) => !used.has(name))
    .map(([name, { summary }], rank) => ({
      ...offer(`${name}=`, 'field', summary, name === 'file' ? 'file=@' : `${name}=`),
      rank,
    }));
  return { typed: pair, items };
}
