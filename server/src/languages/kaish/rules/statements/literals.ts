import { safeFix, type Finding } from '../../../../core/diagnostics/rule';
import { cover, insert, remove, span, textOf } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { isOperand, kindOf } from '../../reading/roles';
import type { Entry, List, RecordLiteral, Value, Word } from '../../syntax';
import { rewrite, type Checks, type Context } from '../check';
import { syntaxError } from '../unexpected';
import { judgeMisfit, judgeOperand, judgePieces, quoteIt } from '../words/pieces';
import { splitInto, splitWord } from '../words/traps';

/** For a place that takes any number of values, where pieces that touch count one by one. */
export function judgeItem(word: Word): Finding[] {
  const unreadable = judgePieces(word);
  if (unreadable) return [unreadable];
  if (!word.pieces.every(isOperand)) return [judgeMisfit(word)];
  return word.pieces.length > 1 ? [splitInto(word, 'items')] : [];
}

function judgeSwallowedCloser(value: Value | undefined, text: string): Finding[] {
  const next = value && text.charAt(value.span.end);
  if (value?.kind !== 'word' || (next !== ']' && next !== '}')) return [];
  const kind = value.pieces.at(-1)?.kind;
  if (kind !== 'glob' && kind !== 'signWord') return [];
  const message = `The ${kind === 'glob' ? 'glob' : 'word'} ${quote(value.text)} takes the ${quote(next)} that touches it. Put a blank between them.`;
  return [syntaxError(value.span, message, safeFix('Add a blank', insert(value.span.end, ' ')))];
}

function judgeEntry({ key, colon, value }: Entry, before: Entry | undefined, text: string): Finding[] {
  if (!colon && before?.value && /^[ \t]*$/.test(text.slice(before.value.span.end, key.span.start))) {
    const words = cover(before.value.span, key.span);
    return [
      syntaxError(
        words,
        'A value of several words needs quotes.',
        rewrite('Quote the value', words, `"${textOf(text, words)}"`),
      ),
    ];
  }
  if (!colon)
    return [syntaxError(key.span, `An entry is written ${quote(`${key.text.split('=')[0]}: value`)}.`)];
  if (kindOf(key) !== 'name' && kindOf(key) !== 'string')
    return [quoteIt(key, 'A key is a string, or a name that is no keyword.')];
  if (!value) return [syntaxError(colon, `${quote(key.text)} needs a value on the same line.`)];
  return value.kind === 'word' ? [...judgeOperand(value), ...judgeSwallowedCloser(value, text)] : [];
}

function judgeLeadingComma({ opener, span: whole }: RecordLiteral, text: string): Finding[] {
  const gap = /^\s*(?=,)/.exec(text.slice(opener.span.end, whole.end))?.[0];
  if (gap === undefined) return [];
  const comma = span(opener.span.end + gap.length, opener.span.end + gap.length + 1);
  return [
    syntaxError(comma, 'A comma comes only after an item. Remove it.', safeFix('Remove `,`', remove(comma))),
  ];
}

/** A glob takes a bracket that touches it. With both brackets in one run of pieces, there is no glob at all. */
function judgeGlobAtEdge({ items, opener, span: whole }: List, text: string): Finding[] {
  const glob = items.find((item) => item.kind === 'word' && item.pieces[0]?.kind === 'glob');
  const touchesOpener = glob && /^[\w,.]*$/.test(text.slice(opener.span.end, glob.span.start));
  if (glob?.kind !== 'word' || !touchesOpener) return judgeSwallowedCloser(items.at(-1), text);
  const fixes = safeFix('Add blanks', insert(glob.span.start, ' '), insert(whole.end - 1, ' '));
  if (!/^\S*\]/.test(text.slice(glob.span.start, whole.end))) {
    const message = `The glob ${quote(glob.text)} takes the \`[\` that touches it. Put a blank between them.`;
    return [syntaxError(glob.span, message, fixes)];
  }
  const message = `Between brackets that touch it, ${quote(glob.text)} is no glob: its pieces are the items. Put blanks around it.`;
  return [{ rule: splitWord, span: glob.span, message, fixes }];
}

function judgeList(list: List, { text }: Context): Finding[] {
  if (!list.closer) return [];
  const findings = list.items.flatMap((item) => (item.kind === 'word' ? judgeItem(item) : []));
  return findings.concat(judgeGlobAtEdge(list, text));
}

function judgeRecord(record: RecordLiteral, { text }: Context): Finding[] {
  if (!record.closer) return [];
  const findings = record.entries.flatMap((entry, index) =>
    judgeEntry(entry, record.entries[index - 1], text),
  );
  return findings.concat(judgeLeadingComma(record, text));
}

export const literalChecks: Checks = { list: judgeList, record: judgeRecord };
