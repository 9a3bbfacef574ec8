import type { Levels } from '../core/diagnostics/severity';
import { codeBlock, inlineCode } from '../core/features/markup';
import { languages } from '../languages';
import { typeByExtension } from './file-types';
import type { FileRule } from './rules';

function describeLevels(levels: Levels): string {
  if (typeof levels === 'string') return levels;
  const since = levels.switchesAt ? ` (from ${levels.switchesAt})` : '';
  return `${levels.classic} in classic, ${levels.current} in current${since}, ${levels.unknown} when the dialect is not known`;
}

const fenceTag = (file: string): string => typeByExtension(file)?.id ?? file.slice(file.lastIndexOf('.') + 1);

/** A rule's page, in Markdown that also reads well in a terminal. */
export function explanation(rule: FileRule): string {
  const { summary, why, bad, good, file, files = {}, dialect } = rule.docs;
  const tag = file
    ? fenceTag(file)
    : (languages.find(({ rules }) => rules.some(({ code }) => code === rule.code))?.id ?? '');
  const example = (label: string, text: string | undefined, language: string): string[] =>
    text === undefined ? [] : [`${label}:`, codeBlock(text.replace(/\n+$/, ''), language)];
  return [
    `## ${rule.code}`,
    summary,
    `Severity: ${describeLevels(rule.severity)}.`,
    why,
    ...Object.entries(files).flatMap(([name, text]) =>
      typeof text === 'string' ? example(`With ${inlineCode(name)}`, text, fenceTag(name)) : [],
    ),
    ...example(dialect ? `Bad, in ${dialect}` : 'Bad', bad, tag),
    ...example('Good', good, tag),
  ].join('\n\n');
}
