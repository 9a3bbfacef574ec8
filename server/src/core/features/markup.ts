/** One paragraph of a hover or of an item's documentation. */
export type Block =
  /** Our own Markdown. Users' text goes in through `inlineCode` only. */
  | string
  /** Source text, coloured as the unit's language unless another is named. */
  | { readonly code: string; readonly language?: string }
  /** Users' prose, such as a doc comment. It is shown as written. */
  | { readonly userText: string };

export type Markup = readonly Block[];

function longestBackquoteRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

/** A Markdown code span that no content can break out of. */
export function inlineCode(text: string): string {
  const fence = '`'.repeat(longestBackquoteRun(text) + 1);
  const padding = text === '' || /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return fence + padding + text.replace(/[\r\n]+/g, ' ') + padding + fence;
}

export function codeBlock(code: string, language: string): string {
  const fence = '`'.repeat(Math.max(3, longestBackquoteRun(code) + 1));
  return `${fence}${language}\n${code}\n${fence}`;
}

function escapeMarkdown(text: string): string {
  return text
    .replace(
      /[\\`*_[\]<>#|~&!$]|^[ \t]*[-+=]|:(?=\/\/)/gm,
      (found) => `${found.slice(0, -1)}\\${found.at(-1)}`,
    )
    .replace(/(?<=\S)\r?\n(?=\S)/g, '  \n');
}

export function toMarkdown(markup: Markup, language: string): string {
  const render = (block: Block): string => {
    if (typeof block === 'string') return block;
    return 'code' in block
      ? codeBlock(block.code, block.language ?? language)
      : escapeMarkdown(block.userText);
  };
  return markup.map(render).filter(Boolean).join('\n\n');
}

export function toPlainText(markup: Markup): string {
  const render = (block: Block): string => {
    if (typeof block === 'string') return block;
    return 'code' in block ? block.code : block.userText;
  };
  return markup.map(render).filter(Boolean).join('\n\n');
}
