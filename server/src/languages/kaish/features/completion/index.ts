import { prefixAt, type Completions } from '../../../../core/features/completion';
import { textOf } from '../../../../core/text/span';
import { argumentSlotAt, cursorAfter, endOfTextBefore, isInComment, type Cursor } from '../cursor';
import type { KaishUnit } from '../../model';
import type { Node, Test } from '../../syntax';
import { PARAMETER_TYPES } from '../../vocabulary/keywords';
import { completeArgument } from './arguments';
import { keywordsNamed, offerTerms, statementKeywords } from './keywords';
import { commands, variables } from './names';
import { recordKeys } from './record-keys';
import { testOperators } from './tests';

export const completionTriggers = ['$', '{', '[', '-', '/'];

const NAME_CHARACTER = /[\w\x80-\uffff]/;
const COMMAND_CHARACTER = /[-.\w\x80-\uffff]/;
/** What comes before a name is judged by this much of its line. */
const LOOK_BACK = 200;

const SIGIL = /(?<![\\$])\$(?:\{#?)?$/;
const OPEN_SUBSCRIPT = /(?<![\w\x80-\uffff$])([\w\x80-\uffff]+)((?:\[[^\][]*\])*)\[$/;
const PARAMETER_NAME = /(?:^|[\n;])[ \t]*(?:tool|function) [^\n{]* [\w-]+:$/;
const STATEMENT_START = /(?:^|[\n;&|(){!]|(?<![-\w])(?:if|then|elif|else|while|do))$/;

const textBefore = (text: string, offset: number): string =>
  text.slice(Math.max(0, offset - LOOK_BACK), offset);

const isOpenAt = (node: Node, offset: number): boolean =>
  offset < node.span.end || ('closer' in node ? !node.closer : 'isClosed' in node && !node.isClosed);

/** The innermost node that decides how the text at the cursor is read. */
function enclosureAt({ nodes, offset }: Cursor): Node | undefined {
  const kinds = ['string', 'heredoc', 'arithmetic', 'test', 'list', 'record', 'substitution'];
  return nodes.find((node) => kinds.includes(node.kind) && isOpenAt(node, offset));
}

function completeExpansion(
  unit: KaishUnit,
  offset: number,
  enclosure: Node | undefined,
): Completions | undefined {
  const { text } = unit;
  const name = prefixAt(text, offset, NAME_CHARACTER);
  const before = textBefore(text, name.start);
  const hasSigil = SIGIL.test(before);
  if (hasSigil || enclosure?.kind === 'arithmetic')
    return { span: name, items: variables(unit, offset, textOf(text, name), hasSigil) };
  const key = prefixAt(text, offset, COMMAND_CHARACTER);
  const [, root, subscripts = ''] = OPEN_SUBSCRIPT.exec(textBefore(text, key.start)) ?? [];
  return root ? { span: key, items: recordKeys(unit, offset, root, subscripts) } : undefined;
}

function expectsPattern({ nodes, offset }: Cursor): boolean {
  const node = nodes.find((found) => found.kind === 'case');
  if (!node?.inKeyword || offset <= node.inKeyword.span.end || offset > (node.closer?.span.end ?? Infinity))
    return false;
  const { parenthesis, terminator } = node.branches.findLast(({ span }) => span.start < offset) ?? {};
  return !parenthesis || offset < parenthesis.end || offset >= (terminator?.span.end ?? Infinity);
}

/** The heads of `for`, `case` and its branches, where no command can stand. */
function completeHead(cursor: Cursor): Completions | undefined {
  const { text } = cursor.unit;
  const prefix = prefixAt(text, cursor.placed.start + cursor.offset, NAME_CHARACTER);
  const before = textBefore(text, prefix.start);
  if (/(?<![-\w])(?:for|case)[ \t]+\S+[ \t]+$/.test(before))
    return { span: prefix, items: keywordsNamed(['in']) };
  // A `case` that is still open may end, for the grammar, at its last `;;`.
  return expectsPattern(cursor) || before.trimEnd().endsWith(';;')
    ? { span: prefix, items: keywordsNamed(['esac']) }
    : undefined;
}

/** Judged by the text, because the head of a classic tool is a command until its `{` is typed. */
function completeParameterType(text: string, offset: number): Completions | undefined {
  const prefix = prefixAt(text, offset, NAME_CHARACTER);
  return PARAMETER_NAME.test(textBefore(text, prefix.start))
    ? { span: prefix, items: offerTerms(PARAMETER_TYPES, 'type') }
    : undefined;
}

function completeStatement(unit: KaishUnit, offset: number, nodes: readonly Node[]): Completions | undefined {
  const prefix = prefixAt(unit.text, offset, COMMAND_CHARACTER);
  const before = textBefore(unit.text, endOfTextBefore(unit.text, prefix.start));
  const typed = textOf(unit.text, prefix);
  const followsPrefix = nodes.some(
    (node) => node.kind === 'command' && node.prefixes.length > 0 && node.name === nodes[0],
  );
  const followsSubstitution = before.endsWith(')') && !nodes.some(({ kind }) => kind === 'case');
  if (!followsPrefix && (followsSubstitution || !STATEMENT_START.test(before))) return undefined;
  // A brace makes editors ask by themselves, which is meant for `${`.
  if (unit.text[offset - 1] === '{') return undefined;
  return { span: prefix, items: [...statementKeywords(nodes), ...commands(unit, typed)] };
}

function completeTest({ unit: { text }, placed, offset }: Cursor, { terms }: Test): Completions | undefined {
  const prefix = prefixAt(text, placed.start + offset, /[-\w=!~<>&|]/);
  if (!/\s/.test(text.charAt(prefix.start - 1))) return undefined;
  const earlier = terms.filter(({ span }) => placed.start + span.end < prefix.start);
  const words = earlier.map((term) => (term.kind === 'word' ? term.text : ''));
  return { span: prefix, items: testOperators(words, 'brackets') };
}

export function complete(unit: KaishUnit, offset: number): Completions | undefined {
  const cursor = cursorAfter(unit, offset);
  if (!cursor) return completeStatement(unit, offset, []);
  const enclosure = enclosureAt(cursor);
  if (isInComment(cursor)) return undefined;
  const isLiteral = enclosure?.kind === 'string' && enclosure.opener.text === "'";
  const expansion = isLiteral ? undefined : completeExpansion(unit, offset, enclosure);
  if (expansion) return expansion;
  if (enclosure?.kind === 'test') return completeTest(cursor, enclosure);
  const types = completeParameterType(unit.text, offset);
  if (types) return types;
  const slot = argumentSlotAt(cursor);
  if (slot) return completeArgument(cursor, slot);
  if (enclosure && enclosure.kind !== 'substitution') return undefined;
  return completeHead(cursor) ?? completeStatement(unit, offset, cursor.nodes);
}
