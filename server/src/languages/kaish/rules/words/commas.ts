import { ancestorsOf, type Visit } from '../../reading/walk';
import type { Token, Word } from '../../syntax';
import type { Checks } from '../check';
import { pasting, quoteIt } from './pieces';
import { judgeCutValue } from './traps';

const QUOTED_OR_CONTINUED = /"(?:[^"\\]|\\.)*"|'[^']*'|\\[ \t]*\r?\n/gs;
const STATEMENT_BOUNDARY =
  /[;|&\n]|(?<![\w$-])(?:if|then|elif|else|fi|for|while|do|done|case|in|esac)(?![\w-])/;
/** A word further than this from its bracket is taken to be in another statement. */
const REACH = 1000;

const hasJoinedComma = ({ pieces }: Word): boolean =>
  pieces.some(({ kind, text }) => kind === 'name' && text.includes(','));

/** The inside of a string or heredoc is read afresh, with no bracket open. */
function bracketAround(visit: Visit): Token | undefined {
  for (const node of ancestorsOf(visit)) {
    if (node.kind === 'string' || node.kind === 'heredoc' || node.kind === 'variable') return undefined;
    if (node.kind === 'test' || node.kind === 'list' || node.kind === 'record' || node.kind === 'group')
      return node.opener;
  }
  return undefined;
}

/** From a bracket or brace to the next operator or line end, kaish takes a comma for that of a literal. */
export const commaChecks: Checks = {
  word(word, { visit, text }) {
    const owner = visit.parent?.node;
    if (!['command', 'redirect', 'test'].includes(owner?.kind ?? '') || !hasJoinedComma(word)) return [];
    const bracket = bracketAround(visit);
    if (!bracket || word.span.start - bracket.span.end > REACH) return [];
    const between = text.slice(bracket.span.end, word.span.start).replace(QUOTED_OR_CONTINUED, ' ');
    if (STATEMENT_BOUNDARY.test(between)) return [];
    const reason = `This soon after \`${bracket.text}\`, a comma cuts a word into pieces.`;
    const words = owner?.kind === 'command' ? owner.arguments : [];
    return [
      judgeCutValue(words[words.indexOf(word) - 1], word, reason, pasting) ?? quoteIt(word, reason, pasting),
    ];
  },
};
