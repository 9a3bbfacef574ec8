import type { Node } from 'web-tree-sitter';
import type { HostFile } from '../../core/host';

const REQ_WORD = /(?<![\w./$-])req(?![\w./=-])/g;

/**
 * The node of each word `req`, in order. There are none when the script has a function of that name, which
 * its commands then call instead. Without the word, the grammar is not even loaded.
 */
export function mentionsOfReq(
  file: HostFile,
  grammar: string,
  namesFunction: (node: Node) => boolean,
): Node[] {
  const offsets = Array.from(file.text.matchAll(REQ_WORD), ({ index }) => index);
  if (offsets.length === 0) return [];
  const root = file.parse(grammar);
  const nodes = offsets.flatMap((offset) => {
    const node = root.descendantForIndex(offset, offset + 'req'.length);
    return node?.startIndex === offset && node.endIndex === offset + 'req'.length ? [node] : [];
  });
  return nodes.some(namesFunction) ? [] : nodes;
}
