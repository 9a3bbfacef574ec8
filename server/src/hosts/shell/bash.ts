import type { Node } from 'web-tree-sitter';
import type { Host, Region } from '../../core/host';
import { OffsetMap } from '../../core/text/offset-map';
import { span, textOf } from '../../core/text/span';
import { regionsAtReq } from './mentions';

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
  findRegions: (file) =>
    regionsAtReq(file, 'bash', (word, isShadowed) =>
      runsProgram(word, isShadowed) ? regionAt(file.text, word) : undefined,
    ),
};

/** `command` and `exec` pass over any function or alias. To the grammar, `time` is a command too. */
function runsProgram({ parent, startIndex }: Node, isShadowed: boolean): boolean {
  if (parent?.type === 'command_name') return !isShadowed;
  const name = parent?.type === 'command' ? parent.childForFieldName('name') : undefined;
  if (!name || name.nextSibling?.startIndex !== startIndex) return false;
  return name.text === 'command' || name.text === 'exec' || (name.text === 'time' && !isShadowed);
}

function regionAt(text: string, word: Node): Region | undefined {
  const command = span(word.startIndex, endOfCommand(text, word));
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

/** Goes by the text, because the bash grammar moves redirects, and any broken word, out of the command. */
function endOfCommand(text: string, name: Node): number {
  let overrun: number | undefined;
  LANDMARK.lastIndex = name.endIndex;
  for (let found = LANDMARK.exec(text); found; found = LANDMARK.exec(text)) {
    const { index, groups } = found;
    if (groups?.end) return index;
    if (!groups?.opener) continue;
    const end = endOfEnclosure(name.tree.rootNode, index);
    if (end === undefined) return groups.opener === '`' ? index : endOfLine(text, overrun ?? index);
    if (mayHaveOverrun(text.slice(index, end + 1))) overrun ??= index;
    LANDMARK.lastIndex = end;
  }
  return text.length;
}

/**
 * Whether a string, given with the character after it, runs over lines to a quote that looks like an opener.
 * If a later quote of the command is left open, this one is to blame.
 */
const mayHaveOverrun = (text: string): boolean =>
  /^['"]/.test(text) && text.includes('\n') && /[\s=(]['"]\S$/.test(text.slice(-3));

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
