import { changeTo, defineRule, unsafeFix, type Finding } from '../../../core/diagnostics/rule';
import { insert, replace, span, textOf } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import type { Redirect } from '../syntax';
import { type Checks } from './check';

export const unclosedHeredoc = defineRule({
  code: 'KAISH_UNCLOSED_HEREDOC',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'No line ends a heredoc.',
    why: 'The delimiter runs to the next blank, so in `<<EOF>file` it is `EOF>file`. The closing line holds just that, with no blanks around it; `<<-` allows tabs before it.',
    bad: 'cat <<EOF\nhello\n  EOF',
    good: 'cat <<EOF\nhello\nEOF',
  },
});

function judgeDelimiter({ delimiter, span: whole }: Redirect): Finding[] {
  if (!delimiter || delimiter.isClosed) return [];
  const refusal = { rule: unclosedHeredoc, span: whole };
  const closer = quote(delimiter.text.replace(/["']/g, ''));
  if (/^\\\w+$/.test(delimiter.text)) {
    const quoted = `'${delimiter.text.slice(1)}'`;
    const message = `kaish keeps the backslash in the delimiter. Write ${quote(quoted)} for a literal heredoc.`;
    return [{ ...refusal, message, fixes: [changeTo(delimiter.span, quoted, 'safe')] }];
  }
  const glued = /[<>|;&)]/.exec(delimiter.text);
  if (!glued)
    return [
      {
        ...refusal,
        message: `No line ends this heredoc. Add one that holds only ${closer}, with no blanks before or after it.`,
      },
    ];
  const message = `A delimiter runs to the next blank, so this one is ${closer}, and no line holds that. Put a blank before ${quote(glued[0])}.`;
  return [
    { ...refusal, message, fixes: unsafeFix('Add a blank', insert(delimiter.span.start + glued.index, ' ')) },
  ];
}

/** Points to a line below that would end the heredoc but for its blanks. An item's own check cannot see that far. */
export function withNearCloser(finding: Finding, text: string): Finding {
  const delimiter = /^<<-?[ \t]*(["']?)(\w+)\1$/.exec(textOf(text, finding.span))?.[2];
  if (delimiter === undefined) return finding;
  const line = new RegExp(`^[ \\t]*${delimiter}[ \\t]*$`, 'gm');
  line.lastIndex = finding.span.end;
  const match = line.exec(text);
  if (!match) return finding;
  const at = span(match.index, match.index + match[0].length);
  return {
    ...finding,
    message: `No line ends this heredoc: the ${quote(delimiter)} below has blanks around it. Remove them.`,
    related: [{ span: at, message: 'This line must hold only the delimiter.' }],
    fixes: unsafeFix('Remove the blanks', replace(at, delimiter)),
  };
}

export const heredocChecks: Checks = {
  heredoc: ({ isClosed, span: whole }) =>
    isClosed
      ? []
      : [
          {
            rule: unclosedHeredoc,
            span: span(whole.start),
            message: 'No line ends the heredoc that starts here. Add one that holds only its delimiter.',
          },
        ],
  redirect: judgeDelimiter,
};
