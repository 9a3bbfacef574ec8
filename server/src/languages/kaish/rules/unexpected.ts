import { defineRule, safeFix, unsafeFix, type Finding, type Fix } from '../../../core/diagnostics/rule';
import { remove, replace, type Span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { REFUSED_BY_SHELL } from '../dialect';
import type { Token } from '../syntax';

export const unexpectedText = defineRule({
  code: 'KAISH_SYNTAX',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'Text stands where the grammar has no place for it, or a part of a statement is missing.',
    why: 'kaish parses the whole script before it runs any of it. The message says what was expected.',
    bad: 'make >',
    good: 'make > build.log',
  },
});

export const orphan = defineRule({
  code: 'KAISH_UNOPENED',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A keyword or bracket continues or closes a statement that is not open.',
    why: 'Its `if`, `for`, `while`, `case`, `{` or `$(` is missing, or has been closed already. Of the keywords of one statement, only the first is marked.',
    bad: 'echo "done"\nfi',
    good: 'echo "done"',
  },
});

export const touchingHash = defineRule({
  code: 'KAISH_TOUCHING_HASH',
  severity: REFUSED_BY_SHELL,
  isSyntax: true,
  docs: {
    summary: 'A `#` touches text that cannot hold it.',
    why: 'A comment starts only after white space or one of `; | & < > (`. Put a blank before a comment, and quote a `#` that is text.',
    bad: 'echo "issue"#12',
    good: 'echo "issue#12"',
  },
});

export const syntaxError = (span: Span, message: string, fixes?: readonly Fix[]): Finding => ({
  rule: unexpectedText,
  span,
  message,
  fixes,
});

const OPENERS = new Map(
  Object.entries({
    fi: 'if',
    then: 'if',
    elif: 'if',
    else: 'if',
    do: 'for` or `while',
    done: 'for` or `while',
    esac: 'case',
    ';;': 'case',
    '}': '{',
    ')': '$(',
  }),
);

export function judgeStray({ text, span }: Token): Finding {
  const opener = OPENERS.get(text);
  const removal = unsafeFix(`Remove ${quote(text)}`, remove(span));
  if (opener)
    return {
      rule: orphan,
      span,
      message: `This ${quote(text)} belongs to no open \`${opener}\`. Add that above, or remove this.`,
      fixes: removal,
    };
  if (text.startsWith('#')) {
    const hash = { start: span.start, end: span.start + 1 };
    const message = 'A comment cannot touch the text before it. Put a blank before `#`.';
    return { rule: touchingHash, span: hash, message, fixes: safeFix('Add a blank', replace(hash, ' #')) };
  }
  if (text === '\r')
    return syntaxError(
      span,
      'A carriage return alone ends no line in kaish. Use LF or CRLF.',
      safeFix('Change to a line break', replace(span, '\n')),
    );
  return syntaxError(
    span,
    `${quote(text)} cannot stand here. Remove it, or quote it if it is text.`,
    removal,
  );
}
