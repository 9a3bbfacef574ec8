import type { Host, HostFile, Region } from '../../core/host';
import { OffsetMap } from '../../core/text/offset-map';
import { span } from '../../core/text/span';
import type { Facts, FileFacts } from '../../languages/nuru/facts';
import { customTypesOf, Declarations } from './declarations';
import { endpointSightings } from './endpoints';
import { sightingsOf, type Sighting } from './routes';
import type { Code } from './syntax/code';
import { Directives } from './syntax/directives';
import { patternIn } from './syntax/strings';
import { treeOf } from './syntax/tree';
import { findBuilderCalls } from './walk';

const NURU_NAME = /\bNuru(App|CoreApp|Route)|\bTimeWarp\.Nuru\b/i;
const PATTERN_TAKER = /\.\s*(Map(Multiple|Default)?|Add(Default)?Route|WithGroupPrefix)\b|\bNuruRoute/;

/** The code itself names Nuru. Comments are not in the tree, and strings do not count. */
function namesNuru(code: Code): boolean {
  if (/string/.test(code.type) || !NURU_NAME.test(code.text)) return false;
  return code.type === 'identifier' || code.type === 'qualified_name' || code.children.some(namesNuru);
}

function regionOf({ literal, argument, route, flaw }: Sighting, file: FileFacts): Region {
  const facts: Facts = { file, argument, route, flaw };
  if (!literal) {
    const map = OffsetMap.verbatim(span(argument.start));
    return { language: 'nuru', text: '', map, escape: () => undefined, literal: argument, facts };
  }
  const { text, map, escape } = patternIn(literal);
  return { language: 'nuru', text, map, escape, literal: argument, facts };
}

/** A constant that several calls use is sighted once. */
function inOrder(sightings: Sighting[]): Sighting[] {
  return sightings
    .sort((a, b) => a.argument.start - b.argument.start)
    .filter(({ argument }, index, all) => argument.start !== all[index - 1]?.argument.start);
}

function findRegions(file: HostFile): Region[] {
  if (!NURU_NAME.test(file.text) || !PATTERN_TAKER.test(file.text)) return [];
  const root = treeOf(file);
  const directives = new Directives(file.text);
  if (!directives.settings.some((line) => NURU_NAME.test(line)) && !namesNuru(root)) return [];

  const declarations = new Declarations(root);
  const { drafts, apps, converters } = findBuilderCalls(root, directives);
  const types = customTypesOf(declarations, converters, file);
  const facts: FileFacts = { source: file, directives: directives.settings, types };
  const mapped = drafts.flatMap((draft) => sightingsOf(draft, declarations));
  const sightings = inOrder(mapped.concat(endpointSightings(declarations, [...apps])));
  return sightings.map((sighting) => regionOf(sighting, facts));
}

export const csharp: Host = {
  id: 'csharp',
  title: 'C#',
  extensions: ['.cs', '.csx'],
  aliases: ['cs', 'c_sharp'],
  comment: { open: '//' },
  findRegions,
};
