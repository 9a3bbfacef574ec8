import type { Node } from 'web-tree-sitter';
import type { Host, Region } from '../../core/host';
import { OffsetMap } from '../../core/text/offset-map';
import { span, textOf, type Span } from '../../core/text/span';
import { mentionsOfReq } from './mentions';

/**
 * What matters on the way to the end of a command. An `&` inside a word, and a `;` before an item, are
 * passed over: the shell does end the command there, but req's rules have to see that it was not meant to.
 */
const PASSED = String.raw`\\\r?[^]|[<>]&|&>|>\||(?<=\S)&(?=[^\s&)])|;(?=[ \t]*[a-z]+:|[a-z]+=)`;
const OPENER = String.raw`\$[({']|[<>]\(|['"(\x60]`;
const END = String.raw`[\r\n;&|)]|(?<=\s)#`;
const LANDMARK = new RegExp(`${PASSED}|(?<opener>${OPENER})|(?<end>${END})`, 'g');

const ENCLOSURES = new Set([
  'string',
  'raw_string',
  'ansi_c_string',
  'expansion',
  'command_substitution',
  'process_substitution',
  'arithmetic_expansion',
]);

/** sh and bash scripts. A region is the command's own text, which reads just as a line of a `.req` file. */
export const shellscript: Host = {
  id: 'shellscript',
  title: 'Shell script',
  aliases: ['sh', 'bash'],
  extensions: ['.sh', '.bash'],
  interpreters: ['sh', 'bash', 'dash', 'ksh'],
  comment: { open: '#' },
  findRegions(file) {
    const regions: Region[] = [];
    for (const word of mentionsOfReq(file, 'bash', ({ parent }) => parent?.type === 'function_definition')) {
      // A command nested in another of req's is already a part of that one's region.
      const isCovered = word.startIndex < (regions.at(-1)?.map.outer.end ?? 0);
      if (isCovered || word.parent?.type !== 'command_name') continue;
      const region = regionOf(file.text, span(word.startIndex, endOfCommand(file.text, word)));
      if (region) regions.push(region);
    }
    return regions;
  },
};

/** Goes by the text, because the bash grammar moves redirects, and any broken word, out of the command. */
function endOfCommand(text: string, name: Node): number {
  LANDMARK.lastIndex = name.endIndex;
  for (let found = LANDMARK.exec(text); found; found = LANDMARK.exec(text)) {
    const { index, groups } = found;
    if (groups?.end) return index;
    if (!groups?.opener) continue;
    const end = endOfEnclosure(name.tree.rootNode, index);
    if (end === undefined) return groups.opener === '`' ? index : endOfLine(text, index);
    LANDMARK.lastIndex = end;
  }
  return text.length;
}

/** Undefined unless a string or an expansion opens at the offset, and is closed. */
function endOfEnclosure(root: Node, offset: number): number | undefined {
  const node = root.namedDescendantForIndex(offset, offset + 1);
  const isWhole = node?.startIndex === offset && ENCLOSURES.has(node.type) && !node.lastChild?.isMissing;
  return isWhole ? node.endIndex : undefined;
}

function endOfLine(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end - Number(text.charAt(end - 1) === '\r');
}

function regionOf(text: string, command: Span): Region | undefined {
  // Backquotes take off a layer of backslashes, in ways that depend on the quotes around them.
  const isBackquoted = text.charAt(command.end) === '`';
  const isPlain = (part: string): boolean => !isBackquoted || !/`|\\["$\\]/.test(part);
  const own = textOf(text, command);
  if (!isPlain(own)) return undefined;
  return {
    language: 'req',
    text: own,
    map: OffsetMap.verbatim(command),
    literal: command,
    escape: (inserted) => (isPlain(inserted) ? inserted : undefined),
  };
}
