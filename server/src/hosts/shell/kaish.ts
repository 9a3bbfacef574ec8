import type { Node } from 'web-tree-sitter';
import type { Host, Region } from '../../core/host';
import { MappedTextBuilder } from '../../core/text/offset-map';
import { span, textOf, type Span } from '../../core/text/span';
import { regionsAtReq } from './mentions';

/** kaish reports these itself, and one mistake is to give one Error. */
const BROKEN = [
  'missing_closer',
  'unclosed_raw_string',
  'unclosed_arithmetic',
  'backquotes',
  'parentheses',
  'stray',
];

/** Where kaish and sh differ: in the escapes of a string, its backquotes, and the shape of a continuation. */
const DIFFERENCES = /\\u[\da-fA-F]{4}|\\[ \t]*\r?\n|\\.|`/gs;
const TRAILING_GAP = /(?:[ \t]|\\[ \t]*\r?\n)*/y;
const CONTROLS = new Map([
  ['\\n', '\n'],
  ['\\t', '\t'],
  ['\\r', '\r'],
]);

/** kaish scripts. A region is the command as sh would spell it. */
export const kaishScript: Host = {
  id: 'kaish',
  title: 'kaish',
  extensions: ['.kai', '.kaish'],
  interpreters: ['kaish'],
  comment: { open: '#' },
  findRegions: (file) =>
    regionsAtReq(file, 'kaish', (word, isShadowed) => (isShadowed ? undefined : regionAt(file.text, word))),
};

function regionAt(text: string, word: Node): Region | undefined {
  const command = word.parent;
  if (command?.type !== 'command' || !command.childForFieldName('name')?.equals(word)) return undefined;
  if (command.descendantsOfType(BROKEN).length > 0) return undefined;
  // In kaish, no argument follows a redirect.
  const last = command.children.find(({ type }) => type === 'redirect')?.previousSibling ?? command;
  TRAILING_GAP.lastIndex = Math.max(last.endIndex, word.endIndex);
  TRAILING_GAP.test(text);
  const whole = span(word.startIndex, TRAILING_GAP.lastIndex);
  return {
    ...respell(text, whole, command).build(whole),
    language: 'req',
    literal: whole,
    escape: spellForKaish,
  };
}

function respell(text: string, whole: Span, command: Node): MappedTextBuilder {
  const builder = new MappedTextBuilder();
  let copied = whole.start;
  for (const { index, 0: found } of textOf(text, whole).matchAll(DIFFERENCES)) {
    const at = span(whole.start + index, whole.start + index + found.length);
    builder.add(text.slice(copied, at.start), span(copied, at.start));
    builder.add(spellForSh(found, command.namedDescendantForIndex(at.start, at.end)?.type), at);
    copied = at.end;
  }
  builder.add(text.slice(copied, whole.end), span(copied, whole.end));
  return builder;
}

/** `place` is the type of the node that the text stands in. */
function spellForSh(written: string, place: string | undefined): string {
  if (place === 'raw_string') return written;
  if (place !== 'string' && place !== 'escape_sequence') return written.endsWith('\n') ? ' \\\n' : written;
  if (/^\\["$\\]$/.test(written)) return written;
  const decoded = /^\\u./.test(written)
    ? String.fromCharCode(parseInt(written.slice(2), 16))
    : (CONTROLS.get(written) ?? written);
  return decoded.replace(/["$`\\]/g, '\\$&');
}

/** In kaish's strings a backquote and `!` need no care, and no two quoted texts may touch. */
const spellForKaish = (text: string): string =>
  text
    .replaceAll(`"'!'"`, '!')
    .replace(/\\([\\`])/g, (found, character: string) => (character === '`' ? character : found));
