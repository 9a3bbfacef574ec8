import { basename } from 'node:path';
import { inlineCode, type Markup } from '../../../core/features/markup';
import type { NameKind } from '../../../core/features/names';
import { textOf } from '../../../core/text/span';
import type { KaishUnit } from '../model';
import type { Definition } from '../reading/scopes/definition';
import type { Declared } from '../reading/scopes/lookup';
import { parametersOf } from '../reading/scopes/parameters';
import type { Builtin, Flag } from '../vocabulary/builtins';
import type { Term } from '../vocabulary/term';

const LONGEST_EXCERPT = 400;
const MOST_COMMENT_LINES = 40;

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const describeTerm = ({ usage, summary }: Term): Markup => [{ code: usage }, summary];

const bullets = (terms: readonly Term[]): string =>
  terms.map(({ usage, summary }) => `- ${inlineCode(usage)}: ${summary}`).join('\n');

export function describeBuiltin({
  synopsis,
  summary,
  yieldsValue,
  feature,
  subcommands,
  flags,
}: Builtin): Markup {
  return [
    { code: synopsis },
    summary,
    yieldsValue ? '`$(...)` around it gives the value itself, not text.' : '',
    bullets([...subcommands, ...flags]),
    feature ? `Needs a kaish that is built with the \`${feature}\` feature, as the stock one is.` : '',
  ];
}

/** For a flag or a subcommand, whose summary is a few words. */
export const describePart = (builtin: Builtin, { usage, summary }: Flag | Term): Markup => [
  { code: `${builtin.name} ${usage}` },
  `${capitalized(summary)}.`,
];

export function nameKindOf({ kind }: Definition): NameKind {
  if (kind === 'function' || kind === 'alias') return 'function';
  return kind === 'parameter' ? 'parameter' : 'variable';
}

/** A few words on what a name is. For a function, what it takes. */
export function detailOf(definition: Definition): string {
  switch (definition.kind) {
    case 'function':
      return signatureOf(definition);
    case 'alias':
      return 'alias';
    case 'parameter':
      return 'parameter';
    case 'loop':
      return 'loop variable';
    case 'prefix':
      return 'variable for this command alone';
    case 'scatter':
      return 'scattered item';
    default:
      return definition.reach ? 'local variable' : 'global variable';
  }
}

function signatureOf({ name, function: node }: Definition): string {
  return [name, ...(node ? parametersOf(node) : []).map(({ label }) => label)].join(' ');
}

/** The comment lines right above a definition, or else the comment at the end of its line. */
export function commentOf({ unit: { text }, placed, definition }: Declared): string {
  if (definition.kind === 'parameter') return '';
  const lines: string[] = [];
  const start = placed.start + definition.span.start;
  let lineStart = text.lastIndexOf('\n', start) + 1;
  const startsLine = text.slice(lineStart, start).trim() === '';
  while (startsLine && lineStart > 1 && lines.length < MOST_COMMENT_LINES) {
    const lineEnd = lineStart - 1;
    lineStart = text.lastIndexOf('\n', lineEnd - 1) + 1;
    const line = text.slice(lineStart, lineEnd).trim();
    if (!line.startsWith('#') || line.startsWith('#!')) break;
    if (!/^#\s*quintet[-:]/.test(line)) lines.unshift(line.replace(/^#+ ?/, ''));
  }
  const trailing = /[ \t]+#+ ?(?!quintet[-:])(.*)/y;
  trailing.lastIndex = placed.start + definition.span.end;
  return lines.join('\n').trim() || (trailing.exec(text)?.[1] ?? '');
}

/** As seen from `reader`. */
export function describeDefinition(declared: Declared, reader: KaishUnit): Markup {
  const { unit, placed, definition } = declared;
  const isFunction = definition.kind === 'function';
  const code = isFunction ? signatureOf(definition) : textOf(placed.item.text, definition.span);
  const what = isFunction ? 'function' : detailOf(definition);
  const tool = definition.kind === 'parameter' ? definition.function?.name : undefined;
  const owner = tool ? ` of ${inlineCode(tool.text)}` : '';
  const home = unit.path && unit.path !== reader.path ? `, from ${inlineCode(basename(unit.path))}` : '';
  return [
    { code: code.length > LONGEST_EXCERPT ? `${code.slice(0, LONGEST_EXCERPT)}…` : code },
    `${capitalized(what)}${owner}${home}.`,
    { userText: commentOf(declared) },
  ];
}
