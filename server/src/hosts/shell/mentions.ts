import type { Node } from 'web-tree-sitter';
import type { HostFile, Region } from '../../core/host';

const REQ_WORD = /(?<![\w./$-])req(?![\w./=-])/g;
const REQ_ALIAS = /^[ \t]*alias[ \t]+req=/m;

/**
 * Offers each word `req` of a script to `regionAt`. Without such a word, the grammar is not even loaded.
 * `isShadowed` tells that the script has a function or an alias of that name, which a plain `req` calls.
 */
export function regionsAtReq(
  file: HostFile,
  grammar: string,
  regionAt: (word: Node, isShadowed: boolean) => Region | undefined,
): Region[] {
  const offsets = Array.from(file.text.matchAll(REQ_WORD), ({ index }) => index);
  if (offsets.length === 0) return [];
  const root = file.parse(grammar);
  const words = offsets.flatMap((offset) => {
    const word = root.namedDescendantForIndex(offset, offset + 'req'.length);
    return word?.startIndex === offset && word.endIndex === offset + 'req'.length ? [word] : [];
  });
  const isShadowed = REQ_ALIAS.test(file.text) || words.some((word) => namesFunction(file.text, word));
  const regions: Region[] = [];
  for (const word of words) {
    // A command nested in another of req's is already a part of that one's region.
    if (word.startIndex < (regions.at(-1)?.map.outer.end ?? 0)) continue;
    const region = regionAt(word, isShadowed);
    if (region) regions.push(region);
  }
  return regions;
}

/** The text is asked first, as a node's parent is costly to find. */
function namesFunction(text: string, word: Node): boolean {
  const end = word.startIndex + 'req'.length;
  return /^\s*[({]/.test(text.slice(end, end + 80)) && word.parent?.type === 'function_definition';
}
