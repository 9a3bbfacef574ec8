import type { Node } from 'web-tree-sitter';
import type { HostFile, Region } from '../../core/host';

const REQ_WORD = /(?<![\w./$-])req(?![\w./=-])/g;

/**
 * Offers each word `req` of a script to `regionAt`. Without such a word, the grammar is not even loaded.
 * A script that has a function of that name gets no regions: its commands call the function.
 */
export function regionsAtReq(
  file: HostFile,
  grammar: string,
  regionAt: (word: Node) => Region | undefined,
): Region[] {
  const offsets = Array.from(file.text.matchAll(REQ_WORD), ({ index }) => index);
  if (offsets.length === 0) return [];
  const root = file.parse(grammar);
  const regions: Region[] = [];
  for (const offset of offsets) {
    // A command nested in another of req's is already a part of that one's region.
    if (offset < (regions.at(-1)?.map.outer.end ?? 0)) continue;
    const word = root.namedDescendantForIndex(offset, offset + 'req'.length);
    if (word?.startIndex !== offset || word.endIndex !== offset + 'req'.length) continue;
    if (word.parent?.type === 'function_definition') return [];
    const region = regionAt(word);
    if (region) regions.push(region);
  }
  return regions;
}
