import { createRequire } from 'node:module';
import type MarkdownIt from 'markdown-it';
import { assetPath } from '../../core/assets';
import type { Host } from '../../core/host';
import { lazy } from '../../core/memoize';
import { Lines } from '../../core/text/lines';
import { regionOf } from './fence';

/** Reads blocks only, by CommonMark. It is loaded from beside the bundle to stay out of start-up. */
const blockParser = lazy((): MarkdownIt => {
  const path = assetPath('markdown-it.cjs');
  const Parser = createRequire(path)(path) as typeof MarkdownIt;
  const parser = new Parser('commonmark');
  parser.core.ruler.enableOnly(['normalize', 'block']);
  return parser;
});

export const markdown: Host = {
  id: 'markdown',
  title: 'Markdown',
  extensions: ['.md', '.markdown'],
  comment: { open: '<!--', close: '-->' },
  // Documentation shows fragments and mistakes on purpose.
  ceiling: 'warning',
  findRegions({ text, languages }) {
    if (!new RegExp(`(\`\`\`|~~~)[ \\t]*(${languages.join('|')})`, 'i').test(text)) return [];
    const lines = new Lines(text);
    return blockParser()
      .parse(text.replace(/^\uFEFF/, ''), {})
      .flatMap(({ type, info, map, markup, content }) => {
        const language = /^\s*([^\s,{]*)/.exec(info)?.[1]?.toLowerCase() ?? '';
        if (type !== 'fence' || !map || !languages.includes(language)) return [];
        return regionOf(
          { language, firstLine: map[0], lastLine: map[1] - 1, marker: markup, content },
          text,
          lines,
        );
      });
  },
};
